import { createInstance, InputError, type Instance, type RunOptions, type TableInput } from "@evenhand/core";
import { Budget, type Layout, layoutOf, quote, seededRandom } from "@evenhand/core/internal";
import type { SearchOptions } from "@evenhand/search";

/** `maxSteps` bounds each method that is used, in that method's own unit. */
export interface SolveOptions extends RunOptions {
  /** In seconds. It replaces the default bounds on work, so a result that it cuts short may not repeat. */
  timeLimit?: number;
  /** The address of `highs.wasm`, where it does not lie beside the solver's script. */
  locateWasm?: () => string;
}

/** The largest table on which `best` searches, and whose shares every result reports. Cells are agents × items. */
const SMALL = { agents: 20, cells: 600, copies: 2_000 };

/** The largest table on which MMS and PO are searched for: the most that `@evenhand/search` takes. */
const SEARCHABLE_CELLS = 2_000;

/** One call's table, options and clock. */
export class Run {
  readonly table: Instance;
  readonly layout: Layout;
  readonly seed: number;
  private deadline: number | undefined;

  constructor(
    table: TableInput,
    readonly options: SolveOptions,
  ) {
    const { seed = 0, timeLimit } = options;
    if (
      timeLimit !== undefined &&
      !(typeof timeLimit === "number" && timeLimit > 0 && Number.isFinite(timeLimit))
    ) {
      throw new InputError(
        "bad-option",
        `The time limit is ${quote(timeLimit)}. Give a number of seconds above 0.`,
      );
    }
    // These two refuse a bad seed or bound, also on a table whose methods would not look at them.
    seededRandom(seed);
    new Budget(options, "", 0);
    this.seed = seed;
    this.deadline = timeLimit && Date.now() + 1000 * timeLimit;
    this.table = createInstance(table);
    this.layout = layoutOf(this.table);
  }

  /** The same table and deadline under another seed. */
  withSeed(seed: number): Run {
    const run = new Run(this.table, { ...this.options, seed });
    run.deadline = this.deadline;
    return run;
  }

  get isSmall(): boolean {
    const { n, m, copies } = this.layout;
    return n <= SMALL.agents && n * m <= SMALL.cells && copies <= SMALL.copies;
  }

  /** Whether MMS and PO are searched for where no other method decides them. */
  get isSearchable(): boolean {
    const { n, m, lexicographic } = this.layout;
    return !lexicographic && n * m <= SEARCHABLE_CELLS;
  }

  /** The options for a method that the time limit leaves alone. `steps` replaces the method's default bound. */
  untimed(steps?: number): SearchOptions {
    const { maxSteps = steps, shouldStop, onProgress, locateWasm } = this.options;
    return { seed: this.seed, maxSteps, shouldStop, onProgress, locateWasm };
  }

  /** The options for a method that may use this part of the time left, if there is a limit. */
  timed(part = 1, steps?: number): SearchOptions {
    if (this.deadline === undefined) return this.untimed(steps);
    const end = this.deadline - (1 - part) * (this.deadline - Date.now());
    return {
      ...this.untimed(Number.POSITIVE_INFINITY),
      shouldStop: () => Date.now() >= end || this.options.shouldStop?.() === true,
    };
  }
}

export function requireOneOf<Choice extends string>(guarantee: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(guarantee)) return guarantee;
  throw new InputError(
    "bad-option",
    `The guarantee is ${quote(guarantee)}. Give one of ${choices.join(", ")}.`,
  );
}
