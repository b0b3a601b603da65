import type { RunOptions } from "@evenhand/core";
import {
  Budget,
  type Fraction,
  fraction,
  type Handover,
  inTableUnits,
  type Layout,
  LEAST,
  permutation,
  seededRandom,
  wholeValue,
} from "@evenhand/core/internal";
import type { Outcome } from "../outcome.js";
import type { Trace } from "../trace.js";
import { Economy } from "./economy.js";
import { Groups } from "./groups.js";
import { Standings } from "./standings.js";
import { start } from "./start.js";

/**
 * EF1 + PO for bivalued chores.
 *
 * - Source: Ebadian, Peters and Shah, "How to Fairly Allocate Easy and Difficult Chores", AAMAS 2022.
 * - Input: chores whose rows scale to 1 and p, for any rational p > 1. Weights and quantities are allowed.
 * - Guarantee: an equilibrium that is price envy-free up to one chore, hence EF1 and fractionally Pareto optimal.
 * - Cost: polynomial in agents and copies, with at most n price cuts. A step is one transfer or one cut, and
 *   there is no limit on steps unless the caller sets one.
 * - Ties: the least spender chooses first at the start; a transfer takes from the violator with the greatest
 *   P₁ that its receiver reaches; the seed orders agents who are still tied.
 */
export function bivaluedMarket(layout: Layout, p: Fraction, options: RunOptions, trace?: Trace): Outcome {
  const order = permutation(layout.n, seededRandom(options.seed));
  const budget = new Budget(options, "evening out the loads", Number.POSITIVE_INFINITY);
  const economy = new Economy(layout, p);
  const groups = new Groups(economy);
  const powers = [fraction(1n), p, p.mul(p)].map((power) => power.toFraction());
  const prices = (): string[] => Array.from(economy.exponent, (exponent) => powers[exponent]);
  const move = (type: "transfer" | "rebalance", handover: Handover): void => {
    economy.move(handover);
    groups.record(handover);
    trace?.move(type, handover, 1);
  };

  // 1. Start with every chore at its lowest cost.
  start(economy, order);
  trace?.start(economy.held, prices());

  while (!budget.stoppedBy) {
    // 2. Rebalance the old groups, from the last but one down to the first.
    for (let l = groups.count - 2; l >= 0; l--) {
      for (let next = groups.imbalance(l); next && budget.spend(); next = groups.imbalance(l)) {
        move("rebalance", next);
      }
    }

    // 3. Transfer from the nearest violator, until none is reached. Stop if none is left anywhere.
    const standings = new Standings(economy, [...order]);
    let reached: number[] | undefined;
    while (!reached && standings.violators.length > 0 && budget.spend()) {
      const found = standings.search();
      if (Array.isArray(found)) {
        reached = found;
      } else {
        move("transfer", found);
        standings.update(found);
      }
    }
    if (!reached) break;

    // 4. Cut the prices of everyone reached. The least factor that gives them a new MPB chore is always p.
    groups.add(reached);
    economy.cutPrices(reached);
    trace?.reprice(reached, powers[1]);
  }

  // A rate is 1 over the product of an agent's least pain per buck and her least value.
  const rates = layout.rows.map((row, agent) => {
    const easy = layout.m > 0 ? inTableUnits(row, wholeValue(row, LEAST)) : fraction(1n);
    return economy.outside[agent] ? p.div(easy) : easy.inverse();
  });
  const holdings = economy.held.finish();
  return { method: "bivalued-market", holdings, rates, prices: prices(), stoppedBy: budget.stoppedBy };
}
