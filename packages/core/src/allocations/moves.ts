import type { TradeWitness } from "../model/evidence.js";
import type { Layout } from "../model/layout.js";
import type { Move } from "./allocation.js";
import { bundleAmount, type Holdings } from "./holdings.js";

/** The fewest moves that turn one allocation into another, in the order of the items: nobody both gives and takes one. */
export function movesBetween({ n, agents, items }: Layout, before: Holdings, after: Holdings): Move[] {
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

  const moves: Move[] = [];
  for (const [item, byAgent] of [...gains].sort(([a], [b]) => a - b)) {
    // Nobody, named "", gives the places that are newly filled and takes those that are emptied.
    const total = [...byAgent.values()].reduce((sum, gain) => sum + gain);
    const parties = [
      ...[...byAgent].map(([agent, gain]) => ({ name: agents[agent], gain })),
      { name: "", gain: -total },
    ];
    const takers = parties.filter(({ gain }) => gain > 0);
    let next = 0;
    for (const giver of parties) {
      while (giver.gain < 0) {
        const taker = takers[next];
        const count = Math.min(-giver.gain, taker.gain);
        moves.push({ from: giver.name, to: taker.name, item: items[item], count });
        giver.gain += count;
        taker.gain -= count;
        if (taker.gain === 0) next++;
      }
    }
  }
  return moves;
}

/** Those moves, with what they change for each who takes part. */
export function tradeWitness(layout: Layout, before: Holdings, after: Holdings): TradeWitness {
  const moves = movesBetween(layout, before, after);
  const involved = new Set(moves.flatMap(({ from, to }) => [from, to]));
  const changes = layout.agents.flatMap((agent, i) =>
    involved.has(agent)
      ? { agent, before: bundleAmount(layout, before, i), after: bundleAmount(layout, after, i) }
      : [],
  );
  return { type: "trade", moves, changes };
}
