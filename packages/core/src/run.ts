import { InputError } from "./errors.js";
import { quote } from "./text.js";

/** `steps`: `maxSteps` ran out. `time`: `shouldStop` said so. */
export type StoppedBy = "steps" | "time";

export interface Progress {
  /** A few words on the work under way. */
  phase: string;
  steps: number;
  maxSteps: number;
}

/** What every long call takes. Running out is a status, never an exception. */
export interface RunOptions {
  /** Decides the ties that the guarantee leaves open. A whole number; 0 by default. */
  seed?: number;
  /** A bound on the work done, so that results repeat. `Infinity` lifts it. */
  maxSteps?: number;
  /** Asked now and then; `true` ends the work. */
  shouldStop?: () => boolean;
  onProgress?: (progress: Progress) => void;
}

/** Counts the steps of a long call, reports progress, and says when to stop. */
export class Budget {
  steps = 0;
  stoppedBy: StoppedBy | undefined;
  readonly maxSteps: number;
  private nextPoll = 0;

  /** `pollEvery` is the number of steps between two calls of `shouldStop` and `onProgress`. */
  constructor(
    private readonly options: RunOptions,
    public phase: string,
    defaultSteps: number,
    private readonly pollEvery = 1024,
  ) {
    this.maxSteps = options.maxSteps ?? defaultSteps;
    if (typeof this.maxSteps !== "number" || !(this.maxSteps >= 0)) {
      throw new InputError("bad-option", `maxSteps is ${quote(this.maxSteps)}. Give a number from 0 up.`);
    }
  }

  /** Asks for `steps` more steps. Once refused, it is always refused. */
  spend(steps = 1): boolean {
    if (this.stoppedBy) return false;
    this.steps += steps;
    if (this.steps > this.maxSteps) {
      this.stoppedBy = "steps";
    } else if (this.steps >= this.nextPoll) {
      this.nextPoll = this.steps + this.pollEvery;
      this.options.onProgress?.({ phase: this.phase, steps: this.steps, maxSteps: this.maxSteps });
      if (this.options.shouldStop?.()) this.stoppedBy = "time";
    }
    return !this.stoppedBy;
  }
}
