import type { RunOptions, Shortage } from "@evenhand/core";
import { Budget, type Coverage, type Layout, seededRandom } from "@evenhand/core/internal";
import { exactlyCheapest } from "./network/cheapest.js";
import { fullestNetwork } from "./network/fullest.js";
import { Network } from "./network/network.js";
import { equalRates } from "./network/rates.js";
import { shortageOf } from "./network/shortage.js";
import { addFirstCells } from "./network/widen.js";

/** The tables that are flows. Those with `money` are too, for the methods that keep all rates equal. */
export const FLOWS: Coverage = ["chores", "goods", "mixed", "weights", "crews", "forbidden", "rules", "past"];

const POLL_EVERY = 2_000_000;

/** Counts work that must be finished for there to be an answer. It reports progress, and only a signal ends it. */
export function unlimited(
  { signal, onProgress }: RunOptions,
  phase = "cheapest flow",
): (steps: number) => void {
  const budget = new Budget({ signal, onProgress }, phase, Number.POSITIVE_INFINITY, POLL_EVERY);
  return (steps) => budget.spend(steps);
}

/** The budget for a search whose length is not known. A step is about one look at a cell. */
export function searchBudget({ n, m }: Layout, options: RunOptions, phase: string): Budget {
  const steps = Math.min(3e6 + 5e4 * n * m, 1.5e9 + 200 * n * m);
  return new Budget(options, phase, steps, POLL_EVERY);
}

/** The network of a table at equal rates, with its first cells and no flow. */
export function networkOf(layout: Layout, options: RunOptions): Network {
  const network = new Network(layout, seededRandom(options.seed), unlimited(options));
  network.setWholeRates(equalRates(network.rows));
  addFirstCells(network);
  return network;
}

/** A network whose flow is cheapest at equal rates; with a shortage, cheapest among the fullest. */
export function cheapestNetwork(
  layout: Layout,
  options: RunOptions,
): { network: Network; shortage?: Shortage } {
  const network = networkOf(layout, options);
  if (exactlyCheapest(network, equalRates(network.rows))) return { network };
  return {
    shortage: shortageOf(network),
    network: fullestNetwork(layout, network.random, network.graph.spend),
  };
}
