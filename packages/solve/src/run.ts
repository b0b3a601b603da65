import { createInstance, type Instance, type Result, type RunOptions, type TableInput } from "@evenhand/core";
import {
  anyLayout,
  Budget,
  breathe,
  isSimple,
  isSmall,
  type Layout,
  type Message,
  mustStop,
  notesOn,
  placed,
  quoted,
  RUN_OPTIONS,
  refuse,
  requireCovered,
  requireUsed,
  SEARCH_LIMITS,
  type Shape,
  seededRandom,
} from "@evenhand/core/internal";
import type { SearchOptions } from "@evenhand/search";
import { MONEY, RULES } from "./coverage.js";

/** `maxSteps` bounds each method that is used, in that method's own unit. `effort` scales them all alike. */
export interface SolveOptions extends RunOptions {
  /** In seconds. It replaces the default bounds on work, so a result that it cuts short may not repeat. */
  timeLimit?: number;
  /** The address of `highs.wasm`, where it does not lie beside the solver's script. */
  locateWasm?: () => string;
}

/** With a signal, the milliseconds for which a method first runs without a pause, and their growth. */
const SLICE = { first: 200, growth: 4 };

/** One call's table, options and clock. */
export class Run {
  private constructor(
    readonly table: Instance,
    readonly options: SolveOptions,
    private readonly deadline: number | undefined,
    /** What was given and not used. They go into the answer. */
    readonly notes: Set<string>,
  ) {}

  /** @param own the shapes of the options that the call has beside {@link SolveOptions}. */
  static start(table: TableInput, options: SolveOptions, own: Record<string, Shape> = {}): Run {
    const { seed, timeLimit } = options;
    if (
      timeLimit !== undefined &&
      !(typeof timeLimit === "number" && timeLimit > 0 && Number.isFinite(timeLimit))
    ) {
      throw refuse.badOption`${placed({ option: "timeLimit" }, "The time limit")} is ${quoted(timeLimit)}. Give a number of seconds above 0.`;
    }
    // These two refuse a bad seed or bound, also on a table whose methods would not look at them.
    seededRandom(seed);
    new Budget(options, "", 0);
    const deadline = timeLimit && Date.now() + 1000 * timeLimit;
    const instance = createInstance(table);
    requireCovered(
      [...RULES, ...MONEY, "lexicographic", "wishes"],
      anyLayout(instance),
      "This version of @evenhand/solve",
    );
    const { notes } = notesOn(instance, options, [...RUN_OPTIONS, "timeLimit", "locateWasm"], own);
    return new Run(instance, options, deadline, new Set(notes));
  }

  /** The same call and deadline, for another table or seed. */
  with({ table = this.table, seed = this.seed }: { table?: Instance; seed?: number }): Run {
    return new Run(table, { ...this.options, seed }, this.deadline, this.notes);
  }

  get layout(): Layout {
    return anyLayout(this.table);
  }

  /** The rules that a result lists. That of a simple table has none, since none can bind. */
  get listedRules(): Pick<Result, "rules"> {
    const { layout } = this;
    return isSimple(layout) || layout.rules.length === 0 ? {} : { rules: [...layout.rules] };
  }

  get seed(): number {
    return this.options.seed ?? 0;
  }

  get isSmall(): boolean {
    return isSmall(this.layout);
  }

  /** Whether the search's linear model can hold the table. */
  get isLinear(): boolean {
    const { n, m, lexicographic } = this.layout;
    const most = n <= SEARCH_LIMITS.agentsUnderRules ? SEARCH_LIMITS.cellsUnderRules : 0;
    return !lexicographic && n * m <= (isSimple(this.layout) ? Math.max(most, SEARCH_LIMITS.cells) : most);
  }

  /** Whether a fair division that no other method finds is searched for. */
  get isSearchable(): boolean {
    const { layout } = this;
    return isSimple(layout)
      ? !layout.lexicographic && layout.n * layout.m <= SEARCH_LIMITS.cells
      : this.isLinear;
  }

  /** Takes over the notes of what a package returned. */
  noted<Answer extends object>(answer: Answer): Answer {
    for (const note of (answer as { notes?: string[] }).notes ?? []) this.notes.add(note);
    return answer;
  }

  /** Names the keys of an allocation that are not known, or with `strict` refuses them. */
  noteUnknown(unknown: readonly Message[]): void {
    requireUsed(unknown, this.options, "bad-allocation");
    for (const note of unknown) this.notes.add(String(note));
  }

  /** The options for a method that the time limit leaves alone. `steps` replaces the method's default bound. */
  untimed(steps?: number): RunOptions {
    const {
      effort,
      maxSteps = steps && steps * (effort ?? 1),
      shouldStop,
      signal,
      onProgress,
    } = this.options;
    return { seed: this.seed, maxSteps, effort, shouldStop, signal, onProgress };
  }

  /** The options for a method that may use this part of the time left, if there is a limit. */
  timed(part = 1, steps?: number): RunOptions {
    if (this.deadline === undefined) return this.untimed(steps);
    const end = this.deadline - (1 - part) * (this.deadline - Date.now());
    return { ...this.untimed(Infinity), shouldStop: () => Date.now() >= end || mustStop(this.options) };
  }

  /** {@link timed}, for the search package. */
  searching(part = 1, steps?: number): SearchOptions {
    return { ...this.timed(part, steps), locateWasm: this.options.locateWasm };
  }

  /**
   * Runs a method that never pauses. No timer can abort a signal meanwhile, so with a signal the method is broken
   * off after a slice of time, and started again with a longer one. That changes no answer.
   */
  async call<Answer extends object>(
    options: RunOptions,
    method: (options: RunOptions) => Answer,
  ): Promise<Answer> {
    if (!options.signal) return this.noted(method(options));
    for (let slice = SLICE.first; ; slice *= SLICE.growth) {
      await breathe();
      const end = Date.now() + slice;
      const shouldStop = (): boolean => {
        if (Date.now() > end) throw SLICE;
        return mustStop(options);
      };
      try {
        return this.noted(method({ ...options, shouldStop }));
      } catch (error) {
        if (error !== SLICE) throw error;
      }
    }
  }
}

export function requireOneOf<Choice extends string>(guarantee: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(guarantee)) return guarantee;
  throw refuse.badOption`${placed({ option: "guarantee" }, "The guarantee")} is ${quoted(guarantee)}. Give one of ${choices.join(", ")}.`;
}
