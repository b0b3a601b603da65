import type { AllocationInput, Assignment, RatesCertificate, TableInput } from "@evenhand/core";
import { createInstance } from "@evenhand/core";
import { anyLayout, covers, holdingsOf } from "@evenhand/core/internal";
import type { Remarks, SearchOptions } from "./effort.js";
import { climb } from "./goals/dominance.js";
import { keeps } from "./program/program.js";
import { REDUCED } from "./reductions/coverage.js";
import { Context } from "./rules/context.js";
import { certificateOf, climbToTop } from "./rules/dominance.js";
import { countsIn } from "./rules/model.js";
import { badStart, Search } from "./search.js";

/** `stoppedBy` is absent exactly when the last allocation, the start or its improvement, is proved Pareto optimal. */
export interface Improved extends Remarks {
  /** Better than the start for someone, and worse for nobody. Absent when no such allocation was found. */
  assignments?: Assignment[];
  /** For a table with rules, mixed signs or past work: that of the last allocation, if it has one. */
  certificate?: RatesCertificate;
}

const PHASE = "searching for a trade that helps";

/**
 * Improves an allocation until it is Pareto optimal among legal ones, and so decides whether it was.
 *
 * @param start a complete, permitted allocation of a table of numbers, which keeps its rules.
 */
export async function optimalImprovement(
  table: TableInput,
  start: AllocationInput,
  options: SearchOptions = {},
): Promise<Improved> {
  const instance = createInstance(table);
  return (covers([...REDUCED, "lexicographic"], anyLayout(instance)) ? withoutRules : withRules)(
    instance,
    start,
    options,
  );
}

async function withoutRules(
  table: TableInput,
  start: AllocationInput,
  options: SearchOptions,
): Promise<Improved> {
  const search = new Search(table, start, options, PHASE);
  let counts = search.start;
  let isOptimal = false;
  for (const round of search.effort.rounds(search.problem.layout)) {
    ({ counts, isOptimal } = await climb(search, counts, round));
    if (isOptimal) break;
  }
  return {
    ...(counts !== search.start && { assignments: search.assignments(counts) }),
    ...search.effort.remarks(table, isOptimal),
  };
}

async function withRules(
  table: TableInput,
  start: AllocationInput,
  options: SearchOptions,
): Promise<Improved> {
  const context = Context.of(table, options, PHASE);
  const { model, effort } = context;
  const from = countsIn(model, holdingsOf(model.layout, start));
  if (!keeps(model, from)) throw badStart(" that keeps every rule");
  const { counts, isOptimal } = await climbToTop(context, from);
  const certificate = isOptimal && (await certificateOf(context.aside("looking for a certificate"), counts));
  return {
    ...(counts !== from && { assignments: context.assignments(counts) }),
    ...(certificate && { certificate }),
    ...effort.remarks(table, isOptimal),
  };
}
