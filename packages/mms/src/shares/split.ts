import type { Portion } from "@evenhand/core";
import { type Layout, LEAST, type Row, wholeValues, ZERO } from "@evenhand/core/internal";

/** The copies that have one positive value. */
export interface Tier {
  readonly code: number;
  readonly value: bigint;
  readonly count: number;
}

/** What is to be split: tiers, the greatest first. */
export type Pile = readonly Tier[];

/** Some copies of a tier, and the rest of their bundle. Bundles that began alike share their rest. */
export interface Parcel extends Tier {
  readonly rest: Parcel | undefined;
}

/** `size` bundles with the same contents. */
export interface Group {
  readonly size: number;
  readonly load: bigint;
  readonly parcels: Parcel | undefined;
}

/** Groups of bundles, the heaviest first. Its length does not grow with the number of copies. */
export type Split = readonly Group[];

/** The positive values of a row of numbers. */
export function pileOf(row: Row): Pile {
  const values = wholeValues(row);
  const pile: Tier[] = [];
  for (let code = values.length - 1; code >= LEAST; code--) {
    pile.push({ code, value: values[code], count: row.counts[code] });
  }
  return pile;
}

/** What one bundle of each group holds, together. */
export function pileIn(...groups: Group[]): Pile {
  const tiers = new Map<number, Tier>();
  for (const { parcels } of groups) {
    for (let parcel = parcels; parcel; parcel = parcel.rest) {
      const { code, value, count } = parcel;
      tiers.set(code, { code, value, count: count + (tiers.get(code)?.count ?? 0) });
    }
  }
  return [...tiers.values()].sort((a, b) => b.code - a.code);
}

export function totalOf(pile: Pile): bigint {
  return pile.reduce((sum, { value, count }) => sum + value * BigInt(count), 0n);
}

export function emptyGroup(size: number): Group {
  return { size, load: 0n, parcels: undefined };
}

/** `size` of the group's bundles, each with `count` more copies of a tier. */
export function adding(group: Group, { code, value }: Tier, count: number, size = group.size): Group {
  if (count === 0) return { size, load: group.load, parcels: group.parcels };
  return {
    size,
    load: group.load + value * BigInt(count),
    parcels: { code, value, count, rest: group.parcels },
  };
}

export function heaviestFirst(a: Group, b: Group): number {
  return a.load > b.load ? -1 : a.load < b.load ? 1 : 0;
}

/** The bundles that decide a share: the costliest for chores, the poorest for goods. */
export function worstOf(split: Split, chores: boolean): Group {
  return split[chores ? 0 : split.length - 1];
}

/** A split in the caller's names. Items of value 0 are dealt evenly, from the lightest bundle up. */
export function namedSplit({ n, m, items, quantities }: Layout, row: Row, split: Split): Portion[][] {
  // For each code, the bundles that wait for copies.
  const waiting = Array.from(row.counts, (): { bundle: Portion[]; count: number }[] => []);
  const bundles: Portion[][] = [];
  for (const { size, parcels } of split) {
    for (let k = 0; k < size; k++) {
      const bundle: Portion[] = [];
      const zeros = Math.floor((row.counts[ZERO] + bundles.length) / n);
      if (zeros > 0) waiting[ZERO].push({ bundle, count: zeros });
      for (let parcel = parcels; parcel; parcel = parcel.rest) {
        waiting[parcel.code].push({ bundle, count: parcel.count });
      }
      bundles.push(bundle);
    }
  }
  for (const queue of waiting) queue.reverse();
  for (let item = 0; item < m; item++) {
    const queue = waiting[row.codes[item]];
    for (let left = quantities[item]; left > 0; ) {
      const next = queue[queue.length - 1];
      const count = Math.min(left, next.count);
      next.bundle.push({ item: items[item], count });
      left -= count;
      next.count -= count;
      if (next.count === 0) queue.pop();
    }
  }
  return bundles;
}
