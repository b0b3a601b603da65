import type { AllocationInput, Result, TableInput } from "@evenhand/core";
import { grade } from "./grade.js";
import { tradeBetween, tradeUp } from "./pareto.js";
import { Run, type SolveOptions } from "./run.js";
import { findShares, SIDE_STEPS } from "./shares.js";

/**
 * Trades up to a Pareto optimal allocation that leaves nobody worse off. `moves` says what changed hands.
 *
 * @example
 * const swapped = [{ agent: "agent 1", item: "item 2" }, { agent: "agent 2", item: "item 1" }];
 * (await improve({ values: [[1, 3], [3, 1]] }, swapped)).moves;
 * @throws `bad-allocation` unless the allocation is complete and permitted.
 */
export async function improve(
  table: TableInput,
  allocation: AllocationInput,
  options: SolveOptions = {},
): Promise<Result> {
  const run = new Run(table, options);
  const division = await tradeUp(run, allocation);
  const { moves } = tradeBetween(run.layout, allocation, division.assignments);
  const { shares } = run.isSmall ? findShares(run, run.untimed(SIDE_STEPS)) : {};
  return grade(run, "po", { ...division, moves, shares });
}
