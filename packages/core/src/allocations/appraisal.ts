import type { Fraction } from "../support/exact.js";

/**
 * What gives way where no payments within the budgets remove envy. A slack on `envy` is the most that anyone may envy,
 * for one of `layout.weights`. One on `budgets` is a sum that is added to each.
 */
export type Eased = "envy" | "budgets";

/** What the best payments make of one allocation. */
export interface Appraisal {
  slack: Fraction;
  /** Of all bundles to their holders. */
  worth: Fraction;
  /** The least of worth plus payment, over weight. */
  worst: Fraction;
  /** By agent: what she receives. */
  payments: Fraction[];
}

/** Above 0 if `a` is the better: by less slack, then by more worth, and then by the worst off. */
export function compareAppraisals(a: Appraisal, b: Appraisal): number {
  return b.slack.compare(a.slack) || a.worth.compare(b.worth) || a.worst.compare(b.worst);
}
