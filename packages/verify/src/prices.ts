import { fraction, inTableUnits, LEAST, quote, wholeLevel, ZERO } from "@evenhand/core/internal";
import type { Division } from "./division.js";
import { requireRates } from "./rates.js";
import { compareQuotients, type Quotient, reject } from "./untrusted.js";

const ONE: Quotient = { n: 1n, d: 1n };

/**
 * Rejects prices at which someone holds an item that is not among her best: of least cost per unit of price, or
 * of greatest worth. That is so exactly when each price is its holder's `rate × value`, for rates that certify.
 */
export function requireEquilibrium(division: Division, prices: readonly Quotient[]): void {
  const { layout, bundles } = division;
  const chores = layout.kind === "chores";
  const positive = prices.filter(({ n }) => n > 0n);
  const extreme = positive.reduce((a, b) => (compareQuotients(b, a) > 0 === chores ? b : a), ONE);

  const rates = bundles.map(({ items }, i) => {
    const row = layout.rows[i];
    const perValue = (price: Quotient, code: number): Quotient => {
      const value = inTableUnits(row, wholeLevel(row, code));
      return { n: price.n * value.d, d: price.d * value.n };
    };
    let rate: Quotient | undefined;
    for (const item of items) {
      const [price, code] = [prices[item], row.codes[item]];
      const what = `${quote(layout.items[item])}, which ${quote(layout.agents[i])} holds,`;
      if ((price.n === 0n) !== (code === ZERO))
        reject(`Of the price and the value of ${what} only one is 0.`);
      if (code === ZERO) continue;
      rate ??= perValue(price, code);
      if (compareQuotients(rate, perValue(price, code)) !== 0)
        reject(`The value per unit of price of ${what} differs from that of the rest of the bundle.`);
    }
    // An agent who spends nothing gets a rate at which no item of positive price and value attracts her.
    const size = row.levels.length;
    return rate ?? (size > LEAST ? perValue(extreme, chores ? LEAST : size - 1) : ONE);
  });
  requireRates(division, rates);
}

/** Rejects prices at which a bundle, less its dearest item, is dearer than another, each divided by its weight. */
export function requirePriceEf1({ layout, bundles }: Division, prices: readonly Quotient[]): void {
  const spending = bundles.map(({ items, counts }, agent) => {
    let all = fraction(0n);
    let dearest = all;
    items.forEach((item, k) => {
      const price = fraction(prices[item].n, prices[item].d);
      all = all.add(price.mul(BigInt(counts[k])));
      if (price.gt(dearest)) dearest = price;
    });
    const weight = layout.weights[agent];
    return { name: quote(layout.agents[agent]), all: all.div(weight), trimmed: all.sub(dearest).div(weight) };
  });
  const least = spending.reduce((a, b) => (b.all.lt(a.all) ? b : a));
  const violator = spending.find(({ trimmed }) => trimmed.gt(least.all));
  if (violator)
    reject(
      `Without its dearest item, the bundle of ${violator.name} is still dearer than that of ${least.name}.`,
    );
}
