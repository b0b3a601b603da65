import { exactRates } from "@evenhand/core/internal";
import type { Round } from "../effort.js";
import { type Counts, loadsOf } from "../problem.js";
import { askProgram } from "../program/ask.js";
import { type Answer, dominates } from "../query.js";
import type { Search } from "../search.js";

/** An allocation that dominates `counts`, by rates and branch and bound. "none" means Pareto optimal. */
export function branchForBetter(search: Search, counts: Counts, steps: number): Answer {
  const { problem, effort, optimal } = search;
  const caps = loadsOf(problem, counts);
  if (optimal.get(caps.join())) return "none";
  effort.spend(2000 + 20 * problem.n * problem.layout.m);
  const hasRates = exactRates(problem.layout, search.holdings(counts)).type === "rates";
  let answer: Answer = hasRates ? "none" : "unknown";
  // Most improvements are found quickly by one tree or the other.
  for (const most of [Math.min(steps, 20_000), steps]) {
    if (answer === "unknown")
      answer = search.trader.ask({ caps }, most, (_, loads) => dominates(loads, caps));
  }
  if (answer !== "unknown") optimal.set(caps.join(), answer === "none");
  return answer;
}

/** The same by the round's method. The solver is asked only after a short try without it. */
export async function findBetter(search: Search, counts: Counts, { method, steps }: Round): Promise<Answer> {
  const { problem, effort, optimal } = search;
  await effort.breathe();
  const quick = branchForBetter(search, counts, method === "program" ? steps / 50 : steps);
  if (quick !== "unknown" || method !== "program" || effort.stoppedBy) return quick;
  const caps = loadsOf(problem, counts);
  const answer = await askProgram(problem, { caps, gain: true }, effort, steps);
  if (answer === "none") optimal.set(caps.join(), true);
  return typeof answer === "string" || dominates(loadsOf(problem, answer), caps) ? answer : "unknown";
}

/** Follows improvements as far as one round finds them. */
export async function climb(
  search: Search,
  from: Counts,
  round: Round,
): Promise<{ counts: Counts; isOptimal: boolean }> {
  for (let counts = from; ; ) {
    const better = await findBetter(search, counts, round);
    if (typeof better === "string") return { counts, isOptimal: better === "none" };
    counts = better;
  }
}
