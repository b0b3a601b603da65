import type { Counts } from "../problem.js";
import { exactSum, type UpperRow } from "../program/exact.js";
import { keeps, type System } from "../program/program.js";

/** Is there a solution of a system that keeps some limits? The system begins with a model's columns and rows. */
export interface Question {
  readonly system: System;
  readonly limits: readonly UpperRow[];
  /** By column: the lower the sum of these, the better an answer. They only steer. */
  readonly costs: Float64Array;
  /** A limit on the cells that follows from the others, for a system that fills every place. It only prunes. */
  readonly total?: UpperRow;
}

export function answers({ system, limits }: Question, counts: Counts): boolean {
  return keeps(system, counts) && limits.every((limit) => exactSum(limit, counts) <= limit.max);
}
