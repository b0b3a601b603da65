import type { ReducedModel } from "../reductions/reduced.js";

/** More than the rounding error in a slack, whose terms are of the order of 1. */
const ROUNDING = 1e-10;

/** What is left to decide at a node of the search. */
export interface Remainder {
  /** The agents whose bundles are not finished, and the items with places left. */
  readonly open: readonly number[];
  readonly items: readonly number[];
  readonly left: Int32Array;
  /** What each may carry beyond her items so far. */
  readonly caps: number[];
  /** At `i × m + c`. */
  readonly most: Int32Array;
}

/**
 * Bounds what the open agents can still do.
 *
 * - Source: Lagrangian relaxation of the caps, with Polyak's subgradient steps.
 * - Input: any remainder.
 * - Guarantee: at any positive rates, an allocation within the caps has Σ rate × load ≤ Σ rate × cap. The
 *   slack is the right side less the least possible left side, so a negative slack proves that there is no
 *   such allocation. Floats only choose the rates; the slack is rounded up.
 * - Cost: one pass over the remainder for each set of rates tried.
 * - Ties: an item goes to the first of its cheapest takers.
 */
export class Relaxation {
  readonly rates: Float64Array;
  /** At `i × m + c`: the cost that counts, the most copies within the cap, and the copies in the cheapest deal. */
  readonly cost: Float64Array;
  readonly limit: Int32Array;
  readonly taken: Int32Array;
  slack = 0;
  /** The work that the last `solve` did. */
  steps = 0;
  private readonly trial: Float64Array;
  private readonly excess: Float64Array;

  constructor(private readonly model: ReducedModel) {
    const { n, m, agents } = model;
    this.rates = Float64Array.from(agents, ({ size }) => 1 / size);
    this.trial = new Float64Array(n);
    this.excess = new Float64Array(n);
    this.cost = new Float64Array(n * m);
    this.limit = new Int32Array(n * m);
    this.taken = new Int32Array(n * m);
  }

  /** Finds the least slack that it can in some tries, starting from the rates `from`. */
  solve(remainder: Remainder, from: Float64Array, tries: number): void {
    const { rates, trial } = this;
    this.steps = (remainder.open.length * remainder.items.length) / 2;
    this.slack = -1;
    if (!this.restrict(remainder)) return;
    trial.set(from);
    this.slack = Number.POSITIVE_INFINITY;
    for (let attempt = 1, stride = 1.5; ; attempt++) {
      const slack = this.deal(remainder, trial);
      const isLeast = slack < this.slack;
      if (isLeast) {
        this.slack = slack;
        rates.set(trial);
      } else {
        stride *= 1 - 3 / (tries + 3);
      }
      if (slack >= 0 && attempt < tries && this.step(remainder, stride * slack)) continue;
      if (!isLeast) this.deal(remainder, rates);
      return;
    }
  }

  /**
   * No agent takes more of a chore than her cap allows, and no good counts for more than she needs. Returns false
   * when the mere number of items is too great for the caps, or for goods too small.
   */
  private restrict({ open, items, left, caps, most }: Remainder): boolean {
    const { m, agents, chores } = this.model;
    let places = 0;
    for (const c of items) places += left[c];
    for (const i of open) {
      const { cost } = agents[i];
      const cap = caps[i];
      let best = Number.POSITIVE_INFINITY;
      for (const c of items) {
        const limit = Math.min(most[i * m + c], left[c]);
        const fits = !chores || cost[c] * limit <= cap;
        this.limit[i * m + c] = fits ? limit : Math.max(0, Math.floor(cap / cost[c] + 1e-9));
        this.cost[i * m + c] = chores ? cost[c] : Math.max(cost[c], cap);
        if (limit > 0 && cost[c] < best) best = cost[c];
      }
      if (chores) places -= best === 0 ? Number.POSITIVE_INFINITY : Math.floor(cap / best + 1e-9);
      else if (cap < 0) places -= best < 0 ? Math.ceil(cap / best - 1e-9) : Number.POSITIVE_INFINITY;
    }
    return chores ? places <= 0 : places >= 0;
  }

  /** Gives each item to its cheapest takers at these rates, and returns the slack. */
  private deal({ open, items, left, caps }: Remainder, rates: Float64Array): number {
    const { cost, limit, taken, excess } = this;
    const { m } = this.model;
    this.steps += 5 + (open.length * items.length) / 3;
    taken.fill(0);
    for (const i of open) excess[i] = -caps[i];
    for (const c of items) {
      for (let places = left[c]; places > 0; ) {
        let taker = -1;
        let price = Number.POSITIVE_INFINITY;
        for (let k = 0; k < open.length; k++) {
          const at = open[k] * m + c;
          const bid = rates[open[k]] * cost[at];
          if (bid < price && taken[at] < limit[at]) {
            price = bid;
            taker = open[k];
          }
        }
        if (taker < 0) return -1;
        const count = Math.min(places, limit[taker * m + c]);
        taken[taker * m + c] = count;
        excess[taker] += count * cost[taker * m + c];
        places -= count;
      }
    }
    let slack = ROUNDING;
    for (const i of open) slack -= rates[i] * excess[i];
    return slack;
  }

  /** Raises the rates of the agents who are furthest past their caps. Returns false when all are equally far. */
  private step({ open, caps }: Remainder, length: number): boolean {
    const { trial, excess } = this;
    const { agents, chores } = this.model;
    // An agent who needs no more goods bounds nothing, whatever her rate.
    const active = chores ? open : open.filter((i) => caps[i] < 0);
    let mean = 0;
    for (const i of active) mean += excess[i] / agents[i].size / active.length;
    let norm = 0;
    for (const i of active) norm += (excess[i] / agents[i].size - mean) ** 2;
    if (norm < 1e-24) return false;
    let [before, after] = [0, 0];
    for (const i of active) {
      const { size } = agents[i];
      before += trial[i] * size;
      trial[i] = Math.max(
        trial[i] + (length * (excess[i] / size - mean)) / norm / size,
        trial[i] / 2,
        1e-9 / size,
      );
      after += trial[i] * size;
    }
    for (const i of active) trial[i] *= before / after;
    return true;
  }
}
