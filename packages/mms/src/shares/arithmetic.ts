export type Whole = number | bigint;

/** Exact arithmetic on whole numbers, so that one search serves both kinds. They compare with `<`. */
export interface Arithmetic<T extends Whole> {
  from(value: bigint): T;
  add(a: T, b: T): T;
  subtract(a: T, b: T): T;
  times(a: T, count: number): T;
  /** How many times `b` goes into `a`. It may be rounded when it is far more than any count of items. */
  quotient(a: T, b: T): number;
}

/** For piles whose total is below 2^53. */
export const NUMBERS: Arithmetic<number> = {
  from: Number,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  times: (a, count) => a * count,
  quotient: (a, b) => Math.floor(a / b),
};

export const BIGINTS: Arithmetic<bigint> = {
  from: (value) => value,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  times: (a, count) => (count === 1 ? a : a * BigInt(count)),
  quotient: (a, b) => Number(a / b),
};
