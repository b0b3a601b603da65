import type { RunOptions } from "@evenhand/core";
import { Budget } from "@evenhand/core/internal";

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
  private limit = Number.POSITIVE_INFINITY;

  constructor(
    readonly settings: SearchOptions,
    phase: string,
  ) {
    super(settings, phase, DEFAULT_STEPS, 200_000);
  }

  override spend(steps = 1): boolean {
    return super.spend(steps) && this.steps <= this.limit;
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
   * Neither method wins on every table, so they take turns with ever more steps until the budget is spent.
   * Branch and bound starts with two turns, in which it settles most tables before the solver is loaded.
   */
  *rounds(): Generator<Round> {
    for (let steps = 200_000, turn = 0; this.spend(); steps *= turn++ === 0 ? 10 : 4) {
      yield { method: "branch", steps };
      if (turn > 0 && this.settings.solver !== false && this.spend())
        yield { method: "program", steps: 10 * steps };
    }
  }
}
