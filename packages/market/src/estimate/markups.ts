import type { Layout, Random } from "@evenhand/core/internal";
import { partsOf } from "../turns.js";
import type { Work } from "../work.js";
import { distinctColumns } from "./columns.js";
import { evenOut } from "./newton.js";
import { type Shortlists, shortlists } from "./shortlists.js";
import { SoftMarket } from "./soft-market.js";

/** At the last temperature, offers that share an item are so close that the search takes them for equal. */
const TEMPERATURE = { first: 0.3, last: 1e-12, cooling: 3 };
const TOLERANCE = 0.02;
const MOST_REPEATS = 2;
const STAGES_A_LIST = 3;
const MOST_STAGES = 60;
/** A sample is as large as gives each agent about so many entries in the lists. */
const ENTRIES_AN_AGENT = 200;
/** An agent is not cooled further while she shares fewer copies than this: she would lose touch with the others. */
const LEAST_SHARED = 2.5;

/**
 * Markups under which spending is nearly even, so that the search needs few transfers. This only chooses a
 * start: any markups would be right.
 *
 * - Source: at fixed prices, even spending is a problem of optimal transport. It is solved as such problems
 *   are: smoothed by entropy, cooled by stages, on short lists, by Newton's method.
 * - Input: any table of numbers.
 * - Guarantee: none.
 * - Cost: a stage reads a sample of the columns twice. Only the last few samples are the whole table.
 * - Ties: the seed draws the samples.
 */
export function estimateMarkups(
  layout: Layout,
  asks: readonly Float64Array[],
  random: Random,
  work: Work,
): number[] {
  const { n, rows, crews } = layout;
  const parts = partsOf(layout);
  const { items, copies } = distinctColumns(layout, random, work);
  const entries = ENTRIES_AN_AGENT * n + 3 * items.reduce((sum, item) => sum + crews[item], 0);
  const sampleOf = (size: number): Int32Array => items.slice(0, Math.ceil(size)).sort();

  // 1. Start with every row on one scale.
  let sample = sampleOf(Math.min(entries / n, 4 * ENTRIES_AN_AGENT));
  const logMarkups = Float64Array.from(rows, ({ codes }, agent) => {
    const logs = Array.from(sample, (item) => Math.log(asks[agent][codes[item]])).filter(Number.isFinite);
    return -logs.reduce((sum, log) => sum + log, 0) / (logs.length || 1);
  });
  const temperatures = new Float64Array(n).fill(TEMPERATURE.first);

  let lists: Shortlists | undefined;
  let isLagging = false;
  let best = { unevenness: Infinity, logMarkups };
  for (
    let stage = 0, repeats = 0, listedAt = 0;
    stage < MOST_STAGES && sample.length > 0 && work.goesOn();
    stage++
  ) {
    // 2. List the near-best takers of each item, and even out the spending on those lists.
    // Lists of the whole table are dear, and still hold after a little cooling.
    const isDear = lists?.items.length === items.length && n * items.length > 50 * lists.agents.length;
    if (!lists || !isDear || isLagging || stage >= listedAt + STAGES_A_LIST) {
      lists = shortlists(layout, asks, sample, logMarkups, temperatures, work);
      listedAt = stage;
      work.add(15 * lists.agents.length);
    }
    const market = new SoftMarket(layout, copies, lists, temperatures);
    const unevenness = evenOut(market, logMarkups, parts, temperatures, TOLERANCE, work);

    // A stage that falls behind is repeated on fresh lists. When that keeps happening, cooling has gone far enough.
    isLagging = unevenness > Math.max(4 * TOLERANCE, 2 * best.unevenness);
    if (isLagging && ++repeats > MOST_REPEATS) break;
    if (isLagging) continue;
    best = { unevenness, logMarkups: logMarkups.slice() };

    // 3. Cool, which shortens the lists and so makes room for a larger sample.
    const warm = [...rows.keys()].filter(
      (agent) =>
        (sample.length < items.length || market.shared[agent] > LEAST_SHARED) &&
        temperatures[agent] > TEMPERATURE.last,
    );
    const size = Math.min(items.length, Math.max(1, (1.5 * entries) / lists.agents.length) * sample.length);
    if (warm.length <= n / 50 && size <= sample.length) {
      evenOut(market, best.logMarkups, parts, temperatures, TOLERANCE / 20, work);
      break;
    }
    for (const agent of warm) temperatures[agent] /= TEMPERATURE.cooling;
    sample = sampleOf(size > items.length / 2 ? items.length : size);
  }
  return Array.from(best.logMarkups, (log) => (Math.abs(log) < 300 ? Math.exp(log) : 1));
}
