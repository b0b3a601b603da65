import type { AllocationInput, Assignment, StoppedBy, TableInput } from "@evenhand/core";
import { climb } from "./goals/dominance.js";
import type { SearchOptions } from "./effort.js";
import { Search } from "./search.js";

export interface Improved {
  /** Better than the start for someone, and worse for nobody. Absent when no such allocation was found. */
  assignments?: Assignment[];
  /** Absent exactly when the last allocation, the start or its improvement, is proved Pareto optimal. */
  stoppedBy?: StoppedBy;
}

/**
 * Improves an allocation until it is Pareto optimal, and so decides whether it was.
 *
 * @param start a complete, permitted allocation of a table of numbers.
 */
export async function optimalImprovement(
  table: TableInput,
  start: AllocationInput,
  options: SearchOptions = {},
): Promise<Improved> {
  const search = new Search(table, start, options, "searching for a trade that helps");
  let counts = search.start;
  let optimal = false;
  for (const round of search.effort.rounds(search.problem.layout)) {
    ({ counts, optimal } = await climb(search, counts, round));
    if (optimal) break;
  }
  return {
    ...(counts !== search.start && { assignments: search.assignments(counts) }),
    ...(!optimal && { stoppedBy: search.effort.stoppedBy }),
  };
}
