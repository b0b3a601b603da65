import type { Gap } from "@evenhand/core";
import { type Fraction, fraction, ZERO } from "@evenhand/core/internal";
import { times, whole } from "../input/quotient.js";
import { costOf, costOfRank } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { type Fields, readEntries, readSigned } from "../input/untrusted.js";
import { dualBound, readInequality } from "./duality.js";
import { readRates } from "./rates.js";

/**
 * The most that a trade that harms nobody could save in all, by a bound's rates and multipliers. It is "0" if they
 * prove Pareto optimality.
 *
 * - Source: the gains of a trade, each times its rate, add up to at most G: the allocation's Σ rate × cost less the
 *   {@link dualBound}. An agent gains her row's unit at least, so one whose rate × unit is above G gains nothing.
 * - Input: a legal allocation of a table of numbers.
 * - Guarantee: exact, and sound for any rules.
 * - Cost: that of the dual bound.
 */
export function gapOf(submission: Submission, evidence: Fields): Pick<Gap, "most" | "of"> {
  const { table, own } = submission;
  const rates = readRates(submission, evidence.rates).map(({ n, d }) => fraction(n, d));
  const terms = readEntries(evidence.multipliers ?? [], "multipliers").map((entry) =>
    readInequality(submission, entry, times(readSigned(entry.multiplier, "A multiplier"), whole(-1))),
  );
  const units = table.rows.map(({ unit }) => unit);
  const steps = rates.map((rate, i) => rate.mul(units[i]));
  const least = dualBound(submission, terms, steps);
  const total = (amount: (agent: number) => Fraction): Fraction =>
    table.agents.reduce((sum, _, i) => sum.add(amount(i)), fraction(0n));
  const gap = total((i) => steps[i].mul(costOf(table.rows[i], own[i]))).sub(fraction(least.n, least.d));
  const held = (i: number): bigint =>
    [...own[i]].reduce(
      (sum, [rank, count]) => sum + costOfRank(table.rows[i], Math.abs(rank)) * BigInt(count),
      0n,
    );
  const of = total((i) => units[i].mul(held(i))).toFraction();

  // With payments, one agent's gain may stand beside another's loss, so only the table's unit counts.
  const gainers = [...units.keys()].filter(
    (i) => table.rows[i].counts.length > ZERO + 1 && (table.features.has("money") || steps[i].lte(gap)),
  );
  if (gainers.length === 0) return { most: "0", of };
  const unit = gainers.map((i) => units[i]).reduce((a, b) => a.gcd(b));
  const lowest = gainers.map((i) => rates[i]).reduce((a, b) => (b.lt(a) ? b : a));
  return { most: gap.div(lowest).div(unit).floor().mul(unit).toFraction(), of };
}
