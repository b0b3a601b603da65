import { CANNOT, permutation } from "@evenhand/core/internal";
import type { Network } from "./network.js";
import { listLengths, Offers } from "./offers.js";

/** A table with no more cells than this gets an arc for each at once. */
const FEW_CELLS = 5_000;

interface Search {
  /** The reduced cost that a cell must be under. */
  below: number;
  isWanted?: (agent: number, item: number, from: number, to: number) => boolean;
  /**
   * Potentials at which no missing cell was under that, and the agents whose rates have changed since. Potentials
   * only fall, so of the other agents' cells only those of items that fell are looked at.
   */
  since?: { potential: Float64Array; agents?: ReadonlySet<number> };
}

/** Gives a network its first cells: all of them, or a sample and the cheapest for each item and each agent. */
export function addFirstCells(network: Network): void {
  const { n, m } = network.layout;
  const listed = listLengths(network).map((lengths) => lengths.reduce((sum, length) => sum + length, 0));
  if (n * m > Math.max(FEW_CELLS, 2 * (listed[0] + listed[1]))) {
    addSample(network);
    widen(network, { below: Number.POSITIVE_INFINITY });
    network.graph.index();
    return;
  }
  for (const agent of permutation(n, network.random)) {
    const { codes } = network.rows[agent];
    for (let item = 0; item < m; item++) if (codes[item] !== CANNOT) network.addCell(agent, item);
  }
  network.isComplete = true;
  network.graph.index();
}

/** Where everyone's cheapest cells are the same few, random ones let the first flow come near the right potentials. */
function addSample(network: Network): void {
  const { n, m, crews } = network.layout;
  for (let item = 0; item < m; item++) {
    const count = Math.min(crews[item] + 2, n);
    for (let k = 0; k < count; k++) {
      const [from, to] = [Math.floor((k * n) / count), Math.floor(((k + 1) * n) / count)];
      const agent = from + Math.floor(network.random() * (to - from));
      if (network.rows[agent].codes[item] !== CANNOT) network.addCell(agent, item);
    }
  }
}

/**
 * One pass over the table. Of the cells that have no arc and that the search asks for, it adds the cheapest few of
 * each agent and of each item. Ties are broken at random. Returns whether it added any.
 */
export function widen(network: Network, { below, isWanted, since }: Search): boolean {
  if (network.isComplete) return false;
  const { layout, graph, items, agents, tiers } = network;
  const { potential } = graph;
  const { n, m } = layout;
  const everything = new Int32Array(m).map((_, item) => item);
  const fallen = since
    ? everything.filter((item) => items.hasFallen(item, since.potential, potential))
    : everything;
  const itemPotential = Float64Array.from(items.trunk, (trunk) => potential[trunk]);
  const hasTeams = items.offsets.some(Boolean);
  const cheap = new Int32Array(m);
  const reducedCosts = new Float64Array(m);
  let offers: Offers | undefined;

  for (let agent = 0; agent < n; agent++) {
    const { codes } = network.rows[agent];
    const { costs } = network.rough[agent];
    const rate = network.rates[agent];
    const trunk = agents.trunk[agent];
    const offsets = agents.offsets[agent];
    const list = since?.agents?.has(agent) ? everything : fallen;
    let count = 0;
    for (let k = 0; k < list.length; k++) {
      const item = list[k];
      const from = hasTeams ? potential[items.nodeOf(item, agent)] : itemPotential[item];
      const reduced = rate * costs[codes[item]] + from - potential[offsets ? trunk + offsets[item] : trunk];
      if (reduced >= below || codes[item] === CANNOT) continue;
      reducedCosts[count] = reduced;
      cheap[count++] = item;
    }
    graph.spend(list.length);
    if (count === 0) continue;
    offers ??= new Offers(network, (agent, item) => {
      if (!tiers && !isWanted) return true;
      const [from, to] = [items.nodeOf(item, agent), agents.nodeOf(agent, item)];
      return (!tiers || tiers[from] === tiers[to]) && (!isWanted || isWanted(agent, item, from, to));
    });
    offers.consider(agent, cheap.subarray(0, count), reducedCosts);
  }
  return offers?.addBest() ?? false;
}
