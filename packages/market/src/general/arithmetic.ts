import { gcd, LEAST, type Row, wholeValues } from "@evenhand/core/internal";

export interface Vector<T> {
  [index: number]: T;
  readonly length: number;
}

/**
 * The numbers that a search runs on: from 0 up, with an infinity. One search serves both kinds, because
 * rounded numbers steer quickly and exact ones finish what those got wrong.
 */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  readonly infinity: T;
  /** A finite JS number, or something close to it. */
  from(value: number): T;
  vector(length: number, fill: T): Vector<T>;
  /** By code: a cost, or 1 over a worth. It is infinite for what she cannot take, and for a 0, which never moves. */
  asksOf(row: Row, chores: boolean): Vector<T>;
  /** Each weight over the greatest. */
  weightsOf(weights: readonly bigint[]): T[];
  toNumber(a: T): number;
  /** For a trace, to six digits. */
  toText(a: T): string;
  add(a: T, b: T): T;
  times(a: T, b: T): T;
  over(a: T, b: T): T;
  /** Rounded numbers count as equal when they are close. */
  less(a: T, b: T): boolean;
  /** The same number, in a form fit to keep. */
  reduce(a: T): T;
  /** About how many rounded operations take as long as one on numbers like this. */
  effort(a: T): number;
}

/** Far above the rounding errors of a long search, and far below the gaps in an ordinary table. */
const CLOSE = 1 - 1e-11;

export const ROUNDED: Arithmetic<number> = {
  zero: 0,
  one: 1,
  infinity: Number.POSITIVE_INFINITY,
  from: (value) => value,
  vector: (length, fill) => new Float64Array(length).fill(fill),
  asksOf: roundedAsks,
  weightsOf: (weights) => EXACT.weightsOf(weights).map(EXACT.toNumber),
  toNumber: (a) => a,
  toText: (a) => String(Number(a.toPrecision(6))),
  add: (a, b) => a + b,
  times: (a, b) => a * b,
  over: (a, b) => a / b,
  less: (a, b) => a < b * CLOSE,
  reduce: (a) => a,
  effort: () => 1,
};

export function roundedAsks({ magnitudes: values, scale }: Row, chores: boolean): Float64Array {
  const asks = new Float64Array(values.length).fill(Number.POSITIVE_INFINITY, 0, LEAST);
  for (let code = LEAST; code < asks.length; code++)
    asks[code] = chores ? values[code] * scale : 1 / (values[code] * scale);
  return asks;
}

/** Unlike a `Fraction`, it is not reduced after every operation, and 1/0 is infinity. */
export interface Quotient {
  readonly n: bigint;
  readonly d: bigint;
}

export const EXACT: Arithmetic<Quotient> = {
  zero: { n: 0n, d: 1n },
  one: { n: 1n, d: 1n },
  infinity: { n: 1n, d: 0n },
  from(value) {
    if (Number.isInteger(value)) return { n: BigInt(value), d: 1n };
    const shift = Math.min(1000, Math.max(0, 52 - Math.floor(Math.log2(value))));
    return EXACT.reduce({ n: BigInt(Math.ceil(value * 2 ** shift)), d: 1n << BigInt(shift) });
  },
  vector: (length, fill) => new Array(length).fill(fill),
  asksOf: (row, chores) =>
    wholeValues(row).map((whole, code) => {
      const [n, d] = [whole * row.unit.n, row.unit.d];
      return code < LEAST ? EXACT.infinity : chores ? { n, d } : { n: d, d: n };
    }),
  weightsOf(weights) {
    const greatest = weights.reduce((a, b) => (a > b ? a : b));
    return weights.map((weight) => ({ n: weight, d: greatest }));
  },
  toNumber({ n, d }) {
    const excess = BigInt(Math.max(0, 4 * (n > d ? n : d).toString(16).length - 1000));
    return Number(n >> excess) / Number(d >> excess);
  },
  toText: (a) => ROUNDED.toText(EXACT.toNumber(a)),
  add: (a, b) =>
    a.d % b.d === 0n ? { n: a.n + b.n * (a.d / b.d), d: a.d } : { n: a.n * b.d + b.n * a.d, d: a.d * b.d },
  times: (a, b) => ({ n: a.n * b.n, d: a.d * b.d }),
  over: (a, b) => ({ n: a.n * b.d, d: a.d * b.n }),
  less: (a, b) => a.n * b.d < b.n * a.d,
  reduce({ n, d }) {
    const common = gcd(n, d);
    return { n: n / common, d: d / common };
  },
  effort: ({ n, d }) => 40 + ((n * d).toString(16).length / 16) ** 1.6 * 4,
};
