import { type BidScan, bidOf } from "../certificates/rates.js";
import { compareQuotients, type Quotient, whole } from "../input/quotient.js";
import { placesFilled } from "../input/submission.js";
import { frontierOf, highestFirst, NONE } from "./frontier.js";
import { MARGIN, rounded, type ScanRow, scanRowOf } from "./rows.js";
import { type Surcharges, surcharger } from "./surcharges.js";

/** A bid that lies within `MARGIN × size` of `value`. Both are NaN when nothing is known. */
interface Estimate {
  readonly value: number;
  readonly size: number;
}

/** A bid that others must match on these items. */
interface Threshold extends Estimate {
  readonly bid: Quotient;
  readonly items: number[];
}

/**
 * The twin of `everyBid`: if any bid is too low, one of these is. It lists an agent's frontier of the items by their
 * highest holder's bid, less those on which she bids more by a wider gap than rounding could make.
 *
 * - Cost: an exact sort of the holders' distinct bids, then one pass over the table.
 */
export const frontierBids: BidScan = (submission, bidding) => {
  const { table, bundles } = submission;
  const rates = bidding.rates.map(rounded);
  const surchargesOf = surcharger(submission, bidding);
  const estimate = (
    agent: number,
    row: ScanRow,
    { groups, sums, sizes }: Surcharges,
    item: number,
  ): Estimate => {
    const [cost, group] = [rates[agent] * row.costs[row.codes[item]], groups?.[item] ?? 0];
    return { value: cost + sums[group], size: Math.abs(cost) + sizes[group] };
  };

  // A free place is held for a bid of 0.
  const free: Threshold = { value: 0, size: 0, bid: whole(0), items: [] };
  for (let item = 0; item < table.m; item++) {
    const most = table.mostPlaces[item];
    if (table.leastPlaces[item] < most && placesFilled(submission, item) < most) free.items.push(item);
  }
  const thresholds = [free];
  bundles.forEach((bundle, agent) => {
    const [row, surcharges] = [scanRowOf(submission, agent), surchargesOf(agent)];
    const alike = new Map<number, number[]>();
    for (const item of bundle.keys()) {
      const key = (surcharges.groups?.[item] ?? 0) * row.costs.length + row.codes[item];
      if (alike.has(key)) alike.get(key)?.push(item);
      else alike.set(key, [item]);
    }
    for (const items of alike.values()) {
      const { value, size } = estimate(agent, row, surcharges, items[0]);
      thresholds.push({ value, size, bid: bidOf(submission, bidding, agent, items[0]), items });
    }
  });
  thresholds.sort((a, b) => clearGap(a, b) || compareQuotients(a.bid, b.bid));

  // Equal bids share a score, so that items stay in the table's order.
  const scores = new Int32Array(table.m).fill(NONE);
  let score = 0;
  thresholds.forEach((threshold, k) => {
    if (clearGap(threshold, thresholds[score]) || compareQuotients(threshold.bid, thresholds[score].bid))
      score = k;
    for (const item of threshold.items) scores[item] = score;
  });
  const order = highestFirst(scores);

  return (agent) => {
    const [row, surcharges] = [scanRowOf(submission, agent), surchargesOf(agent)];
    return frontierOf(submission, agent, row, order, surcharges.groups).filter(
      (item) => clearGap(estimate(agent, row, surcharges, item), thresholds[scores[item]]) <= 0,
    );
  };
};

/** `a − b` where rounding cannot have given it its sign, and otherwise 0. */
function clearGap(a: Estimate, b: Estimate): number {
  const gap = a.value - b.value;
  return Math.abs(gap) > MARGIN * (a.size + b.size) ? gap : 0;
}
