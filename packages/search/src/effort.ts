import type { RunOptions } from "@evenhand/core";
import { Budget, type Layout } from "@evenhand/core/internal";

export interface SearchOptions extends RunOptions {
  /** The address of `highs.wasm`, where it does not lie beside the solver's script. */
  locateWasm?: () => string;
  /** With `false`, only branch and bound is used, and the integer program solver is never loaded. */
  solver?: boolean;
}

/** A step is about one node of branch and bound. All other work is counted in the same unit. */
export const DEFAULT_STEPS = 100_000_000;

/** A method, and the steps that it may spend on one question. */
export interface Round {
  method: "branch" | "program";
  steps: number;
}

/** A budget, of which a piece of work may be allowed only a part. */
export class Effort extends Budget {
  /** May be lowered, to end the search before `maxSteps`. */
  end = Number.POSITIVE_INFINITY;
  private limit = Number.POSITIVE_INFINITY;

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

  /** Runs `work` with at most `steps` of what is left. */
  within<T>(steps: number, work: () => T): T {
    const outer = this.limit;
    this.limit = Math.min(outer, this.steps + steps);
    const result = work();
    this.limit = outer;
    return result;
  }

  /**
   * No method wins on every table, so they take turns with ever more steps until the budget is spent. Branch
   * and bound has the first turns to itself, and settles most tables before the solver is loaded. Only where
   * items have many copies is the solver likely to be the quicker.
   */
  *rounds({ copies, m }: Layout): Generator<Round> {
    const solverFrom = copies > 10 * m ? 500_000 : 1_000_000;
    for (let steps = 200_000; !this.stoppedBy; steps *= 4) {
      yield { method: "branch", steps };
      if (steps > solverFrom && this.settings.solver !== false)
        yield { method: "program", steps: Math.max(10 * steps, 10_000_000) };
    }
  }
}
