import type { RuleAt } from "@evenhand/core";
import {
  type Bound,
  costRows,
  type Fraction,
  fraction,
  type Layout,
  type PatternRow,
} from "@evenhand/core/internal";
import { commonUnits, loadsOf, ratedSum, sourceOf, wholeRates } from "../model/model.js";
import type { Counts } from "../model/system.js";
import { greatest, lesser, ratio, sizeOf, together } from "../model/whole.js";
import type { Search } from "../search.js";
import { lowerBound } from "./duals.js";
import type { ParetoBound, Proof } from "./evidence.js";

/** The bound on a trade that harms nobody. Rates are as near to equal as they can be, unless only others prove PO. */
export async function boundOf(search: Search, counts: Counts): Promise<ParetoBound | undefined> {
  const { model, effort, bounds } = search;
  const caps = loadsOf(model, counts);
  if (bounds.has(caps.join())) return bounds.get(caps.join());
  const units = commonUnits(model.layout);
  let bound = await boundAt(search, counts, units, caps);
  // Beside a far larger row, a small one is lost in the solver's tolerance.
  const sizes = model.sizes.map(({ total }, i) => total * units[i]);
  if (!bound?.proves && greatest(sizes) > 1000n * sizes.reduce(lesser)) {
    const other = await boundAt(search, counts, wholeRates(model, new Float64Array(model.n).fill(1)), caps);
    if (other?.proves) bound = other;
  }
  if (bound && (bound.proves || !effort.stoppedBy)) bounds.set(caps.join(), bound);
  if (bound?.proves) search.optimal.set(caps.join(), true);
  return bound;
}

/**
 * Rates and multipliers that bound Σ rate × load from below.
 *
 * - Source: linear programming duality. Minimise Σ base × load with nobody past her cap. An agent's rate is her base
 *   plus the dual of her cap, and a row's multiplier is its dual. Without caps, the rates are the bases.
 * - Input: a legal allocation.
 * - Guarantee: exact. Only if the solver misjudges a close call is the bound weaker than it could be.
 * - Cost: one linear program.
 * - Ties: the solver's choice. The least rate is 1.
 */
export async function boundAt(
  search: Search,
  counts: Counts,
  bases: readonly bigint[],
  caps?: readonly bigint[],
): Promise<ParetoBound | undefined> {
  const { model } = search;
  const { layout, m, rows, members, sizes } = model;
  const total = ratedSum(model, bases);
  const found = await lowerBound(search, { caps }, total, counts);
  if (!found) return undefined;
  const { gap, duals, scale } = found;
  const steps = bases.map((base, i) => base * scale - (duals[rows.length + i] ?? 0n));

  const exact = costRows(layout).map(({ unit }, i) => fraction(steps[i]).div(unit));
  const lowest = exact.reduce((a, b) => (b.lt(a) ? b : a));
  const rates = layout.agents.map((agent, i) => ({ agent, rate: exact[i].div(lowest).toFraction() }));
  const written = (r: number, unit = fraction(1n)): string =>
    fraction(-duals[r]).div(unit).div(lowest).toFraction();
  const pressed = [...rows.keys()].filter((r) => duals[r] !== 0n);
  const multipliers = pressed
    .filter((r) => r >= m)
    .map((r) => ({ ...ruleAt(layout, r).at, multiplier: written(r, ruleAt(layout, r).unit) }));
  const places = pressed.flatMap(
    (r) => members[r]?.map((item) => ({ item: layout.items[item], multiplier: written(r) })) ?? [],
  );

  const items = sizes.map(({ total, copies }, i) => ((steps[i] * total) << 64n) / BigInt(copies));
  const average = together(items) / BigInt(items.length) || 1n;
  const held = together(total.factors.map((factor, k) => sizeOf(factor) * BigInt(counts[total.columns[k]])));
  return {
    ...found,
    proof:
      gap === 0n && pressed.every((r) => r < rows.length - layout.patterns.length)
        ? { certificate: { type: "rates", rates, ...(multipliers.length > 0 && { multipliers }) } }
        : { bound: { type: "bound", rates, multipliers: [...places, ...multipliers] } },
    proves: caps ? steps.every((step, i) => gap < step || model.loads[i].columns.length === 0) : gap < scale,
    part: ratio(gap, held * scale || 1n),
    rates: Float64Array.from(items, (item) => Math.max(ratio(item, average), 1e-6)),
  };
}

/** What there is to show for an allocation. It has a budget of its own. */
export async function proofOf(search: Search, counts: Counts): Promise<Proof> {
  return (await boundOf(search.aside("looking for a certificate"), counts))?.proof ?? {};
}

/**
 * How evidence names the row of a bound, and the size of that row's unit: the dual of a rule on hours is stated
 * for one hour.
 */
export function ruleAt(layout: Layout, row: number): { at: RuleAt; unit: Fraction } {
  const { rule, per, owner, ofHours, place } = sourceOf(layout, row) as Bound | PatternRow;
  return {
    at: {
      rule,
      ...(per === "agent"
        ? { agent: layout.agents[owner] }
        : per === "item" && { item: layout.items[owner] }),
      ...(place !== undefined && { place }),
    },
    unit: ofHours ? layout.hourUnit : fraction(1n),
  };
}
