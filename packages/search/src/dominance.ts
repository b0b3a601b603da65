import { exactRates } from "@evenhand/core/internal";
import { branch } from "./branch.js";
import type { Round } from "./effort.js";
import { type Counts, loadsOf } from "./problem.js";
import { program } from "./program.js";
import { type Answer, dominates } from "./query.js";
import type { Search } from "./search.js";
import { loadSolver } from "./solver.js";

/** An allocation that dominates `counts`, by rates and branch and bound. "none" means Pareto optimal. */
export function branchForBetter(search: Search, counts: Counts, steps: number): Answer {
  const { problem, effort, optimal } = search;
  const caps = loadsOf(problem, counts);
  if (optimal.get(caps.join())) return "none";
  effort.spend(3000 + 30 * problem.n * problem.layout.m);
  const answer =
    exactRates(problem.layout, search.holdings(counts)).type === "rates"
      ? "none"
      : effort.within(steps, () => branch(problem, { caps }, effort, (_, loads) => dominates(loads, caps)));
  if (answer !== "unknown") optimal.set(caps.join(), answer === "none");
  return answer;
}

/** The same by the round's method. The solver is asked only after a short try without it. */
export async function findBetter(search: Search, counts: Counts, { method, steps }: Round): Promise<Answer> {
  const { problem, effort, optimal } = search;
  const quick = branchForBetter(search, counts, method === "branch" ? steps : steps / 50);
  if (quick !== "unknown" || method === "branch") return quick;
  const caps = loadsOf(problem, counts);
  const answer = program(problem, { caps, gain: true }, await loadSolver(effort), steps);
  if (answer === "none") optimal.set(caps.join(), true);
  return typeof answer === "string" || dominates(loadsOf(problem, answer), caps) ? answer : "unknown";
}

/** Follows improvements as far as one round finds them. */
export async function climb(
  search: Search,
  from: Counts,
  round: Round,
): Promise<{ counts: Counts; optimal: boolean }> {
  for (let counts = from; ; ) {
    const better = await findBetter(search, counts, round);
    if (typeof better === "string") return { counts, optimal: better === "none" };
    counts = better;
  }
}
