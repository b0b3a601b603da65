import type { Effort } from "../effort.js";
import { type Counts, loadsOf, type Problem } from "../problem.js";
import { type Answer, isWithin, type Query } from "../query.js";
import { capLoads, escapeFrom, fillEveryPlace, forbidEnvy, ScaledCosts } from "./constraints.js";
import { lightenAll, lightenHeaviest } from "./objectives.js";
import { Program } from "./program.js";
import { solveProgram, TRUSTED_TOTAL } from "./solver.js";

export interface ProgramQuery extends Query {
  /** Someone must be below her cap. */
  gain?: boolean;
  /** Loads that the answer must not be dominated by. */
  dominators?: readonly (readonly bigint[])[];
  /** Aim at the least greatest load over `parts × size`. Without them, at the least sum of loads over size. */
  parts?: readonly number[];
}

/**
 * Answers a query as an integer program, with a whole variable for each agent and item.
 *
 * - Source: the definitions, written as linear constraints and solved by HiGHS.
 * - Input: any problem. Larger numbers than the trusted ones are scaled down, and then never give "none".
 * - Guarantee: an answer is rounded, and then exactly complete, permitted and within the caps. The caller
 *   checks envy and dominance. That a solution is optimal is never relied on.
 * - Cost: exponential at worst; "unknown" after `steps`.
 * - Ties: the solver's choice, on the problem's seeded order.
 */
export async function askProgram(
  problem: Problem,
  query: ProgramQuery,
  effort: Effort,
  steps: number,
): Promise<Answer> {
  const { n, m, agents, places } = problem;
  const values = await solveProgram(formulate(problem, query), effort, steps);
  if (values === "infeasible") return isTrusted(problem, query) ? "none" : "unknown";
  if (values === "unknown") return values;
  const counts: Counts = Int32Array.from(values.subarray(0, n * m), Math.round);
  const isSound =
    counts.every((count, at) => count >= 0 && count <= agents[Math.floor(at / m)].most[at % m]) &&
    places.every((all, c) => agents.reduce((sum, _, i) => sum + counts[i * m + c], 0) === all) &&
    isWithin(loadsOf(problem, counts), query.caps);
  return isSound ? counts : "unknown";
}

function isTrusted({ agents, layout }: Problem, { envy }: Query): boolean {
  const weights = envy ? layout.weights : [1n];
  return agents.every(({ total }) => weights.every((weight) => total * weight <= TRUSTED_TOTAL));
}

function formulate(problem: Problem, { caps, gain, envy, dominators = [], parts }: ProgramQuery): Program {
  const program = new Program();
  const costs = new ScaledCosts(problem);
  for (const { most } of problem.agents) for (const copies of most) program.addColumn(copies, true);
  fillEveryPlace(program, problem);
  capLoads(program, costs, caps, gain);
  if (envy) forbidEnvy(program, problem, costs, envy === "ef1");
  for (const dominator of dominators) escapeFrom(program, costs, caps, dominator);
  if (parts) lightenHeaviest(program, problem, costs, parts);
  else lightenAll(program, problem, 1000);
  return program;
}
