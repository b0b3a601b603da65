import type { Counts } from "../problem.js";
import { lowerBound } from "../program/duals.js";
import { exactRow, exactSum, type Sum } from "../program/exact.js";
import { floorOf } from "../whole.js";
import { settle } from "./ask.js";
import type { Context } from "./context.js";
import type { Question } from "./question.js";

/**
 * The answer to a question with the least sum, from any answer to it.
 *
 * - Source: ask for a lower sum until there is none, or the linear program's exact bound is met.
 * - Guarantee: exact, if `isLeast`. Otherwise the best that was found.
 * - Cost: exponential at worst.
 *
 * @param floor a number that the sum is known not to go below.
 */
export async function least(
  context: Context,
  question: Question,
  sum: Sum,
  start: Counts,
  floor?: bigint,
): Promise<{ counts: Counts; isLeast: boolean }> {
  const { system, limits } = question;
  if (exactSum(sum, start) === floor) return { counts: start, isLeast: true };
  const bound = await lowerBound(
    system.upper,
    [...system.rows.map(exactRow), ...limits],
    sum,
    context.effort,
  );
  const floors = [floor, bound && -floorOf(-bound.least, bound.scale)];
  for (let counts = start; ; ) {
    const value = exactSum(sum, counts);
    if (floors.includes(value)) return { counts, isLeast: true };
    const limit = { ...sum, max: value - 1n };
    const isOnCells = system.upper.length === context.model.upper.length;
    const lower = await settle(context, {
      ...question,
      limits: [...limits, limit],
      ...(isOnCells && { total: limit }),
    });
    if (typeof lower === "string") return { counts, isLeast: lower === "none" };
    counts = lower;
  }
}
