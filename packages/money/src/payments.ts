import { type AllocationInput, type TableInput, tableOfResult } from "@evenhand/core";
import { fraction, holdingsOf, layoutFor, refuse, Tally } from "@evenhand/core/internal";
import { appraiser, COVERS } from "./appraise.js";
import { inMoney } from "./entry.js";

export interface Payment {
  name: string;
  /** Exact. What she receives, negative when she pays. */
  payment: string;
}

/**
 * The payments that make an allocation envy-free within the budgets, or `undefined` if none do. They add up to the
 * cash, or to minus the rent, and the worst off is as well off as can be. With equal weights, no budgets and no rules
 * on who shares an item, an allocation of the greatest total worth always has them.
 *
 * @example
 * paymentsFor({ values: [[10], [30]] }, [{ agent: "agent 1", item: "item 1" }]); // she gets 5, he pays 5
 * @throws `bad-allocation` unless the allocation is complete and keeps every rule.
 */
export function paymentsFor(table: TableInput, allocation: AllocationInput): Payment[] | undefined {
  const instance = inMoney(tableOfResult(table, allocation));
  const layout = layoutFor(instance, COVERS, "Working out payments");
  const holdings = holdingsOf(layout, allocation);
  if (!new Tally(layout, holdings).isLegal()) {
    throw refuse.badAllocation`Payments need an allocation that is complete and keeps every rule. Mend it first.`;
  }
  return appraiser(instance)(holdings, fraction(0n))?.payments.map((payment, i) => ({
    name: layout.agents[i],
    payment: payment.toFraction(),
  }));
}
