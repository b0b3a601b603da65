import type { ReducedModel } from "../engines/reductions/reduced.js";
import { branchForBetter } from "../model/dominance.js";
import { loadsOf } from "../model/model.js";
import { isWithin } from "../model/question.js";
import type { Counts } from "../model/system.js";
import type { Search } from "../search.js";
import type { Aim } from "./goal.js";

/** The work allowed, counted in trades looked at. Testing one counts for many. */
const MOST_LOOKS = 200_000;
const LOOKS_A_TEST = 1_000;
const STEPS_A_TEST = 20_000;

/** A copy of each item in `given` goes from the giver to the taker, and one of each in `taken` comes back. */
interface Trade {
  giver: number;
  taker: number;
  given: number[];
  taken: number[];
}

/**
 * Breaks the ties that the heaviest load leaves, by trades of one or two items for one or none.
 *
 * - Source: local search. A trade is made if it brings the loads of two equal agents closer, or if it changes
 *   no load and brings two agents' numbers of items closer.
 * - Input: a Pareto optimal allocation that meets the aim.
 * - Guarantee: so is the answer, and its heaviest load is no heavier. It need not be the most even one.
 * - Cost: at most `MOST_LOOKS` trades are looked at.
 * - Ties: the first trade that helps, in the model's seeded order.
 */
export function evenOut(search: Search<ReducedModel>, from: Counts, { caps, isFair }: Aim): Counts {
  const { model } = search;
  let looks = 0;

  const nextAfter = (counts: Counts): Counts | undefined => {
    const loads = loadsOf(model, counts);
    const sizes = model.agents.map((_, i) => bundleOf(model, counts, i).reduce((a, b) => a + b, 0));
    for (const trade of tradesIn(model, counts)) {
      if (++looks > MOST_LOOKS) break;
      const times = timesToMake(model, trade, loads, sizes);
      const traded = times > 0 && afterTrade(model, counts, trade, times);
      if (!traded) continue;
      looks += LOOKS_A_TEST;
      const after = loadsOf(model, traded);
      if (!isWithin(after, caps) || isFair?.(traded) === false) continue;
      if (isWithin(after, loads) || branchForBetter(search, traded, STEPS_A_TEST) === "none") return traded;
    }
    return undefined;
  };

  for (let counts = from; ; ) {
    const next = nextAfter(counts);
    if (!next) return counts;
    counts = next;
  }
}

function bundleOf({ m }: ReducedModel, counts: Counts, agent: number): Counts {
  return counts.subarray(agent * m, (agent + 1) * m);
}

/** Every trade between two agents, those of fewer items first. */
function* tradesIn(model: ReducedModel, counts: Counts): Generator<Trade> {
  const singles = model.agents.map((_, i) =>
    [...bundleOf(model, counts, i).entries()].flatMap(([item, count]) => (count > 0 ? [[item]] : [])),
  );
  const lots = (agent: number, size: number): number[][] => {
    const own = singles[agent];
    if (size < 2) return size === 0 ? [[]] : own;
    return own.flatMap(([first], k) => own.slice(k).map(([second]) => [first, second]));
  };
  for (const [out, back] of [
    [1, 0],
    [1, 1],
    [2, 1],
  ]) {
    for (const giver of model.order) {
      for (const given of lots(giver, out)) {
        for (const taker of model.order) {
          if (taker !== giver) for (const taken of lots(taker, back)) yield { giver, taker, given, taken };
        }
      }
    }
  }
}

/** How often a trade would have to be made to even things out. It is 0 or less for one that does not help. */
function timesToMake({ agents }: ReducedModel, trade: Trade, loads: bigint[], sizes: number[]): number {
  const { giver, taker, given, taken } = trade;
  const [relief, burden] = [giver, taker].map((i) => {
    const cost = (items: number[]): bigint => items.reduce((sum, item) => sum + agents[i].exact[item], 0n);
    return cost(given) - cost(taken);
  });
  const areEqual = agents[giver].type === agents[taker].type;
  const gap = loads[giver] - loads[taker];
  const keepsLoads = (relief === 0n && burden === 0n) || (areEqual && relief === gap);
  if (!keepsLoads) return areEqual && relief * (gap - relief) > 0n ? 1 : 0;
  if (given.length === taken.length) return 0;

  const [giverPart, takerPart] = [agents[giver].weight, agents[taker].weight];
  const surplus = (sizes[giver] * takerPart - sizes[taker] * giverPart) / (giverPart + takerPart);
  // A surplus of just half an item would pass back and forth.
  const times = Math.ceil(surplus - 0.51);
  return relief === 0n ? times : Math.min(times, 1);
}

/** Makes a trade up to `times` times. `undefined` when the two cannot make it at all. */
function afterTrade(
  { m, agents }: ReducedModel,
  counts: Counts,
  trade: Trade,
  times: number,
): Counts | undefined {
  const { giver, taker, given, taken } = trade;
  const flows = new Map<number, number>();
  for (const item of given) flows.set(item, (flows.get(item) ?? 0) + 1);
  for (const item of taken) flows.set(item, (flows.get(item) ?? 0) - 1);

  let most = times;
  for (const [item, flow] of flows) {
    const [from, to] = flow > 0 ? [giver, taker] : [taker, giver];
    const room = Math.min(counts[from * m + item], agents[to].most[item] - counts[to * m + item]);
    if (flow !== 0) most = Math.min(most, Math.floor(room / Math.abs(flow)));
  }
  if (most <= 0) return undefined;
  const traded = counts.slice();
  for (const [item, flow] of flows) {
    traded[giver * m + item] -= most * flow;
    traded[taker * m + item] += most * flow;
  }
  return traded;
}
