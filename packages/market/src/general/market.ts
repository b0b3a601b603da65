import type { RunOptions } from "@evenhand/core";
import {
  Budget,
  CANNOT,
  exactRates,
  type Fraction,
  type Holdings,
  type Layout,
  type Random,
  seededRandom,
} from "@evenhand/core/internal";
import { estimateMarkups } from "../estimate/markups.js";
import type { Outcome } from "../outcome.js";
import type { Trace } from "../trace.js";
import { partsOf } from "../turns.js";
import { Work } from "../work.js";
import { type Arithmetic, EXACT, ROUNDED, roundedAsks, type Vector } from "./arithmetic.js";
import { balance } from "./balance.js";
import { balanceCrews } from "./crews.js";
import { Economy } from "./economy.js";
import { Envy } from "./envy.js";
import {
  isLarge,
  operationsAtFirst,
  operationsInAll,
  operationsPerRun,
  operationsPerStep,
} from "./limits.js";
import { exactPrices } from "./prices.js";
import { start } from "./start.js";

/** Where one run of the search ended. */
interface Attempt {
  holdings: Holdings;
  markups: number[];
  /** Whether the search came to its own end. */
  finished: boolean;
  isEf1: boolean;
}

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
  const { n, rows, features } = layout;
  const chores = layout.kind === "chores";
  const random = seededRandom(options.seed);
  const perStep = operationsPerStep(layout);
  const budget = new Budget(
    options,
    "evening out the loads",
    Math.ceil(operationsInAll(layout) / perStep),
    256,
  );
  const work = new Work(budget, perStep);
  const asks = rows.map((row) => roundedAsks(row, chores));
  const allowance = operationsPerRun(layout);
  let isTrial = isLarge(layout);

  const run = <T>(math: Arithmetic<T>, asks: Vector<T>[], markups: number[], earlier?: Holdings): Attempt => {
    const economy = new Economy(layout, math, asks, markups, work);
    const envy = new Envy(economy);
    start(economy, random, earlier);
    trace?.start(economy.held, Array.from(economy.prices(), math.toText));
    const search = economy.crews ? balanceCrews : balance;
    const finished = !(isTrial && isLopsided(economy)) && search(economy, envy, random, trace);
    const ended = Array.from(economy.markups, math.toNumber);
    return { holdings: economy.held.finish(), markups: ended, finished, isEf1: envy.isEf1() };
  };
  const runRounded = (markups: number[], operations: number): Attempt => {
    work.allow(operations);
    return run(ROUNDED, asks, markups);
  };
  const ratesOf = ({ holdings, markups }: Attempt): Fraction[] | undefined => {
    const outcome = exactRates(
      layout,
      holdings,
      markups.map((markup) => (chores ? markup : 1 / markup)),
    );
    return outcome.type === "rates" ? outcome.rates : undefined;
  };
  /** Derives exact rates. Where rounding has misled the search, it goes on in exact arithmetic. */
  const certified = (attempt: Attempt): Attempt & { rates: Fraction[] } => {
    const followsEnvy = features.has("crews") && features.has("weights");
    const rates = attempt.finished && !attempt.isEf1 && !followsEnvy ? undefined : ratesOf(attempt);
    if (rates) return { ...attempt, rates };
    const usable = attempt.markups.every((markup) => markup > 1e-150 && markup < 1e150);
    const exactAsks = rows.map((row) => EXACT.asksOf(row, chores));
    work.allow(allowance * EXACT.effort(EXACT.one));
    const again = run(EXACT, exactAsks, usable ? attempt.markups : first, attempt.holdings);
    // Every state of an exact run is an equilibrium, so it has rates.
    return { ...again, rates: ratesOf(again) as Fraction[] };
  };

  // 1. Start from equal rates. A large table that is not soon even starts again, from estimated ones.
  let first = new Array<number>(n).fill(1);
  let attempt = runRounded(first, isTrial ? operationsAtFirst(layout) : allowance);
  isTrial = false;
  if (isLarge(layout) && !attempt.finished && !budget.stoppedBy) {
    work.allow(operationsInAll(layout) / 2);
    first = estimateMarkups(layout, asks, random, work);
    if (!budget.stoppedBy) attempt = runRounded(first, allowance);
  }
  let best = certified(attempt);

  // 2. Until one run is good enough, restart from rates that are shaken ever harder.
  const mayRestart = !isSettled(best, 1) && leavesChoice(layout);
  for (let restarts = 1; mayRestart && !isSettled(best, restarts); restarts++) {
    if (!budget.spend(STEPS_PER_RESTART)) break;
    attempt = runRounded(shaken(first, restarts, random), allowance);
    if (merit(attempt) <= merit(best) && !attempt.finished) continue;
    const next = certified(attempt);
    if (merit(next) > merit(best)) best = next;
  }

  return {
    method: features.has("crews") ? "crew-market" : "general-market",
    holdings: best.holdings,
    rates: best.rates,
    prices: exactPrices(layout, best.holdings, best.rates),
    stoppedBy: best.isEf1 ? undefined : (budget.stoppedBy ?? "steps"),
  };
}

/** Whether a third of the agents hold far fewer places than their part. */
function isLopsided<T>(economy: Economy<T>): boolean {
  const { layout } = economy;
  const places = layout.leastPlaces.reduce((sum, count) => sum + count, 0);
  const short = partsOf(layout).filter(
    (part, agent) =>
      economy.bundle(agent).counts.reduce((sum, count) => sum + count, 1) < (part * places) / 3,
  );
  return short.length > layout.n / 3;
}

/** What setting up a run and judging it cost, however small the table. */
const STEPS_PER_RESTART = 50;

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
