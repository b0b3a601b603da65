import FractionClass from "fraction.js";
import { refuse } from "./errors.js";
import { LIMITS } from "./limits.js";
import { quoted, type Text } from "./message.js";

/** Spelt this way because the CommonJS types of fraction.js export the class as a value only. */
export type Fraction = InstanceType<typeof FractionClass>;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const QUOTIENT = /^([+-]?\d+)\s*\/\s*(\d+)$/;

export function fraction(numerator: bigint, denominator = 1n): Fraction {
  return new FractionClass(numerator, denominator);
}

/**
 * Reads `2`, `0.25`, `1/3` or `1e3` exactly, or returns `undefined` for anything else. A JS number means
 * its shortest decimal form. fraction.js is given BigInts only, because it rounds numbers silently.
 *
 * @param where names the place, for the error when the number has more than `maxDigits` digits.
 */
export function parseExact(
  value: unknown,
  where: () => Text,
  maxDigits: number = LIMITS.digits,
): Fraction | undefined {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint") return undefined;
  const text = String(value).trim();
  const checkDigits = (digits: number): void => {
    if (digits <= maxDigits) return;
    throw refuse.limit`${where()}: ${quoted(text)} is past the limit of ${maxDigits} digits. Round it.`;
  };

  const quotient = QUOTIENT.exec(text);
  if (quotient) {
    checkDigits(quotient[1].replace(/^[+-]/, "").length + quotient[2].length);
    const denominator = BigInt(quotient[2]);
    return denominator === 0n ? undefined : fraction(BigInt(quotient[1]), denominator);
  }

  const decimal = DECIMAL.exec(text);
  if (!decimal) return undefined;
  const [, sign, whole, decimals = "", exponent = "0"] = decimal;
  const digits = (whole + decimals).replace(/^0+/, "");
  if (digits === "") return fraction(0n);
  const shift = Number(exponent) - decimals.length;
  checkDigits(Math.max(digits.length + Math.max(shift, 0), -shift));
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? fraction(BigInt(sign + digits), power) : fraction(BigInt(sign + digits) * power);
}

/** Like {@link parseExact}, but what is no number is an error. */
export function requireExact(value: unknown, where: () => Text): Fraction {
  const exact = parseExact(value, where);
  if (exact) return exact;
  throw refuse.badValue`${where()}: ${quoted(value)} is not a number. Write one like 2, 0.25 or 1/3.`;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** The least common multiple of positive whole numbers; 1 if there are none. */
export function lcm(numbers: readonly bigint[]): bigint {
  return numbers.reduce((common, number) => (common / gcd(common, number)) * number, 1n);
}

/** Writes magnitudes as coprime whole numbers of one unit: 1/2 and 3/4 are 2 and 3 quarters. */
export function inCommonUnit(
  values: readonly Fraction[],
  where: () => Text,
): { whole: bigint[]; unit: Fraction } {
  let denominator = 1n;
  let numerator = 0n;
  for (const { n, d } of values) {
    if (numerator !== 1n) numerator = gcd(n, numerator);
    if (denominator % d === 0n) continue;
    denominator *= d / gcd(denominator, d);
    if (denominator >> BigInt(Math.ceil(LIMITS.denominatorDigits * Math.log2(10))) > 0n) {
      throw refuse.limit`${where()}: the common denominator is past the limit of ${LIMITS.denominatorDigits} digits. Write the fractions as decimals.`;
    }
  }
  numerator ||= 1n;
  return {
    whole: values.map(({ n, d }) => (n / numerator) * (denominator / d)),
    unit: fraction(numerator, denominator),
  };
}

/** A number that Evenhand wrote, like `7/2`. */
export function exactOf(text: string): Fraction {
  const [numerator, denominator = "1"] = text.split("/");
  return fraction(BigInt(numerator), BigInt(denominator));
}
