/** Arithmetic on whole numbers of any size. */

/** `a / b` as a float, however long the two are. `b` is positive. */
export function ratio(a: bigint, b: bigint): number {
  const quick = Number(a) / Number(b);
  return Number.isFinite(quick) && (quick !== 0 || a === 0n) ? quick : Number((a << 800n) / b) / 2 ** 800;
}

/** `a / b`, rounded down. `b` is positive. */
export function floorOf(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

export function sizeOf(a: bigint): bigint {
  return a < 0n ? -a : a;
}

export function lesser(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

/** The greatest of some numbers, or 0 if that is more. */
export function greatest(list: readonly bigint[]): bigint {
  return list.reduce((a, b) => (a > b ? a : b), 0n);
}

export function together(list: readonly bigint[]): bigint {
  return list.reduce((a, b) => a + b, 0n);
}
