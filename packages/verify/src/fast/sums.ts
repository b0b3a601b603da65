import { CANNOT, type Codes, type Row, ZERO } from "@evenhand/core/internal";
import type { Bundle } from "../input/ratings.js";
import type { ScanRow } from "./rows.js";

/** A bundle as two lists. `counts` is left out when all are 1. */
export interface Packed {
  readonly items: Int32Array;
  readonly counts?: Int32Array;
}

export function pack(bundle: Bundle): Packed {
  const [items, counts] = [new Int32Array([...bundle.keys()]), new Int32Array([...bundle.values()])];
  return { items, counts: counts.every((count) => count === 1) ? undefined : counts };
}

/**
 * Each bundle's cost by one row: the loop that reads the whole table. Where the row's values are evenly spaced, as
 * any two are, adding up the codes is enough.
 *
 * @param isCounted whether `row.counts` shows every code in use, which it does unless an item has no copy.
 */
export function sumsOf(
  row: Row,
  { codes, costs }: ScanRow,
  bundles: readonly Packed[],
  isCounted: boolean,
): Float64Array {
  const first = row.counts[ZERO] > 0 ? ZERO : ZERO + 1;
  const step = first + 1 < costs.length ? costs[first + 1] - costs[first] : 0;
  const isEvenlySpaced =
    isCounted &&
    row.safe &&
    codes === row.codes &&
    row.counts[CANNOT] === 0 &&
    costs.length <= 256 &&
    costs.every((cost, code) => code <= first || cost - costs[code - 1] === step);
  const sums = new Float64Array(bundles.length);
  for (let j = 0; j < bundles.length; j++) {
    const { items, counts } = bundles[j];
    if (items.length === 0) continue;
    if (counts) for (let k = 0; k < items.length; k++) sums[j] += costs[codes[items[k]]] * counts[k];
    else if (isEvenlySpaced)
      sums[j] = costs[first] * items.length + step * (sumOfCodes(codes, items) - first * items.length);
    else sums[j] = sumOfCosts(codes, costs, items);
  }
  return sums;
}

/** Here and below, four terms a turn halve the time. */
function sumOfCosts(codes: Codes, costs: Float64Array, items: Int32Array): number {
  let total = 0;
  let k = 0;
  for (; k + 3 < items.length; k += 4) {
    const pair = costs[codes[items[k]]] + costs[codes[items[k + 1]]];
    total += pair + (costs[codes[items[k + 2]]] + costs[codes[items[k + 3]]]);
  }
  for (; k < items.length; k++) total += costs[codes[items[k]]];
  return total;
}

/** A million codes below 256 add up within 32 bits. */
function sumOfCodes(codes: Codes, items: Int32Array): number {
  let total = 0;
  let k = 0;
  for (; k + 3 < items.length; k += 4)
    total = (total + codes[items[k]] + codes[items[k + 1]] + codes[items[k + 2]] + codes[items[k + 3]]) | 0;
  for (; k < items.length; k++) total = (total + codes[items[k]]) | 0;
  return total;
}
