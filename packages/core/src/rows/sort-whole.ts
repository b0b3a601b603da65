import { fraction } from "../support/exact.js";
import type { PackedRow } from "./pool.js";
import { allocateCodes, CANNOT, LEAST, ZERO } from "./row.js";

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/**
 * Codes a row of whole numbers below 2^32 and nulls by sorting it, or returns nothing for any other row. This is
 * for tables with too many different values for a pool: it makes no exact number unless one is asked for.
 */
export function packWholeRow(row: ArrayLike<unknown>): PackedRow | undefined {
  const numbers = new Uint32Array(row.length);
  for (let item = 0; item < row.length; item++) {
    const cell = row[item];
    if (typeof cell === "number" && cell >>> 0 === cell) numbers[item] = cell;
    else if (cell !== null) return undefined;
  }
  const order = risingOrder(numbers);
  const rounded: number[] = [];
  const wide = new Uint32Array(row.length);
  for (let k = 0, last = 0; k < order.length; k++) {
    const value = numbers[order[k]];
    if (value > last) rounded.push(value);
    last = value;
    wide[order[k]] = value > 0 ? ZERO + rounded.length : row[order[k]] === null ? CANNOT : ZERO;
  }
  const codes = allocateCodes(row.length, LEAST + rounded.length);
  codes.set(wide);
  return {
    codes,
    rounded,
    whole: true,
    firstPositive: codes.findIndex((code) => code > ZERO),
    firstNegative: -1,
    get values() {
      return this.rounded.map((value) => fraction(BigInt(value)));
    },
  };
}

/** A radix sort, from the lowest digit up. */
function risingOrder(numbers: Uint32Array): Int32Array {
  let order = new Int32Array(numbers.length);
  let next = new Int32Array(numbers.length);
  let bits = 0;
  for (let k = 0; k < numbers.length; k++) {
    order[k] = k;
    bits |= numbers[k];
  }
  for (let shift = 0; shift < 32 && bits >>> shift > 0; shift += DIGIT_BITS) {
    const start = new Int32Array(DIGITS + 1);
    for (let k = 0; k < numbers.length; k++) start[1 + ((numbers[k] >>> shift) & (DIGITS - 1))]++;
    for (let digit = 0; digit < DIGITS; digit++) start[digit + 1] += start[digit];
    for (let k = 0; k < order.length; k++)
      next[start[(numbers[order[k]] >>> shift) & (DIGITS - 1)]++] = order[k];
    [order, next] = [next, order];
  }
  return order;
}
