import type { Cycle } from "../graph/cycles.js";
import type { Network } from "../network/network.js";
import { pick, type Side } from "./goal.js";

/** Finds trades that cost nothing at the present rates. */
export class TightCycles {
  /** By node: the half by which it was reached, or −1. */
  private readonly via: Int32Array;
  private readonly queue: Int32Array;

  constructor(private readonly network: Network) {
    this.via = new Int32Array(network.graph.nodes);
    this.queue = new Int32Array(network.graph.nodes);
  }

  /** The tight halves by which a trade could relieve an agent (+1) or burden her (−1). */
  openings(agent: number, side: Side): number[] {
    const { graph, cellsOf, slack } = this.network;
    const halves: number[] = [];
    for (const cell of cellsOf[agent]) {
      if (graph.cost[cell] === 0) continue;
      const half = side * graph.cost[cell] < 0 ? cell : cell + 1;
      if (graph.room[half] > 0 && graph.reduced(half) <= slack) halves.push(half);
    }
    graph.spend(cellsOf[agent].length);
    return halves;
  }

  /**
   * A shortest tight cycle through one of an agent's openings, at random, in which no other item of hers makes up
   * for it. If there is none, that opening is struck from the list.
   */
  through(openings: number[], side: Side): Cycle | undefined {
    const { network, via, queue } = this;
    const { graph, slack, random } = network;
    const { first, leaving, head, room, cost, potential } = graph;
    const opening = pick(openings, random);
    const agent = network.agentAt(opening);
    const goal = head[opening ^ 1];
    via.fill(-1);
    via[head[opening]] = opening;
    queue[0] = head[opening];
    let work = graph.nodes >> 3;
    for (let k = 0, size = 1; k < size && via[goal] < 0; k++) {
      const node = queue[k];
      const degree = first[node + 1] - first[node];
      const turn = Math.floor(random() * degree);
      work += degree;
      for (let step = 0; step < degree; step++) {
        const half = leaving[first[node] + (step < turn ? step + degree : step) - turn];
        const to = head[half];
        if (room[half] === 0 || via[to] >= 0 || cost[half] + potential[node] - potential[to] > slack)
          continue;
        const isHers = half >= network.firstCell && network.agentAt(half) === agent;
        if (isHers && side * (cost[half] + cost[opening]) >= 0) continue;
        via[to] = half;
        queue[size++] = to;
      }
    }
    graph.spend(work);
    if (via[goal] < 0) {
      openings.splice(openings.indexOf(opening), 1);
      return undefined;
    }
    const cycle = [via[goal]];
    while (cycle[cycle.length - 1] !== opening) cycle.push(via[head[cycle[cycle.length - 1] ^ 1]]);
    return cycle;
  }
}
