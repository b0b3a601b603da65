import type { Layout, Random } from "@evenhand/core/internal";
import { NO_SLACK } from "../graph/cheapen.js";
import { exactlyCheapest, roughlyCheapest } from "./cheapest.js";
import { type LimitArcs, Network } from "./network.js";
import { addFirstCells } from "./widen.js";

/** The first seats of a crew are filled before the later ones, for this many seats. */
const SEATS = 4;

/**
 * A network in which no least count is required, with a cheapest flow at equal rates. Its flows break no maximum,
 * and come as near to the least counts as can be. In this order, they
 *
 * 1. fill the most required places,
 * 2. fall short of the other rules by the least,
 * 3. keep the most kept assignments, and
 * 4. leave items short of a seat rather than empty.
 *
 * Each unit of a least count earns a reward that outweighs all later ones. Once the flow earns the most, the arcs
 * that must stay as they are for that are frozen, and the table's costs decide among the rest.
 */
export function fullestNetwork(layout: Layout, random: Random, spend: (steps: number) => void): Network {
  const leasts = layout.bounds.filter(({ min }) => min > 0);
  const isKept = ({ rule }: { rule: number }): boolean => layout.rules[rule].origin === "kept";
  const pins = leasts.filter(isKept).length;
  const forPin = SEATS;
  const forRule = forPin * (pins + 1);
  const forPlace = forRule * (leasts.length - pins + 1);
  const arcsOf: LimitArcs = ({ min, max, of }) => {
    const rewarded = (amount: number, reward: number) => ({ min: 0, max: amount, cost: -reward });
    const arcs = [rewarded(max - min, 0)];
    if (typeof of !== "number") arcs.push(rewarded(min, isKept(of) ? forPin : forRule));
    else {
      const [crew, quantity] = [layout.crews[of], layout.quantities[of]];
      for (let seat = 1; seat <= Math.min(crew, SEATS); seat++)
        arcs.push(rewarded(quantity * (seat < SEATS ? 1 : crew - seat + 1), forPlace + SEATS - seat));
    }
    return arcs.filter((arc) => arc.max > 0);
  };

  const network = new Network(layout, random, spend, arcsOf);
  const { graph, equalRates } = network;
  const rewards = graph.cost.slice(0, network.firstCell);
  network.setWholeRates(equalRates);
  addFirstCells(network);
  graph.cost.set(rewards);
  for (let agent = 0; agent < layout.n; agent++) network.setRate(agent, 0);
  network.slack = NO_SLACK;
  roughlyCheapest(network);

  for (let half = 0; half < graph.halves; half += 2) if (graph.reduced(half) !== 0) graph.freeze(half);
  network.tiers = graph.potential.slice();
  exactlyCheapest(network, equalRates);
  return network;
}
