import { type Fraction, gcd, type Holdings, type Layout, wholeValue } from "@evenhand/core/internal";
import { EXACT, type Quotient } from "./arithmetic.js";

/** By item: the highest `rate × value` among its holders for chores, the lowest for goods. */
export function exactPrices(layout: Layout, { start, item }: Holdings, rates: Fraction[]): string[] {
  const chores = layout.kind === "chores";
  const prices = new Array<Quotient & { text: string }>(layout.m);
  layout.rows.forEach((row, agent) => {
    const perUnit = product(rates[agent], row.unit);
    const byCode = new Map<number, Quotient & { text: string }>();
    for (const held of item.subarray(start[agent], start[agent + 1])) {
      const code = row.codes[held];
      const price = byCode.get(code) ?? written(product(perUnit, { n: wholeValue(row, code), d: 1n }));
      byCode.set(code, price);
      if (!prices[held] || EXACT.less(prices[held], price) === chores) prices[held] = price;
    }
  });
  return prices.map(({ text }) => text);
}

/** In lowest terms, if both are. A rate may have thousands of digits, and this takes no divisor of two such. */
function product(a: Quotient, b: Quotient): Quotient {
  const [first, second] = [gcd(a.n, b.d), gcd(a.d, b.n)];
  return { n: (a.n / first) * (b.n / second), d: (a.d / second) * (b.d / first) };
}

function written({ n, d }: Quotient): Quotient & { text: string } {
  return { n, d, text: d === 1n ? `${n}` : `${n}/${d}` };
}
