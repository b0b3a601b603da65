import { fraction, quote } from "@evenhand/core/internal";
import { type Constraint, sizeIn, unitOf } from "../input/constraints.js";
import { mayTake, type Problem } from "../input/problem.js";
import { type Quotient, times } from "../input/quotient.js";
import type { CheckedTable } from "../input/table.js";
import { type Fields, readEntries, readName, readNumber, reject, requireAmount } from "../input/untrusted.js";
import { nameOf, readLimit } from "../properties/rules.js";

/** `factor` times a limit's count is at least `factor × bound`. A negative factor makes that a maximum. */
interface Inequality {
  readonly limit: Constraint;
  readonly factor: Quotient;
  readonly bound: bigint;
}

/**
 * Rejects a shortage that does not show that no legal allocation exists.
 *
 * - Source: Farkas's lemma. In a legal allocation, what the needs count is at least `needed`. It is at most what the
 *   limits allow, plus a full holding of each permitted cell that the needs count more often than the limits do.
 * - Guarantee: exact, and sound for any rules.
 * - Cost: one step for each cell of the table, and for each that a term counts.
 */
export function requireShortage(problem: Problem, witness: Fields): void {
  const { table } = problem;
  const needs = readEntries(witness.needs, "needs").map((term) => readTerm(problem, term, 1n));
  const limits = readEntries(witness.limits, "limits").map((term) => readTerm(problem, term, -1n));
  const terms = [...needs, ...limits];
  const denominator = terms.reduce((common, { factor }) => common * fraction(common, factor.d).d, 1n);
  const scaled = ({ factor }: Inequality): bigint => factor.n * (denominator / factor.d);
  const needed = needs.reduce((sum, term) => sum + scaled(term) * term.bound, 0n);
  let room = limits.reduce((sum, term) => sum - scaled(term) * term.bound, 0n);

  // Terms that count every holder of an item are the same for all agents.
  const isCommon = ({ limit }: Inequality): boolean => limit.per === "item" && !limit.members;
  const common = new Array<bigint>(table.m).fill(0n);
  for (const term of terms.filter(isCommon)) common[term.limit.owner] += scaled(term);
  const others = terms.filter((term) => !isCommon(term));
  for (let agent = 0; agent < table.n; agent++) {
    const coefficients = [...common];
    for (const term of others) {
      const factor = scaled(term);
      for (const item of itemsCounted(table, term.limit, agent))
        coefficients[item] += factor * sizeIn(table, term.limit, item);
    }
    coefficients.forEach((coefficient, item) => {
      if (coefficient > 0n && mayTake(problem, agent, item))
        room += coefficient * BigInt(table.quantities[item]);
    });
  }

  const [neededText, roomText] = [needed, room].map((sum) => fraction(sum, denominator).toFraction());
  if (needed <= room)
    reject(`${neededText} are needed and there is room for ${roomText}, which is no shortage.`);
  requireAmount(witness.needed, neededText, '"needed"');
  requireAmount(witness.room, roomText, '"room"');
}

function itemsCounted(
  table: CheckedTable,
  { per, owner, members }: Constraint,
  agent: number,
): Iterable<number> {
  if (per === "item") return members?.has(agent) ? [owner] : [];
  return owner === agent ? (members ?? table.items.keys()) : [];
}

function readTerm(problem: Problem, term: Fields, sign: bigint): Inequality {
  const { table } = problem;
  const limit = term.rule === undefined ? placesOf(table, term) : readLimit(problem, term);
  const { n, d } = times(readNumber(term.times ?? 1, '"times"'), unitOf(table, limit));
  const bound = sign > 0n ? limit.min : (limit.max ?? reject(`${nameOf(table, limit)} has no maximum.`));
  return { limit, factor: { n: sign * n, d }, bound };
}

/** An item's least and most places, as a limit that no rule states. */
function placesOf(table: CheckedTable, { agent, item }: Fields): Constraint {
  if (agent !== undefined) reject(`The term for ${quote(agent)} names no rule.`);
  const owner = readName(item, table.items, "item");
  const [min, max] = [BigInt(table.leastPlaces[owner]), BigInt(table.mostPlaces[owner])];
  return { rule: -1, per: "item", owner, ofHours: false, min, max };
}
