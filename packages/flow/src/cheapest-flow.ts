import type { RunOptions } from "@evenhand/core";
import { fraction, grouped, lcm, quoted, refuse, requireExact } from "@evenhand/core/internal";
import { unlimited } from "./budget.js";
import { cheapen, NO_SLACK } from "./graph/cheapen.js";
import { ExactCosts, largest } from "./graph/exact.js";
import { Graph } from "./graph/graph.js";

export interface FlowArc {
  from: number;
  to: number;
  /** The least and most that it carries, as whole numbers: 0 and no limit by default. */
  min?: number;
  max?: number;
  /** For each unit, of either sign, like `2`, `0.25`, `"1/3"` or `10n ** 30n`; 0 by default. */
  cost?: number | string | bigint;
}

export interface FlowNetwork {
  /** The nodes are 0 up to, but without, this number. */
  nodes: number;
  arcs: readonly FlowArc[];
  /** By node: how much more leaves than enters, as a whole number; 0 by default. They add up to 0. */
  supplies?: ArrayLike<number>;
}

export type FlowResult =
  /**
   * `flows` is by arc. The `potentials`, by node, prove it cheapest: where `cost + potential[from]` is above
   * `potential[to]` an arc carries its least, and where it is below, its most.
   */
  | { feasible: true; flows: number[]; cost: string; potentials: string[] }
  /** The supplies of the nodes in `cut`, with the least that must enter them, exceed the most that can leave. */
  | { feasible: false; cut: number[] };

const MOST_NODES = 10_000_000;

/**
 * A cheapest flow in whole numbers, or a cut which shows that there is no flow.
 *
 * - Source: the primal-dual method with cost scaling; Hoffman's condition for the cut.
 * - Input: any network, with lower bounds, parallel arcs and negative costs. An arc with a negative cost needs a `max`.
 * - Guarantee: exact, for costs of any size.
 * - Cost: in practice some tens of passes over the arcs for every three bits of the costs.
 * - Ties: by the order of the arcs.
 */
export function cheapestFlow(
  network: FlowNetwork,
  options: Pick<RunOptions, "signal" | "onProgress"> = {},
): FlowResult {
  const { nodes, arcs, supplies, everything } = checked(network);
  const prices = arcs.map(({ cost = 0 }, arc) => requireExact(cost, () => `The cost of arc ${arc}`));
  const denominator = lcm(prices.map(({ d }) => d));
  const costs = prices.map(({ s, n, d }) => s * n * (denominator / d));

  const graph = new Graph(nodes, unlimited(options));
  graph.surplus.set(supplies);
  arcs.forEach(({ from, to, min = 0, max = Infinity }, arc) => {
    if (costs[arc] < 0n && max === Infinity)
      throw refuse.badTable`Arc ${arc} has a negative cost. Give it a max.`;
    graph.addArc(from, to, min, Math.min(max, everything));
  });
  graph.index();

  const exact = new ExactCosts(graph, costs);
  const size = largest(costs);
  if (!exact.round(costs, size, (spread) => cheapen(graph, NO_SLACK, spread))) {
    const reached = graph.reach(1);
    return { feasible: false, cut: [...reached.keys()].filter((node) => reached[node]) };
  }
  exact.refine(() => cheapen(graph, NO_SLACK));

  const flows = arcs.map((_, arc) => graph.flow(2 * arc));
  const written = (whole: bigint): string => fraction(whole, denominator).toFraction();
  return {
    feasible: true,
    flows,
    cost: written(flows.reduce((sum, flow, arc) => sum + BigInt(flow) * costs[arc], 0n)),
    potentials: exact.potentials.map(written),
  };
}

/** The network, with `everything`: more than some cheapest flow puts on any arc. */
function checked(network: FlowNetwork): Required<FlowNetwork> & { everything: number } {
  const { nodes, arcs } = network ?? {};
  if (!Number.isInteger(nodes) || nodes < 0 || !Array.isArray(arcs)) {
    throw refuse.badTable`This is no network. Give one like { nodes: 2, arcs: [{ from: 0, to: 1, max: 3, cost: 5 }] }.`;
  }
  if (nodes > MOST_NODES) throw refuse.limit`The network is past the limit of ${grouped(MOST_NODES)} nodes.`;
  requireFields(network, ["nodes", "arcs", "supplies"], "The network");
  const supplies = Array.from(network.supplies ?? new Int8Array(nodes));
  if (supplies.length !== nodes || !supplies.every(Number.isInteger) || supplies.reduce((a, b) => a + b, 0)) {
    throw refuse.badTable`The supplies do not fit. Give ${nodes} whole numbers that add up to 0.`;
  }

  let everything = supplies.reduce((sum, supply) => sum + Math.max(supply, 0), 1);
  arcs.forEach((arc: FlowArc, index) => {
    const { from, to, min = 0, max = Infinity } = arc ?? {};
    if (![from, to].every((node) => Number.isInteger(node) && node >= 0 && node < nodes)) {
      throw refuse.badTable`Arc ${index} runs from ${quoted(from)} to ${quoted(to)}. Give nodes from 0 to ${nodes - 1}.`;
    }
    if (!Number.isInteger(min) || !(Number.isInteger(max) || max === Infinity) || min < 0 || min > max) {
      throw refuse.badTable`Arc ${index} carries from ${quoted(min)} to ${quoted(max)}. Give whole numbers with 0 ≤ min ≤ max.`;
    }
    requireFields(arc, ["from", "to", "min", "max", "cost"], `Arc ${index}`);
    everything += max === Infinity ? min : max;
  });
  const unlimited = arcs.filter(({ max = Infinity }) => max === Infinity).length;
  if (everything * (unlimited + 1) > Number.MAX_SAFE_INTEGER) {
    throw refuse.limit`The network's amounts add up past 2^53. Count them in a larger unit.`;
  }
  return { nodes, arcs, supplies, everything };
}

function requireFields(object: object, known: readonly string[], where: string): void {
  const field = Object.keys(object).find((name) => !known.includes(name));
  if (field)
    throw refuse.badTable`${where} has a field ${quoted(field)}. Its fields are ${known.join(", ")}.`;
}
