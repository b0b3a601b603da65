import type { Layout } from "../model/layout.js";
import { costRows } from "../rows/costs.js";
import { CANNOT, type Codes } from "../rows/row.js";
import { sum } from "../support/lists.js";
import type { Past } from "../terms/past.js";

/** How one agent sees items, in doubles. */
export interface Sight {
  readonly codes: Codes;
  /** By code, with her highest cost for what she cannot take. */
  readonly costs: Float64Array;
  /** At least 1. */
  readonly weight: number;
  /** A bound on the rounding in her comparisons; 0 if there is none. */
  readonly error: number;
  /** By agent: how much more past work she has than that one, by her costs and for their weights. */
  readonly leads?: Float64Array;
}

const known = new WeakMap<Layout, readonly Sight[]>();

/** By agent. They are built once for a layout. */
export function sightsOf(layout: Layout): readonly Sight[] {
  if (known.has(layout)) return known.get(layout) as Sight[];
  const { m, past, copies, features } = layout;
  const lightest = layout.weights.reduce((a, b) => (b < a ? b : a));
  const weights = layout.weights.map((weight) => Number((weight << 60n) / lightest) / 2 ** 60);
  const earlier = sum(past?.periods.map(({ holdings }) => sum(holdings.count)) ?? []);
  const places = copies + earlier + Math.max(0, ...(past?.done.map(Number) ?? []));
  const sights = costRows(layout).map(({ codes, costs: own, safe, top }, agent) => {
    const costs = own[top] > 0 ? own.with(CANNOT, own[top]) : own;
    const size = places * Math.abs(own[own.length - 1]);
    const isExact = safe && size < 2 ** 50 && !past && !features.has("weights");
    const sight = {
      codes,
      costs,
      weight: weights[agent],
      error: isExact ? 0 : size * (m + earlier + 16) * 2 ** -50,
    };
    return { ...sight, leads: past && leadsOf(layout, past, agent, sight, weights) };
  });
  known.set(layout, sights);
  return sights;
}

/** `pastBetween` for one agent and all others at once, in doubles. */
function leadsOf(
  { m, quantities, crews }: Layout,
  { done, periods }: Past,
  i: number,
  { codes, costs }: Sight,
  weights: readonly number[],
): Float64Array {
  let [places, total] = [0, 0];
  for (let item = 0; item < m; item++) {
    const count = codes[item] === CANNOT ? 0 : quantities[item] * Math.max(crews[item], 1);
    places += count;
    total += count * costs[codes[item]];
  }
  const doneBy = (agent: number): number =>
    ((total / (places || 1)) * done[agent].valueOf()) / weights[agent];
  const mine = doneBy(i);
  const leads = Float64Array.from(weights, (_, j) => mine - doneBy(j));
  for (const {
    holdings: { start, item, count },
    present,
  } of periods) {
    if (!present[i]) continue;
    const workOf = (holder: number): number => {
      let work = 0;
      for (let k = start[holder]; k < start[holder + 1]; k++) work += count[k] * costs[codes[item[k]]];
      return work / weights[holder];
    };
    const own = workOf(i);
    for (let j = 0; j < leads.length; j++) if (present[j]) leads[j] += own - workOf(j);
  }
  return leads;
}
