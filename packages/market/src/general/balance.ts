import type { Budget, Handover, Random } from "@evenhand/core/internal";
import type { Trace } from "../trace.js";
import type { Economy } from "./economy.js";
import { Reach } from "./reach.js";

/**
 * Changes prices and moves items until no violator is left, for a table without crews. Returns false if the
 * budget ran out first.
 *
 * Where bundles are large, it first deals with those who spend far more than the least, many items at a time.
 */
export function balance<T>(economy: Economy<T>, random: Random, budget: Budget, trace?: Trace): boolean {
  const { n, copies } = economy.layout;
  const first = Math.floor(random() * n);
  const order = Array.from({ length: n }, (_, at) => (first + at) % n);
  for (let slack = 1 / 4; slack * copies > 4 * n; slack /= 4)
    removeViolators(economy, order, slack, budget, trace);
  removeViolators(economy, order, 0, budget, trace);
  return !budget.stoppedBy;
}

/** Here a violator's P₁ exceeds the least P by more than the part `slack` of it. */
function removeViolators<T>(
  economy: Economy<T>,
  agents: number[],
  slack: number,
  budget: Budget,
  trace?: Trace,
): void {
  const { math, chores } = economy;
  const spending = math.vector(economy.layout.n, math.zero);
  const lessOne = math.vector(economy.layout.n, math.zero);
  let active = agents;
  while (!budget.stoppedBy) {
    let least = math.infinity;
    let most = math.zero;
    for (const agent of active) {
      spending[agent] = economy.spending(agent);
      lessOne[agent] = economy.spendingLessOne(agent);
      if (math.less(spending[agent], least)) least = spending[agent];
      if (math.less(most, lessOne[agent])) most = lessOne[agent];
    }
    const bar = math.times(least, math.from(1 + slack));
    if (!math.less(bar, most)) return;

    // As levels fall, the least spending falls with them for chores, and rises for goods.
    const leastAfter = (amount: T, fall: T): T =>
      chores ? math.over(amount, fall) : math.times(amount, fall);
    const reach = new Reach(economy, [...active], (agent, fall) =>
      math.less(leastAfter(bar, fall), lessOne[agent]),
    );
    const rising = !chores && math.less(math.zero, least);
    for (const agent of active) {
      if (!math.less(least, spending[agent])) reach.addSource(agent, math.one);
      else if (rising) reach.addSource(agent, math.over(spending[agent], least));
    }
    const violator = reach.run(rising ? math.over(most, bar) : math.infinity, budget, trace);

    if (violator !== undefined) {
      // If the receiver becomes a violator she is the nearest one, so the same path serves again.
      for (let from = violator; reach.via[from] >= 0; from = reach.via[from]) {
        const spent = economy.spendingLessOne(from);
        if (from !== violator && !math.less(leastAfter(bar, reach.fall), spent)) break;
        const excess = slack > 0 ? math.toNumber(spent) - math.toNumber(leastAfter(least, reach.fall)) : 0;
        transfer(economy, from, reach.via[from], excess / 2, trace);
      }
    } else if (rising || budget.stoppedBy) {
      return;
    } else {
      // The reached can take nothing from the others, and are even among themselves.
      if (slack === 0) trace?.setAside(reach.reached);
      active = reach.waiting;
    }
  }
}

/** Moves one copy along an edge, and then more while neither agent's spending has changed by `amount`. */
function transfer<T>(economy: Economy<T>, from: number, to: number, amount: number, trace?: Trace): void {
  const { math, weights } = economy;
  const rate = math.toNumber(economy.mirror(economy.levels[from]));
  let allowance = amount * Math.min(math.toNumber(weights[from]), math.toNumber(weights[to]));
  let atLeast = 1;
  for (const item of economy.ratios.closestItems(to, from)) {
    const price = rate * math.toNumber(economy.value(from, item));
    const count = Math.min(economy.count(from, item), Math.max(atLeast, Math.floor(allowance / price) || 0));
    if (count === 0) continue;
    const handover: Handover = { from, to, item };
    economy.move(handover, count);
    trace?.move("transfer", handover, count);
    allowance -= count * price;
    atLeast = 0;
  }
}
