import type { Multiplier, RatesCertificate } from "@evenhand/core";
import { costRows, fraction, namedRates } from "@evenhand/core/internal";
import type { Counts } from "../problem.js";
import { lowerBound } from "../program/duals.js";
import { exactRow, exactSum, type UpperRow } from "../program/exact.js";
import { greatest } from "../whole.js";
import type { Context } from "./context.js";
import { ruleAt } from "./evidence.js";
import { commonUnits, loadsIn, ratedSum } from "./model.js";

/** The certificate with every rate 1, if not even split items could cost less in all. */
export function certifyCheapest(context: Context, counts: Counts): Promise<RatesCertificate | undefined> {
  return certifyFrom(context, counts, commonUnits(context.model.layout), []);
}

/** A certificate at any rates, if not even split items could improve on the allocation. */
export function certifyOptimal(context: Context, counts: Counts): Promise<RatesCertificate | undefined> {
  const { model } = context;
  const top = greatest(model.sizes.map(({ total }) => total));
  const caps = loadsIn(model, counts).map((max, i) => ({ ...model.loads[i], max }));
  const rates = model.sizes.map(({ total }) => top / total);
  return certifyFrom(context, counts, rates, caps);
}

/**
 * Rates and multipliers at which a legal allocation is the cheapest.
 *
 * - Source: linear programming duality. Minimise Σ base × load with nobody past her cap. If the allocation attains
 *   the bound, an agent's rate is her base plus the dual of her cap, and a rule's multiplier is its dual.
 * - Guarantee: exact. Only if the solver misjudges a close call is a certificate missed.
 * - Cost: one linear program.
 * - Ties: the solver's choice. The least rate is 1.
 */
async function certifyFrom(
  { model, effort }: Context,
  counts: Counts,
  bases: readonly bigint[],
  caps: readonly UpperRow[],
): Promise<RatesCertificate | undefined> {
  const { layout, m, upper, rows } = model;
  const sum = ratedSum(model, bases);
  const bound = await lowerBound(upper, [...rows.map(exactRow), ...caps], sum, effort);
  if (!bound || bound.least !== exactSum(sum, counts) * bound.scale) return undefined;

  const { duals, scale } = bound;
  const rates = costRows(layout).map(({ unit }, i) =>
    fraction(bases[i] * scale - (duals[rows.length + i] ?? 0n)).div(unit),
  );
  const lowest = rates.reduce((a, b) => (b.lt(a) ? b : a));
  const multipliers = duals.slice(m, rows.length).flatMap((dual, index): Multiplier[] => {
    if (dual === 0n) return [];
    const { at, unit } = ruleAt(layout, m + index);
    return [{ ...at, multiplier: fraction(-dual).div(unit).div(lowest).toFraction() }];
  });
  const scaled = rates.map((rate) => rate.div(lowest));
  return { type: "rates", rates: namedRates(layout, scaled), ...(multipliers.length > 0 && { multipliers }) };
}
