import type { RunOptions } from "@evenhand/core";
import { Budget, CANNOT, type Layout, type Random, seededRandom } from "@evenhand/core/internal";
import { estimateMarkups } from "../estimate/markups.js";
import type { Outcome } from "../outcome.js";
import type { Trace } from "../trace.js";
import { Work } from "../work.js";
import { isWorthEstimating, operationsInAll, operationsPerStep } from "./limits.js";
import { exactPrices } from "./prices.js";
import { type Attempt, Runs } from "./runs.js";

/** What setting up a run and judging it cost, however small the table. */
const STEPS_PER_RESTART = 50;

/**
 * EF1 + PO for any table of numbers.
 *
 * - Source: for goods, Barman, Krishnamurthy and Vaish, "Finding Fair and Efficient Allocations", EC 2018. For
 *   chores, its mirror image; Mahara (arXiv 2507.09544) proves that an answer exists, but not that this finds it.
 * - Input: chores or goods, with zeros, forbidden pairs, weights, quantities and crews.
 * - Guarantee: always fractionally Pareto optimal, and EF1 unless it gives up. Both are decided exactly.
 * - Cost: no bound is proved. A run that outlasts its allowance starts again from random rates, until the
 *   budget is spent.
 * - Ties: rates start equal, so lower costs as written come first; then the least spender; then the seed.
 */
export function generalMarket(layout: Layout, options: RunOptions, trace?: Trace): Outcome {
  const random = seededRandom(options.seed);
  const perStep = operationsPerStep(layout);
  const budget = new Budget(
    options,
    "evening out the loads",
    Math.ceil(operationsInAll(layout) / perStep),
    256,
  );
  const work = new Work(budget, perStep);
  const runs = new Runs(layout, random, work, trace);

  // 1. Start from equal rates. A large table that is not soon even starts again, from estimated ones.
  const isTrial = isWorthEstimating(layout);
  let first = new Array<number>(layout.n).fill(1);
  let attempt = runs.from(first, isTrial);
  if (isTrial && !attempt.finished && !budget.stoppedBy) {
    work.allow(operationsInAll(layout) / 2);
    first = estimateMarkups(layout, runs.asks, random, work);
    if (!budget.stoppedBy || !attempt.isEf1) attempt = runs.from(first);
  }
  let best = runs.certified(attempt);

  // 2. Until one run is good enough, restart from rates that are shaken ever harder.
  const mayRestart = !isSettled(best, 1) && leavesChoice(layout);
  for (let restarts = 1; mayRestart && !isSettled(best, restarts); restarts++) {
    if (!budget.spend(STEPS_PER_RESTART)) break;
    attempt = runs.from(shaken(first, restarts, random));
    if (merit(attempt) <= merit(best) && !attempt.finished) continue;
    const next = runs.certified(attempt);
    if (merit(next) > merit(best)) best = next;
  }

  return {
    method: layout.features.has("crews") ? "crew-market" : "general-market",
    holdings: best.holdings,
    rates: best.rates,
    prices: exactPrices(layout, best.holdings, best.rates),
    stoppedBy: best.isEf1 ? undefined : (budget.stoppedBy ?? "steps"),
  };
}

/** Whether more than one allocation exists: some item has more agents who may take it than its crew needs. */
function leavesChoice({ rows, crews }: Layout): boolean {
  return crews.some((crew, item) => rows.filter(({ codes }) => codes[item] !== CANNOT).length > crew);
}

/** A run cut short may be EF1 only because forbidden pairs hide its uneven loads, so it is worth a few more tries. */
function isSettled({ isEf1, finished }: Attempt, restarts: number): boolean {
  return isEf1 && (finished || restarts > 3);
}

function merit({ isEf1, finished }: Attempt): number {
  return 2 * Number(isEf1) + Number(finished);
}

function shaken(markups: number[], restarts: number, random: Random): number[] {
  return markups.map((markup) => markup * 2 ** (Math.min(restarts, 8) * (random() - 0.5)));
}
