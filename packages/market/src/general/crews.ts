import { permutation, type Random } from "@evenhand/core/internal";
import type { Economy } from "./economy.js";
import type { Ef1Test } from "./ef1.js";
import { isLarge } from "./limits.js";
import { Reach } from "./reach.js";

/** How often a search starts from a random agent instead of the least spender. Without this, some tables loop. */
const DETOURS = 0.3;

/**
 * Changes prices and moves places until EF1 holds in the strong sense, or nobody has a violator. Returns false
 * if the work had to end first.
 *
 * With crews, a violator is one *for* an agent L: her bundle, less its dearest item that L does not hold, is
 * dearer than L's, and a chain of permitted transfers leads from her to L. Unequal weights break the link
 * between prices and envy, so there a violator is simply one side of a case of envy.
 *
 * Where items have many copies, it first takes a `stride` of copies as one item, halving the stride as it goes.
 */
export function balanceCrews<T>(economy: Economy<T>, envy: Ef1Test<T>, random: Random): boolean {
  const { layout, math, work } = economy;

  const passesOn = isLarge(layout);

  const pass = (from: number, to: number, stride: number): void => {
    const items = economy.ratios.closestItems(to, from);
    const item = items[Math.floor(random() * items.length)];
    economy.move({ from, to, item }, Math.min(stride, economy.count(from, item), economy.room(to, item)));
  };

  /** Makes one search and its transfers, or returns false. */
  const step = (stride: number): boolean => {
    // 1. Choose the least spender who has a violator, or now and then anyone who has.
    const order = Array.from(permutation(layout.n, random));
    const { spending, violatorsFor } = survey(economy, envy, stride);
    for (const source of random() < DETOURS ? order : byLeast(spending, order)) {
      const violates = violatorsFor(source);
      if (!work.goesOn()) return false;
      if (!order.some(violates) || !reachesAny(economy, source, violates)) continue;

      // 2. Search from her, and let the nearest violator pass a place back.
      const others = order.filter((agent) => agent !== source);
      const reach = new Reach(economy, [source], others, violates);
      const violator = reach.run(math.infinity);
      if (violator === undefined) return false;
      pass(violator, reach.via[violator], stride);

      // 3. In a large table searches are dear, so the whole path passes one on, and the source gains at once.
      for (let from = reach.via[violator]; passesOn && from !== source; from = reach.via[from])
        pass(from, reach.via[from], stride);
      return true;
    }
    return false;
  };

  for (let stride = layout.quantities.reduce((a, b) => Math.max(a, b)) >> 3; stride > 1; stride >>= 1) {
    let moves = 4 * layout.n * (layout.n + layout.m);
    while (moves > 0 && step(stride)) moves--;
  }
  while (!envy.isAbsent()) if (!step(1)) return work.goesOn();
  return true;
}

/** The agents by rising spending. The first mostly serves, so the rest are sorted only on demand. */
function* byLeast(spending: readonly number[], order: readonly number[]): Generator<number> {
  yield order.reduce((a, b) => (spending[b] < spending[a] ? b : a));
  yield* order.toSorted((a, b) => spending[a] - spending[b]).slice(1);
}

interface Survey {
  /** By agent: P, rounded. */
  spending: number[];
  violatorsFor(agent: number): (other: number) => boolean;
}

function survey<T>(economy: Economy<T>, envy: Ef1Test<T>, stride: number): Survey {
  const { layout, math, weights, chores, work } = economy;
  const prices = economy.prices();
  const effort = math.effort(prices[0]);
  const priceOf = (agent: number, without = -1, dropped = 0): T => {
    const { items, counts } = economy.bundle(agent);
    let sum = math.zero;
    for (let at = 0; at < items.length; at++) {
      const count = counts[at] - (items[at] === without ? dropped : 0);
      sum = math.add(sum, math.times(prices[items[at]], math.from(count)));
    }
    work.add((20 + 6 * items.length) * effort);
    return math.over(sum, weights[agent]);
  };
  const spending = layout.agents.map((_, agent) => priceOf(agent));

  const violatesByPrice = (other: number, agent: number): boolean => {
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
  const followsEnvy = layout.features.has("weights") && stride === 1;
  return {
    spending: spending.map(math.toNumber),
    violatorsFor(agent) {
      work.add(4 * layout.n * effort);
      if (!followsEnvy) return (other) => violatesByPrice(other, agent);
      return (other) => (chores ? envy.envies(other, agent) : envy.envies(agent, other));
    },
  };
}

/** Whether a chain of permitted transfers leads from a target to `source`. */
function reachesAny<T>(economy: Economy<T>, source: number, isTarget: (agent: number) => boolean): boolean {
  const { math, layout } = economy;
  const reached = [source];
  let waiting = layout.agents.map((_, agent) => agent).filter((agent) => agent !== source);
  for (const agent of reached) {
    const ratios = economy.ratios.of(agent, waiting);
    const isLinked = (holder: number): boolean => math.less(ratios[holder], math.infinity);
    if (waiting.some((holder) => isLinked(holder) && isTarget(holder))) return true;
    reached.push(...waiting.filter(isLinked));
    waiting = waiting.filter((holder) => !isLinked(holder));
  }
  return false;
}
