import type { RunOptions, StoppedBy, TableInput } from "@evenhand/core";
import { Budget, breathe, notesOn, RUN_OPTIONS } from "@evenhand/core/internal";
import type { Highs } from "highs";
import { loadSolver } from "./engines/program/load.js";

export interface SearchOptions extends RunOptions {
  /** The address of a `highs.wasm` to use in place of the packed one. */
  locateWasm?: () => string;
  /** With `false`, only branch and bound is used, and the integer program solver is never loaded. */
  solver?: boolean;
}

/** What every search says of itself. */
export interface Remarks {
  /** Present when something better may exist. */
  stoppedBy?: StoppedBy;
  /** Names the fields and options that were not used, and says so if the solver could not be loaded. */
  notes?: string[];
}

/** A step is about one node of branch and bound. All other work is counted in the same unit. */
export const DEFAULT_STEPS = 100_000_000;

const STEPS_A_BREATH = 500_000;

const NO_SOLVER =
  "The solver's file highs.wasm could not be loaded, so the search went on without it and may have proved less. Give its address as locateWasm.";

/** A method, and the steps that it may spend on one question. */
export interface Round {
  method: "branch" | "program";
  steps: number;
}

/** A budget, of which a piece of work may be allowed only a part. */
export class Effort extends Budget {
  private end = Number.POSITIVE_INFINITY;
  private limit = Number.POSITIVE_INFINITY;
  private lastBreath = 0;
  private shared = { lacksSolver: false };

  constructor(
    readonly settings: SearchOptions,
    phase: string,
    defaultSteps = DEFAULT_STEPS,
  ) {
    super(settings, phase, defaultSteps, 200_000);
  }

  override spend(steps = 1): boolean {
    if (this.steps > this.end) this.stoppedBy ??= "steps";
    return super.spend(steps) && this.steps <= this.limit;
  }

  get left(): number {
    return Math.min(this.end, this.maxSteps) - this.steps;
  }

  /** Ends the search at this many steps of the usual effort, unless `maxSteps` is given. */
  endAt(steps: number): void {
    const { maxSteps, effort = 1 } = this.settings;
    if (maxSteps === undefined) this.end = Math.min(this.end, steps * effort);
  }

  /** A further budget under the same settings. */
  another(phase: string, defaultSteps: number): Effort {
    return Object.assign(new Effort(this.settings, phase, defaultSteps), { shared: this.shared });
  }

  /** Runs `work`, which may be asynchronous, with at most `steps` of what is left. */
  within<T>(steps: number, work: () => T): T {
    const outer = this.limit;
    const restore = (): void => {
      this.limit = outer;
    };
    this.limit = Math.min(outer, this.steps + steps);
    const result = work();
    if (result instanceof Promise) return result.finally(restore) as T;
    restore();
    return result;
  }

  /** Now and then lets timers and messages run, if one of them could end the search. */
  async breathe(): Promise<void> {
    const { signal, shouldStop } = this.settings;
    if (!(signal || shouldStop) || this.steps < this.lastBreath + STEPS_A_BREATH) return;
    this.lastBreath = this.steps;
    await breathe();
    if (signal?.aborted) throw signal.reason;
  }

  get mayUseSolver(): boolean {
    return this.settings.solver !== false && !this.shared.lacksSolver;
  }

  /** HiGHS, which is loaded on first use. */
  async solver(): Promise<Highs | undefined> {
    if (!this.mayUseSolver) return undefined;
    await this.breathe();
    const highs = await loadSolver(this.settings.locateWasm);
    this.shared.lacksSolver = !highs;
    return highs;
  }

  /** @param options the names of the options that the call takes beside {@link SearchOptions}. */
  remarks(table: TableInput, isFinished: boolean, options: readonly string[] = []): Remarks {
    const known = [...RUN_OPTIONS, "locateWasm", "solver", ...options];
    const notes = [
      ...(notesOn(table, this.settings, known).notes ?? []),
      ...(this.shared.lacksSolver ? [NO_SOLVER] : []),
    ];
    return {
      ...(!isFinished && { stoppedBy: this.stoppedBy ?? "steps" }),
      ...(notes.length > 0 && { notes }),
    };
  }
}
