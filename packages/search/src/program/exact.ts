import { floorOf, greatest, ratio, sizeOf, together } from "../whole.js";
import type { Program, Row } from "./program.js";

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

/** A row in floats, over its largest factor. */
export function roundedRow({ columns, factors, min, max }: ExactRow): Row {
  const largest = greatest(factors.map(sizeOf)) || 1n;
  return {
    columns,
    factors: factors.map((factor) => ratio(factor, largest)),
    min: min === undefined ? Number.NEGATIVE_INFINITY : ratio(min, largest),
    max: max === undefined ? Number.POSITIVE_INFINITY : ratio(max, largest),
  };
}

/** The least number that brings each part of `width` columns down to a total of `size`. */
function divisorFor(
  { columns, factors }: Sum,
  upper: ArrayLike<number>,
  width: number,
  size: number,
): bigint {
  const parts: bigint[] = new Array(Math.ceil(upper.length / width)).fill(0n);
  columns.forEach((column, k) => {
    parts[Math.floor(column / width)] += sizeOf(factors[k]) * BigInt(upper[column]);
  });
  return -floorOf(-greatest(parts), BigInt(size)) || 1n;
}

/**
 * A limit as a row of whole numbers, in which no part of `width` columns totals more than about `size`. A larger
 * one is divided, and rounded down on both sides. Whatever keeps the limit then keeps the row, so "none" for the
 * row is "none" for the limit.
 */
export function coarsened(limit: UpperRow, upper: ArrayLike<number>, width: number, size: number): Row {
  const divisor = divisorFor(limit, upper, width, size);
  const factors = limit.factors.map((factor) => Number(floorOf(factor, divisor)));
  return {
    columns: limit.columns.filter((_, k) => factors[k] !== 0),
    factors: factors.filter((factor) => factor !== 0),
    min: Number.NEGATIVE_INFINITY,
    max: Number(floorOf(limit.max, divisor)),
  };
}

/**
 * Adds a limit to an integer program in numbers of that size. A larger one is written in two digits, as in long
 * addition: a further column carries from the row of remainders to the row of quotients. Only past two digits is
 * it coarsened.
 */
export function addLimit(program: Program, limit: UpperRow, width: number, size: number): void {
  const { upper, rows } = program;
  const { columns, factors, max } = limit;
  const base = divisorFor(limit, upper, width, size);
  const quotients = coarsened(limit, upper, width, size);
  if (base === 1n) {
    rows.push(quotients);
    return;
  }
  const remainderOf = (whole: bigint): bigint => whole - base * floorOf(whole, base);
  const remainders = factors.map(remainderOf);
  const mostCarried = together(remainders.map((each, k) => each * BigInt(upper[columns[k]]))) / base + 1n;
  const carry = program.addColumn(Number(mostCarried), true);
  rows.push(
    { ...quotients, columns: [...quotients.columns, carry], factors: [...quotients.factors, 1] },
    coarsened(
      { columns: [...columns, carry], factors: [...remainders, -base], max: remainderOf(max) },
      upper,
      width,
      size,
    ),
  );
}
