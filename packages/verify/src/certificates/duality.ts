import { fraction, quote } from "@evenhand/core/internal";
import { addedTo, type Constraint, unitOf } from "../input/constraints.js";
import { type Column, type Pattern, type PatternRow, RowList } from "../input/patterns.js";
import { mayTake, type Problem } from "../input/problem.js";
import { type Quotient, times } from "../input/quotient.js";
import { costOfRank, rankOf } from "../input/ratings.js";
import type { CheckedTable } from "../input/table.js";
import { type Fields, readName, reject } from "../input/untrusted.js";
import { nameOf, readLimit } from "../properties/rules.js";

/** `factor` times a limit's count, or a row's sum, is at least `factor × bound`. A negative factor makes that a maximum. */
export interface Inequality {
  readonly limit?: Constraint;
  readonly row?: PatternRow;
  readonly factor: Quotient;
  readonly bound: bigint;
}

/** The limit that an entry of evidence names, at its minimum if the factor is above 0, and otherwise at its maximum. */
export function readInequality(problem: Problem, entry: Fields, factor: Quotient): Inequality {
  const { table } = problem;
  const row = entry.place === undefined ? undefined : readRow(problem, entry);
  if (row) {
    const bound = factor.n >= 0n ? row.min : row.max;
    if (!Number.isFinite(bound))
      reject(`Row ${entry.place} of rule ${entry.rule} has no bound on that side.`);
    return {
      row,
      factor: times(factor, unitOf(table, { ofHours: row.ofHours === true })),
      bound: BigInt(bound),
    };
  }
  const limit = entry.rule === undefined ? placesOf(table, entry) : readLimit(problem, entry);
  const bound = factor.n >= 0n ? limit.min : (limit.max ?? reject(`${nameOf(table, limit)} has no maximum.`));
  return { limit, factor: times(factor, unitOf(table, limit)), bound };
}

const written = new WeakMap<Pattern, readonly PatternRow[]>();

/** The row of a pattern that an entry names, if its rule is one. A wish that is not met has only the ties of its helpers. */
function readRow(
  { table, stated, patterns }: Problem,
  { rule, agent, item, place }: Fields,
): PatternRow | undefined {
  const own = patterns.filter((pattern) => pattern.rule === rule);
  if (own.length === 0) return undefined;
  const { per } = own[0].stated;
  const owner =
    per === "all"
      ? 0
      : per === "agent"
        ? readName(agent, table.agents, "agent")
        : readName(item, table.items, "item");
  const pattern =
    own.find((each) => each.owner === owner) ??
    reject(`There is no rule ${rule} for ${quote(agent ?? item)}.`);
  if (!written.has(pattern)) {
    const list = new RowList(
      pattern,
      stated.limits.filter((limit) => limit.per === "agent" && limit.owner === owner),
    );
    pattern.check.write(list);
    written.set(pattern, list.rows);
  }
  const row = Number.isInteger(place) ? written.get(pattern)?.[place as number] : undefined;
  return row && !pattern.waived?.has(row.unit ?? -1)
    ? row
    : reject(`Rule ${rule} has no row ${quote(place)}.`);
}

/** An item's least and most places, as a limit that no rule states. */
function placesOf(table: CheckedTable, { agent, item }: Fields): Constraint {
  if (agent !== undefined) reject(`The term for ${quote(agent)} names no rule.`);
  const owner = readName(item, table.items, "item");
  const [min, max] = [BigInt(table.leastPlaces[owner]), BigInt(table.mostPlaces[owner])];
  return { rule: -1, per: "item", owner, ofHours: false, min, max };
}

/**
 * A number that Σ rate × cost does not go below in any legal allocation.
 *
 * - Source: weak duality. The inequalities count at their bounds. What is left of a permitted cell's rate × cost,
 *   once their factors are taken off, counts at a full holding if it is below 0. A helper is such a cell, of no cost.
 * - Guarantee: exact, and sound for any rules.
 * - Cost: one step for each cell of the table, and for each that an inequality counts.
 *
 * @param rates by agent, for one whole unit of her row. Without them the sum is 0.
 */
export function dualBound(
  problem: Problem,
  terms: readonly Inequality[],
  rates: readonly Quotient[] = [],
): Quotient {
  const { table } = problem;
  const d = [...terms.map(({ factor }) => factor), ...rates].reduce(
    (all, each) => all * fraction(all, each.d).d,
    1n,
  );
  const scaled = (number: Quotient): bigint => number.n * (d / number.d);
  let n = terms.reduce((sum, { factor, bound }) => sum + scaled(factor) * bound, 0n);

  // Terms that count every holder of an item are the same for all agents.
  const common = new Array<bigint>(table.m).fill(0n);
  const others: { limit: Constraint; factor: bigint }[] = [];
  const ofColumn = new Map<Column, bigint>();
  for (const { limit, row, factor } of terms) {
    if (limit?.per === "item" && !limit.members) common[limit.owner] -= scaled(factor);
    else if (limit) others.push({ limit, factor: scaled(factor) });
    for (const [column, size] of row?.terms ?? [])
      ofColumn.set(column, (ofColumn.get(column) ?? 0n) - scaled(factor) * BigInt(size));
  }
  for (const [column, bid] of ofColumn)
    if (typeof column !== "number" && bid < 0n) n += bid * BigInt(column.most);
  table.rows.forEach((row, agent) => {
    const rate = rates[agent] && scaled(rates[agent]);
    const bids = common.map((bid, item) =>
      rate ? bid + rate * costOfRank(row, rankOf(table, agent, item)) : bid,
    );
    for (const { limit, factor } of others)
      for (const item of itemsCounted(table, limit, agent))
        bids[item] -= factor * addedTo(table, limit, agent, item);
    bids.forEach((plain, item) => {
      const bid = plain + (ofColumn.get(agent * table.m + item) ?? 0n);
      if (bid < 0n && mayTake(problem, agent, item)) n += bid * BigInt(table.quantities[item]);
    });
  });
  return { n, d };
}

function itemsCounted(
  table: CheckedTable,
  { per, owner, members }: Constraint,
  agent: number,
): Iterable<number> {
  if (per === "item") return members?.has(agent) ? [owner] : [];
  return owner === agent ? (members ?? table.items.keys()) : [];
}
