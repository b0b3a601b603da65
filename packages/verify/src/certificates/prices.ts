import { type Coverage, fraction, quote } from "@evenhand/core/internal";
import { compareQuotients, type Quotient, whole } from "../input/quotient.js";
import { costOfRank, rankOf, tiersOf } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { reject } from "../input/untrusted.js";
import { type BidScan, requireRates } from "./rates.js";

export const PRICES_COVER: Coverage = ["chores", "goods", "weights", "forbidden"];

/**
 * Rejects prices at which someone holds an item that is not among her best: of least cost per unit of price, or
 * of greatest worth. That is so exactly when each price is its holder's `rate × value`, for rates that certify.
 */
export function requireEquilibrium(submission: Submission, prices: readonly Quotient[], scan: BidScan): void {
  const { table, bundles } = submission;
  const chores = table.kind === "chores";
  const positive = prices.filter(({ n }) => n > 0n);
  const extreme = positive.reduce((a, b) => (compareQuotients(b, a) > 0 === chores ? b : a), whole(1));

  const rates = bundles.map((bundle, i) => {
    const row = table.rows[i];
    const perValue = (price: Quotient, rank: number): Quotient => ({
      n: price.n * row.unit.d,
      d: price.d * row.unit.n * costOfRank(row, Math.abs(rank)),
    });
    let rate: Quotient | undefined;
    for (const item of bundle.keys()) {
      const [price, rank] = [prices[item], rankOf(table, i, item)];
      const what = (): string => `${quote(table.items[item])}, which ${quote(table.agents[i])} holds,`;
      if ((price.n === 0n) !== (rank === 0)) reject(`Of the price and the value of ${what()} only one is 0.`);
      if (rank === 0) continue;
      rate ??= perValue(price, rank);
      if (compareQuotients(rate, perValue(price, rank)) !== 0)
        reject(`The value per unit of price of ${what()} differs from that of the rest of the bundle.`);
    }
    if (rate) return rate;
    // An agent who spends nothing gets a rate at which no item of positive price and value attracts her.
    const best = [...tiersOf(row)].at(chores ? 0 : -1);
    return best ? perValue(extreme, best.rank) : whole(1);
  });
  requireRates(submission, rates, [], scan);
}

/** Rejects prices at which a bundle, less its dearest item, is dearer than another, each divided by its weight. */
export function requirePriceEf1({ table, bundles }: Submission, prices: readonly Quotient[]): void {
  const spending = bundles.map((bundle, agent) => {
    let all = fraction(0n);
    let dearest = all;
    for (const [item, count] of bundle) {
      const price = fraction(prices[item].n, prices[item].d);
      all = all.add(price.mul(BigInt(count)));
      if (price.gt(dearest)) dearest = price;
    }
    const weight = table.weights[agent];
    return { name: quote(table.agents[agent]), all: all.div(weight), trimmed: all.sub(dearest).div(weight) };
  });
  const least = spending.reduce((a, b) => (b.all.lt(a.all) ? b : a));
  const violator = spending.find(({ trimmed }) => trimmed.gt(least.all));
  if (violator)
    reject(
      `Without its dearest item, the bundle of ${violator.name} is still dearer than that of ${least.name}.`,
    );
}
