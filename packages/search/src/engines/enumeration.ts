import type { Effort } from "../effort.js";
import { coarsened, type UpperRow } from "../model/exact.js";
import { loadsOf, type Model } from "../model/model.js";
import {
  type Accept,
  type Answer,
  envyLimits,
  keepsAll,
  limitsOf,
  type Question,
} from "../model/question.js";
import type { System } from "../model/system.js";
import { Ranges } from "./ranges.js";

/** With no row's total above this, all sums are exact in floating point. */
const SAFE_TOTAL = 2 ** 48;

/** A half of a column's range that is yet to be tried. */
interface Half {
  position: number;
  low: number;
  high: number;
  mark: number;
}

/**
 * Lists the answers to a question until one is accepted.
 *
 * - Source: depth-first branch and bound, which halves the range of one column at a time.
 * - Input: any question, with numbers of any size.
 * - Guarantee: exact. After "none", every answer has been listed.
 * - Cost: exponential at worst; "unknown" when the effort is spent.
 * - Ties: the largest item first, and to its cheapest taker first.
 */
export class Enumeration {
  private readonly ranges: Ranges;
  private readonly order: number[];
  private readonly system: System;
  private readonly limits: UpperRow[];
  private readonly costs: Float64Array;
  private readonly untried: Half[] = [];
  /** The place in `order` of the first column that may be open. */
  private position = 0;
  private isOpen = true;

  constructor(
    private readonly model: Model,
    question: Question & { costs: Float64Array },
    private readonly effort: Effort,
  ) {
    const { m, items, takers } = model;
    const { system = model, costs } = question;
    const limits = [...limitsOf(model, question), ...envyLimits(model, question.envy)];
    [this.system, this.limits, this.costs] = [system, limits, costs];
    const { upper } = system;
    const rows = [...system.rows, ...limits.map((limit) => coarsened(limit, upper, SAFE_TOTAL))];
    this.ranges = new Ranges({ upper, rows });
    this.order = items.flatMap((k) => takers[k].map((i) => i * m + k).sort((a, b) => costs[a] - costs[b]));
    for (let column = model.cost.length; column < upper.length; column++) this.order.push(column);
    effort.spend(500 + 5 * rows.reduce((sum, { columns }) => sum + columns.length, 0));
  }

  find(accept: Accept): Answer {
    const { ranges, order, untried } = this;
    const { low, high } = ranges;
    while (this.effort.spend(3 + ranges.steps)) {
      ranges.steps = 0;
      if (!this.isOpen) {
        const branch = untried.pop();
        if (!branch) return "none";
        ranges.returnTo(branch.mark);
        ranges.narrow(order[branch.position], branch.low, branch.high);
        this.position = branch.position;
      }
      this.isOpen = ranges.propagate();
      if (!this.isOpen) continue;
      while (this.position < order.length && low[order[this.position]] === high[order[this.position]])
        this.position++;
      if (this.position < order.length) {
        this.halve(order[this.position]);
      } else {
        this.isOpen = false;
        ranges.steps += low.length;
        if (keepsAll(this.limits, low) && accept(low, loadsOf(this.model, low))) return low;
      }
    }
    return "unknown";
  }

  /** More comes first if the item still has places to fill, or is wanted. */
  private halve(column: number): void {
    const { ranges, model, position } = this;
    const [low, high] = [ranges.low[column], ranges.high[column]];
    const middle = (low + high) >> 1;
    const item = column % model.m;
    const isShort = column < model.cost.length && ranges.least[item] < this.system.rows[item].min;
    const takesMore = isShort || this.costs[column] < 0;
    const { mark } = ranges;
    this.untried.push(
      takesMore ? { position, mark, low, high: middle } : { position, mark, low: middle + 1, high },
    );
    ranges.narrow(column, takesMore ? middle + 1 : low, takesMore ? high : middle);
  }
}
