import type { Layout } from "@evenhand/core/internal";
import type { Work } from "../work.js";

/** An offer is listed while its logarithm is within so many temperatures of the one that sets the price. */
const WINDOW = 8;

/** For each item of a sample, the agents whose offers are near the best. Item c's are from `start[c]` to `start[c + 1]`. */
export interface Shortlists {
  items: Int32Array;
  /** By item of the sample: the agent who sets its price, and whose temperature it has. */
  setters: Int32Array;
  start: Int32Array;
  agents: Int32Array;
  logAsks: Float64Array;
}

/**
 * Each agent is also listed for the nearest item beyond the window, so that a group that shares with nobody else
 * still sees how far it can move. One who would be on no list has her markup lowered first.
 */
export function shortlists(
  layout: Layout,
  asks: readonly Float64Array[],
  items: Int32Array,
  logMarkups: Float64Array,
  temperatures: Float64Array,
  work: Work,
): Shortlists {
  const { offers, setters } = marginalOffers(layout, asks, items, logMarkups, work);
  const cutoffs = offers.map((offer, c) =>
    offer < Infinity ? offer * Math.exp(WINDOW * temperatures[setters[c]]) : 0,
  );

  const listFor = (agent: number): { found: number[]; nearest: number; factor: number } => {
    const [{ codes }, ask, markup] = [layout.rows[agent], asks[agent], Math.exp(logMarkups[agent])];
    const found: number[] = [];
    work.addAndAsk(items.length);
    let nearest = -1;
    let factor = Infinity;
    for (let c = 0; c < items.length; c++) {
      const offer = markup * ask[codes[items[c]]];
      if (offer <= cutoffs[c]) found.push(c);
      else if (offer < factor * offers[c] && cutoffs[c] > 0) {
        nearest = c;
        factor = offer / offers[c];
      }
    }
    return { found, nearest, factor };
  };
  const listed = layout.rows.map((_, agent) => {
    let list = listFor(agent);
    if (list.found.length === 0 && list.nearest >= 0) {
      logMarkups[agent] -= Math.log(list.factor);
      list = listFor(agent);
    }
    if (list.nearest >= 0) list.found.push(list.nearest);
    return list.found;
  });

  const start = new Int32Array(items.length + 1);
  for (const found of listed) for (const c of found) start[c + 1]++;
  for (let c = 0; c < items.length; c++) start[c + 1] += start[c];
  const next = start.slice();
  const agents = new Int32Array(start[items.length]);
  const logAsks = new Float64Array(agents.length);
  listed.forEach((found, agent) => {
    const { codes } = layout.rows[agent];
    for (const c of found) {
      agents[next[c]] = agent;
      logAsks[next[c]++] = Math.log(asks[agent][codes[items[c]]]);
    }
  });
  return { items, setters, start, agents, logAsks };
}

/** By item: the highest of the lowest offers that fill its crew, and who makes it. */
function marginalOffers(
  { rows, crews }: Layout,
  asks: readonly Float64Array[],
  items: Int32Array,
  logMarkups: Float64Array,
  work: Work,
): { offers: Float64Array; setters: Int32Array } {
  // Each item's lowest offers so far, the highest of them first.
  const first = new Int32Array(items.length + 1);
  for (let c = 0; c < items.length; c++) first[c + 1] = first[c] + crews[items[c]];
  const lowest = new Float64Array(first[items.length]).fill(Infinity);
  const makers = new Int32Array(lowest.length);
  const offers = new Float64Array(items.length).fill(Infinity);
  rows.forEach(({ codes }, agent) => {
    const [ask, markup] = [asks[agent], Math.exp(logMarkups[agent])];
    work.addAndAsk(items.length);
    for (let c = 0; c < items.length; c++) {
      const offer = markup * ask[codes[items[c]]];
      if (offer >= offers[c]) continue;
      let at = first[c];
      for (; at + 1 < first[c + 1] && lowest[at + 1] > offer; at++) {
        lowest[at] = lowest[at + 1];
        makers[at] = makers[at + 1];
      }
      lowest[at] = offer;
      makers[at] = agent;
      offers[c] = lowest[first[c]];
    }
  });
  return { offers, setters: items.map((_, c) => makers[first[c]]) };
}
