import { fraction } from "@evenhand/core/internal";
import type { Problem } from "../input/problem.js";
import { times, whole } from "../input/quotient.js";
import { type Fields, readEntries, readNumber, reject, requireAmount } from "../input/untrusted.js";
import { dualBound, type Inequality, readInequality } from "./duality.js";

/**
 * Rejects a shortage that does not show that no legal allocation exists.
 *
 * - Source: Farkas's lemma. In a legal allocation, what the needs count is at least `needed`. It is at most what the
 *   limits allow, plus a full holding of each permitted cell that the needs count more often than the limits do.
 * - Guarantee: exact, and sound for any rules.
 * - Cost: that of {@link dualBound}.
 */
export function requireShortage(problem: Problem, witness: Fields): void {
  const read = (side: string, sign: number): Inequality[] =>
    readEntries(witness[side], side).map((term) =>
      readInequality(problem, term, times(readNumber(term.times ?? 1, '"times"'), whole(sign))),
    );
  const needs = read("needs", 1);
  const lack = dualBound(problem, [...needs, ...read("limits", -1)]);
  const needed = needs.reduce(
    (sum, { factor, bound }) => sum.add(fraction(factor.n * bound, factor.d)),
    fraction(0n),
  );
  const [neededText, roomText] = [needed, needed.sub(fraction(lack.n, lack.d))].map((sum) =>
    sum.toFraction(),
  );
  if (lack.n <= 0n)
    reject(`${neededText} are needed and there is room for ${roomText}, which is no shortage.`);
  requireAmount(witness.needed, neededText, '"needed"');
  requireAmount(witness.room, roomText, '"room"');
}
