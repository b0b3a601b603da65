import type { Layout } from "../model/layout.js";
import type { Assignment, Move } from "./allocation.js";
import type { Holdings } from "./holdings.js";

/** What changed between two allocations, net, in the order of the items: nobody both gives and takes an item. */
export interface Difference {
  moves: Move[];
  /** Places that only the first allocation fills, and those that only the second does. */
  emptied: Assignment[];
  filled: Assignment[];
}

export function differenceBetween(
  { n, agents, items }: Layout,
  before: Holdings,
  after: Holdings,
): Difference {
  const gains = new Map<number, Map<number, number>>();
  for (let agent = 0; agent < n; agent++) {
    for (const [{ start, item, count }, sign] of [
      [before, -1],
      [after, 1],
    ] as const) {
      for (let k = start[agent]; k < start[agent + 1]; k++) {
        const byAgent = gains.get(item[k]) ?? new Map<number, number>();
        gains.set(item[k], byAgent.set(agent, (byAgent.get(agent) ?? 0) + sign * count[k]));
      }
    }
  }

  const difference: Difference = { moves: [], emptied: [], filled: [] };
  for (const [index, byAgent] of [...gains].sort(([a], [b]) => a - b)) {
    const item = items[index];
    const side = (sign: number): Assignment[] =>
      [...byAgent]
        .filter(([, gain]) => sign * gain > 0)
        .map(([agent, gain]) => ({ agent: agents[agent], item, count: sign * gain }));
    const [givers, takers] = [side(-1), side(1)];
    let [g, t] = [0, 0];
    while (g < givers.length && t < takers.length) {
      const count = Math.min(givers[g].count, takers[t].count);
      difference.moves.push({ from: givers[g].agent, to: takers[t].agent, item, count });
      givers[g].count -= count;
      takers[t].count -= count;
      if (givers[g].count === 0) g++;
      if (takers[t].count === 0) t++;
    }
    difference.emptied.push(...givers.slice(g));
    difference.filled.push(...takers.slice(t));
  }
  return difference;
}

/** The fewest moves that turn one allocation into another that fills the same places. */
export function movesBetween(layout: Layout, before: Holdings, after: Holdings): Move[] {
  return differenceBetween(layout, before, after).moves;
}
