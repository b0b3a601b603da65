import { sum } from "@evenhand/core/internal";
import type { Round } from "../effort.js";
import { enumerate } from "../engines/enumeration.js";
import { escapeFrom, lightenHeaviest, limitEnvy, type Pair } from "../engines/program/conditions.js";
import { Program, TRUSTED_TOTAL } from "../engines/program/program.js";
import { solveProgram } from "../engines/program/solver.js";
import { isReduced } from "../engines/reductions/reduced.js";
import type { Search } from "../search.js";
import { columnsOf } from "./model.js";
import {
  type Accept,
  type Answer,
  dominates,
  envyLimits,
  keepsAll,
  limitsOf,
  type Question,
} from "./question.js";
import { type Counts, keeps, type System } from "./system.js";
import { greatest } from "./whole.js";

/** Branch and bound: on the trees where there are any and the question has caps, and otherwise over all answers. */
export function branch(
  search: Search,
  question: Question,
  steps: number,
  accept: Accept = () => true,
  trees = search.trees,
): Answer {
  const { model, effort } = search;
  const { caps, gain, envy } = question;
  const isTaken: Accept = (counts, loads) => (!gain || dominates(loads, caps ?? [])) && accept(counts, loads);
  if (trees && caps) return trees.ask({ caps, envy }, steps, isTaken);
  const costs = question.costs ?? search.bids;
  return effort.within(steps, () => enumerate(model, { ...question, costs }, effort, accept));
}

/** What only the integer program makes use of. */
export interface ProgramQuestion extends Question {
  /** Loads that must not dominate the answer. */
  readonly dominators?: readonly (readonly bigint[])[];
  /** Aim at the least greatest load over `parts × total`. */
  readonly parts?: readonly number[];
  /** Every answer is known to differ from `base` only in the `open` columns. */
  readonly near?: { base: Counts; open: readonly number[] };
}

/**
 * Answers a question by the round's method.
 *
 * - Source: the definitions, written as linear rows and solved by HiGHS; or branch and bound.
 * - Guarantee: an answer keeps every row, cap and limit exactly. That it is optimal is never relied on, and the
 *   solver's "none" counts only for rows of the trusted size.
 * - Cost: exponential at worst; "unknown" after the round's steps.
 * - Ties: the engine's choice, on the model's seeded order.
 */
export async function ask(search: Search, question: ProgramQuestion, round: Round): Promise<Answer> {
  const [{ model, effort }, { method, steps }] = [search, round];
  await effort.breathe();
  if (method === "branch") return branch(search, question, steps);

  const { system = model, costs = search.bids, envy, dominators = [], parts, near } = question;
  const open = near?.open ?? columnsOf(model, system.upper.length);
  if (!effort.mayUseSolver || 4_000 * open.length > Math.min(steps, effort.left)) return "unknown";
  const program = new Program(system, costs, open, near?.base);
  const limits = limitsOf(model, question);
  for (const limit of limits) program.addLimit(limit);
  for (const dominator of dominators) escapeFrom(program, model, dominator, question.caps);
  if (parts) lightenHeaviest(program, model, parts);

  // The rows of envy are the tighter, and the limits are exact at any size and with past work.
  const heaviest = greatest(model.layout.weights);
  const isEnvyTrusted = model.sizes.every(({ total }) => total * heaviest <= TRUSTED_TOTAL);
  const byRows = envy && !model.layout.past && (isEnvyTrusted || isReduced(model));
  const pairsOf = (i: number): Pair[] => model.order.flatMap((j): Pair[] => (i === j ? [] : [[i, j]]));
  if (byRows) limitEnvy(program, model, envy, model.order.flatMap(pairsOf));
  else for (const limit of envyLimits(model, envy)) program.addLimit(limit);

  const counts = await solveProgram(program, effort, steps, isReduced(model) ? 0.002 : 0);
  if (counts === "none") return isTrusted(system) && (isEnvyTrusted || !byRows) ? counts : "unknown";
  return counts !== "unknown" && keeps(system, counts) && keepsAll(limits, counts) ? counts : "unknown";
}

/** Limits are written in the trusted size. A rule is taken as it is, so it must be of that size already. */
export function isTrusted({ upper, rows }: System): boolean {
  return rows.every(
    ({ columns, factors }) =>
      factors.every((factor) => Math.abs(factor) === 1) ||
      sum(columns.map((column, k) => Math.abs(factors[k]) * upper[column])) <= TRUSTED_TOTAL,
  );
}
