import type { RatesCertificate, RunOptions } from "@evenhand/core";
import type { Budget, Holdings, Tally } from "@evenhand/core/internal";
import { searchBudget, unlimited } from "../entry.js";
import { exactlyCheapest } from "../network/cheapest.js";
import type { Network } from "../network/network.js";
import { equalRates, inLowestTerms, type Rates } from "../network/rates.js";
import { certificateAt, prove } from "../proof/prove.js";
import type { Goal } from "./goal.js";
import { type Found, Market } from "./market.js";

export interface Outcome {
  found: Found;
  /** Whether the holdings are the ones that were found. If not, they are the network's flow. */
  isAsFound: boolean;
  holdings: Holdings;
  /** Present unless there is a shortage. */
  certificate?: RatesCertificate;
}

/** Up to this many agents, the certificate has the least rates that will do, which are short to write. */
const FEW_AGENTS = 10;

/**
 * Runs a market on a network whose flow is cheapest at equal rates, and proves what it finds. The market computes
 * in doubles. Should no exact rates suit its allocation, the exactly cheapest flow at its rates takes its place.
 */
export function trade(
  network: Network,
  aimAt: (tally: Tally) => Goal,
  budget: Budget,
  options: RunOptions,
): Outcome {
  const { graph, layout } = network;
  const market = new Market(network, aimAt, budget);
  graph.spend = (steps) => budget.spend(steps);
  const found = market.run();
  const { holdings, factors } = found;
  if (network.tiers) return { found, isAsFound: true, holdings };

  const equal = equalRates(network.rows);
  const near = ratesNear(equal, factors);
  const proving = searchBudget(
    layout,
    { signal: options.signal, onProgress: options.onProgress },
    "certificate",
  );
  graph.spend = (steps) => proving.spend(steps);
  network.hold(holdings);
  const proof = prove(network, layout.n <= FEW_AGENTS ? equal : near, proving);
  if (proof && !Array.isArray(proof)) return { found, isAsFound: true, holdings, certificate: proof };

  graph.spend = unlimited(options);
  exactlyCheapest(network, near);
  return { found, isAsFound: false, holdings: network.holdings(), certificate: certificateAt(network, near) };
}

/** The rates times the factors, to about three decimal digits. */
function ratesNear(rates: Rates, factors: Float64Array): Rates {
  const grid = 2 ** Math.ceil(10 - Math.log2(Math.min(...factors)));
  return inLowestTerms(rates.map((rate, agent) => rate * BigInt(Math.round(factors[agent] * grid))));
}
