import type { RatesCertificate, RunOptions } from "@evenhand/core";
import { searchBudget, unlimited } from "../budget.js";
import { exactlyCheapest } from "../network/cheapest.js";
import { ratesNear } from "../proof/near.js";
import { certificateAt, proveNear } from "../proof/prove.js";
import type { Exchange } from "./exchange.js";
import { Market } from "./market.js";

/**
 * Runs the market on a network whose flow is cheapest at equal rates, and proves the flow that it leaves, unless
 * there is a shortage. The market computes in doubles. Should no exact rates suit its flow, the exactly cheapest
 * flow at its rates takes the place of that. Either way the goal has judged the final flow.
 */
export function runMarket(exchange: Exchange, options: RunOptions): RatesCertificate | undefined {
  const { network, budget } = exchange;
  const { graph, layout, equalRates } = network;
  if (exchange.goal.penalty === 0) return network.tiers ? undefined : certificateAt(network, equalRates);
  graph.spend = (steps) => budget.spend(steps);
  new Market(exchange).run();
  if (network.tiers) return undefined;

  const proving = searchBudget(
    layout,
    { signal: options.signal, onProgress: options.onProgress },
    "certificate",
  );
  graph.spend = (steps) => proving.spend(steps);
  const proof = proveNear(network, exchange.factors(), proving);
  if (proof && !Array.isArray(proof)) return proof;

  const { rates } = ratesNear(equalRates, exchange.factors());
  graph.spend = unlimited(options);
  exactlyCheapest(network, rates);
  exchange.review();
  return certificateAt(network, rates);
}
