import { CANNOT, type Codes, ZERO } from "@evenhand/core/internal";
import type { Problem } from "../input/problem.js";
import type { Quotient } from "../input/quotient.js";
import { rankOf } from "../input/ratings.js";

/** One agent's row, for scanning. What she may not take has the code `CANNOT`. */
export interface ScanRow {
  /** By item. The lower `sign × code`, the better she likes it. */
  readonly codes: Codes;
  readonly sign: number;
  /** By code: signed costs in whole units. They are exact in a `safe` row, and may be infinite in another. */
  readonly costs: Float64Array;
}

/** A sum or product of a million rounded terms is off by less than a fifth of this part of their sizes. */
export const MARGIN = 1e-9;

export function scanRowOf({ table, barred }: Problem, agent: number): ScanRow {
  const row = table.rows[agent];
  const sizes = row.big ? Float64Array.from(row.big, Number) : row.magnitudes;
  let { codes } = row;
  let costs = table.kind === "goods" ? sizes.map((size) => -size) : sizes;
  if (table.kind === "mixed") {
    const middle = sizes.length - ZERO;
    codes = new Uint32Array(table.m);
    for (let item = 0; item < table.m; item++)
      if (row.codes[item] !== CANNOT) codes[item] = middle + rankOf(table, agent, item);
    costs = new Float64Array(2 * middle).map((_, code) =>
      code === CANNOT ? 0 : Math.sign(code - middle) * sizes[ZERO + Math.abs(code - middle)],
    );
  }
  if (barred[agent].size > 0) codes = codes.slice();
  for (const item of barred[agent].keys()) codes[item] = CANNOT;
  return { codes, sign: table.kind === "goods" ? -1 : 1, costs };
}

/** The nearest number but for a few roundings, or NaN when it is so great or small that a product could lose more. */
export function rounded({ n, d }: Quotient): number {
  if (n === 0n) return 0;
  let value = Number(n) / Number(d);
  if (value === 0 || !Number.isFinite(value)) value = Number((n << 512n) / d) / 2 ** 512;
  return Math.abs(value) > 1e-130 && Math.abs(value) < 1e130 ? value : Number.NaN;
}
