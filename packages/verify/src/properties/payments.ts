import { fraction } from "@evenhand/core/internal";
import { addedTo } from "../input/constraints.js";
import { isForbidden } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { readNumbers, reject } from "../input/untrusted.js";
import { potOf } from "../terms/money.js";
import type { ExtrasOf } from "./comparison.js";

/** Reads what each agent receives, which must add up to the pot. A payment lowers the cost of its bundle. */
export function readPayments({ table }: Submission, evidence: unknown): ExtrasOf {
  const pot = potOf(table.terms) ?? reject("The table has no payments.");
  const payments = readNumbers(evidence, table.agents, "agent", "payment");
  const sum = payments.map(({ n, d }) => fraction(n, d)).reduce((a, b) => a.add(b));
  if (!sum.equals(pot)) reject(`The payments add up to ${sum.toFraction()}, not to ${pot.toFraction()}.`);
  return (i, j) => {
    const [own, other, { unit }] = [payments[i], payments[j], table.rows[i]];
    return {
      own: -own.n * other.d * unit.d,
      other: -other.n * own.d * unit.d,
      per: own.d * other.d * unit.n,
    };
  };
}

/** Whether i could hold the bundle of j in place of her own, within her own rules. */
export function couldHoldInstead(
  { table, bundles, constraintsOn }: Submission,
  i: number,
  j: number,
): boolean {
  const bundle = [...bundles[j]];
  if (bundle.some(([item]) => isForbidden(table, i, item))) return false;
  return (constraintsOn.agent.get(i) ?? []).every((limit) => {
    const count = bundle.reduce(
      (sum, [item, held]) => sum + addedTo(table, limit, i, item) * BigInt(held),
      0n,
    );
    return count >= limit.min && count <= (limit.max ?? count);
  });
}
