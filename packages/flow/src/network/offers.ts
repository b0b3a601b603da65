import type { Network } from "./network.js";
import { Shortlists } from "./shortlists.js";

/** How many cells an item, or an agent, may gain in one pass beyond those that she is likely to hold. */
const SPARE = 5;

/** The cheapest cells without an arc that each agent and each item has been offered. */
export class Offers {
  private readonly byAgent: Shortlists;
  private readonly byItem: Shortlists;
  /** Too small to matter but in a tie. A cell's is at `agent + item`. */
  private readonly noise: Float64Array;
  /** By item: the last agent who was seen to have an arc for it. */
  private readonly taken: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly isWanted: (agent: number, item: number) => boolean,
  ) {
    const { n, m } = network.layout;
    [this.byAgent, this.byItem] = listLengths(network).map((lengths) => new Shortlists(lengths));
    this.noise = new Float64Array(n + m).map(() => (network.random() * network.slack) / 2);
    this.taken = new Int32Array(m).fill(-1);
    network.graph.spend(20 * (n + m));
  }

  consider(agent: number, items: Int32Array, reducedCosts: Float64Array): void {
    const { network, byAgent, byItem, noise, taken } = this;
    for (const cell of network.cellsOf[agent]) taken[network.itemAt(cell)] = agent;
    const itemBar = byItem.bar;
    let bar = Number.POSITIVE_INFINITY;
    for (let k = 0; k < items.length; k++) {
      const item = items[k];
      const key = reducedCosts[k] + noise[agent + item];
      if ((key >= bar && key >= itemBar[item]) || taken[item] === agent || !this.isWanted(agent, item))
        continue;
      if (key < itemBar[item]) byItem.admit(item, agent, key);
      if (key < bar) byAgent.admit(agent, item, key);
      bar = byAgent.bar[agent];
    }
  }

  addBest(): boolean {
    const { network, taken } = this;
    const { graph } = network;
    const chosen: number[][] = network.rows.map(() => []);
    this.byAgent.visit((agent, item) => chosen[agent].push(item));
    this.byItem.visit((item, agent) => chosen[agent].push(item));
    const before = graph.halves;
    taken.fill(-1);
    chosen.forEach((items, agent) => {
      for (const item of items) {
        if (taken[item] !== agent) network.addCell(agent, item);
        taken[item] = agent;
      }
    });
    if (graph.halves > before) graph.index();
    return graph.halves > before;
  }
}

/** How many cells each agent, and each item, may gain in one pass. */
export function listLengths({ layout }: Network): Int32Array[] {
  const { n, m, crews } = layout;
  const cells = crews.reduce((sum, crew) => sum + Math.max(crew, 1), 0);
  return [
    new Int32Array(n).fill(Math.min(Math.ceil(cells / n) + SPARE, m)),
    crews.map((crew) => Math.min(crew + SPARE, n)),
  ];
}
