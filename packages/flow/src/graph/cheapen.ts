import type { Graph } from "./graph.js";
import { NearestFirst } from "./queue.js";
import { Router } from "./router.js";

/** With whole costs and potentials, any slack below 1 is none. */
export const NO_SLACK = 0.5;
const SHRINK = 8;

/**
 * Makes a flow balanced and cheapest, from whatever flow and potentials it has. Returns false, with as much
 * surplus routed as can be, if there is no balanced flow.
 *
 * - Source: the primal-dual method of Ford and Fulkerson, with a slack that shrinks as in Goldberg and Tarjan's
 *   cost scaling.
 * - Input: any costs. `spread` is about how far potentials have to move, beyond what reduced costs show.
 * - Guarantee: no half with room has a reduced cost below `-finalSlack`.
 * - Cost: for each slack, in practice some tens of passes over the arcs.
 * - Ties: flow that is cheapest already stays where it is.
 */
export function cheapen(graph: Graph, finalSlack: number, spread = 0): boolean {
  const router = new Router(graph);
  const queue = new NearestFirst(graph.nodes);
  let fault = Math.max(spread, worstFault(graph));
  do {
    const slack = Math.max(fault / SHRINK, finalSlack);
    for (let half = 0; half < graph.halves; half++) {
      if (graph.room[half] > 0 && graph.reduced(half) < -slack) graph.push(half, graph.room[half]);
    }
    while (!router.listTight(slack).route()) {
      if (!tighten(graph, queue, slack)) return false;
    }
    fault = slack > finalSlack ? worstFault(graph) : 0;
  } while (fault > finalSlack);
  return true;
}

/** How far below 0 a reduced cost is, at most, on the halves with room. */
function worstFault(graph: Graph): number {
  let worst = 0;
  for (let half = 0; half < graph.halves; half++) {
    if (graph.room[half] > 0) worst = Math.max(worst, -graph.reduced(half));
  }
  graph.spend(graph.halves);
  return worst;
}

/**
 * Dijkstra's search from the surplus, until it has met as much lack. Moving the potentials by the distances
 * makes the shortest paths tight. Returns whether it met any lack.
 */
function tighten(graph: Graph, queue: NearestFirst, slack: number): boolean {
  const { nodes, first, leaving, head, room, cost, potential, surplus } = graph;
  const { distance } = queue;
  queue.clear();
  let unmet = 0;
  for (let node = 0; node < nodes; node++) {
    if (surplus[node] <= 0) continue;
    unmet += surplus[node];
    queue.lower(node, 0);
  }
  let farthest = -1;
  let work = nodes;
  while (queue.size > 0 && unmet > 0) {
    const node = queue.take();
    if (surplus[node] < 0) {
      unmet += surplus[node];
      farthest = distance[node];
    }
    const end = first[node + 1];
    work += end - first[node];
    for (let at = first[node]; at < end; at++) {
      const half = leaving[at];
      if (room[half] === 0) continue;
      const reduced = cost[half] + potential[node] - potential[head[half]];
      const through = reduced > slack ? distance[node] + reduced : distance[node];
      if (through < distance[head[half]]) queue.lower(head[half], through);
    }
  }
  graph.spend(work);
  if (farthest < 0) return false;
  for (let node = 0; node < nodes; node++) potential[node] += Math.min(distance[node] - farthest, 0);
  return true;
}
