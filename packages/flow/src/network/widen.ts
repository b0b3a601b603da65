import { CANNOT, permutation } from "@evenhand/core/internal";
import type { Network } from "./network.js";
import { Shortlists } from "./shortlists.js";

/** A table with no more cells than this gets an arc for each at once. */
const FEW_CELLS = 5_000;
/** How many cells an item, or an agent, may gain in one pass beyond those that she is likely to hold. */
const SPARE = 5;

export type CellTest = (agent: number, item: number, from: number, to: number) => boolean;

/** Gives a network its first cells: all of them, or those that are cheapest for each item and each agent. */
export function addFirstCells(network: Network): void {
  const { n, m } = network.layout;
  const { byAgent, byItem } = listLengths(network);
  const listed = [byAgent, byItem].flatMap((lengths) => lengths.reduce((sum, length) => sum + length, 0));
  if (n * m > Math.max(FEW_CELLS, 2 * (listed[0] + listed[1]))) {
    widen(network, Number.POSITIVE_INFINITY);
    return;
  }
  for (const agent of permutation(n, network.random)) {
    const { codes } = network.rows[agent];
    for (let item = 0; item < m; item++) if (codes[item] !== CANNOT) network.addCell(agent, item);
  }
  network.isComplete = true;
  network.graph.index();
}

/**
 * One pass over the table. Of the cells that have no arc, a reduced cost under `below`, and pass the test, it adds
 * the cheapest few of each agent and of each item. Ties are broken at random. Returns whether it added any.
 */
export function widen(network: Network, below: number, isWanted?: CellTest): boolean {
  if (network.isComplete) return false;
  const { layout, graph, items, agents, tiers } = network;
  const { potential } = graph;
  const { n, m } = layout;
  const lengths = listLengths(network);
  const [byAgent, byItem] = [new Shortlists(lengths.byAgent), new Shortlists(lengths.byItem)];
  const itemBar = byItem.bar;
  const hasTeams = items.offsets.some(Boolean);
  const noise = Float64Array.from({ length: n + m }, () => (network.random() * network.slack) / 2);
  const arcOf = new Int32Array(m).fill(-1);

  for (let agent = 0; agent < n; agent++) {
    const { codes } = network.rows[agent];
    const { costs } = network.rough[agent];
    const rate = network.rates[agent];
    const trunk = agents.trunk[agent];
    const offsets = agents.offsets[agent];
    for (const half of network.cellsOf[agent]) arcOf[network.itemAt(half)] = agent;
    let bar = Number.POSITIVE_INFINITY;
    for (let item = 0; item < m; item++) {
      const from = hasTeams ? items.nodeOf(item, agent) : items.trunk[item];
      const to = offsets ? trunk + offsets[item] : trunk;
      const reduced = rate * costs[codes[item]] + potential[from] - potential[to];
      if (reduced >= below) continue;
      const key = reduced + noise[agent + item];
      if (key >= bar && key >= itemBar[item]) continue;
      if (codes[item] === CANNOT || arcOf[item] === agent || (tiers && tiers[from] !== tiers[to])) continue;
      if (isWanted && !isWanted(agent, item, from, to)) continue;
      if (key < itemBar[item]) byItem.admit(item, agent, key);
      if (key < bar) byAgent.admit(agent, item, key);
      bar = byAgent.bar[agent];
    }
    graph.spend(m);
  }

  const chosen: number[][] = network.rows.map(() => []);
  byAgent.forEach((agent, item) => chosen[agent].push(item));
  byItem.forEach((item, agent) => chosen[agent].push(item));
  const before = graph.halves;
  arcOf.fill(-1);
  chosen.forEach((list, agent) => {
    for (const item of list) {
      if (arcOf[item] !== agent) network.addCell(agent, item);
      arcOf[item] = agent;
    }
  });
  if (graph.halves > before) graph.index();
  return graph.halves > before;
}

function listLengths({ layout }: Network): { byAgent: Int32Array; byItem: Int32Array } {
  const { n, m, crews } = layout;
  const cells = crews.reduce((sum, crew) => sum + Math.max(crew, 1), 0);
  return {
    byAgent: new Int32Array(n).fill(Math.min(Math.ceil(cells / n) + SPARE, m)),
    byItem: crews.map((crew) => Math.min(crew + SPARE, n)),
  };
}
