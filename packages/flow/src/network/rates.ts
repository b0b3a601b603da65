import { type CostRow, gcd, lcm } from "@evenhand/core/internal";
import { bitLength, largest, magnitude, shifted } from "../graph/exact.js";

/** By agent: what one whole unit of her {@link CostRow} counts for. Only the ratios matter. */
export type Rates = readonly bigint[];

/** The least whole numbers that are in the proportions of these quotients. */
export function inProportion(quotients: readonly { n: bigint; d: bigint }[]): bigint[] {
  const denominator = lcm(quotients.map(({ d }) => d));
  return inLowestTerms(quotients.map(({ n, d }) => n * (denominator / d)));
}

export function inLowestTerms(wholes: readonly bigint[]): bigint[] {
  const common = wholes.reduce((soFar, whole) => (soFar === 1n ? soFar : gcd(magnitude(whole), soFar)), 0n);
  return wholes.map((whole) => whole / common);
}

/** A row's costs as doubles: `costs[code] × 2^shift` is the whole cost, up to rounding. */
export interface RoughRow {
  costs: Float64Array;
  shift: number;
  /** The greatest magnitude among the costs, or 1 if all are 0. */
  top: number;
}

export function roughRow({ costs, whole, safe }: CostRow): RoughRow {
  const shift = safe ? 0 : Math.max(bitLength(largest(whole)) - 53, 0);
  const rough = safe ? costs : Float64Array.from(whole, (cost) => shifted(cost, shift));
  let top = 1;
  for (let code = 0; code < rough.length; code++) top = Math.max(top, Math.abs(rough[code]));
  return { costs: rough, shift, top };
}
