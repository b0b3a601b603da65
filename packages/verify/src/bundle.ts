import type { Amount } from "@evenhand/core";
import { amountOf, CANNOT, type Layout, type Row, wholeLevel, ZERO } from "@evenhand/core/internal";

/** `counts[k]` copies of `items[k]`. */
export interface Bundle {
  readonly items: Int32Array;
  readonly counts: Int32Array;
  /** Whether every count is 1. */
  readonly isSingles: boolean;
}

export function bundleOf(items: Int32Array, counts: Int32Array): Bundle {
  return { items, counts, isSingles: counts.every((count) => count === 1) };
}

export function bundleFrom(counts: ReadonlyMap<number, number>): Bundle {
  return bundleOf(Int32Array.from(counts.keys()), Int32Array.from(counts.values()));
}

export function amount(row: Row, { items, counts }: Bundle): Amount {
  return amountOf(row, items, counts);
}

/** A bundle as one agent rates it: the number of its copies that have each positive code. */
export type Tally = Map<number, number>;

/** What the agent cannot take has the code `cannotAs`. */
export function tally(row: Row, { items, counts }: Bundle, cannotAs: number = ZERO): Tally {
  const copies: Tally = new Map();
  for (let k = 0; k < items.length; k++) {
    const code = row.codes[items[k]] === CANNOT ? cannotAs : row.codes[items[k]];
    if (code > ZERO) copies.set(code, (copies.get(code) ?? 0) + counts[k]);
  }
  return copies;
}

/** The value in whole levels. Not for lexicographic rows. */
export function wholeValue(row: Row, copies: Tally): bigint {
  let sum = 0n;
  for (const [code, count] of copies) sum += wholeLevel(row, code) * BigInt(count);
  return sum;
}

/** The sign of `a − b`, exactly. In a lexicographic row, the greatest tier in which they differ decides. */
export function compare(row: Row, a: Tally, b: Tally): number {
  if (!row.lexicographic) return Math.sign(Number(wholeValue(row, a) - wholeValue(row, b)));
  let top = ZERO;
  for (const [code, count] of a) if (code > top && count !== (b.get(code) ?? 0)) top = code;
  for (const [code, count] of b) if (code > top && count !== (a.get(code) ?? 0)) top = code;
  return Math.sign((a.get(top) ?? 0) - (b.get(top) ?? 0));
}

/** Positive when the agent likes `a` better than `b`, negative when worse, and 0 when as well. */
export function preference(layout: Layout, agent: number, a: Bundle, b: Bundle): number {
  const row = layout.rows[agent];
  const sign = compare(row, tally(row, a), tally(row, b));
  return layout.kind === "chores" ? -sign : sign;
}
