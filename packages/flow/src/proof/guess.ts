import type { Budget } from "@evenhand/core/internal";
import { CycleFinder } from "../graph/cycles.js";
import type { Network } from "../network/network.js";
import { widen } from "../network/widen.js";

/** 1 would make a cycle just break even, and 2 would reflect the rates in its condition. */
const OVERSHOOT = 1.9;

/**
 * Looks, in doubles, for factors on equal rates at which the flow is cheapest. It finds them soon if there is room
 * around them. If only exact ties will do, or no rates at all, it gives up once it has spent `steps`.
 *
 * Source: the relaxation method of Agmon, Motzkin and Schoenberg. Each cycle that pays moves the rates of its agents
 * straight past where it breaks even.
 */
export function guessFactors(network: Network, budget: Budget, steps: number): Float64Array | undefined {
  const { graph } = network;
  const finder = new CycleFinder(graph);
  graph.potential.fill(0);
  network.setWholeRates(network.equalRates);
  const first = network.rates.slice();
  for (const end = budget.steps + steps; budget.steps < end && budget.spend(graph.nodes); ) {
    network.measure();
    const cycle = finder.find(graph.potential.keys(), network.slack);
    if (!cycle) {
      if (widen(network, { below: -network.slack })) continue;
      return network.rates.map((rate, agent) => rate / first[agent]);
    }
    const changes = [...network.changesAlong(cycle)];
    if (changes.every(([, change]) => change <= 0)) return undefined;
    const sum = changes.reduce((total, [, change]) => total + change, 0);
    const squares = changes.reduce((total, [, change]) => total + change * change, 0);
    for (const [agent, change] of changes) {
      const rise = (-OVERSHOOT * sum * change) / squares;
      network.setRate(agent, network.rates[agent] * (rise > 0 ? 1 + rise : 1 / (1 - rise)));
    }
  }
  return undefined;
}
