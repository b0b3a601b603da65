import type { Problem } from "./problem.js";

/** More than the rounding error in a slack, whose terms are of the order of 1. */
const ROUNDING = 1e-10;

/** What is left to decide at a node of the search. */
export interface Remainder {
  /** The agents without a bundle, and the items with places left. */
  readonly open: readonly number[];
  readonly items: readonly number[];
  readonly left: Int32Array;
  readonly caps: Float64Array;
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
  /** The passes that the last call of `slack` made. */
  passes = 0;
  private readonly trial: Float64Array;
  private readonly excess: Float64Array;

  constructor(private readonly problem: Problem) {
    const { n, m, agents } = problem;
    this.rates = Float64Array.from(agents, ({ size }) => 1 / size);
    this.trial = new Float64Array(n);
    this.excess = new Float64Array(n);
    this.cost = new Float64Array(n * m);
    this.limit = new Int32Array(n * m);
    this.taken = new Int32Array(n * m);
  }

  /** The least slack found in some tries, starting from the rates `from`. */
  slack(remainder: Remainder, from: Float64Array, tries: number): number {
    const { rates, trial } = this;
    this.passes = 1;
    this.restrict(remainder);
    trial.set(from);
    let least = Number.POSITIVE_INFINITY;
    let stride = 1.5;
    for (let attempt = 1; ; attempt++) {
      const slack = this.deal(remainder, trial);
      if (slack < 0) return slack;
      if (slack < least) {
        least = slack;
        rates.set(trial);
      } else {
        stride *= 1 - 3 / (tries + 3);
      }
      if (attempt >= tries || !this.step(remainder.open, stride * slack)) {
        return slack === least && attempt === 1 ? least : this.deal(remainder, rates);
      }
    }
  }

  /** No agent takes more of a chore than her cap allows, and no good counts for more than she needs. */
  private restrict({ open, items, left, caps, most }: Remainder): void {
    const { m, agents, chores } = this.problem;
    for (const i of open) {
      const { cost } = agents[i];
      for (const c of items) {
        const limit = Math.min(most[i * m + c], left[c]);
        const fits = !chores || cost[c] * limit <= caps[i];
        this.limit[i * m + c] = fits ? limit : Math.max(0, Math.floor(caps[i] / cost[c] + 1e-9));
        this.cost[i * m + c] = chores ? cost[c] : Math.max(cost[c], caps[i]);
      }
    }
  }

  /** Gives each item to its cheapest takers at these rates, and returns the slack. */
  private deal({ open, items, left, caps }: Remainder, rates: Float64Array): number {
    const { cost, limit, taken, excess } = this;
    const { m } = this.problem;
    this.passes++;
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

  /** Raises the rates of the agents who are furthest past their caps. Returns false when all are level. */
  private step(open: readonly number[], length: number): boolean {
    const { trial, excess } = this;
    const { agents } = this.problem;
    let mean = 0;
    for (const i of open) mean += excess[i] / agents[i].size / open.length;
    let norm = 0;
    for (const i of open) norm += (excess[i] / agents[i].size - mean) ** 2;
    if (norm < 1e-24) return false;
    let sum = 0;
    for (const i of open) {
      const { size } = agents[i];
      trial[i] = Math.max(
        trial[i] + (length * (excess[i] / size - mean)) / norm / size,
        trial[i] / 2,
        1e-9 / size,
      );
      sum += trial[i] * size;
    }
    for (const i of open) trial[i] *= open.length / sum;
    return true;
  }
}
