import { CANNOT, type Codes } from "@evenhand/core/internal";
import { type Bundle, costOf, costOfRank } from "../input/ratings.js";
import type { EnvyProperty } from "../properties/comparison.js";
import { everyPair, type PairScan } from "../properties/envy.js";
import { MARGIN, rounded, type ScanRow, scanRowOf } from "./rows.js";

/** A bundle as two lists. `counts` is left out when all are 1. */
interface Packed {
  readonly items: Int32Array;
  readonly counts?: Int32Array;
}

/**
 * The twin of `everyPair`. It leaves out a pair only when floating point shows that there is no envy: by sums that
 * are exact, or by a wider gap than rounding could make.
 *
 * - Cost: one pass over the table, and for what is wanted another look at each envied bundle.
 */
export const doubtfulPairs: PairScan = (submission, extrasOf) => {
  const { layout } = submission;
  if (layout.lexicographic) return everyPair(submission);
  const bundles = submission.bundles.map(pack);
  const weights = layout.weights.map(Number);
  const sums = new Float64Array(layout.n);
  const sizes = layout.kind === "mixed" ? new Float64Array(layout.n) : undefined;

  return (viewer) => {
    const i = viewer.agent;
    const row = layout.rows[i];
    const scanRow = withHighest(
      scanRowOf(submission, i),
      row.counts[CANNOT] > 0 || submission.barred[i].size > 0,
      layout.kind,
    );
    const { codes, costs } = scanRow;
    for (let j = 0; j < layout.n; j++) sums[j] = sumOf(codes, costs, bundles[j]);
    if (sizes) {
      const magnitudes = costs.map(Math.abs);
      for (let j = 0; j < layout.n; j++) sizes[j] = sumOf(codes, magnitudes, bundles[j]);
    }
    const a = Number(costOf(row, viewer.own));
    const burdens = [...viewer.own.keys()]
      .filter((rank) => rank > 0)
      .map((rank) => Number(costOfRank(row, rank)));
    const ownDrops = {
      efx: burdens.reduce((x, y) => Math.min(x, y), Infinity),
      ef1: burdens.reduce((x, y) => Math.max(x, y), 0),
    };

    const isClear = (j: number, property: EnvyProperty): boolean => {
      const wi = weights[i];
      const wj = weights[j];
      let gap = sums[j] * wi - a * wj;
      let size = Math.abs((sizes ?? sums)[j]) * wi + Math.abs(a) * wj;
      if (extrasOf) {
        const { own, other, per } = extrasOf(i, j);
        const [x, y] = [rounded({ n: own, d: per }) * wj, rounded({ n: other, d: per }) * wi];
        gap += y - x;
        size += Math.abs(x) + Math.abs(y);
      }
      const covers = (relief: number): boolean =>
        row.safe && !extrasOf && size + relief <= Number.MAX_SAFE_INTEGER
          ? gap + relief >= 0
          : gap + relief > MARGIN * (size + relief);
      if (covers(0)) return true;
      if (property === "ef") return false;
      const own = ownDrops[property] * wj;
      const other = layout.kind === "chores" ? undefined : prizeIn(scanRow, bundles[j], property) * wi;
      return covers(property === "ef1" ? Math.max(own, other ?? 0) : Math.min(own, other ?? Infinity));
    };
    return function* (property) {
      for (let j = 0; j < layout.n; j++) if (j !== i && !isClear(j, property)) yield j;
    };
  };
};

function pack(bundle: Bundle): Packed {
  const [items, counts] = [new Int32Array([...bundle.keys()]), new Int32Array([...bundle.values()])];
  return { items, counts: counts.every((count) => count === 1) ? undefined : counts };
}

/** Gives what she may not take her highest cost, or 0. */
function withHighest(row: ScanRow, isNeeded: boolean, kind: string): ScanRow {
  if (!isNeeded || kind === "goods") return row;
  let top = CANNOT;
  for (let item = 0; item < row.codes.length && top < row.costs.length - 1; item++)
    if (row.codes[item] > top) top = row.codes[item];
  return { ...row, costs: row.costs.with(CANNOT, Math.max(row.costs[top], 0)) };
}

/** This reads the whole table. Where no count is needed, four terms a turn halve its time. */
function sumOf(codes: Codes, costs: Float64Array, { items, counts }: Packed): number {
  let total = 0;
  let k = 0;
  for (; !counts && k + 3 < items.length; k += 4) {
    const first = costs[codes[items[k]]] + costs[codes[items[k + 1]]];
    total += first + (costs[codes[items[k + 2]]] + costs[codes[items[k + 3]]]);
  }
  for (; k < items.length; k++) total += costs[codes[items[k]]] * (counts ? counts[k] : 1);
  return total;
}

/** The worth of the wanted item that a property drops. With none, 0 for EF1 and Infinity for EFX. */
function prizeIn({ codes, costs }: ScanRow, { items }: Packed, property: "efx" | "ef1"): number {
  let least = Infinity;
  let greatest = 0;
  for (let k = 0; k < items.length; k++) {
    const worth = -costs[codes[items[k]]];
    if (worth > greatest) greatest = worth;
    if (worth > 0 && worth < least) least = worth;
  }
  return property === "ef1" ? greatest : least;
}
