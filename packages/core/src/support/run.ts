import { refuse } from "./errors.js";
import { placed, quoted } from "./message.js";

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
  /** A bound on the work done, so that results repeat. Each method counts steps of its own. `Infinity` lifts it. */
  maxSteps?: number;
  /** A multiple of each method's usual work, where `maxSteps` is not given. 1 by default. */
  effort?: number;
  /** Asked now and then; `true` ends the work, and the best answer so far is returned. */
  shouldStop?: () => boolean | PromiseLike<boolean>;
  /** An `AbortSignal`. Once it is aborted, the call throws its reason. */
  signal?: { readonly aborted: boolean; readonly reason?: unknown };
  onProgress?: (progress: Progress) => void;
  /** Refuses a field or an option that would not be used, where `notes` would only name it. */
  strict?: boolean;
}

/** The names in {@link RunOptions}. */
export const RUN_OPTIONS: readonly string[] =
  "seed maxSteps effort shouldStop signal onProgress strict".split(" ");

const agreed = new WeakSet<object>();

/** Whether `shouldStop` says to stop; an answer that is promised counts once it has come. Throws if aborted. */
export function mustStop({ signal, shouldStop }: RunOptions): boolean {
  if (signal?.aborted) throw signal.reason;
  if (!shouldStop) return false;
  const answer = shouldStop();
  if (typeof answer !== "object" || typeof answer?.then !== "function") return Boolean(answer);
  answer.then((stop) => stop && agreed.add(shouldStop));
  return agreed.delete(shouldStop);
}

declare function setTimeout(callback: () => void): unknown;

/** Lets timers and messages run, so that a signal can be aborted. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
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
    const { effort = 1, signal } = options;
    if (signal?.aborted) throw signal.reason;
    if (typeof effort !== "number" || !(effort > 0)) {
      throw refuse.badOption`${placed({ option: "effort" }, "effort")} is ${quoted(effort)}. Give a number above 0.`;
    }
    this.maxSteps = options.maxSteps ?? Math.ceil(defaultSteps && defaultSteps * effort);
    if (typeof this.maxSteps !== "number" || !(this.maxSteps >= 0)) {
      throw refuse.badOption`${placed({ option: "maxSteps" }, "maxSteps")} is ${quoted(this.maxSteps)}. Give a number from 0 up.`;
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
      if (mustStop(this.options)) this.stoppedBy = "time";
    }
    return !this.stoppedBy;
  }
}
