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
 * between prices and envy, so there a violator is simply one side of a case of envy.
 *
 * Where items have many copies, it first takes a `stride` of copies as one item, halving the stride as it goes.
 */
export function balanceCrews<T>(economy: Economy<T>, random: Random, budget: Budget, trace?: Trace): boolean {
  const { layout, math } = economy;
  const envy = new Envy(layout, (agent) => economy.bundle(agent), true);

  /** Makes one transfer, or returns false. */
  const step = (stride: number): boolean => {
    const order = [...permutation(layout.n, random)];
    const { spending, violatorsFor } = survey(economy, envy, stride);
    const candidates = random() < DETOURS ? order : [...order].sort((a, b) => spending[a] - spending[b]);
    let violators = new Set<number>();
    const source = candidates.find((agent) => {
      violators = violatorsFor(agent);
      return violators.size > 0 && reachesAny(economy, agent, violators);
    });
    if (source === undefined) return false;

    const reach = new Reach(economy, order, (agent) => violators.has(agent));
    reach.addSource(source, math.one);
    const from = reach.run(math.infinity, budget, trace);
    if (from === undefined) return false;
    const to = reach.via[from];
    const items = economy.ratios.closestItems(to, from);
    const handover = { from, to, item: items[Math.floor(random() * items.length)] };
    const count = Math.min(stride, economy.count(from, handover.item), economy.room(to, handover.item));
    economy.move(handover, count);
    trace?.move("transfer", handover, count);
    return true;
  };

  for (let stride = layout.quantities.reduce((a, b) => Math.max(a, b)) >> 3; stride > 1; stride >>= 1) {
    let moves = 4 * layout.n * (layout.n + layout.m);
    while (moves > 0 && step(stride)) moves--;
  }
  while (!envy.isAbsent()) if (!step(1)) return !budget.stoppedBy;
  return true;
}

interface Survey {
  /** By agent: P, rounded. */
  spending: number[];
  violatorsFor(agent: number): Set<number>;
}

function survey<T>(economy: Economy<T>, envy: Envy, stride: number): Survey {
  const { layout, math, weights, chores } = economy;
  const agents = [...layout.agents.keys()];
  const prices = economy.prices();
  const priceOf = (agent: number, without = -1, dropped = 0): T => {
    const { items, counts } = economy.bundle(agent);
    let sum = math.zero;
    for (let at = 0; at < items.length; at++) {
      sum = math.add(
        sum,
        math.times(prices[items[at]], math.from(counts[at] - (items[at] === without ? dropped : 0))),
      );
    }
    return math.over(sum, weights[agent]);
  };
  const spending = agents.map((agent) => priceOf(agent));

  const violatesFor = (other: number, agent: number): boolean => {
    if (layout.hasWeights && stride === 1)
      return chores ? envy.envies(other, agent) : envy.envies(agent, other);
    if (!math.less(spending[agent], spending[other])) return false;
    const { items, counts } = economy.bundle(other);
    let dearest = { item: -1, count: 0, price: math.zero };
    for (let at = 0; at < items.length; at++) {
      const count = Math.min(2 * stride - 1, counts[at] - economy.count(agent, items[at]));
      if (count <= 0) continue;
      const price = math.times(prices[items[at]], math.from(count));
      if (math.less(dearest.price, price)) dearest = { item: items[at], count, price };
    }
    return math.less(spending[agent], priceOf(other, dearest.item, dearest.count));
  };
  return {
    spending: spending.map(math.toNumber),
    violatorsFor: (agent) => new Set(agents.filter((other) => violatesFor(other, agent))),
  };
}

/** Whether a chain of permitted transfers leads from one of `targets` to `source`. */
function reachesAny<T>(economy: Economy<T>, source: number, targets: ReadonlySet<number>): boolean {
  const { math, layout } = economy;
  const reached = new Set([source]);
  for (const agent of reached) {
    const ratios = economy.ratios.of(agent);
    for (let holder = 0; holder < layout.n; holder++) {
      if (!math.less(ratios[holder], math.infinity)) continue;
      if (targets.has(holder)) return true;
      reached.add(holder);
    }
  }
  return false;
}
