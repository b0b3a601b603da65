import type { Counts } from "../../model/system.js";
import type { ReducedModel } from "../reductions/reduced.js";
import type { Remainder } from "./relaxation.js";

/**
 * Bounds what each agent can carry without envy, however the rest is given among the open agents.
 *
 * - Source: one who envies none of some bundles does not envy their average.
 * - Input: a node of either tree. A bundle is finished when its holder is no longer open.
 * - Guarantee: no plainly fair allocation is lost, since limits are rounded up.
 * - Cost: for each agent, a pass over the agents and the items left.
 */
export class EnvyBound {
  /** At `viewer × n + holder`: the cost of the holder's items so far, and the size of the one that EF1 may drop. */
  private readonly seen: Float64Array;
  private readonly largest: Float64Array;
  private readonly isOpen: Uint8Array;

  constructor(
    private readonly model: ReducedModel,
    private readonly dropsOne: boolean,
  ) {
    this.seen = new Float64Array(model.n ** 2);
    this.largest = new Float64Array(model.n ** 2);
    this.isOpen = new Uint8Array(model.n);
  }

  /** Takes note that an agent now holds her counts of these items. */
  review(holder: number, items: readonly number[], counts: Counts): void {
    const { n, m, agents } = this.model;
    for (let viewer = 0; viewer < n; viewer++) {
      const { cost } = agents[viewer];
      let sum = 0;
      for (const c of items) sum += cost[c] * counts[holder * m + c];
      this.seen[viewer * n + holder] = sum;
      this.largest[viewer * n + holder] = this.largestOf(cost, items);
    }
  }

  /** Lowers the caps of the open agents. Returns false when one whose bundle is finished must envy. */
  tighten(remainder: Remainder): boolean {
    const { isOpen } = this;
    const { open, caps } = remainder;
    isOpen.fill(0);
    for (const i of open) isOpen[i] = 1;
    for (let i = 0; i < isOpen.length; i++) if (!isOpen[i] && this.roomOf(i, remainder) < 0) return false;
    for (const i of open) caps[i] = Math.min(caps[i], this.roomOf(i, remainder));
    return true;
  }

  /** The most that an agent may carry beyond her items so far, rounded up. */
  private roomOf(i: number, { open, items, left }: Remainder): number {
    const { seen, largest, isOpen } = this;
    const { n, agents, chores } = this.model;
    const { cost, weight, margin } = agents[i];
    const at = i * n;
    const largestLeft = this.largestOf(cost, items);
    let rest = 0;
    for (const c of items) rest += cost[c] * left[c];

    // By weight, she does no worse than a bundle that can get no costlier: one of goods, or one that is finished.
    let level = Number.POSITIVE_INFINITY;
    for (let j = 0; j < n; j++) {
      if (j === i || (chores && isOpen[j])) continue;
      level = Math.min(level, (seen[at + j] + (chores ? 0 : largest[at + j]) + margin) / agents[j].weight);
    }
    // Nor than the average of any bundles that share all the rest. Of chores, a second pass takes the lightest.
    for (let pass = 0; pass < (chores ? 2 : 1) && open.length > 0; pass++) {
      let sum = rest;
      let weights = 0;
      for (const j of open) {
        if (pass > 0 && j !== i && seen[at + j] > level * agents[j].weight) continue;
        sum += seen[at + j] + (chores || j === i ? 0 : Math.max(largest[at + j], largestLeft));
        weights += agents[j].weight;
      }
      level = Math.min(level, (sum + margin) / weights);
    }
    const loosened = (level + Math.abs(level) * 1e-12) * weight;
    const dropped = chores ? Math.max(largest[at + i], isOpen[i] ? largestLeft : 0) : 0;
    return (margin === 0 ? Math.floor(loosened) : loosened + margin) + dropped - seen[at + i];
  }

  private largestOf(cost: Float64Array, items: readonly number[]): number {
    let largest = 0;
    if (this.dropsOne) for (const c of items) largest = Math.max(largest, Math.abs(cost[c]));
    return largest;
  }
}
