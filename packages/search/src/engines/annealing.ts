import { Ledger, NOTHING } from "../model/ledger.js";
import { SIZE } from "../model/money.js";
import type { Counts } from "../model/system.js";
import type { Search } from "../search.js";

/** How often the temperature falls from the size of an average item to a small part of it. */
const COOLINGS = 3;
const COOLEST = 1 / 300;

/**
 * Looks for an allocation of great worth whose payments can remove envy within the budgets.
 *
 * - Source: simulated annealing on the worth, less a penalty on the money that is lacking. The penalty rises while some
 *   is lacking, and falls while none is.
 * - Input: a legal allocation of a table with payments.
 * - Guarantee: the answer is legal. It is the best by worth of those that seemed to lack nothing, or else it lacks least.
 * - Cost: the steps given. A move takes O(n³) at worst.
 * - Ties: the first that is found, by the seed.
 */
export function anneal({ model, random, effort }: Search, start: Counts, steps: number): Counts {
  const { n, m, takers, upper } = model;
  const ledger = new Ledger(model, start.slice());
  const { counts, money } = ledger;
  const below = (limit: number): number => Math.floor(random() * limit);

  /** One copy passes between two agents, or between one and nobody. Half the time another passes back. */
  const propose = (): [losing: number[], gaining: number[]] => {
    const item = below(m);
    const able = takers[item];
    const [to, first] = [able[below(able.length)], below(able.length)];
    let from = to;
    for (let k = 0; k < able.length; k++)
      if (counts[able[(first + k) % able.length] * m + item] > 0) from = able[(first + k) % able.length];
    const [losing, gaining] = [[from * m + item], [to * m + item]];
    if (from === to) return random() < 1 / 2 ? [losing, []] : [[], gaining];
    for (let tries = random() < 1 / 2 ? 2 * n : 0; tries > 0; tries--) {
      const back = below(m);
      if (back !== item && counts[to * m + back] > 0)
        return [
          [losing[0], to * m + back],
          [gaining[0], from * m + back],
        ];
    }
    return [losing, gaining];
  };
  const pass = (losing: readonly number[], gaining: readonly number[]): void => {
    for (const cell of losing) ledger.add(cell, -1);
    for (const cell of gaining) ledger.add(cell, 1);
  };

  let now = { worth: 0, lack: ledger.lack() };
  let best = { ...now, counts: start };
  let penalty = 1;
  const [first, length] = [effort.steps, Math.min(steps, 1000 * (n * m) ** 2)];
  while (effort.steps < first + length && effort.spend(8)) {
    penalty = Math.min(Math.max(penalty * (now.lack > 0 ? 1.0005 : 0.998), 0.02), 20);
    const [losing, gaining] = propose();
    if (!losing.every((cell) => counts[cell] > 0) || !gaining.every((cell) => counts[cell] < upper[cell]))
      continue;
    let { worth } = now;
    for (const cell of losing) worth -= money.worths[cell];
    for (const cell of gaining) worth += money.worths[cell];

    // The move is made if it leaves at most this lacking.
    const temperature = (SIZE / m) * COOLEST ** (((COOLINGS * (effort.steps - first)) / length) % 1);
    const allowed = now.lack + (worth - now.worth - temperature * Math.log(random())) / penalty;
    if (allowed < 0) continue;
    effort.spend(4 * n + (n * n * Math.min(n, 8)) / 12);
    pass(losing, gaining);
    const lack = ledger.broken === 0 ? ledger.lack() : Infinity;
    if (lack > allowed) pass(gaining, losing);
    else now = { worth, lack };
    if (now.lack < best.lack || (now.lack === best.lack && now.worth > best.worth + NOTHING))
      best = { ...now, counts: counts.slice() };
  }
  return best.counts;
}
