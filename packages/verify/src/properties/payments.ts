import type { BrokenRule } from "@evenhand/core";
import { type Fraction, fraction } from "@evenhand/core/internal";
import { addedTo } from "../input/constraints.js";
import { isForbidden } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { readNumbers, reject } from "../input/untrusted.js";
import { budgetsOf, potOf } from "../terms/money.js";
import type { ExtrasOf } from "./comparison.js";

/** Reads what each agent receives, which must add up to the pot. */
export function readPayments({ table }: Submission, evidence: unknown): Fraction[] {
  const pot = potOf(table.terms) ?? reject("The table has no payments.");
  const payments = readNumbers(evidence, table.agents, "agent", "payment").map(({ n, d }) => fraction(n, d));
  const sum = payments.reduce((a, b) => a.add(b));
  if (!sum.equals(pot)) reject(`The payments add up to ${sum.toFraction()}, not to ${pot.toFraction()}.`);
  return payments;
}

/** A payment lowers the cost of its bundle. */
export function paidExtras({ table }: Submission, payments: readonly Fraction[]): ExtrasOf {
  return (i, j) => {
    const [own, other, { unit }] = [payments[i], payments[j], table.rows[i]];
    return {
      own: -own.s * own.n * other.d * unit.d,
      other: -other.s * other.n * own.d * unit.d,
      per: own.d * other.d * unit.n,
    };
  };
}

/** Every budget that is broken. */
export function overspent({ table }: Submission, payments: readonly Fraction[]): BrokenRule[] {
  return budgetsOf(table)
    .filter(({ agent, max }) => payments[agent].neg().gt(max))
    .map(({ rule, agent, max }) => ({
      rule,
      agent: table.agents[agent],
      count: payments[agent].neg().toFraction(),
      max: max.toFraction(),
    }));
}

/**
 * Rejects a trade after which no payments within the budgets leave everyone as well off. Each agent needs her payment
 * less what she gains, but cannot do with less than minus her budget.
 */
export function requireAffordable(before: Submission, gains: readonly Fraction[], evidence: unknown): void {
  const payments = readPayments(before, evidence);
  const needs = payments.map((payment, agent) => payment.sub(gains[agent]));
  for (const { agent, max } of budgetsOf(before.table))
    if (needs[agent].neg().gt(max)) needs[agent] = max.neg();
  if (needs.reduce((a, b) => a.add(b)).gt(potOf(before.table.terms) as Fraction))
    reject("Within their budgets, those who gain by the trade cannot pay those who lose.");
}

/** Whether i could hold the bundle of j in place of her own, within her own rules, and with room for all who go with her. */
export function couldHoldInstead(
  { table, bundles, constraintsOn }: Submission,
  i: number,
  j: number,
): boolean {
  const bundle = [...bundles[j]];
  const isTooSmall = (item: number): boolean =>
    (constraintsOn.item.get(item) ?? []).some(
      ({ link, members }) => link && members?.has(i) && members.size > table.mostPlaces[item],
    );
  if (bundle.some(([item]) => isForbidden(table, i, item) || isTooSmall(item))) return false;
  return (constraintsOn.agent.get(i) ?? []).every((limit) => {
    const count = bundle.reduce(
      (sum, [item, held]) => sum + addedTo(table, limit, i, item) * BigInt(held),
      0n,
    );
    return count >= limit.min && count <= (limit.max ?? count);
  });
}
