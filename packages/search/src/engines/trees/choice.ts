import type { ReducedModel } from "../reductions/reduced.js";
import type { Relaxation, Remainder } from "./relaxation.js";

/** Stands for infinity, and still gives 0 when multiplied by 0. */
export const NEVER = 1e300;

/** How many copies of an item an agent can take within the slack. Of the largest item she takes one at least. */
export class Choice {
  /** What a copy counts for. */
  readonly cost: number;
  readonly fewest: number;
  readonly most: number;
  /** Her copies in the cheapest deal, and the least slack that each copy more or fewer uses up. */
  readonly ideal: number;
  readonly more: number;
  readonly fewer: number;
  /** The number of turns in which `countAt` lists all her counts. */
  readonly turns: number;

  constructor(
    { m }: ReducedModel,
    { open, items }: Remainder,
    { rates, cost, limit, taken, slack }: Relaxation,
    i: number,
    readonly item: number,
  ) {
    const at = i * m + item;
    const bid = rates[i] * cost[at];
    let more = NEVER;
    let fewer = NEVER;
    for (const j of open) {
      if (j === i) continue;
      const other = j * m + item;
      if (taken[other] > 0) more = Math.min(more, bid - rates[j] * cost[other]);
      if (taken[other] < limit[other]) fewer = Math.min(fewer, rates[j] * cost[other] - bid);
    }
    const ideal = taken[at];
    this.cost = cost[at];
    this.ideal = ideal;
    this.more = more;
    this.fewer = fewer;
    this.fewest = Math.max(item === items[0] ? 1 : 0, fewer > 0 ? ideal - Math.floor(slack / fewer) : 0) | 0;
    this.most = (more > 0 ? Math.min(limit[at], ideal + Math.floor(slack / more)) : limit[at]) | 0;
    this.turns = this.most - this.fewest + 1;
  }

  /** Her counts, from the ideal outwards. */
  countAt(turn: number): number {
    const { fewest, most } = this;
    const first = Math.max(this.ideal, fewest);
    if (turn > 2 * (most - first)) return most - turn;
    if (turn > 2 * (first - fewest)) return fewest + turn;
    return turn & 1 ? first - ((turn + 1) >> 1) : first + (turn >> 1);
  }

  slackUsed(count: number): number {
    return count > this.ideal ? (count - this.ideal) * this.more : (this.ideal - count) * this.fewer;
  }
}
