import type { RunOptions } from "@evenhand/core";
import {
  Budget,
  exactRates,
  type Fraction,
  type Holdings,
  inTableUnits,
  type Layout,
  type Random,
  seededRandom,
  wholeLevel,
} from "@evenhand/core/internal";
import type { Outcome } from "../outcome.js";
import type { Trace } from "../trace.js";
import { type Arithmetic, EXACT, ROUNDED } from "./arithmetic.js";
import { balance } from "./balance.js";
import { balanceCrews } from "./crews.js";
import { Economy } from "./economy.js";
import { Envy } from "./envy.js";
import { smoothLevels } from "./smooth.js";
import { start } from "./start.js";

/** Where one run of the search ended, with what exact arithmetic says of it. */
interface Attempt {
  holdings: Holdings;
  levels: number[];
  /** Whether the search came to its own end. */
  finished: boolean;
  isEf1: boolean;
  /** Missing if rounding misled the search into an allocation that is not fractionally Pareto optimal. */
  rates?: Fraction[];
}

/**
 * EF1 + PO for any table of numbers.
 *
 * - Source: for goods, Barman, Krishnamurthy and Vaish, "Finding Fair and Efficient Allocations", EC 2018. For
 *   chores, its mirror image; Mahara (arXiv 2507.09544) proves that an answer exists, but not that this finds it.
 * - Input: chores or goods, with zeros, forbidden pairs, weights, quantities and crews.
 * - Guarantee: always fractionally Pareto optimal, and EF1 unless it gives up. Both are decided exactly.
 * - Cost: no bound is proved. A step follows one agent's edges, in O(n) once her ratios are current. A run that
 *   outlasts its allowance starts again from random rates, until the budget is spent.
 * - Ties: rates start equal, so lower costs as written come first; then the least spender; then the seed.
 */
export function generalMarket(layout: Layout, options: RunOptions, trace?: Trace): Outcome {
  const { n, m } = layout;
  const random = seededRandom(options.seed);
  const allowance = Math.ceil(stepsPerRun(layout));
  const budget = new Budget(options, "evening out the loads", stepsInAll(layout, allowance), 256);

  const run = <T>(math: Arithmetic<T>, levels: number[], earlier?: Holdings): Attempt => {
    const economy = new Economy(layout, math, levels);
    start(economy, random, earlier);
    trace?.start(economy.held, economy.prices().map(math.toText));
    const search = layout.hasCrews ? balanceCrews : balance;
    const finished = search(economy, random, partOf(budget, allowance), trace);
    const holdings = economy.held.finish();
    const outcome = exactRates(layout, holdings);
    return {
      holdings,
      levels: Array.from(economy.levels, math.toNumber),
      finished,
      isEf1: new Envy(layout, (agent) => economy.bundle(agent), false).isAbsent(),
      rates: outcome.type === "rates" ? outcome.rates : undefined,
    };
  };

  // Smoothing sees only an item's lowest offer, so with crews it is a rough guide, fit only for large bundles.
  const isLarge = n * m >= 10_000 && m >= (layout.hasCrews ? 10 * n : n);
  const first = isLarge ? smoothLevels(layout, random, budget) : new Array<number>(n).fill(1);
  let best: (Attempt & { rates: Fraction[] }) | undefined;
  for (let restarts = 0; !best || (!isSettled(best, restarts) && budget.spend()); restarts++) {
    const levels = restarts === 0 ? first : shaken(first, restarts, random);
    let attempt = run(ROUNDED, levels);
    if (!attempt.rates || (attempt.finished && !attempt.isEf1)) {
      const usable = attempt.levels.every((level) => level > 1e-150 && level < 1e150);
      attempt = run(EXACT, usable ? attempt.levels : levels, attempt.holdings);
    }
    // Every state of an exact run is an equilibrium, so it has rates.
    if (!best || merit(attempt) > merit(best)) best = { ...attempt, rates: attempt.rates as Fraction[] };
  }

  return {
    method: layout.hasCrews ? "crew-market" : "general-market",
    holdings: best.holdings,
    rates: best.rates,
    prices: exactPrices(layout, best.holdings, best.rates),
    stoppedBy: best.isEf1 ? undefined : budget.stoppedBy,
  };
}

/** Many times what a run needs on ordinary tables. */
function stepsPerRun({ n, m, copies, crews }: Layout): number {
  const moves = crews.reduce((sum, crew) => sum + crew, 0) * (1 + Math.log2(copies / m || 1));
  return 500 + 10 * n * (n + moves);
}

/** The default budget. It allows fewer runs where an answer need not exist, and caps the work on large tables. */
function stepsInAll(layout: Layout, perRun: number): number {
  const runs = layout.hasCrews && layout.hasWeights ? 10 : 60;
  return Math.ceil(Math.min(runs * perRun, (layout.hasCrews ? 5e8 : 1e10) / (layout.n + 100)));
}

/** A budget of at most `steps`, drawn from a larger one. */
function partOf(budget: Budget, steps: number): Budget {
  return new Budget({ maxSteps: steps, shouldStop: () => !budget.spend() }, budget.phase, steps, 1);
}

/** A run cut short may be EF1 only because forbidden pairs hide its uneven loads, so it is worth a few more tries. */
function isSettled({ isEf1, finished }: Attempt, restarts: number): boolean {
  return isEf1 && (finished || restarts > 3);
}

function merit({ isEf1, finished }: Attempt): number {
  return 2 * Number(isEf1) + Number(finished);
}

/** Levels moved at random, further with each restart. */
function shaken(levels: number[], restarts: number, random: Random): number[] {
  return levels.map((level) => level * 2 ** (Math.min(restarts, 8) * (random() - 0.5)));
}

function exactPrices(layout: Layout, { start, item }: Holdings, rates: Fraction[]): string[] {
  const prices = new Array<Fraction | undefined>(layout.m);
  layout.rows.forEach((row, agent) => {
    for (const held of item.subarray(start[agent], start[agent + 1])) {
      const price = rates[agent].mul(inTableUnits(row, wholeLevel(row, row.codes[held])));
      if (!prices[held] || price.gt(prices[held]) === (layout.kind === "chores")) prices[held] = price;
    }
  });
  return Array.from(prices, (price) => (price as Fraction).toFraction());
}
