import {
  type AllocationInput,
  type Assignment,
  createInstance,
  type InputError,
  type Instance,
  type TableInput,
} from "@evenhand/core";
import {
  assignmentsOf,
  type Holdings,
  holdingsOf,
  type Layout,
  layoutFor,
  refuse,
  SEARCH_LIMITS,
  seededRandom,
} from "@evenhand/core/internal";
import { verify } from "@evenhand/verify";
import { Effort, type SearchOptions } from "./effort.js";
import { requireWithin } from "./limits.js";
import { type Counts, countsOf, holdingsFrom, type Problem, problemOf } from "./problem.js";
import { REDUCED } from "./reductions/coverage.js";
import { Brancher } from "./trees/branch.js";

export function badStart(more = ""): InputError {
  return refuse.badAllocation`The search needs a complete, permitted allocation${more} to start from. Assign every item first.`;
}

/** What the parts of one search share. */
export class Search {
  readonly table: Instance;
  readonly problem: Problem;
  readonly effort: Effort;
  readonly start: Counts;
  /** Branch and bound for improvements. */
  readonly trader: Brancher;
  /** By loads: whether they are Pareto optimal, which depends on nothing else. */
  readonly optimal = new Map<string, boolean>();
  private readonly startHoldings: Holdings;

  constructor(
    table: TableInput,
    start: AllocationInput,
    options: SearchOptions,
    phase: string,
    defaultSteps?: (layout: Layout) => number,
  ) {
    this.table = createInstance(table);
    if (this.table.lexicographic) {
      throw refuse.notDefined`The search needs numbers, and a lexicographic table has only orders.`;
    }
    const layout = layoutFor(this.table, REDUCED, "This search");
    requireWithin(SEARCH_LIMITS.cells, layout.n * layout.m, "cells");
    if (verify(this.table, start).properties.complete.status !== "holds") throw badStart();
    this.effort = new Effort(options, phase, defaultSteps?.(layout));
    this.problem = problemOf(layout, seededRandom(options.seed));
    this.trader = new Brancher(this.problem, this.effort);
    this.startHoldings = holdingsOf(layout, start);
    this.start = countsOf(this.problem, this.startHoldings);
  }

  holdings(counts: Counts): Holdings {
    return holdingsFrom(this.problem, counts, this.startHoldings);
  }

  assignments(counts: Counts): Assignment[] {
    return assignmentsOf(this.problem.layout, this.holdings(counts));
  }
}
