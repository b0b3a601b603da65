import {
  type AllocationInput,
  type Assignment,
  createInstance,
  InputError,
  type Instance,
  LimitError,
  type TableInput,
  UnsupportedError,
} from "@evenhand/core";
import {
  assignmentsOf,
  grouped,
  type Holdings,
  holdingsOf,
  type Layout,
  layoutOf,
  seededRandom,
} from "@evenhand/core/internal";
import { verify } from "@evenhand/verify";
import { Brancher } from "./trees/branch.js";
import { Effort, type SearchOptions } from "./effort.js";
import { type Counts, countsOf, holdingsFrom, type Problem, problemOf } from "./problem.js";

/** The most agents × items that a search takes. Copies do not count. */
const MOST_CELLS = 2_000;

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
    const layout = layoutOf(this.table);
    if (layout.lexicographic) {
      throw new UnsupportedError(
        "not-defined",
        "The search needs numbers, and a lexicographic table has only orders.",
      );
    }
    if (layout.n * layout.m > MOST_CELLS) {
      throw new LimitError(
        `The table is past the search's limit of ${grouped(MOST_CELLS)} cells. Divide it in parts.`,
      );
    }
    if (verify(this.table, start).properties.complete.status !== "holds") {
      throw new InputError(
        "bad-allocation",
        "The search needs a complete, permitted allocation to start from. Assign every item first.",
      );
    }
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
