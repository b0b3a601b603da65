import type { Counts } from "./problem.js";

/** What an allocation is to meet. Both methods answer the same question. */
export interface Query {
  /** By agent, the greatest cost that her bundle may have. */
  caps: readonly bigint[];
  /** With forbidden chores, in the strong sense. */
  envy?: "ef" | "ef1";
}

/** An allocation, a proof that there is none, or neither. */
export type Answer = Counts | "none" | "unknown";

export function isWithin(loads: readonly bigint[], caps: readonly bigint[]): boolean {
  return loads.every((load, i) => load <= caps[i]);
}

/** Whether `loads` is better for someone and worse for nobody. */
export function dominates(loads: readonly bigint[], others: readonly bigint[]): boolean {
  return isWithin(loads, others) && loads.some((load, i) => load < others[i]);
}
