import { cheapen, NO_SLACK } from "../graph/cheapen.js";
import { ExactCosts, largest, shifted } from "../graph/exact.js";
import type { Network } from "./network.js";
import type { Rates } from "./rates.js";
import { levelLoads, trimPlaces } from "./ties.js";
import { widen } from "./widen.js";

/**
 * Makes the flow cheapest for the network's rates, over the whole table and up to its slack. Returns false if
 * there is no balanced flow; no missing cell then leads out of what a surplus reaches, or into what reaches a lack.
 * It also returns false if it is called off between two passes.
 */
export function roughlyCheapest(network: Network, spread = 0, isCalledOff = () => false): boolean {
  const { graph } = network;
  while (!cheapen(graph, network.slack, spread)) {
    const [over, short] = [graph.reach(1), graph.reach(-1)];
    const crosses = (_agent: number, _item: number, from: number, to: number): boolean =>
      over[from] > over[to] || short[to] > short[from];
    if (!widen(network, { below: Number.POSITIVE_INFINITY, isWanted: crosses })) return false;
  }
  while (widen(network, { below: -network.slack })) {
    if (isCalledOff()) return false;
    cheapen(graph, network.slack);
  }
  return true;
}

/**
 * Makes the flow exactly cheapest for these rates, or returns false if there is no balanced flow.
 *
 * Ties: the fewest places are filled, and then loads are as even as the cells with an arc allow.
 */
export function exactlyCheapest(network: Network, rates: Rates): boolean {
  const { graph } = network;
  graph.potential.fill(0);
  const shift = network.setWholeRates(rates);
  if (!roughlyCheapest(network, network.top)) return false;

  let potentials: bigint[] | undefined;
  if (shift > 0) {
    const extra = Math.min(shift, 8);
    potentials = Array.from(
      graph.potential,
      (rough) => BigInt(Math.round(rough * 2 ** extra)) << BigInt(shift - extra),
    );
    makeExact(network, rates, potentials, () => cheapen(graph, NO_SLACK));
  }
  trimPlaces(network);
  levelLoads(network);
  if (potentials) loadRoughly(network, rates, potentials);
  return true;
}

/**
 * Has `mend` work until, by these potentials and in exact arithmetic, no cell of the table and no other half with
 * room has a negative reduced cost. The graph is left with the reduced costs. Returns false as soon as `mend` does.
 */
export function makeExact(
  network: Network,
  rates: Rates,
  potentials: bigint[],
  mend: () => boolean,
): boolean {
  const { graph, rows } = network;
  const costs = new Array<bigint>(network.firstCell / 2).fill(0n);
  const exact = new ExactCosts(graph, costs, potentials);
  const isNegative = (agent: number, item: number, from: number, to: number): boolean =>
    rates[agent] * rows[agent].whole[rows[agent].codes[item]] + potentials[from] < potentials[to];
  for (;;) {
    for (let half = 2 * costs.length; half < graph.halves; half += 2)
      costs.push(rates[network.agentAt(half)] * network.wholeCost(half));
    if (!exact.refine(mend)) return false;
    if (network.isComplete) return true;

    const reduced = graph.cost.slice();
    const shift = loadRoughly(network, rates, potentials);
    const error = (network.top + shifted(largest(potentials), shift)) * 2 ** -45;
    if (widen(network, shift === 0 ? { below: -NO_SLACK } : { below: error, isWanted: isNegative })) continue;
    graph.cost.set(reduced);
    graph.potential.fill(0);
    return true;
  }
}

/** Puts rates and potentials in the graph as doubles, and returns the power of 2 by which both were divided. */
function loadRoughly(network: Network, rates: Rates, potentials: readonly bigint[]): number {
  const shift = network.setWholeRates(rates);
  network.graph.potential.set(potentials.map((potential) => shifted(potential, shift)));
  return shift;
}
