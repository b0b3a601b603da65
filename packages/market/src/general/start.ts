import { type Holdings, permutation, type Random, ZERO } from "@evenhand/core/internal";
import { helping, Queue, takeTurns } from "../turns.js";
import type { Vector } from "./arithmetic.js";
import type { Economy } from "./economy.js";

const MANY = 16;

/**
 * Fills an empty economy: each item's places go to the lowest offers. A chore that costs someone 0 goes to such
 * an agent first, and a good goes last to those who value it at 0.
 *
 * Among equal offers the least spender goes first, then whoever holds fewest items, then the greater weight,
 * then the seed. Items that leave no choice are dealt first, and then the dearest, so that loads come out even.
 * Holders in `earlier` keep what they are still among the lowest offers for.
 */
export function start<T>(economy: Economy<T>, random: Random, earlier?: Holdings): void {
  const { layout, math, markups, parts, chores } = economy;
  const { n, m, rows, quantities, crews } = layout;
  const place = permutation(n, random);
  const spent = new Float64Array(n);
  const taken = new Float64Array(n);
  const left = Array.from(quantities, (quantity, item) => quantity * crews[item]);
  const before = (a: number, b: number): boolean =>
    (spent[a] - spent[b] || taken[a] - taken[b] || parts[b] - parts[a] || place[a] - place[b]) < 0;
  const offer = (agent: number, item: number): T => math.times(markups[agent], economy.ask(agent, item));

  let queue: Queue | undefined;
  const take = (agent: number, item: number, count: number): void => {
    const price = math.times(economy.mirror(markups[agent]), economy.value(agent, item));
    economy.give(agent, item, count);
    spent[agent] += (count * math.toNumber(price)) / parts[agent];
    taken[agent] += count / parts[agent];
    left[item] -= count;
    queue?.moveBack(agent);
  };
  const deal = (item: number, agents: number[]): void => {
    const together = agents.reduce((sum, agent) => sum + parts[agent], 0);
    takeTurns(agents, before, (agent) => {
      if (left[item] === 0) return "stop";
      const count = Math.min(helping(left[item], parts[agent] / together), economy.room(agent, item));
      if (count > 0) take(agent, item, count);
      return count > 0 ? "stay" : "leave";
    });
  };
  const dealZeros = (): void => {
    const indifferent = [...rows.keys()].filter((agent) => rows[agent].counts[ZERO] > 0);
    for (let item = 0; item < m && indifferent.length > 0; item++) {
      if (left[item] > 0)
        deal(
          item,
          indifferent.filter((agent) => rows[agent].codes[item] === ZERO),
        );
    }
  };
  const lowestBidders = (item: number): number[] => {
    let bidders: number[] = [];
    let lowest = math.infinity;
    economy.work.addAndAsk(n * math.effort(math.one));
    for (let agent = 0; agent < n; agent++) {
      const bid = offer(agent, item);
      if (math.less(lowest, bid) || rows[agent].codes[item] <= ZERO) continue;
      if (!economy.mayTakeAnother(agent, item)) continue;
      if (math.less(bid, lowest)) [bidders, lowest] = [[], bid];
      bidders.push(agent);
    }
    return bidders;
  };

  if (chores) dealZeros();
  const { lowest, few } = lowestOffers(economy);
  for (let agent = 0; earlier && agent < n; agent++) {
    for (let at = earlier.start[agent]; at < earlier.start[agent + 1]; at++) {
      const item = earlier.item[at];
      if (left[item] === 0 || rows[agent].codes[item] <= ZERO || math.less(lowest[item], offer(agent, item)))
        continue;
      take(agent, item, Math.min(earlier.count[at], left[item]));
    }
  }
  const contested: number[] = [];
  for (let item = 0; item < m; item++) {
    if (left[item] > 0 && few[item].length === 1 && crews[item] === 1) take(few[item][0], item, left[item]);
    else contested.push(item);
  }
  const prices = Array.from(lowest, (bid) => math.toNumber(economy.mirror(bid)));
  // Where many tie for a single copy, the first of them in the queue is soon found.
  queue = new Queue(n, before);
  for (const item of contested.sort((a, b) => prices[b] - prices[a] || a - b)) {
    deal(item, few[item]);
    for (let at = 0; few[item].length === 0 && quantities[item] === 1 && left[item] > 0 && at < n; at++) {
      const agent = queue.agents[at];
      if (rows[agent].codes[item] <= ZERO || math.less(lowest[item], offer(agent, item))) continue;
      if (!economy.mayTakeAnother(agent, item)) continue;
      take(agent, item, 1);
      at--;
    }
    while (left[item] > 0) {
      const bidders = lowestBidders(item);
      if (bidders.length === 0) break;
      deal(item, bidders);
    }
  }
  if (!chores) dealZeros();
}

/** By item: the lowest offer, and those who make it, unless they are many. Rows are quicker to read than columns. */
function lowestOffers<T>({ layout, math, markups, asks, work }: Economy<T>): {
  lowest: Vector<T>;
  few: number[][];
} {
  const lowest = math.vector(layout.m, math.infinity);
  const tied = new Uint8Array(layout.m);
  const bidders = new Uint16Array(MANY * layout.m);
  layout.rows.forEach(({ codes }, agent) => {
    const markup = markups[agent];
    const ask = asks[agent];
    work.addAndAsk(codes.length * math.effort(markup));
    for (let item = 0; item < codes.length; item++) {
      const offer = math.times(markup, ask[codes[item]]);
      if (math.less(lowest[item], offer) || codes[item] <= ZERO) continue;
      if (math.less(offer, lowest[item])) {
        lowest[item] = offer;
        tied[item] = 0;
      }
      if (tied[item] < MANY) bidders[MANY * item + tied[item]++] = agent;
    }
  });
  const few = layout.items.map((_, item) => {
    const list: number[] = [];
    for (let k = 0; k < tied[item] % MANY; k++) list.push(bidders[MANY * item + k]);
    return list;
  });
  return { lowest, few };
}
