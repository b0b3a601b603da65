import { type Budget, permutation, type Random } from "@evenhand/core/internal";
import type { Trace } from "../trace.js";
import type { Economy } from "./economy.js";
import { Envy } from "./envy.js";
import { Reach } from "./reach.js";

/** How often a search starts from a random agent instead of the least spender. Without this, some tables loop. */
const DETOURS = 0.3;

/**
 * Changes prices and moves places until EF1 holds in the strong sense, or nobody has a violator. Returns false
 * if the budget ran out first.
 *
 * With crews, a violator is one *for* an agent L: her bundle, less its dearest item that L does not hold, is
 * dearer than L's, and a chain of permitted transfers leads from her to L. Unequal weights break the link
 * between prices and envy, so there the two must also be a case of envy.
 */
export function balanceCrews<T>(economy: Economy<T>, random: Random, budget: Budget, trace?: Trace): boolean {
  const { layout, math } = economy;
  const envy = new Envy(layout, economy.held, true);
  while (!envy.isAbsent()) {
    if (!budget.spend()) return false;
    const order = [...permutation(layout.n, random)];
    const { spending, violatorsFor } = survey(economy, envy);
    const candidates = random() < DETOURS ? order : [...order].sort((a, b) => spending[a] - spending[b]);
    let violators = new Set<number>();
    const source = candidates.find((agent) => {
      violators = violatorsFor(agent);
      return violators.size > 0 && reachesAny(economy, agent, violators);
    });
    if (source === undefined) return true;

    const reach = new Reach(economy, order, (agent) => violators.has(agent));
    reach.addSource(source, math.one);
    const from = reach.run(math.infinity, budget, trace);
    if (from === undefined) return false;
    const to = reach.via[from];
    const items = economy.closestItems(to, from);
    const handover = { from, to, item: items[Math.floor(random() * items.length)] };
    economy.move(handover, 1);
    trace?.move("transfer", handover, 1);
  }
  return true;
}

interface Survey {
  /** By agent: P, rounded. */
  spending: number[];
  violatorsFor(agent: number): Set<number>;
}

function survey<T>(economy: Economy<T>, envy: Envy): Survey {
  const { layout, math, weights, chores } = economy;
  const { bundles } = economy.held;
  const prices = economy.prices();
  const priceOf = (agent: number, without = -1): T => {
    let sum = math.zero;
    for (const [item, count] of bundles[agent]) {
      sum = math.add(sum, math.times(prices[item], math.from(item === without ? count - 1 : count)));
    }
    return math.over(sum, weights[agent]);
  };
  const spending = bundles.map((_, agent) => priceOf(agent));

  const violatesFor = (other: number, agent: number): boolean => {
    if (layout.hasWeights) return chores ? envy.envies(other, agent) : envy.envies(agent, other);
    if (!math.less(spending[agent], spending[other])) return false;
    let dearest = -1;
    for (const [item, count] of bundles[other]) {
      if (count > economy.count(agent, item) && (dearest < 0 || math.less(prices[dearest], prices[item])))
        dearest = item;
    }
    return math.less(spending[agent], priceOf(other, dearest));
  };
  return {
    spending: spending.map(math.toNumber),
    violatorsFor: (agent) => new Set([...bundles.keys()].filter((other) => violatesFor(other, agent))),
  };
}

/** Whether a chain of permitted transfers leads from one of `targets` to `source`. */
function reachesAny<T>(economy: Economy<T>, source: number, targets: ReadonlySet<number>): boolean {
  const { math, layout } = economy;
  const reached = new Set([source]);
  for (const agent of reached) {
    const ratios = economy.ratiosOf(agent);
    for (let holder = 0; holder < layout.n; holder++) {
      if (!math.less(ratios[holder], math.infinity)) continue;
      if (targets.has(holder)) return true;
      reached.add(holder);
    }
  }
  return false;
}
