import type { RunOptions, Shortage } from "@evenhand/core";
import { type Coverage, type Layout, LINEAR, seededRandom } from "@evenhand/core/internal";
import { unlimited } from "./budget.js";
import { exactlyCheapest } from "./network/cheapest.js";
import { fullestNetwork } from "./network/fullest.js";
import { Network } from "./network/network.js";
import { shortageOf } from "./network/shortage.js";
import { addFirstCells } from "./network/widen.js";

/** The tables that are flows. */
export const FLOWS: Coverage = LINEAR.filter(
  (each) => !["lexicographic", "hours", "crossing", "money"].includes(each),
);
/** With payments only equal rates prove anything, so the market does not cover them. */
export const AT_EQUAL_RATES: Coverage = [...FLOWS, "money", "budgets"];

/** The network of a table at equal rates, with its first cells and no flow. */
export function networkOf(layout: Layout, options: RunOptions): Network {
  const network = new Network(layout, seededRandom(options.seed), unlimited(options));
  network.setWholeRates(network.equalRates);
  addFirstCells(network);
  return network;
}

/** A network whose flow is cheapest at equal rates; with a shortage, cheapest among the fullest. */
export function cheapestNetwork(
  layout: Layout,
  options: RunOptions,
): { network: Network; shortage?: Shortage } {
  const network = networkOf(layout, options);
  if (exactlyCheapest(network, network.equalRates)) return { network };
  return {
    shortage: shortageOf(network),
    network: fullestNetwork(layout, network.random, network.graph.spend),
  };
}
