import type { Amount } from "../allocations/allocation.js";
import { type Fraction, fraction } from "../support/exact.js";

/** The code of a forbidden pair. */
export const CANNOT = 0;
/** The code of the value 0, whether or not the row has one. */
export const ZERO = 1;
/** The code of a row's least positive value. Greater values follow in order, without gaps. */
export const LEAST = 2;

export type Codes = Uint8Array | Uint16Array | Uint32Array;

/**
 * One agent's values. A cell holds a small code, and the row lists each distinct value once. So a row with
 * up to 254 distinct values takes a byte a cell however large they are, codes compare as their values do,
 * and a ranking needs no numbers at all.
 *
 * Exactly, the value of a code is `wholeValues(row)[code] × unit`.
 */
export interface Row {
  /** By item. */
  readonly codes: Codes;
  /** By code: the number of copies that have it. */
  readonly counts: Uint32Array;
  /**
   * By code, with 0 for `CANNOT`. In a `safe` row these are the whole values themselves. Otherwise they are
   * rounded, and fit only to steer; in a lexicographic row they just number the tiers.
   */
  readonly magnitudes: Float64Array;
  /** @deprecated The same array as `magnitudes`. */
  readonly levels: Float64Array;
  /** `magnitudes[code] × scale` is the value in the table's units, up to rounding. */
  readonly scale: number;
  /** Whether `magnitudes` is exact, and the sum over all copies stays below 2^53. */
  readonly safe: boolean;
  /** The whole values of a row that is neither safe nor lexicographic. Read them with `wholeValues`. */
  readonly big?: readonly bigint[];
  readonly unit: Fraction;
  readonly lexicographic: boolean;
  /** In a mixed table, by item: 1 for wanted, −1 for a burden, else 0. The codes then stand for magnitudes. */
  readonly signs?: Int8Array;
}

/** The narrowest array that holds codes below `size`. */
export function allocateCodes(length: number, size: number): Codes {
  if (size <= 2 ** 8) return new Uint8Array(length);
  return size <= 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

/**
 * By code, the row's values as coprime whole numbers. A lexicographic row gets the least numbers with which
 * each item outweighs all smaller ones; they gain a bit a tier, so long rankings are better worked by code.
 */
export function wholeValues(row: Row): readonly bigint[] {
  if (!row.lexicographic) return row.big ?? Array.from(row.magnitudes, BigInt);
  const wholes = [0n, 0n];
  let below = 0n;
  for (let code = LEAST; code < row.counts.length; code++) {
    wholes.push(below + 1n);
    below += (below + 1n) * BigInt(row.counts[code]);
  }
  return wholes;
}

/** One entry of {@link wholeValues}, in constant time unless the row is lexicographic. */
export function wholeValue(row: Row, code: number): bigint {
  return row.safe ? BigInt(row.magnitudes[code]) : wholeValues(row)[code];
}

/** The whole values of all copies together. */
export function wholeTotal(row: Row): bigint {
  if (row.safe) return BigInt(row.magnitudes.reduce((sum, level, code) => sum + level * row.counts[code], 0));
  return wholeValues(row).reduce((sum, level, code) => sum + level * BigInt(row.counts[code]), 0n);
}

/** A sum of whole values in the table's own units. */
export function inTableUnits(row: Row, whole: bigint): Fraction {
  return fraction(whole * row.unit.n, row.unit.d);
}

/** What a bundle comes to. `counts[k]` is its number of copies of `items[k]`. */
export function amountOf(row: Row, items: ArrayLike<number>, counts: ArrayLike<number>): Amount {
  if (row.lexicographic) {
    const top = row.magnitudes.length - 1;
    const tiers = new Array<number>(top - ZERO).fill(0);
    for (let k = 0; k < items.length; k++) {
      const code = row.codes[items[k]];
      if (code > ZERO) tiers[top - code] += counts[k];
    }
    return tiers;
  }
  let sum = 0n;
  for (let k = 0; k < items.length; k++)
    sum += wholeValue(row, row.codes[items[k]]) * BigInt(counts[k] * (row.signs?.[items[k]] ?? 1));
  return inTableUnits(row, sum).toFraction();
}
