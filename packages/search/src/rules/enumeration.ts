import type { Effort } from "../effort.js";
import { coarsened, exactSum } from "../program/exact.js";
import type { Answer } from "../query.js";
import type { Model } from "./model.js";
import type { Question } from "./question.js";
import { Ranges } from "./ranges.js";

/** With no agent's part of a row above this, all sums are exact in floating point. */
const SAFE_PART = 2 ** 40;

/** A half of a column's range that is yet to be tried. */
interface Branch {
  position: number;
  low: number;
  high: number;
  mark: number;
}

/**
 * Lists the answers to a question, one at a time. The work can be taken up again where it stopped.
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
  private readonly untried: Branch[] = [];
  /** The question's total: by cell its factor, by item the cells from the cheapest up, and its maximum. */
  private readonly total?: { factors: Float64Array; cells: number[][]; max: number };
  /** The place in `order` of the first column that may be open. */
  private position = 0;
  private isOpen = true;

  constructor(
    private readonly model: Model,
    private readonly question: Question,
    private readonly effort: Effort,
  ) {
    const { m, items, takers } = model;
    const { system, limits, costs, total } = question;
    const { upper } = system;
    const rows = [...system.rows, ...limits.map((limit) => coarsened(limit, upper, m, SAFE_PART))];
    const cellsBy = (factors: Float64Array, k: number): number[] =>
      takers[k].map((i) => i * m + k).sort((a, b) => factors[a] - factors[b]);
    this.ranges = new Ranges({ upper, rows });
    this.order = items.flatMap((k) => cellsBy(costs, k));
    for (let column = model.upper.length; column < upper.length; column++) this.order.push(column);
    if (total) {
      const row = coarsened(total, upper, m, SAFE_PART);
      const factors = new Float64Array(upper.length);
      row.columns.forEach((cell, k) => {
        factors[cell] = row.factors[k];
      });
      this.total = { factors, cells: takers.map((_, k) => cellsBy(factors, k)), max: row.max };
    }
    effort.spend(500 + 5 * rows.reduce((sum, { columns }) => sum + columns.length, 0));
  }

  /** An answer is the search's own array, which it goes on changing. */
  next(): Answer {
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
      this.isOpen = ranges.propagate() && this.mayKeepTotal();
      if (!this.isOpen) continue;
      while (this.position < order.length && low[order[this.position]] === high[order[this.position]])
        this.position++;
      if (this.position < order.length) {
        this.halve(order[this.position]);
      } else {
        this.isOpen = false;
        ranges.steps += low.length;
        if (this.question.limits.every((limit) => exactSum(limit, low) <= limit.max)) return low;
      }
    }
    return "unknown";
  }

  /** More comes first if the item still has places to fill, or is wanted. */
  private halve(column: number): void {
    const { ranges, model, question, position } = this;
    const [low, high] = [ranges.low[column], ranges.high[column]];
    const middle = (low + high) >> 1;
    const item = column % model.m;
    const isShort = column < model.upper.length && ranges.least[item] < question.system.rows[item].min;
    const takesMore = isShort || question.costs[column] < 0;
    const { mark } = ranges;
    this.untried.push(
      takesMore ? { position, mark, low, high: middle } : { position, mark, low: middle + 1, high },
    );
    ranges.narrow(column, takesMore ? middle + 1 : low, takesMore ? high : middle);
  }

  /** Whether the total is kept when each item goes to its cheapest takers, whatever the other rows say. */
  private mayKeepTotal(): boolean {
    if (!this.total) return true;
    const { factors, cells, max } = this.total;
    const { low, high, least } = this.ranges;
    this.ranges.steps += factors.length / 8;
    let sum = 0;
    for (let k = 0; k < cells.length; k++) {
      const places = this.question.system.rows[k];
      let filled = least[k];
      for (const cell of cells[k]) {
        const wanted = (factors[cell] < 0 ? places.max : places.min) - filled;
        const more = wanted > 0 ? Math.min(high[cell] - low[cell], wanted) : 0;
        filled += more;
        sum += factors[cell] * (low[cell] + more);
      }
    }
    return sum <= max;
  }
}
