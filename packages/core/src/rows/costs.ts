import type { Layout } from "../model/layout.js";
import { barredBy } from "../rules/bounds.js";
import type { Fraction } from "../support/exact.js";
import { allocateCodes, CANNOT, type Codes, LEAST, wholeValues } from "./row.js";

/**
 * One agent's costs of either sign: a chore's value, or minus a good's. One treatment then serves chores, goods
 * and both mixed. Exactly, the cost of an item is `whole[codes[item]] × unit`.
 */
export interface CostRow {
  /** By item. One that alone would break a maximum of hers is `CANNOT` too. Codes are in no order of cost. */
  readonly codes: Codes;
  /** By code, with 0 for `CANNOT`. */
  readonly whole: readonly bigint[];
  /** By code. In a `safe` row these are `whole` itself. Otherwise they are rounded costs in the table's units. */
  readonly costs: Float64Array;
  /** `costs[code] × scale` is the cost in the table's units, up to rounding. */
  readonly scale: number;
  readonly unit: Fraction;
  /** Whether `costs` is exact, and the sum of magnitudes over all copies stays below 2^53. */
  readonly safe: boolean;
  /** What another's item that she cannot take counts for: her highest whole cost, or 0 if that is more. */
  readonly highest: bigint;
  /** The code of that cost. */
  readonly top: number;
}

const known = new WeakMap<Layout, readonly CostRow[]>();

/** By agent. They are built once for a layout. */
export function costRows(layout: Layout): readonly CostRow[] {
  const rows = known.get(layout) ?? layout.rows.map((_, agent) => costRow(layout, agent));
  known.set(layout, rows);
  return rows;
}

function costRow(layout: Layout, agent: number): CostRow {
  const { magnitudes, signs, scale, unit, safe, ...row } = layout.rows[agent];
  let { codes } = row;
  let costs = layout.kind === "goods" ? magnitudes.map((value) => 0 - value) : magnitudes;
  if (signs) {
    // The codes of wanted items follow those of burdens.
    const shift = magnitudes.length - LEAST;
    costs = Float64Array.from([...magnitudes, ...magnitudes.subarray(LEAST).map((value) => -value)]);
    codes = allocateCodes(layout.m, costs.length).map(
      (_, item) => row.codes[item] + (signs[item] > 0 ? shift : 0),
    );
  }
  const barred = layout.boundsOfAgent[agent].flatMap((bound) => barredBy(bound, layout));
  if (barred.length > 0) codes = codes.slice();
  for (const item of barred) codes[item] = CANNOT;

  let top = costs[costs.length - 1] > 0 ? costs.length - 1 : CANNOT;
  if (codes !== row.codes)
    top = (codes as Uint32Array).reduce(
      (most, code) => (code > most && costs[code] > 0 ? code : most),
      CANNOT,
    );
  let whole: readonly bigint[] | undefined;
  const signed = (sizes: readonly bigint[]): readonly bigint[] => {
    if (layout.kind === "chores") return sizes;
    return signs ? [...sizes, ...sizes.slice(LEAST).map((size) => -size)] : sizes.map((size) => -size);
  };
  return {
    ...{ codes, costs, scale, unit, safe, top },
    // Most of those who read a row need no BigInt.
    get whole() {
      whole ??= signed(wholeValues(layout.rows[agent]));
      return whole;
    },
    get highest() {
      return this.whole[top];
    },
  };
}
