import type { Kind } from "../model/ratings.js";
import { fraction, inCommonUnit } from "../support/exact.js";
import { quote } from "../support/text.js";
import { type PackedRow, smallGcd } from "./pool.js";
import { allocateCodes, inTableUnits, LEAST, type Row, wholeValues, ZERO } from "./row.js";

/** The row of only these items, without the values that they do not use. */
export function keepItems(row: PackedRow, kept: readonly number[]): PackedRow {
  const used = new Uint8Array(LEAST + row.rounded.length).fill(1, 0, LEAST);
  for (const item of kept) used[row.codes[item]] = 1;
  let size = 0;
  const recoded = Array.from(used, (isUsed) => (isUsed ? size++ : -1));
  const codes = allocateCodes(kept.length, size);
  for (let k = 0; k < kept.length; k++) codes[k] = recoded[row.codes[kept[k]]];
  const isKept = (_: unknown, index: number): boolean => used[LEAST + index] === 1;
  const { whole, denominator, firstPositive, firstNegative, signs } = row;
  return {
    ...{ codes, whole, denominator, firstPositive, firstNegative, signs },
    rounded: row.rounded.filter(isKept),
    get values() {
      return row.values.filter(isKept);
    },
  };
}

/** Counts a row's copies, and writes its values as whole numbers of one unit. */
export function finishRow(
  packed: PackedRow,
  agent: string,
  { kind, quantities, lexicographic }: { kind: Kind; quantities: Int32Array; lexicographic: boolean },
): Row {
  const { codes, rounded } = packed;
  const counts = new Uint32Array(LEAST + rounded.length);
  for (let item = 0; item < codes.length; item++) counts[codes[item]] += quantities[item];
  const magnitudes = new Float64Array(counts.length);
  const signed = kind === "mixed" && { signs: signsOf(packed) };
  const row = {
    codes,
    counts,
    magnitudes,
    levels: magnitudes,
    lexicographic,
    safe: false,
    scale: 1,
    unit: fraction(1n),
    ...signed,
  };
  if (lexicographic) {
    for (let code = LEAST; code < magnitudes.length; code++) magnitudes[code] = code - LEAST + 1;
    return row;
  }

  const sumIsSafe = (): boolean => {
    let sum = 0;
    for (let code = LEAST; code < magnitudes.length; code++) sum += magnitudes[code] * (counts[code] || 1);
    return sum <= Number.MAX_SAFE_INTEGER;
  };
  // Over a small denominator, the numerators are recovered exactly from the rounded values.
  const denominator = packed.whole ? 1 : (packed.denominator ?? 0);
  if (packed.whole || (denominator > 0 && denominator * rounded[rounded.length - 1] < 2 ** 48)) {
    let common = 0;
    for (let k = 0; k < rounded.length; k++) {
      magnitudes[LEAST + k] = denominator > 1 ? Math.round(rounded[k] * denominator) : rounded[k];
      if (common !== 1) common = smallGcd(common, magnitudes[LEAST + k]);
    }
    for (let code = LEAST; common > 1 && code < magnitudes.length; code++) magnitudes[code] /= common;
    const unit = fraction(BigInt(common || 1), BigInt(denominator));
    if (sumIsSafe()) return { ...row, safe: true, scale: unit.valueOf(), unit };
  }
  const { whole, unit } = inCommonUnit(packed.values, () => `The row of ${quote(agent)}`);
  magnitudes.set(whole.map(Number), LEAST);
  if (sumIsSafe()) return { ...row, safe: true, scale: unit.valueOf(), unit };
  magnitudes.set(rounded, LEAST);
  return { ...row, unit, big: [0n, 0n].concat(whole) };
}

/** The packed form of a finished row, for a table that differs in its other fields. */
export function repack(finished: Row): PackedRow {
  // A copy of this package that knows only format 1 gives its rows no other name for these.
  const row = { ...finished, magnitudes: finished.levels };
  const { codes, signs } = row;
  const wholes = row.lexicographic ? Array.from(row.magnitudes, BigInt) : wholeValues(row);
  const values = wholes.slice(LEAST).map((whole) => inTableUnits(row, whole));
  const rounded = values.map(({ n, d }) => Number(n) / Number(d));
  const whole = values.every(({ d }, k) => d === 1n && Number.isSafeInteger(rounded[k]));
  return { codes, values, rounded, whole, signs, firstPositive: -1, firstNegative: -1 };
}

function signsOf({ codes, signs, firstNegative }: PackedRow): Int8Array {
  const sign = firstNegative < 0 ? 1 : -1;
  return signs ?? Int8Array.from(codes, (code) => (code > ZERO ? sign : 0));
}
