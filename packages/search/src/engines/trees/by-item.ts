import { invitesSwap } from "../reductions/swaps.js";
import { Choice } from "./choice.js";
import { allowance } from "./envy.js";
import type { Remainder } from "./relaxation.js";
import { Tree } from "./tree.js";

/**
 * Each step down gives an agent her copies of the largest item left. This tree is the smaller one when a few large
 * items decide the matter, and it is the quicker to reach a first allocation.
 */
export class ItemTree extends Tree {
  /** What has been given so far. */
  private readonly given: { agent: number; item: number }[] = [];
  /** At `viewer × n + holder`: the cost of the holder's items so far. Empty when envy is no matter. */
  private seen = new Array<number>(this.question.envy ? this.model.n ** 2 : 0).fill(0);

  /** A remainder's caps are what the agents may carry beyond their items so far. */
  protected expand(remainder: Remainder, depth: number): boolean {
    const { open, items, caps } = remainder;
    if (this.question.envy) this.capEnvy(remainder);
    if (items.length === 0) return open.every((i) => caps[i] >= 0) && this.reachLeaf();
    if (this.model.chores && open.some((i) => caps[i] < 0)) return false;

    return this.someHolder(remainder, depth, (i, relaxation) => {
      const choice = new Choice(this.model, remainder, relaxation, i, items[0]);
      for (let turn = 0; turn < choice.turns; turn++) {
        if (this.give(remainder, i, choice.countAt(turn), depth)) return true;
      }
      return false;
    });
  }

  private give(
    { open, items, left, caps, most }: Remainder,
    i: number,
    count: number,
    depth: number,
  ): boolean {
    const { model, counts, given, seen } = this;
    const { n, m, agents, chores } = model;
    const [item] = items;
    if (!this.effort.spend(10 + n + given.length + (this.question.envy ? n * n : 0))) return true;
    counts[i * m + item] = count;
    // With a crew, an agent who has room for the item now may have none in the end.
    const isSure = left[item] === count || model.layout.crews[model.members[item][0]] === 1;
    if (!isSure || !given.some((other) => invitesSwap(model, counts, i, item, other.agent, other.item))) {
      const lower = caps.slice();
      lower[i] -= count * agents[i].cost[item];
      if (!chores) lower[i] = Math.min(lower[i], 0);
      this.seen = seen.slice();
      for (let viewer = 0; viewer * n < seen.length; viewer++)
        this.seen[viewer * n + i] += count * agents[viewer].cost[item];
      given.push({ agent: i, item });
      left[item] -= count;
      if (
        this.expand(
          { open, items: left[item] > 0 ? items : items.slice(1), left, caps: lower, most },
          depth + 1,
        )
      )
        return true;
      left[item] += count;
      given.pop();
      this.seen = seen;
    }
    counts[i * m + item] = 0;
    return false;
  }

  /** Lowers each agent's cap to what she can carry without envy, however the rest is given. */
  private capEnvy({ items, left, caps }: Remainder): void {
    const { model, given, seen } = this;
    const { n, agents, chores } = model;
    const dropsOne = this.question.envy === "ef1";
    const largest = new Array<number>(n);
    for (let i = 0; i < n; i++) {
      const viewer = agents[i];
      let rest = 0;
      let largestLeft = 0;
      for (const c of items) {
        rest += viewer.cost[c] * left[c];
        if (dropsOne) largestLeft = Math.max(largestLeft, Math.abs(viewer.cost[c]));
      }
      largest.fill(0);
      if (dropsOne)
        for (const { agent, item } of given)
          largest[agent] = Math.max(largest[agent], Math.abs(viewer.cost[item]));

      let limit = Number.POSITIVE_INFINITY;
      if (chores) {
        // She carries no more than the average of any bundles that share all the rest: the lightest are taken.
        for (let pass = 0; pass < 2; pass++) {
          let [sum, weight] = [rest, 0];
          for (let j = 0; j < n; j++) {
            if (j !== i && seen[i * n + j] * viewer.weight > limit * agents[j].weight) continue;
            sum += seen[i * n + j];
            weight += agents[j].weight;
          }
          limit = Math.min(limit, allowance(viewer, sum, weight));
        }
        limit += Math.max(largest[i], largestLeft);
      } else {
        // She needs as much as each other bundle has already, and as the average will have.
        let [sum, weight] = [rest, 0];
        for (let j = 0; j < n; j++) {
          if (j !== i)
            limit = Math.min(limit, allowance(viewer, seen[i * n + j] + largest[j], agents[j].weight));
          sum += seen[i * n + j] + (j === i ? 0 : Math.max(largest[j], largestLeft));
          weight += agents[j].weight;
        }
        limit = Math.min(limit, allowance(viewer, sum, weight));
      }
      caps[i] = Math.min(caps[i], limit - seen[i * n + i]);
    }
  }
}
