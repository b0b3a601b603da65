import type { RatesCertificate } from "@evenhand/core";
import { type Budget, fraction, namedRates } from "@evenhand/core/internal";
import { NO_SLACK } from "../graph/cheapen.js";
import { type Cycle, CycleFinder } from "../graph/cycles.js";
import { makeExact } from "../network/cheapest.js";
import type { Network } from "../network/network.js";
import type { Rates } from "../network/rates.js";
import { ruleAt } from "../network/shortage.js";
import { Cone, type Vector } from "./cone.js";
import { guessFactors } from "./guess.js";
import { ratesNear } from "./near.js";

/**
 * The certificate that the flow is cheapest at exactly these rates, or a cycle that pays.
 *
 * - Source: linear programming duality. A bound's multiplier is the rise in potential along its arc.
 * - Ties: potentials start level and fall only where they must, so a rule that costs nothing has no multiplier.
 */
export function proveAt(network: Network, rates: Rates): RatesCertificate | Cycle {
  const { graph, layout, items } = network;
  const shift = network.setWholeRates(rates);
  const above = BigInt(Math.ceil(network.top)) << BigInt(shift);
  const potentials = new Array<bigint>(graph.nodes).fill(0n).fill(above, items.start, items.end);
  const finder = new CycleFinder(graph);
  let cycle: Cycle | undefined;
  makeExact(network, rates, potentials, () => {
    cycle = finder.find(potentials.keys(), NO_SLACK);
    return !cycle;
  });
  if (cycle) return cycle;

  const inTableUnits = rates.map((rate, agent) => fraction(rate).div(network.rows[agent].unit));
  const least = inTableUnits.reduce((a, b) => (b.lt(a) ? b : a));
  const multipliers = network.limits.flatMap(({ from, to, of }) => {
    const rise = potentials[to] - potentials[from];
    // A least of 0 is no rule. Nothing is held under it, so the bids that it would lower may stay higher.
    if (typeof of === "number" || rise === 0n || (rise < 0n && of.min === 0)) return [];
    return [{ ...ruleAt(layout, of), multiplier: fraction(rise * least.d, least.n).toFraction() }];
  });
  return {
    type: "rates",
    rates: namedRates(
      layout,
      inTableUnits.map((rate) => rate.div(least)),
    ),
    ...(multipliers.length > 0 && { multipliers }),
  };
}

/** {@link proveAt}, for a flow that is known to be cheapest. */
export function certificateAt(network: Network, rates: Rates): RatesCertificate {
  const proof = proveAt(network, rates);
  if (Array.isArray(proof))
    throw new Error("A cheapest flow has a cycle that pays. This is a bug in Evenhand.");
  return proof;
}

/**
 * Looks for rates, from `floor` up, at which the flow is cheapest.
 *
 * - Source: Kelley's cutting planes. Each cycle that pays at the present rates is one more condition on them.
 * - Guarantee: exact. With no certificate, either the budget ran out, or the allocation is not optimal against
 *   splitting items. In the second case it may return a cycle that leaves someone better off and nobody worse.
 * - Cost: one search for a cycle a cut; in practice a few cuts for each agent whose rate must change.
 */
export function prove(
  network: Network,
  floor: Rates,
  budget: Budget,
  loose?: ReadonlySet<number>,
): RatesCertificate | Cycle | undefined {
  const cone = new Cone(floor, loose);
  const finder = new CycleFinder(network.graph);
  let found = proveAt(network, floor);
  while (Array.isArray(found)) {
    const trade = tradeOf(network, found);
    if ([...trade.values()].every((change) => change <= 0n)) return found;
    if (!cone.cut(trade) || !budget.spend(cone.lastWork)) return undefined;
    // Doubles find most cycles, and sooner.
    const rates = cone.rates();
    const rough = roughCycle(network, rates, finder);
    found = rough && cone.pays(tradeOf(network, rough)) ? rough : proveAt(network, rates);
  }
  return found;
}

/** {@link prove}, for a flow that is cheapest at about these multiples of equal rates. */
export function proveNear(network: Network, factors: Float64Array, budget: Budget): ReturnType<typeof prove> {
  if (network.layout.n <= FEW_AGENTS) return prove(network, network.equalRates, budget);
  const { rates, loose } = ratesNear(network.equalRates, factors);
  return prove(network, rates, budget, loose);
}

/** {@link prove}, for a flow of which nothing is known. Among many agents, exact cuts are slow, so it guesses first. */
export function proveAfresh(network: Network, budget: Budget): ReturnType<typeof prove> {
  const steps = Math.min(budget.maxSteps / 4, GUESS_STEPS);
  const factors = network.layout.n > FEW_AGENTS && guessFactors(network, budget, steps);
  return factors ? proveNear(network, factors, budget) : prove(network, network.equalRates, budget);
}

/** Up to this many agents, the certificate has the least rates that will do, which are short to write. */
const FEW_AGENTS = 10;
const GUESS_STEPS = 3e8;

function roughCycle(network: Network, rates: Rates, finder: CycleFinder): Cycle | undefined {
  const { graph, items } = network;
  graph.potential.fill(0);
  network.setWholeRates(rates);
  graph.potential.fill(network.top, items.start, items.end);
  return finder.find(graph.potential.keys(), network.slack);
}

/** What a cycle adds to the whole cost of each agent in it. */
function tradeOf(network: Network, cycle: Cycle): Vector {
  const trade: Vector = new Map();
  for (const half of cycle) {
    if (half < network.firstCell) continue;
    const agent = network.agentAt(half);
    trade.set(agent, (trade.get(agent) ?? 0n) + network.wholeCost(half));
  }
  return trade;
}
