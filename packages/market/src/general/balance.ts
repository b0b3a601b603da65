import type { Random } from "@evenhand/core/internal";
import type { Economy } from "./economy.js";
import type { Ef1Test } from "./ef1.js";
import { isLarge } from "./limits.js";
import { Reach } from "./reach.js";
import { Standings } from "./standings.js";

/**
 * Changes prices and moves items until no violator is left, for a table without crews. Returns false if the
 * work had to end first.
 *
 * Large bundles are evened out roughly first, many items at a time, with a slack that shrinks. Even prices are
 * more than EF1 needs, so a large table is done once spending is roughly even and nobody is envious.
 */
export function balance<T>(economy: Economy<T>, envy: Ef1Test<T>, random: Random): boolean {
  const { n, copies } = economy.layout;
  const first = Math.floor(random() * n);
  const order = Array.from({ length: n }, (_, at) => (first + at) % n);
  const mayEndEarly = isLarge(economy.layout);
  const slacks = mayEndEarly || copies > 16 * n ? [1 / 4] : [];
  for (let slack = 1 / 16; slack * copies > 4 * n; slack /= 4) slacks.push(slack);

  for (const slack of [...slacks, 0]) {
    const isDone = (): boolean => mayEndEarly && slack < 1 / 4 && envy.isAbsent();
    if (removeViolators(economy, order, slack, isDone)) return true;
  }
  return economy.work.goesOn();
}

/** Returns whether `isDone` ended it. */
function removeViolators<T>(
  economy: Economy<T>,
  agents: number[],
  slack: number,
  isDone: () => boolean,
): boolean {
  for (let active = agents; economy.work.goesOn(); ) {
    if (isDone()) return true;
    const standings = new Standings(economy, active, slack, slack > 0 ? 1 : active.length);
    if (!standings.hasViolator) break;

    // 1. Search from all least spenders, or with slack from one. Whenever the search runs out, the markups of the reached fall.
    const { leastSpenders, others, isRising } = standings;
    const reach = new Reach(economy, leastSpenders, others, (agent, fall) => standings.violates(agent, fall));
    if (isRising) for (const agent of others) reach.joinAt(agent, standings.fallToMeet(agent));
    const violator = reach.run(standings.fallToEnd());

    // 2. The nearest violator passes an item back. A receiver who becomes a violator is the nearest in her turn.
    if (violator !== undefined) {
      let from = violator;
      do {
        transfer(economy, from, reach.via[from], slack > 0 ? standings.excess(from, reach.fall) / 2 : 0);
        from = reach.via[from];
      } while (reach.via[from] >= 0 && standings.violates(from, reach.fall));
      continue;
    }

    // 3. Nobody was found. Either the least spending has risen far enough, or the reached can take nothing from
    // the others, and are even among themselves.
    if (isRising || !economy.work.goesOn()) break;
    if (slack === 0) economy.trace?.setAside(reach.reached);
    active = reach.waiting;
  }
  return false;
}

/** Moves one copy along an edge, and then more while neither agent's spending has changed by `amount`. */
function transfer<T>(economy: Economy<T>, from: number, to: number, amount: number): void {
  const { math, weights } = economy;
  const rate = math.toNumber(economy.mirror(economy.markups[from]));
  let allowance = amount * Math.min(math.toNumber(weights[from]), math.toNumber(weights[to]));
  let atLeast = 1;
  for (const item of economy.ratios.closestItems(to, from)) {
    const price = rate * math.toNumber(economy.value(from, item));
    const count = Math.min(economy.count(from, item), Math.max(atLeast, Math.floor(allowance / price) || 0));
    if (count === 0) continue;
    economy.move({ from, to, item }, count);
    allowance -= count * price;
    atLeast = 0;
  }
}
