import type { Layout } from "../model/layout.js";
import { costRows } from "../rows/costs.js";
import { CANNOT } from "../rows/row.js";
import { type Fraction, fraction } from "../support/exact.js";
import type { Past } from "../terms/past.js";

/** What two agents did before, by the costs of the first, in the whole units of her {@link costRows} row. */
export interface PastCosts {
  own: Fraction;
  other: Fraction;
}

const NOTHING: PastCosts = { own: fraction(0n), other: fraction(0n) };
/** The most pairs whose costs are remembered for one table. */
const REMEMBERED = 1_000_000;
const known = new WeakMap<Layout, { pairs: Map<number, PastCosts>; averages: Fraction[] }>();

/**
 * Past work as agent i sees it when she looks at j. A place that is `done` counts at her average cost for a place.
 * Earlier bundles count by her costs, in the periods when both were there; what she cannot take, at her highest.
 */
export function pastBetween(layout: Layout, i: number, j: number): PastCosts {
  if (!layout.past) return NOTHING;
  const { pairs, averages } = known.get(layout) ?? {
    pairs: new Map<number, PastCosts>(),
    averages: [] as Fraction[],
  };
  if (pairs.size === 0) known.set(layout, { pairs, averages });
  averages[i] ??= averageCost(layout, i);
  const costs = pairs.get(i * layout.n + j) ?? workOut(layout, layout.past, averages[i], i, j);
  if (pairs.size < REMEMBERED) pairs.set(i * layout.n + j, costs);
  return costs;
}

function workOut(
  layout: Layout,
  { done, periods }: Past,
  average: Fraction,
  i: number,
  j: number,
): PastCosts {
  const { codes, whole, highest } = costRows(layout)[i];
  const costOf = (holder: number): Fraction => {
    let sum = 0n;
    for (const { holdings, present } of periods) {
      if (!present[i] || !present[j]) continue;
      const { start, item, count } = holdings;
      for (let k = start[holder]; k < start[holder + 1]; k++)
        sum += (codes[item[k]] === CANNOT ? highest : whole[codes[item[k]]]) * BigInt(count[k]);
    }
    return average.mul(done[holder]).add(sum);
  };
  return { own: costOf(i), other: costOf(j) };
}

/** Over the items that she may take, each counting its least crew, or 1, for each copy. */
function averageCost(layout: Layout, agent: number): Fraction {
  const { codes, whole } = costRows(layout)[agent];
  const placesByCode = new Float64Array(whole.length);
  for (let item = 0; item < layout.m; item++)
    placesByCode[codes[item]] += layout.quantities[item] * Math.max(layout.crews[item], 1);
  placesByCode[CANNOT] = 0;
  const places = placesByCode.reduce((sum, count) => sum + count);
  const cost = whole.reduce((sum, value, code) => sum + value * BigInt(placesByCode[code]), 0n);
  return fraction(cost, BigInt(places || 1));
}
