/** A computation that pauses now and then, each time yielding the steps that it took since the last pause. */
export type Work<Result = void> = Generator<number, Result, void>;

/** The steps for one tier or group in the parts that use BigInts. A step is one tier tried in a bundle. */
export const STEPS_PER_TIER = 50;

/** Lets work go on for about so many steps at most. */
export function* atMost(steps: number, work: Work): Work {
  let left = steps;
  for (const spent of work) {
    yield spent;
    left -= spent;
    if (left <= 0) return;
  }
}
