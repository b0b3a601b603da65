import type { Assignment, RatesCertificate, RunOptions, Shortage, TableInput } from "@evenhand/core";
import { refuse } from "@evenhand/core/internal";
import { cheapestAllocation } from "@evenhand/flow";
import { inMoney } from "./entry.js";
import { type Payment, paymentsFor } from "./payments.js";

export interface Settlement {
  /** With a `shortage`, as many places as can be filled. */
  assignments: Assignment[];
  /** In the table's order. Absent when there is no division to pay for. */
  agents?: Payment[];
  /** Its rates are equal, so it proves that the total worth is the greatest. */
  certificate?: RatesCertificate;
  /** Why no allocation keeps the rules. */
  shortage?: Shortage;
  notes?: string[];
}

/**
 * Divides items whose values are money: an allocation of the greatest total worth, which with money is what Pareto
 * optimal means, and the payments of {@link paymentsFor}, with which nobody envies.
 *
 * @example
 * payments({ values: [[700, 300], [500, 500]], rent: 1000 }).agents; // they pay 600 and 400
 * @throws `not-defined` with past work; `outside-class` for rules that are no flow, and where budgets, weights or
 * teams leave that allocation without such payments.
 */
export function payments(table: TableInput, options: RunOptions = {}): Settlement {
  const instance = inMoney(table);
  const { assignments, certificate, shortage, notes } = cheapestAllocation(instance, options);
  const found: Partial<Settlement> = shortage
    ? { shortage }
    : { agents: paymentsFor(instance, assignments), certificate };
  if (!shortage && !found.agents)
    throw refuse.outsideClass`No payments remove envy from the division that is worth most. Use solve from @evenhand/solve, which searches the others.`;
  return { assignments, ...found, ...(notes && { notes }) };
}
