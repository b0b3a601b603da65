import type { Effort } from "../effort.js";
import { coarsened } from "../model/exact.js";
import { loadsOf, type Model } from "../model/model.js";
import {
  type Accept,
  type Answer,
  envyLimits,
  keepsAll,
  limitsOf,
  type Question,
} from "../model/question.js";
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
export function enumerate(
  model: Model,
  question: Question & { costs: Float64Array },
  effort: Effort,
  accept: Accept,
): Answer {
  const { m, items, takers } = model;
  const { system = model, costs } = question;
  const { upper } = system;
  const limits = [...limitsOf(model, question), ...envyLimits(model, question.envy)];
  const rows = [...system.rows, ...limits.map((limit) => coarsened(limit, upper, SAFE_TOTAL))];
  const ranges = new Ranges({ upper, rows });
  const { low, high } = ranges;
  const order = items.flatMap((k) => takers[k].map((i) => i * m + k).sort((a, b) => costs[a] - costs[b]));
  for (let column = model.cost.length; column < upper.length; column++) order.push(column);
  effort.spend(500 + 5 * rows.reduce((sum, { columns }) => sum + columns.length, 0));

  const untried: Half[] = [];
  /** More comes first if the item still has places to fill, or is wanted. */
  const halve = (position: number): void => {
    const column = order[position];
    const middle = (low[column] + high[column]) >> 1;
    const isShort = column < model.cost.length && ranges.least[column % m] < rows[column % m].min;
    const takesMore = isShort || costs[column] < 0;
    const fewer = { position, mark: ranges.mark, low: low[column], high: middle };
    const more = { position, mark: ranges.mark, low: middle + 1, high: high[column] };
    const first = takesMore ? more : fewer;
    untried.push(takesMore ? fewer : more);
    ranges.narrow(column, first.low, first.high);
  };

  // `position` is the place in `order` of the first column that may be open.
  for (let position = 0, isOpen = true; effort.spend(3 + ranges.steps); ) {
    ranges.steps = 0;
    if (!isOpen) {
      const half = untried.pop();
      if (!half) return "none";
      position = half.position;
      ranges.returnTo(half.mark);
      ranges.narrow(order[position], half.low, half.high);
    }
    isOpen = ranges.propagate();
    if (!isOpen) continue;
    while (position < order.length && low[order[position]] === high[order[position]]) position++;
    if (position < order.length) {
      halve(position);
    } else {
      isOpen = false;
      ranges.steps += low.length;
      if (keepsAll(limits, low) && accept(low, loadsOf(model, low))) return low;
    }
  }
  return "unknown";
}
