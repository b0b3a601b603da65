import type { RuleAt, Shortage, Term } from "@evenhand/core";
import { type Bound, CANNOT, groupsOf, type Layout } from "@evenhand/core/internal";
import { type BoundArc, type Network, SINK, SOURCE } from "./network.js";

/**
 * Why a network has no balanced flow, once all has been routed that can be.
 *
 * - Source: Hoffman's condition. The nodes that the remaining surplus reaches must take in more than they can send
 *   on; those that reach the remaining lack must send on more than they can take in. Each is the least set that
 *   shows the whole shortfall, and each of its connected parts falls short by itself.
 * - Cost: three passes over the table.
 * - Ties: the part with the fewest nodes, among those that leave out source and sink if there are any. Such a part
 *   is some items with too few takers, or some agents with too little to take.
 */
export function shortageOf(network: Network): Shortage {
  const { layout, graph } = network;
  const rank = ({ nodes }: { nodes: number[] }): number =>
    nodes.length + (nodes.includes(SOURCE) || nodes.includes(SINK) ? graph.nodes : 0);
  const { side, nodes } = ([1, -1] as const)
    .flatMap((side) => connectedParts(network, graph.reach(side)).map((nodes) => ({ side, nodes })))
    .reduce((best, part) => (rank(part) < rank(best) ? part : best));
  const inside = new Int8Array(graph.nodes);
  for (const node of nodes) inside[node] = side;

  const needs: BoundArc[] = [];
  const limits: BoundArc[] = [];
  // By node: how often the needs count a place that passes it, less how often the limits do.
  const counted = new Int32Array(graph.nodes);
  for (const limit of network.limits) {
    const { from, to, min } = limit;
    const sign = inside[to] > inside[from] && min > 0 ? 1 : inside[to] < inside[from] ? -1 : 0;
    if (sign !== 0) (sign > 0 ? needs : limits).push(limit);
    if (from < network.agents.start) counted[to] = counted[from] + sign;
    else counted[from] = counted[to] + sign;
  }
  let open = 0;
  forEachCell(network, (from, to, item) => {
    open += layout.quantities[item] * Math.max(counted[from] + counted[to], 0);
  });

  const least = ({ of, min }: BoundArc): bigint => BigInt(typeof of === "number" ? min : of.min);
  const term = ({ of }: BoundArc): Term =>
    typeof of === "number" ? { item: layout.items[of] } : ruleAt(layout, of);
  return {
    type: "shortage",
    needs: needs.map(term),
    limits: limits.map(term),
    needed: String(needs.reduce((sum, limit) => sum + least(limit), 0n)),
    room: String(limits.reduce((sum, { max }) => sum + BigInt(max), BigInt(open))),
  };
}

export function ruleAt({ agents, items }: Layout, { rule, per, owner }: Bound): RuleAt {
  return per === "agent" ? { rule, agent: agents[owner] } : { rule, item: items[owner] };
}

/** The marked nodes, grouped by the arcs and cells between them whose flow can change. */
function connectedParts(network: Network, marked: Uint8Array): number[][] {
  const { graph } = network;
  const leader = Int32Array.from(marked.keys());
  const leaderOf = (node: number): number => {
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  };
  const join = (from: number, to: number): void => {
    if (marked[from] && marked[to]) leader[leaderOf(from)] = leaderOf(to);
  };
  for (let half = 0; half < network.firstCell; half++) {
    if (graph.room[half] > 0) join(graph.head[half ^ 1], graph.head[half]);
  }
  forEachCell(network, join);

  const members = [...marked.keys()].filter((node) => marked[node]);
  return groupsOf(members, leaderOf).filter((nodes) => nodes.some((node) => graph.surplus[node] !== 0));
}

function forEachCell(
  { rows, items, agents, layout, graph }: Network,
  visit: (from: number, to: number, item: number) => void,
): void {
  rows.forEach(({ codes }, agent) => {
    for (let item = 0; item < layout.m; item++) {
      if (codes[item] !== CANNOT) visit(items.nodeOf(item, agent), agents.nodeOf(agent, item), item);
    }
    graph.spend(layout.m);
  });
}
