import type { Row } from "./system.js";
import { floorOf, greatest, ratio, sizeOf, together } from "./whole.js";

/** Σ factor × column, in whole numbers of any size. */
export interface Sum {
  readonly columns: readonly number[];
  readonly factors: readonly bigint[];
}

/** A side that is open is absent. */
export interface ExactRow extends Sum {
  readonly min?: bigint;
  readonly max?: bigint;
}

export interface UpperRow extends Sum {
  readonly max: bigint;
}

export function exactSum({ columns, factors }: Sum, counts: Int32Array): bigint {
  let sum = 0n;
  for (let k = 0; k < columns.length; k++)
    if (counts[columns[k]] !== 0) sum += factors[k] * BigInt(counts[columns[k]]);
  return sum;
}

/** A row of whole, safe numbers. */
export function exactRow({ columns, factors, min, max }: Row): ExactRow {
  return {
    columns,
    factors: factors.map((factor) => (factor === 1 ? 1n : BigInt(factor))),
    ...(Number.isFinite(min) && { min: BigInt(min) }),
    ...(Number.isFinite(max) && { max: BigInt(max) }),
  };
}

/** The size of the largest factor, and at least 1. */
export function largestIn({ factors }: Sum): bigint {
  return greatest(factors.map(sizeOf)) || 1n;
}

/** A limit in floats, over its largest factor. */
export function roundedRow({ columns, factors, max }: UpperRow): Row {
  const largest = largestIn({ columns, factors });
  return {
    columns,
    factors: factors.map((factor) => ratio(factor, largest)),
    min: Number.NEGATIVE_INFINITY,
    max: ratio(max, largest),
  };
}

/** The least number that brings the size of all terms together down to `size`. */
function divisorFor({ columns, factors }: Sum, upper: ArrayLike<number>, size: number): bigint {
  const total = together(factors.map((factor, k) => sizeOf(factor) * BigInt(upper[columns[k]])));
  return -floorOf(-total, BigInt(size)) || 1n;
}

/**
 * A limit as a row of whole numbers that total about `size` at most. A larger one is divided, and rounded down on
 * both sides. Whatever keeps the limit then keeps the row, so "none" for the row is "none" for the limit.
 */
export function coarsened(limit: UpperRow, upper: ArrayLike<number>, size: number): Row {
  const divisor = divisorFor(limit, upper, size);
  const factors = limit.factors.map((factor) => Number(floorOf(factor, divisor)));
  return {
    columns: limit.columns.filter((_, k) => factors[k] !== 0),
    factors: factors.filter((factor) => factor !== 0),
    min: Number.NEGATIVE_INFINITY,
    max: Number(floorOf(limit.max, divisor)),
  };
}

/**
 * A limit as rows of that size. A larger one is written in two digits, as in long addition: a column that `addColumn`
 * appends to `upper` carries from the remainders to the quotients. Only past two digits is it coarsened.
 */
export function inDigits(
  limit: UpperRow,
  upper: ArrayLike<number>,
  size: number,
  addColumn: (upper: number) => number,
): Row[] {
  const { columns, factors, max } = limit;
  const base = divisorFor(limit, upper, size);
  const quotients = coarsened(limit, upper, size);
  if (base === 1n) return [quotients];
  const remainderOf = (whole: bigint): bigint => whole - base * floorOf(whole, base);
  const remainders = factors.map(remainderOf);
  const carry = addColumn(
    Number(together(remainders.map((each, k) => each * BigInt(upper[columns[k]]))) / base + 1n),
  );
  const low = { columns: [...columns, carry], factors: [...remainders, -base], max: remainderOf(max) };
  return [
    { ...quotients, columns: [...quotients.columns, carry], factors: [...quotients.factors, 1] },
    coarsened(low, upper, size),
  ];
}
