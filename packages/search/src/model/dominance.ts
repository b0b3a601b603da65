import { exactRates } from "@evenhand/core/internal";
import type { Round } from "../effort.js";
import { improveLocally } from "../engines/neighbourhoods.js";
import { isReduced } from "../engines/reductions/reduced.js";
import { boundOf } from "../proofs/bound.js";
import { lowerBound } from "../proofs/duals.js";
import type { LowerBound } from "../proofs/evidence.js";
import type { Search } from "../search.js";
import { ask, branch } from "./ask.js";
import { exactSum, type Sum, type UpperRow } from "./exact.js";
import { bidsAt, loadsOf, ratedSum, wholeRates } from "./model.js";
import { type Answer, keepsAll, limitsOf, type Question } from "./question.js";
import type { Counts } from "./system.js";

/** Branch and bound settles most small questions in this many steps, sooner than a linear program is set up. */
const QUICK_STEPS = 20_000;

/** An allocation that dominates `counts`, without the solver. "none" means Pareto optimal. */
export function branchForBetter(search: Search, counts: Counts, steps: number): Answer {
  const { model, effort, optimal } = search;
  const caps = loadsOf(model, counts);
  if (optimal.get(caps.join())) return "none";
  effort.spend(2000 + 20 * model.n * model.layout.m);
  const hasRates = isReduced(model) && exactRates(model.layout, search.holdings(counts)).type === "rates";
  let answer: Answer = hasRates ? "none" : "unknown";
  // Most improvements are found quickly by one tree or the other.
  for (const most of new Set([Math.min(steps, QUICK_STEPS), steps]))
    if (answer === "unknown") answer = branch(search, { caps, gain: true }, most);
  if (answer !== "unknown") optimal.set(caps.join(), answer === "none");
  return answer;
}

/** The same by the round's method. The solver is asked after a short try without it, and first for a bound. */
export async function findBetter(search: Search, counts: Counts, round: Round): Promise<Answer> {
  const { model, effort, optimal } = search;
  if (round.method === "branch" || search.isOptimal(counts))
    return branchForBetter(search, counts, round.steps);
  const steps = isReduced(model) ? round.steps / 50 : QUICK_STEPS;
  const quick = search.isTractable ? branchForBetter(search, counts, steps) : "unknown";
  if (quick !== "unknown" || effort.stoppedBy) return quick;
  const [caps, bound] = [loadsOf(model, counts), await boundOf(search, counts)];
  // An improvement lowers the sum at any rates. Saying so helps where the allocation is the cheapest at the search's.
  const rated = search.isTractable && !search.trees ? [ratedSum(model, wholeRates(model, search.rates))] : [];
  const question = { caps, gain: true, limits: rated.map((sum) => below(sum, counts)) };
  const answer = bound?.proves ? "none" : await findLower(search, question, counts, bound, round);
  if (answer !== "unknown") optimal.set(caps.join(), answer === "none");
  return answer;
}

/** Follows improvements, by default those that harm nobody, as far as these rounds find them. */
export async function climb(
  search: Search,
  from: Counts,
  rounds: Iterable<Round> = search.rounds(),
  find = findBetter,
): Promise<{ counts: Counts; isOptimal: boolean }> {
  let counts = from;
  for (const round of rounds) {
    for (let better: Answer = counts; better !== "unknown"; better = await find(search, counts, round)) {
      if (better === "none") return { counts, isOptimal: true };
      counts = better;
      await search.effort.breathe();
    }
  }
  return { counts, isOptimal: false };
}

/** An answer with the least sum, from any answer. The sum is known not to go below `floor`. */
export async function least(
  search: Search,
  question: Question,
  sum: Sum,
  start: Counts,
  floor?: bigint,
): ReturnType<typeof climb> {
  const top = await climb(search, start, search.rounds(), async (_, counts, round) => {
    if (exactSum(sum, counts) === floor) return "none";
    const bound = round.method === "program" ? await lowerBound(search, question, sum, counts) : undefined;
    if (bound && bound.gap < bound.scale) return "none";
    const limits = [...(question.limits ?? []), below(sum, counts)];
    return findLower(search, { ...question, limits }, counts, bound, round);
  });
  return { ...top, isOptimal: top.isOptimal || exactSum(sum, top.counts) === floor };
}

function below(sum: Sum, counts: Counts): UpperRow {
  return { ...sum, max: exactSum(sum, counts) - 1n };
}

/** Asks for less than `counts` has, where its bound leaves room. With many columns open, the neighbourhoods go first. */
async function findLower(
  search: Search,
  question: Question,
  counts: Counts,
  bound: LowerBound | undefined,
  round: Round,
): Promise<Answer> {
  const { model } = search;
  if (!bound) return ask(search, question, round);
  const { costs = bidsAt(model, model.equalRates) } = question;
  if (bound.open.length > 500 && !isReduced(model)) {
    const limits = limitsOf(model, question);
    const kept = limits.filter((limit) => keepsAll([limit], counts));
    const local = { system: question.system, limits: kept, costs, reduced: bound.reduced };
    const near = await improveLocally(search, local, counts, round.steps);
    if (keepsAll(limits, near)) return near;
  }
  return ask(search, { ...question, costs, near: { base: counts, open: bound.open } }, round);
}
