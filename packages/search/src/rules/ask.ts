import type { Round } from "../effort.js";
import { addLimit, coarsened, roundedRow } from "../program/exact.js";
import { LinearProgram } from "../program/linear.js";
import { Program, type System } from "../program/program.js";
import { solveProgram, TRUSTED_TOTAL } from "../program/solver.js";
import type { Answer } from "../query.js";
import type { Context } from "./context.js";
import { Enumeration } from "./enumeration.js";
import { answers, type Question } from "./question.js";
import { roundNear } from "./rounding.js";

/** Answers a question by the round's method. Every answer is checked exactly. */
export async function ask(context: Context, question: Question, { method, steps }: Round): Promise<Answer> {
  const { model, effort } = context;
  await effort.breathe();
  if (method === "branch") {
    const answer = effort.within(steps, () => new Enumeration(model, question, effort).next());
    return typeof answer === "string" ? answer : answer.slice();
  }

  const { system, limits, costs, total } = question;
  const { upper } = system;
  if (!context.isSmall) {
    // The whole program is slow to start, and most of the linear one's solution is whole already.
    const precise = { upper, rows: [...system.rows, ...limits.map(roundedRow)] };
    const solution = await LinearProgram.use(Program.of(precise, costs, false), effort, async (linear) =>
      linear?.solve(),
    );
    const near = typeof solution === "object" && (await roundNear(context, precise, costs, solution));
    if (near && answers(question, near)) return near;
  }
  const program = Program.of(system, costs, true);
  for (const limit of limits) addLimit(program, limit, model.m, TRUSTED_TOTAL);
  if (total && !limits.includes(total)) program.rows.push(coarsened(total, upper, model.m, TRUSTED_TOTAL));
  const values = await solveProgram(program, effort, steps, 0);
  if (values === "infeasible") return isTrusted(system) ? "none" : "unknown";
  if (values === "unknown") return values;
  const counts = Int32Array.from(values.subarray(0, upper.length), Math.round);
  return answers(question, counts) ? counts : "unknown";
}

/** Limits are written in the trusted size. A rule is taken as it is, so it must be of that size already. */
function isTrusted({ upper, rows }: System): boolean {
  return rows.every(
    ({ columns, factors }) =>
      columns.reduce((sum, column, k) => sum + Math.abs(factors[k]) * upper[column], 0) <= TRUSTED_TOTAL,
  );
}

/** Asks in round after round, until the answer is known or the effort is spent. */
export async function settle(context: Context, question: Question): Promise<Answer> {
  for (const round of context.rounds()) {
    const answer = await ask(context, question, round);
    if (answer !== "unknown") return answer;
  }
  return "unknown";
}
