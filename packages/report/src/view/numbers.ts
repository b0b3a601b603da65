import { exactOf, type Fraction, grouped, type Layout } from "@evenhand/core/internal";

/** Reads a number as results write it: `"3"` or `"7/2"`. */
export const exact: (text: string) => Fraction = exactOf;

/** Exactly: a decimal where one exists (0.3), otherwise a quotient (1/3). */
export function figure(value: Fraction | string): string {
  const { s, n, d } = typeof value === "string" ? exact(value) : value;
  const places = d === 1n ? 0 : decimalPlaces(d);
  const size = places === undefined ? `${n}/${d}` : decimal((n * 10n ** BigInt(places)) / d, places);
  return s < 0n ? `-${size}` : size;
}

/** To two decimals, for hours and their limits: nobody reads 25/3 as a length of time. */
export function shortFigure(value: Fraction | string): string {
  return figure((typeof value === "string" ? exact(value) : value).round(2));
}

/** Like {@link figure}, with a rounded decimal after a quotient: `7/3 (about 2.33)`. */
export function figureInProse(value: Fraction | string): string {
  const number = typeof value === "string" ? exact(value) : value;
  const text = figure(number);
  return text.includes("/") ? `${text} (about ${number.lt(0) ? "-" : ""}${rounded(number)})` : text;
}

/** A sum to the nearest cent, in the table's currency: `€8,666.67`, `600 CHF`, `-5`. */
export function moneyText(sum: Fraction, { about }: Pick<Layout, "about">): string {
  const cents = sum.abs().mul(100).round().n;
  const rest = cents % 100n === 0n ? "" : `.${String(cents % 100n).padStart(2, "0")}`;
  const digits = grouped(cents / 100n) + rest;
  const currency = about?.currency ?? "";
  const text = /\p{L}\.?$/u.test(currency) ? `${digits} ${currency}` : currency + digits;
  return sum.lt(0) && cents > 0n ? `-${text}` : text;
}

/** A sum of ratings: as money, in a table with payments. */
export function sumText(sum: Fraction | string, layout: Pick<Layout, "about" | "pot">): string {
  return layout.pot ? moneyText(typeof sum === "string" ? exact(sum) : sum, layout) : figure(sum);
}

/** A part of a whole in per cent. It never shows 0% or 100% for what is neither. */
export function percent(part: bigint, whole: bigint): string {
  const near = (200n * part + whole) / (2n * whole);
  if (near * whole === 100n * part) return `${near}%`;
  if (near >= 10n) return near === 100n && part < whole ? "over 99%" : `about ${near}%`;
  return `about ${Number((Number((10n ** 15n * part) / whole) / 1e13).toPrecision(2)) || "0"}%`;
}

/** Two decimals, or as many as it takes not to look like a whole number. */
function rounded({ n, d }: Fraction): string {
  for (let places = 2; ; places++) {
    const power = 10n ** BigInt(places);
    const near = (2n * n * power + d) / (2n * d);
    if (near % power !== 0n) return decimal(near, places);
  }
}

function decimalPlaces(denominator: bigint): number | undefined {
  let rest = denominator;
  const times = (prime: bigint): number => {
    let count = 0;
    for (; rest % prime === 0n; rest /= prime) count++;
    return count;
  };
  const places = Math.max(times(2n), times(5n));
  return rest === 1n ? places : undefined;
}

function decimal(scaled: bigint, places: number): string {
  const digits = String(scaled).padStart(places + 1, "0");
  const whole = grouped(scaled / 10n ** BigInt(places));
  return places === 0 ? whole : `${whole}.${digits.slice(-places)}`;
}
