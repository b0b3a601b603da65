import type { Effort } from "../effort.js";
import type { ReducedModel } from "../engines/reductions/reduced.js";
import { isHopeless } from "../engines/trees/tree.js";
import { type Answer, isWithin } from "../model/question.js";
import { lesser, ratio, together } from "../model/whole.js";

/** After this many rungs in a row, the target is dropped and only the caps remain. */
const MOST_RUNGS = 60;

/**
 * Targets for the heaviest load that rise from a lower bound. Branch and bound is fastest under tight caps, so the
 * first allocation that turns up on the way is found soon, and is nearly the lightest. Targets only steer.
 */
export class Ladder {
  /** By agent, her scale over her total; the greatest is 1. A target t caps her at t × part × total. */
  readonly parts: number[];
  /** The highest target that is known to be out of reach, and how much higher to try next. */
  private foot: { target: number; rise: number } | undefined;

  constructor(
    private readonly model: ReducedModel,
    private readonly effort: Effort,
    private readonly scales: readonly bigint[],
  ) {
    const allWeight = together(model.layout.weights);
    const parts = model.agents.map(({ total }, i) => ratio(scales[i], allWeight * (total || 1n)));
    this.parts = parts.map((part) => part / (Math.max(...parts) || 1));
  }

  /**
   * Asks under ever looser caps, up to `outer()`, which falls as allocations are found. Returns true when there
   * is none within that.
   */
  async climb(
    outer: () => readonly bigint[] | undefined,
    steps: number,
    ask: (caps: readonly bigint[], steps: number) => Answer,
  ): Promise<boolean> {
    const { model, effort } = this;
    let top = outer();
    this.foot ??= top && this.lowerBound(top);
    let { target = 0, rise = 0 } = this.foot ?? {};
    let [asked, lastCost, isGuessing] = ["", 0, false];
    for (let rung = 0; top && effort.spend(50 * model.n); rung++, top = outer()) {
      target += rise;
      const caps = rung < MOST_RUNGS ? this.capsAt(target, top) : top;
      if (caps.join() === asked) {
        rise *= 2.5;
        continue;
      }
      asked = caps.join();
      await effort.breathe();
      const isLast = isWithin(top, caps);
      const before = effort.steps;
      const answer = ask(caps, isGuessing && !isLast ? steps / 3 : steps);
      if (isLast && typeof answer === "string") return answer === "none";

      // The target rises slowly only while each rung costs much more than the one before.
      const cost = effort.steps - before;
      rise *= cost > Math.max(1.7 * lastCost, steps / 20) ? 1.3 : 2.5;
      lastCost = cost;
      if (answer === "none") this.foot = { target, rise };
      if (answer === "unknown") {
        // Under looser caps no proof is easier, but allocations are more plentiful.
        isGuessing = true;
        rise = Math.max(2 * rise, Math.abs(target) / 200);
      }
    }
    return false;
  }

  /** By bisection, a target that the relaxation alone rules out. */
  private lowerBound(top: readonly bigint[]): { target: number; rise: number } {
    let target = this.model.chores ? 0 : -1;
    for (let width = 0.5; width > 1e-5; width /= 2) {
      const caps = this.capsAt(target + width, top);
      if (!isWithin(top, caps) && isHopeless(this.model, caps, this.effort)) target += width;
    }
    return { target, rise: Math.max(Math.abs(target), 1e-3) * 1e-4 };
  }

  private capsAt(target: number, top: readonly bigint[]): bigint[] {
    return this.model.agents.map(({ total }, i) => {
      const cap = (total * BigInt(Math.round(target * this.parts[i] * 2 ** 50))) >> 50n;
      return this.scales[i] === 0n ? top[i] : lesser(top[i], cap);
    });
  }
}
