import { exactOf, type Fraction } from "@evenhand/core/internal";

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

/** A whole number of any size, with commas. */
export function thousands(whole: bigint | string): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ",");
}

function decimal(scaled: bigint, places: number): string {
  const digits = String(scaled).padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places);
  const spaced = whole.length > 4 ? thousands(whole) : whole;
  return places === 0 ? spaced : `${spaced}.${digits.slice(-places)}`;
}
