import { sum } from "@evenhand/core/internal";
import { withHelpers } from "../model/counts.js";
import { type EnvyGauge, gravity, type Trouble } from "../model/envy.js";
import { bidsAt } from "../model/model.js";
import type { Counts } from "../model/system.js";
import type { Search } from "../search.js";
import { Chains } from "./chains.js";

/** A sum of bids that differs by no more than this is the same. */
export const TIE = 1e-7;
/** A walk ends after this many sweeps in a row that lessen no envy. */
const PATIENCE = 5;
/** Beside an average item of envy, what uneven loads and counts weigh, and how much worse a step may be. */
const UNEVEN_LOADS = 1e-3;
const UNEVEN_COUNTS = 1e-4;
const WANDER = 0.03;

/**
 * Lessens envy by chains of handovers, and then evens out loads and counts.
 *
 * - Source: local search by Morris's breakout method: a pair that stays envious weighs more in the next sweep.
 * - Input: a legal allocation.
 * - Guarantee: the answer is legal, and has no more envy. With `isTied`, the sum of bids stays as it is, so a
 *   cheapest allocation stays one. Without, that sum is only kept low.
 * - Cost: a sweep tries a few chains for each place. Judging one takes a pass over the agents.
 * - Ties: seeded.
 */
export async function walk(search: Search, envy: EnvyGauge, start: Counts, isTied = false): Promise<Counts> {
  const { model, effort, random, rates } = search;
  const { n, m, weights } = model;
  // On a large table, most looks at a cell miss the cache.
  const pace = search.isTractable ? 1 : 2;
  const bids = bidsAt(model, rates);
  const isOpen = (cell: number): boolean => model.upper[cell] > 0 && (!isTied || search.reduced[cell] < TIE);
  const pairWeights = new Float64Array(n * n).fill(1);
  const ahead = weights.map((weight, i) => (weight * sum(envy.past.subarray(i * n, (i + 1) * n))) / n);

  const penalty = (i: number, j: number): number => {
    const excess = envy.excess(i, j);
    return excess > envy.tolerance ? pairWeights[i * n + j] * (0.2 + excess) : 0;
  };
  // By agent: the penalties of all her pairs, which are known until a chain is kept.
  const around = new Float64Array(n);
  const aroundOf = (i: number): number => {
    let total = 0;
    for (let j = 0; j < n; j++) total += penalty(i, j) + penalty(j, i);
    effort.spend((pace * n) / 2);
    return total;
  };
  const knownAround = (i: number): number => {
    if (around[i] < 0) around[i] = aroundOf(i);
    return around[i];
  };
  const envyOf = (agents: readonly number[], ofOne: (agent: number) => number): number => {
    let total = 0;
    for (const i of agents) {
      total += ofOne(i);
      for (const j of agents) total -= penalty(i, j);
    }
    return total;
  };
  const unevenness = (i: number): number =>
    (UNEVEN_LOADS * (rates[i] * (envy.loads[i] + ahead[i])) ** 2 + UNEVEN_COUNTS * envy.sizes[i] ** 2) /
    weights[i];

  /** Returns what was gained. Those in trouble are tried more often. */
  const sweep = (chains: Chains, troubles: readonly Trouble[], isPolishing: boolean): number => {
    const { touched } = chains;
    const places = sum(envy.bundles.map((bundle) => bundle.length));
    const uneven = weights.map((_, i) => unevenness(i));
    around.fill(-1);
    let gained = 0;
    const tries =
      50 + Math.min(20 * places, isPolishing ? Number.POSITIVE_INFINITY : 200 * inTrouble(troubles));
    for (let left = tries; left > 0 && effort.spend(pace * chains.steps); left--) {
      chains.steps = 0;
      const trouble = random() < 0.7 ? troubles[Math.floor(random() * troubles.length)] : undefined;
      const agent = trouble ? (random() < 0.5 ? trouble.agent : trouble.other) : Math.floor(random() * n);
      if (!chains.attempt(agent)) continue;
      let loss = chains.extra;
      for (const i of touched) loss += unevenness(i) - uneven[i];
      const allowed = isPolishing ? -TIE / 100 : WANDER * random();
      const isTooDear = isTied ? Math.abs(chains.extra) > TIE : chains.extra > TIE && troubles.length === 0;
      const before = isTooDear ? 0 : envyOf(touched, knownAround);
      if (isTooDear || loss - before > allowed) {
        chains.undo();
        continue;
      }
      chains.steps += touched.length * (5 + n / 4 + places / 5);
      for (const i of touched) envy.review(i);
      const moreEnvy = envyOf(touched, aroundOf) - before;
      if (loss + moreEnvy <= allowed && !(isPolishing && moreEnvy > TIE)) {
        gained -= loss + moreEnvy;
        around.fill(-1);
        for (const i of touched) uneven[i] = unevenness(i);
      } else {
        chains.undo();
        for (const i of touched) envy.review(i);
      }
    }
    return gained;
  };
  const judged = (): { counts: Counts; troubles: Trouble[] } => {
    const troubles = [...envy.troubles()];
    effort.spend(n * (n + m) + 50 * troubles.length);
    return { counts: withHelpers(model, envy.counts), troubles };
  };

  envy.show(start);
  let chains = new Chains(model, envy, bids, isOpen, random);
  let best = judged();
  for (
    let last = best, mark = best, idle = 0;
    last.troubles.length > 0 && idle < PATIENCE && effort.spend();
    idle++
  ) {
    await effort.breathe();
    for (const { agent, other, isExcused } of last.troubles)
      if (!isExcused) pairWeights[agent * n + other] *= 2;
    sweep(chains, last.troubles, false);
    last = judged();
    if (gravity(last.troubles) < 0.9 * gravity(mark.troubles)) [mark, idle] = [last, -1];
    if (gravity(last.troubles) < gravity(best.troubles)) best = last;
  }
  if (best.troubles.some(({ isExcused }) => !isExcused)) return best.counts;

  envy.show(best.counts);
  chains = new Chains(model, envy, bids, isOpen, random);
  for (
    let [idle, sweeps] = [0, 0];
    idle < 2 && sweeps++ < (search.isTractable ? 50 : 4) && effort.spend();
    idle++
  ) {
    await effort.breathe();
    const gained = sweep(chains, [], true);
    const last = judged();
    if (gravity(last.troubles) > gravity(best.troubles)) break;
    best = last;
    if (gained > UNEVEN_COUNTS) idle = -1;
  }
  return best.counts;
}

/** The number of agents who envy, or of those who are envied if that is less. */
function inTrouble(troubles: readonly Trouble[]): number {
  return Math.min(
    ...(["agent", "other"] as const).map((side) => new Set(troubles.map((each) => each[side])).size),
  );
}
