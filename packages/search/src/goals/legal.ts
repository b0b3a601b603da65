import type { Shortage } from "@evenhand/core";
import { chooseLines } from "../engines/lines/dive.js";
import { linesOf } from "../engines/lines/lines.js";
import { improveLocally } from "../engines/neighbourhoods.js";
import { relax, rounded } from "../engines/program/linear.js";
import { ask } from "../model/ask.js";
import { least } from "../model/dominance.js";
import { exactSum, type UpperRow } from "../model/exact.js";
import { type Model, sourceOf } from "../model/model.js";
import { greedily, missing, priced, slackOf } from "../model/slack.js";
import { type Counts, keeps } from "../model/system.js";
import { linearShortage, plainShortage } from "../proofs/shortage.js";
import { defaultSteps, type Search } from "../search.js";

/** Even under a time limit, the lines get no more. */
const LINES_STEPS = 1e9;

/**
 * A legal allocation; or that there is none, by a shortage or else by a finished search; or neither. `nearest` is
 * then the solution of the slackened system that missed least.
 */
export type Legality =
  { counts: Counts } | { counts?: undefined; isRuledOut: boolean; shortage?: Shortage; nearest?: Counts };

/** Looks for a legal allocation. The neighbourhoods take turns with the exhaustive methods, from any solution of the slackened system. */
export async function findLegal(search: Search, start?: Counts): Promise<Legality> {
  const { model } = search;
  let shortage = plainShortage(model);
  let nearest = start ?? (await byLines(search));
  if (nearest && missesNothing(search, nearest)) return { counts: nearest.slice(0, model.upper.length) };
  if (nearest) shortage ??= await linearShortage(search);
  for (const round of shortage ? [] : search.rounds()) {
    const isFirst = !nearest;
    if (round.method === "program" || !search.isTractable)
      nearest = await nearlyLegal(search, 2 * round.steps, nearest);
    if (nearest && missesNothing(search, nearest)) return { counts: nearest.slice(0, model.upper.length) };
    // Without costs the solver stops at its first solution.
    const answer = await ask(search, round.method === "program" ? { costs: new Float64Array() } : {}, round);
    if (typeof answer !== "string") return { counts: answer };
    if (isFirst) shortage = await linearShortage(search);
    if (shortage || answer === "none") return { isRuledOut: true, shortage, nearest };
  }
  return { isRuledOut: shortage !== undefined, shortage, nearest };
}

function missesNothing({ model }: Search, slack: Counts): boolean {
  return !slack.subarray(model.upper.length).some(Boolean);
}

export function isWish({ layout }: Model, row: number): boolean {
  return sourceOf(layout, row)?.wish !== undefined;
}

/** Under rules about days: a solution of the slackened system that leaves few places open, and then misses little that `comesLast` picks. */
async function byLines(
  search: Search,
  comesLast: (row: number) => boolean = () => false,
): Promise<Counts | undefined> {
  const { model, effort } = search;
  if (!search.hasLines) return undefined;
  const system = slackOf(model);
  const isLast = (column: number): boolean => comesLast(system.short[column - model.upper.length]);
  const costs = priced(model, system, (row) => (comesLast(row) ? 1 : 10));
  const dearest = costs.reduce((most, cost) => Math.max(most, cost), 1);
  const unit = system.short.reduce(
    (least, row, k) =>
      row < model.m || comesLast(row) ? Math.min(least, costs[model.upper.length + k]) : least,
    dearest,
  );
  // The cells only break ties, so that the floor is one on what is missed.
  for (const cell of model.cells) costs[cell] /= 20;
  let found: Counts | undefined;
  const take = (counts: Counts, cost: number, floor: number): boolean => {
    if (keeps(system, counts)) found = counts;
    return found === counts && (missesNothing(search, counts) || cost < floor + 0.9 * unit);
  };
  const aside = search.aside(effort.phase, 2 * defaultSteps(model.layout));
  await chooseLines(aside, linesOf(aside, system, isLast), { system, costs, unit, take }, LINES_STEPS);
  return found;
}

/** Makes up what a solution of the slackened system misses. By default it rounds the cheapest one of split items. */
async function nearlyLegal(search: Search, steps: number, from?: Counts): Promise<Counts> {
  const { model } = search;
  const system = slackOf(model);
  const costs = priced(model, system, (row) => (row < model.m ? 3 : isWish(model, row) ? 0.2 : 1));
  let counts = from ?? greedily(model, system);
  const split = !from && (await relax(search, system, costs, counts));
  if (split)
    [counts, search.reduced] = [
      (await rounded(search, system, costs, split.values)) ?? counts,
      split.reduced,
    ];
  const isDone = (each: Counts): boolean => missesNothing(search, each);
  return improveLocally(search, { system, costs, isDone }, counts, steps);
}

/**
 * An allocation that breaks no maximum. It leaves the fewest places empty; then it misses the other minima by the
 * least; and then those that `comesLast` picks.
 */
export async function fullest(
  search: Search,
  nearest?: Counts,
  comesLast: (row: number) => boolean = () => false,
): Promise<{ counts: Counts; isFullest: boolean }> {
  const { model } = search;
  const system = slackOf(model);
  const tierOf = (row: number): number => (row < model.m ? 0 : comesLast(row) ? 2 : 1);
  // A missed minimum costs more than any cell, so the first answers are nearly full, and cheap.
  const costs = priced(model, system, (row) => [5000, 150, 5][tierOf(row)]);
  let counts =
    nearest ??
    (await byLines(search, comesLast)) ??
    (search.isTractable ? greedily(model, system) : await nearlyLegal(search, 0));
  let isFullest = true;
  const limits: UpperRow[] = [];
  for (const tier of [0, 1, 2]) {
    const lack = missing(system, (row) => tierOf(row) === tier);
    const found = await least(search, { system, limits, costs }, lack, counts, 0n);
    counts = found.counts;
    isFullest &&= found.isOptimal;
    limits.push({ ...lack, max: exactSum(lack, counts) });
  }
  return { counts: counts.slice(0, model.upper.length), isFullest };
}
