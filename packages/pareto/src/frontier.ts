import {
  type Budget,
  exactRates,
  type Holdings,
  type Layout,
  type Random,
  type Row,
  wholeValue,
} from "@evenhand/core/internal";
import { Auction } from "./auction.js";

const TOLERANCE = { first: 1 / 16, last: 1e-8, shrinks: 4 };
/** A step of the budget pays for reading so many cells. */
const CELLS_A_STEP = 2000;
/** With a budget for fewer passes over the table, the auction would not get far. */
const LEAST_PASSES = 50;

/**
 * Looks for an allocation that has rates, and that improves on `start`. Failing that, returns an improvement that
 * nearly has rates, or nothing.
 *
 * - Source: the auction of Bertsekas with a shrinking tolerance, in which each agent's limit is her load at the start.
 * - Input: a table of numbers; `from`, an allocation with no zero move.
 * - Guarantee: nobody is worse off, in exact arithmetic. Such rates need not exist, and may be missed.
 * - Cost: a move reads about m cells. Each tolerance gets a bounded number of moves, and all get half the budget left.
 * - Ties: the seed.
 */
export function optimalWithin(
  layout: Layout,
  start: Holdings,
  from: Holdings,
  random: Random,
  budget: Budget,
): Holdings | undefined {
  const { n, m } = layout;
  const end = budget.steps + Math.min(budget.maxSteps - budget.steps, 400_000 + (n * m) / 4) / 2;
  if (LEAST_PASSES * n * m > (end - budget.steps) * CELLS_A_STEP) return undefined;
  const auction = new Auction(layout, start, from, random);
  let paid = 0;
  const goesOn = (): boolean => {
    const steps = Math.floor((auction.cellsRead - paid) / CELLS_A_STEP);
    paid += steps * CELLS_A_STEP;
    return budget.steps + steps < end && budget.spend(steps);
  };

  let best: Holdings | undefined;
  for (
    let tolerance = TOLERANCE.first;
    tolerance > TOLERANCE.last && goesOn();
    tolerance /= TOLERANCE.shrinks
  ) {
    auction.tighten(tolerance, goesOn);
    let moves = 200 * (n + m) * (1 + Math.log2(TOLERANCE.first / tolerance));
    while (!auction.isWithinLimits() && moves-- > 0 && goesOn()) if (!auction.move()) break;
    const holdings = auction.holdings();
    if (!auction.isWithinLimits() || !dominates(layout, start, holdings)) break;
    best = holdings;
    if (exactRates(layout, holdings).type === "rates") break;
  }
  return best;
}

function dominates(layout: Layout, before: Holdings, after: Holdings): boolean {
  const gains = layout.rows.map((row, agent) => {
    const gain = wholeLoad(row, after, agent) - wholeLoad(row, before, agent);
    return layout.kind === "chores" ? -gain : gain;
  });
  return gains.every((gain) => gain >= 0n) && gains.some((gain) => gain > 0n);
}

function wholeLoad(row: Row, { start, item, count }: Holdings, agent: number): bigint {
  let load = 0n;
  for (let k = start[agent]; k < start[agent + 1]; k++)
    load += wholeValue(row, row.codes[item[k]]) * BigInt(count[k]);
  return load;
}
