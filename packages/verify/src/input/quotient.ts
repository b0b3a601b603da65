/** `n / d`, with `d > 0`. It is not in lowest terms: reducing long fractions costs more than checking them. */
export interface Quotient {
  readonly n: bigint;
  readonly d: bigint;
}

export function whole(n: bigint | number): Quotient {
  return { n: BigInt(n), d: 1n };
}

export function plus(a: Quotient, b: Quotient): Quotient {
  return a.d === b.d ? { n: a.n + b.n, d: a.d } : { n: a.n * b.d + b.n * a.d, d: a.d * b.d };
}

export function times(a: Quotient, b: Quotient): Quotient {
  return { n: a.n * b.n, d: a.d * b.d };
}

/** The sign of `a − b`. */
export function compareQuotients(a: Quotient, b: Quotient): number {
  return Math.sign(Number(a.d === b.d ? a.n - b.n : a.n * b.d - b.n * a.d));
}
