import type { AllocationInput, Amount } from "@evenhand/core";
import { CANNOT, fraction, type Grid, holdingsOf, type Row, wholeValue, ZERO } from "@evenhand/core/internal";
import type { CheckedTable } from "./table.js";

/** The number of copies of each item. */
export type Bundle = ReadonlyMap<number, number>;

/**
 * A bundle as one agent rates it: the number of copies at each of her ranks. A rank orders her costs: it is 0 for
 * what costs nothing, k for a burden of her k-th least size, and −k for something of that size that she wants.
 */
export type Rated = ReadonlyMap<number, number>;

export function addTo(counts: Map<number, number>, key: number, count: number): void {
  const sum = (counts.get(key) ?? 0) + count;
  if (sum === 0) counts.delete(key);
  else counts.set(key, sum);
}

export function isForbidden({ rows }: Grid, agent: number, item: number): boolean {
  return rows[agent].codes[item] === CANNOT;
}

/** A forbidden item has the rank 0. */
export function rankOf({ kind, rows }: CheckedTable, agent: number, item: number): number {
  const { codes, signs } = rows[agent];
  if (codes[item] <= ZERO) return 0;
  const isWanted = signs ? signs[item] > 0 : kind === "goods";
  return isWanted ? ZERO - codes[item] : codes[item] - ZERO;
}

export function rated(table: CheckedTable, agent: number, bundle: Bundle): Rated {
  const copies = new Map<number, number>();
  for (const [item, count] of bundle) addTo(copies, rankOf(table, agent, item), count);
  return copies;
}

/** In the row's whole units, and negative for what is wanted. A lexicographic row has no costs. */
export function costOfRank(row: Row, rank: number): bigint {
  return rank < 0 ? -wholeValue(row, ZERO - rank) : wholeValue(row, ZERO + rank);
}

export function costOf(row: Row, copies: Rated): bigint {
  let sum = 0n;
  for (const [rank, count] of copies) sum += costOfRank(row, rank) * BigInt(count);
  return sum;
}

/** Whether `a × timesA` costs more than `b × timesB`. In a lexicographic row, the greatest tier that differs decides. */
export function costsMore(row: Row, a: Rated, b: Rated, timesA = 1n, timesB = 1n): boolean {
  if (!row.lexicographic) return costOf(row, a) * timesA > costOf(row, b) * timesB;
  const excess = (rank: number): bigint =>
    BigInt(a.get(rank) ?? 0) * timesA - BigInt(b.get(rank) ?? 0) * timesB;
  let top = 0;
  for (const rank of [...a.keys(), ...b.keys()])
    if (Math.abs(rank) > Math.abs(top) && excess(rank) !== 0n) top = rank;
  return excess(top) * BigInt(top) > 0n;
}

/** `cost / per` whole units as the table writes it: a cost for chores, and otherwise a worth. */
export function written({ kind, rows }: CheckedTable, agent: number, cost: bigint, per = 1n): string {
  const { unit } = rows[agent];
  return fraction((kind === "chores" ? cost : -cost) * unit.n, per * unit.d).toFraction();
}

export function amountOf(table: CheckedTable, agent: number, copies: Rated): Amount {
  const row = table.rows[agent];
  if (!row.lexicographic) return written(table, agent, costOf(row, copies));
  const tiers = new Array<number>(row.counts.length - 1 - ZERO).fill(0);
  for (const [rank, count] of copies) if (rank !== 0) tiers[tiers.length - Math.abs(rank)] = count;
  return tiers;
}

/** The row's values above 0, from the least up, each with its rank as a chore and its number of copies. */
export function* tiersOf({ counts }: Row): Iterable<{ rank: number; copies: bigint }> {
  for (let code = ZERO + 1; code < counts.length; code++)
    yield { rank: code - ZERO, copies: BigInt(counts[code]) };
}

/** The cost of every copy together, for chores or goods. */
export function costOfAll({ kind, rows }: CheckedTable, agent: number): bigint {
  let sum = 0n;
  for (const { rank, copies } of tiersOf(rows[agent])) sum += costOfRank(rows[agent], rank) * copies;
  return kind === "chores" ? sum : -sum;
}

export function forbiddenIn({ codes, counts }: Row): number[] {
  const items: number[] = [];
  if (counts[CANNOT] === 0) return items;
  for (let item = codes.indexOf(CANNOT); item >= 0; item = codes.indexOf(CANNOT, item + 1)) items.push(item);
  return items;
}

/** An allocation by agent. */
export function bundlesOf(grid: Grid, allocation: AllocationInput): Bundle[] {
  const { start, item, count } = holdingsOf(grid, allocation);
  return Array.from(start.subarray(1), (end, agent) => {
    const bundle = new Map<number, number>();
    for (let k = start[agent]; k < end; k++) bundle.set(item[k], count[k]);
    return bundle;
  });
}
