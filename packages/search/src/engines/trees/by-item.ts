import { Choice } from "./choice.js";
import type { Relaxation, Remainder } from "./relaxation.js";
import { Tree } from "./tree.js";

/**
 * Each step down gives an agent her copies of the largest item left. This tree is the smaller one when a few large
 * items decide the matter, and it is the quicker to reach a first allocation.
 */
export class ItemTree extends Tree {
  protected branch(remainder: Remainder, i: number, relaxation: Relaxation, depth: number): boolean {
    const choice = new Choice(this.model, remainder, relaxation, i, remainder.items[0]);
    for (let turn = 0; turn < choice.turns; turn++) {
      if (this.give(remainder, i, choice.countAt(turn), depth)) return true;
    }
    return false;
  }

  private give(
    { open, items, left, caps, most }: Remainder,
    i: number,
    count: number,
    depth: number,
  ): boolean {
    const { model, counts } = this;
    const { n, m, agents, chores } = model;
    const [item] = items;
    if (!this.effort.spend(10 + n + depth + (this.question.envy ? n * n : 0))) return true;
    counts[i * m + item] = count;
    // With a crew, an agent who has room for the item now may have none in the end.
    const isSure = left[item] === count || model.layout.crews[model.members[item][0]] === 1;
    if (!isSure || !this.maySwap(i, item)) {
      const lower = caps.slice();
      lower[i] -= count * agents[i].cost[item];
      if (!chores) lower[i] = Math.min(lower[i], 0);
      if (this.descend(i, [item], { open, items, left, caps: lower, most }, depth)) return true;
    }
    counts[i * m + item] = 0;
    return false;
  }
}
