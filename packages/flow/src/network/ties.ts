import { NO_SLACK } from "../graph/cheapen.js";
import { Router } from "../graph/router.js";
import type { Network } from "./network.js";

// Both moves use tight halves alone, so the flow stays cheapest. The graph's costs must be whole.

/** Empties as many optional places as can be emptied at no cost. */
export function trimPlaces({ graph, returnArc, layout }: Network): void {
  if (layout.leastPlaces.every((least, item) => least === layout.mostPlaces[item])) return;
  graph.push(returnArc + 1, graph.room[returnArc + 1]);
  const reopen = graph.close([returnArc]);
  new Router(graph).listTight(NO_SLACK).route();
  reopen();
  graph.push(returnArc, graph.surplus[graph.head[returnArc + 1]]);
}

/**
 * Makes the numbers of places that agents hold as even, for their weights, as they can be at no cost.
 *
 * Source: the decomposition method of Fujishige and Groenevelt. Route flow towards equal loads. Those whom the
 * remaining surplus reaches can pass nothing to the others, so level each of the two groups on its own.
 */
export function levelLoads({ graph, loadArcs, agents, layout }: Network): void {
  const { surplus } = graph;
  const weights = layout.weights.map(Number);
  const loads = loadArcs.map((half) => graph.flow(half));
  const isFree = (half: number): boolean => graph.room[half] > 0 && graph.reduced(half) === 0;
  const groups = [[...loads.keys()].filter((agent) => isFree(loadArcs[agent]))];
  const router = new Router(graph);
  const reopen = graph.close(loadArcs);
  router.listTight(NO_SLACK);
  for (const group of groups) {
    const targets = evenLoads(group, loads, weights);
    group.forEach((agent, k) => {
      surplus[agents.root[agent]] = loads[agent] - targets[k];
    });
    const isLevel = router.route();
    group.forEach((agent, k) => {
      loads[agent] = targets[k] + surplus[agents.root[agent]];
      surplus[agents.root[agent]] = 0;
    });
    if (isLevel) continue;
    const isReached = (agent: number): boolean => router.depth[agents.root[agent]] >= 0;
    groups.push(
      group.filter(isReached),
      group.filter((agent) => !isReached(agent)),
    );
  }
  reopen();
  loadArcs.forEach((half, agent) => {
    const gain = loads[agent] - graph.flow(half);
    graph.room[half] -= gain;
    graph.room[half + 1] += gain;
  });
}

/** The group's places in proportion to its weights, by largest remainders; on a tie, to who has more already. */
function evenLoads(group: readonly number[], loads: readonly number[], weights: readonly number[]): number[] {
  const sum = (of: readonly number[]): number => group.reduce((total, agent) => total + of[agent], 0);
  const [places, weight] = [sum(loads), sum(weights)];
  const parts = group.map((agent) => places * (weights[agent] / weight) || 0);
  const targets = parts.map(Math.floor);
  const left = targets.reduce((rest, target) => rest - target, places);
  const order = [...group.keys()].sort(
    (a, b) => (parts[b] % 1) - (parts[a] % 1) || loads[group[b]] - loads[group[a]],
  );
  for (let k = 0; k < left; k++) targets[order[k % order.length]]++;
  return targets;
}
