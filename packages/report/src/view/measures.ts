import { type Fraction, fraction, inTableUnits, LEAST, wholeLevels, ZERO } from "@evenhand/core/internal";
import { figure, figureInProse } from "./numbers.js";
import type { Held } from "./scene.js";
import { type Tier, tiersText } from "./words.js";

/** Part of a bundle: the holdings' entries from `from` up to `to` that `keep` accepts, less one copy of `less`. */
export interface Selection {
  from: number;
  to: number;
  keep?: (item: number) => boolean;
  less?: number;
}

/** How one person sizes up bundles, exactly. `Size` is a sum of ratings, or the counts in a ranking's tiers. */
export interface Measure<Size> {
  size(selection: Selection): Size;
  /** Compares two sizes, each over its holder's weight. */
  compare(a: Size, holderOfA: number, b: Size, holderOfB: number): number;
  /** For a sentence. */
  text(size: Size): string;
  /** For a bar: a length on any scale, and a label. */
  bar(size: Size, holder: number): { extent: Fraction; label: string };
}

/** Adds up ratings. */
export function sumMeasure({ layout, holdings: { item, count } }: Held, viewer: number): Measure<bigint> {
  const { weights, rows, agents } = layout;
  const row = rows[viewer];
  const { codes, levels } = row;
  const whole = wholeLevels(row);
  return {
    size({ from, to, keep, less }) {
      let sum = less === undefined ? 0n : -whole[codes[less]];
      let quick = 0;
      for (let k = from; k < to; k++) {
        if (keep && !keep(item[k])) continue;
        const next = quick + levels[codes[item[k]]] * count[k];
        if (row.safe && next <= Number.MAX_SAFE_INTEGER) quick = next;
        else sum += whole[codes[item[k]]] * BigInt(count[k]);
      }
      return sum + BigInt(quick);
    },
    compare(a, holderOfA, b, holderOfB) {
      const [left, right] = layout.hasWeights ? [a * weights[holderOfB], b * weights[holderOfA]] : [a, b];
      return left < right ? -1 : Number(left > right);
    },
    text: (size) => figureInProse(inTableUnits(row, size)),
    bar(size, holder) {
      const value = inTableUnits(row, size);
      const extent = value.mul(fraction(weights[viewer], weights[holder]));
      const scaled = extent.equals(value) ? "" : ` (${figure(extent)} at ${agents[viewer]}'s weight)`;
      return { extent, label: figure(value) + scaled };
    },
  };
}

/** Counts by tier, for lexicographic tables. Only the tiers that a bundle has are listed, the greatest first. */
export function tierMeasure({ layout, holdings: { item, count } }: Held, viewer: number): Measure<Tier[]> {
  const { codes, levels } = layout.rows[viewer];
  const tiers = levels.length - LEAST;
  return {
    size({ from, to, keep, less }) {
      const counts = new Map<number, number>();
      for (let k = from; k < to; k++) {
        const copies = count[k] - Number(item[k] === less);
        if (copies === 0 || codes[item[k]] <= ZERO || (keep && !keep(item[k]))) continue;
        const tier = levels.length - codes[item[k]];
        counts.set(tier, (counts.get(tier) ?? 0) + copies);
      }
      return [...counts].sort(([a], [b]) => a - b);
    },
    compare(a, _holderOfA, b) {
      for (let k = 0; k < a.length && k < b.length; k++) {
        const difference = b[k][0] - a[k][0] || a[k][1] - b[k][1];
        if (difference !== 0) return difference;
      }
      return a.length - b.length;
    },
    text: tiersText,
    bar: ([top]) => ({
      extent: fraction(BigInt(top ? tiers + 1 - top[0] : 0)),
      label: tiersText(top ? [top] : []),
    }),
  };
}
