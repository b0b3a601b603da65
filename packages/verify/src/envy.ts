import type { EnvyWitness, Verdict } from "@evenhand/core";
import { CANNOT, LEAST, type Row, ZERO } from "@evenhand/core/internal";
import { amount, type Bundle, bundleFrom } from "./bundle.js";
import type { Division } from "./division.js";
import { type Load, outweighs, weigher } from "./load.js";

export type EnvyProperty = "ef" | "efx" | "ef1";

/** Each implies the next. */
const PROPERTIES: readonly EnvyProperty[] = ["ef", "efx", "ef1"];

/** Agent i compares two bundles. She envies j when `heavy`, less any dropped item, outweighs `light`. */
export interface Comparison {
  readonly i: number;
  readonly j: number;
  /** For chores her own bundle, for goods the other's. */
  readonly heavy: Load;
  readonly light: Load;
}

/**
 * Decides EF, EFX and EF1 together.
 *
 * - Input: any table and any allocation.
 * - Guarantee: exact. With forbidden chores, the strong sense is tried first, since it implies the restricted.
 * - Cost: one pass over the table, and another look at the bundles of each envious pair.
 * - Ties: the witness is the first envious pair in the table's order.
 */
export function judgeEnvy(division: Division): Record<EnvyProperty, Verdict> {
  const { layout } = division;
  const restricted = layout.kind === "chores" && layout.hasForbidden;
  const witnesses: Partial<Record<EnvyProperty, EnvyWitness>> = {};
  const strong = { ef: true, efx: true, ef1: true };

  for (let i = 0; i < layout.n && !witnesses.ef1; i++) {
    const row = layout.rows[i];
    const compareWith = comparer(division, i);
    for (let j = 0; j < layout.n && !witnesses.ef1; j++) {
      if (j === i) continue;
      const whole = compareWith(j);
      let shared: Comparison | undefined;
      for (const property of PROPERTIES) {
        if (witnesses[property]) continue;
        if (!envies(row, whole, property)) break;
        strong[property] = false;
        shared ??= restrict(division, whole);
        if (shared && envies(row, shared, property))
          witnesses[property] = witnessOf(division, shared, property);
      }
    }
  }

  const verdict = (property: EnvyProperty): Verdict =>
    witnesses[property]
      ? { status: "fails", witness: witnesses[property] }
      : { status: "holds", ...(restricted && { restricted, strong: strong[property] }) };
  return { ef: verdict("ef"), efx: verdict("efx"), ef1: verdict("ef1") };
}

/** Compares whole bundles. Another's chore that i cannot do counts at her highest cost; such a good, as 0. */
export function comparer({ layout, bundles }: Division, i: number): (j: number) => Comparison {
  const row = layout.rows[i];
  const chores = layout.kind === "chores";
  const own = weigher(row, ZERO)(bundles[i], layout.weights[i]);
  const weigh = weigher(row, chores ? row.levels.length - 1 : ZERO);
  return (j) => {
    const other = weigh(bundles[j], layout.weights[j]);
    return chores ? { i, j, heavy: own, light: other } : { i, j, heavy: other, light: own };
  };
}

/** Counts only those of i's chores that j may take. There is no comparison if j has one that i cannot do. */
export function restrict({ layout }: Division, whole: Comparison): Comparison | undefined {
  if (layout.kind === "goods" || !layout.hasForbidden) return whole;
  const { i, j, heavy, light } = whole;
  if (light.bundle.items.some((item) => layout.rows[i].codes[item] === CANNOT)) return undefined;
  const shared = new Map<number, number>();
  heavy.bundle.items.forEach((item, k) => {
    if (layout.rows[j].codes[item] !== CANNOT) shared.set(item, heavy.bundle.counts[k]);
  });
  return { ...whole, heavy: weigher(layout.rows[i], ZERO)(bundleFrom(shared), heavy.weight) };
}

function envies(row: Row, { heavy, light }: Comparison, property: EnvyProperty): boolean {
  const item = droppedItem(row, heavy, property);
  return outweighs(row, heavy, item < 0 ? ZERO : row.codes[item], light);
}

/** EF1 drops a copy of the greatest item, EFX of the least above 0, and EF none (−1). */
export function droppedItem(row: Row, load: Load, property: EnvyProperty): number {
  if (property === "ef") return -1;
  load.extremes ??= extremes(row, load.bundle);
  return load.extremes[property];
}

function extremes({ codes }: Row, { items }: Bundle): { efx: number; ef1: number } {
  const found = { efx: -1, ef1: -1 };
  let least = Number.POSITIVE_INFINITY;
  let greatest = ZERO;
  for (let k = 0; k < items.length; k++) {
    const code = codes[items[k]];
    if (code < least && code >= LEAST) [least, found.efx] = [code, items[k]];
    if (code > greatest) [greatest, found.ef1] = [code, items[k]];
  }
  return found;
}

export function witnessOf({ layout }: Division, comparison: Comparison, property: EnvyProperty): EnvyWitness {
  const { i, j, heavy, light } = comparison;
  const row = layout.rows[i];
  const [own, other] = layout.kind === "chores" ? [heavy, light] : [light, heavy];
  const item = droppedItem(row, heavy, property);
  return {
    type: "envy",
    agent: layout.agents[i],
    envies: layout.agents[j],
    own: amount(row, own.bundle),
    other: amount(row, other.bundle),
    ...(item >= 0 && { item: layout.items[item] }),
  };
}
