import type { Counts } from "../problem.js";
import { Chains } from "./chains.js";
import type { Context } from "./context.js";
import type { EnvyGauge, Trouble } from "./envy.js";
import { bidsAt } from "./model.js";

/** A sum of bids that differs by no more than this is the same. */
export const TIE = 1e-7;
/** A walk ends after this many sweeps in a row that lessen no envy. */
const PATIENCE = 5;
/** Beside an average item of envy, what uneven loads and counts weigh, and how much worse a step may be. */
const UNEVEN_LOADS = 1e-3;
const UNEVEN_COUNTS = 1e-4;
const WANDER = 0.03;

/** How much envy there is, the unexcused first: lower is better. */
export function gravity(troubles: readonly Trouble[]): number {
  return troubles.reduce((sum, { excess, isExcused }) => sum + (isExcused ? 1e-9 : 1 + excess), 0);
}

/**
 * Lessens envy by chains of handovers, and then evens out loads and counts.
 *
 * - Source: local search by Morris's breakout method: a pair that stays envious weighs more in the next sweep.
 * - Input: a legal allocation.
 * - Guarantee: the answer is legal, and has no more envy. With `isTied`, the sum of bids stays as it is, so a
 *   cheapest allocation stays one. Without, that sum is only kept low.
 * - Cost: a sweep tries a few chains for each place. Judging one takes a pass over the agents.
 * - Ties: seeded.
 *
 * @param isTied by cell, whether it is as cheap as those that are held.
 */
export async function walk(
  context: Context,
  envy: EnvyGauge,
  start: Counts,
  isTied?: (cell: number) => boolean,
): Promise<Counts> {
  const { model, effort, random, rates } = context;
  const { n, m, weights } = model;
  const bids = bidsAt(model, rates);
  const isOpen = (cell: number): boolean => model.upper[cell] > 0 && (isTied?.(cell) ?? true);
  const pairWeights = new Float64Array(n * n).fill(1);
  const ahead = weights.map(
    (weight, i) => (weight * envy.past.subarray(i * n, (i + 1) * n).reduce((a, b) => a + b)) / n,
  );

  const penalty = (i: number, j: number): number => {
    const excess = envy.excess(i, j);
    return excess > envy.tolerance ? pairWeights[i * n + j] * (0.2 + excess) : 0;
  };
  const envyAround = (agents: readonly number[]): number => {
    let sum = 0;
    for (const i of agents) {
      for (let j = 0; j < n; j++) sum += penalty(i, j) + penalty(j, i);
      for (const j of agents) sum -= penalty(i, j);
    }
    return sum;
  };
  const unevenness = (agents: readonly number[]): number => {
    let sum = 0;
    for (const i of agents)
      sum +=
        (UNEVEN_LOADS * (rates[i] * (envy.load(i) + ahead[i])) ** 2 + UNEVEN_COUNTS * envy.sizes[i] ** 2) /
        weights[i];
    return sum;
  };

  /** Returns what was gained. Those in trouble are tried more often. */
  const sweep = (chains: Chains, troubles: readonly Trouble[], isPolishing: boolean): number => {
    const { touched } = chains;
    const places = envy.bundles.reduce((sum, bundle) => sum + bundle.length, 0);
    let gained = 0;
    const tries =
      50 + Math.min(20 * places, isPolishing ? Number.POSITIVE_INFINITY : 200 * inTrouble(troubles));
    for (let left = tries; left > 0 && effort.spend(chains.steps); left--) {
      chains.steps = 0;
      const trouble = random() < 0.7 ? troubles[Math.floor(random() * troubles.length)] : undefined;
      const agent = trouble ? (random() < 0.5 ? trouble.agent : trouble.other) : Math.floor(random() * n);
      if (!chains.attempt(agent)) continue;
      if (isTied ? Math.abs(chains.extra) > TIE : chains.extra > TIE && troubles.length === 0) {
        chains.undo();
        continue;
      }
      chains.steps += touched.length * (5 + n / 2 + places / 8);
      const [envyBefore, unevenBefore] = [envyAround(touched), unevenness(touched)];
      for (const i of touched) envy.review(i);
      const moreEnvy = envyAround(touched) - envyBefore;
      const loss = moreEnvy + chains.extra + unevenness(touched) - unevenBefore;
      if (isPolishing ? moreEnvy <= TIE && loss < 0 : loss <= WANDER * random()) {
        gained -= loss;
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
    return { counts: envy.counts.slice(), troubles };
  };

  envy.show(start);
  let chains = new Chains(model, envy, bids, isOpen, random);
  let best = judged();
  for (let last = best, idle = 0; last.troubles.length > 0 && idle < PATIENCE && effort.spend(); idle++) {
    await effort.breathe();
    for (const { agent, other, isExcused } of last.troubles)
      if (!isExcused) pairWeights[agent * n + other] *= 2;
    sweep(chains, last.troubles, false);
    last = judged();
    if (gravity(last.troubles) < 0.9 * gravity(best.troubles)) idle = -1;
    if (gravity(last.troubles) < gravity(best.troubles)) best = last;
  }
  if (best.troubles.some(({ isExcused }) => !isExcused)) return best.counts;

  envy.show(best.counts);
  chains = new Chains(model, envy, bids, isOpen, random);
  for (let idle = 0; idle < 2 && effort.spend(); idle++) {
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
