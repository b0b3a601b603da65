import type { Portion, SplitWitness } from "@evenhand/core";
import { type Layout, quote, ZERO } from "@evenhand/core/internal";
import { amount, type Bundle, bundleFrom, compare, preference, tally } from "./bundle.js";
import type { Division } from "./division.js";
import type { KnownShare } from "./maximin.js";
import { readCount, readEntries, readList, readName, reject } from "./untrusted.js";

/** Reads a split of every copy into one bundle an agent. */
export function readSplit(layout: Layout, split: unknown): Bundle[] {
  const lists = readList(split, '"split"');
  if (lists.length !== layout.n) reject(`The split has ${lists.length} bundles for ${layout.n} agents.`);
  const used = new Float64Array(layout.m);
  const bundles = Array.from(lists, (list) => {
    const counts = new Map<number, number>();
    for (const portion of readEntries(list, "split")) {
      const item = readName(portion.item, layout.items, "item");
      const count = readCount(portion.count);
      counts.set(item, (counts.get(item) ?? 0) + count);
      used[item] += count;
    }
    return bundleFrom(counts);
  });
  layout.quantities.forEach((quantity, item) => {
    if (used[item] === quantity) return;
    reject(`The split has ${used[item]} of ${quote(layout.items[item])}, and the table ${quantity}.`);
  });
  return bundles;
}

/** A split that attains a known share. What is nothing to the agent goes into the last bundle. */
export function dealSplit(layout: Layout, agent: number, share: KnownShare): Bundle[] {
  const { codes, counts } = layout.rows[agent];
  const byCode = Array.from(counts, (): number[] => []);
  for (let item = layout.m - 1; item >= 0; item--) byCode[codes[item]].push(item);
  const left = layout.quantities.slice();
  const bundles = layout.agents.map(() => new Map<number, number>());
  const give = (bundle: number, code: number, count: number): void => {
    for (let wanted = count; wanted > 0; ) {
      const item = byCode[code].at(-1) as number;
      const taken = Math.min(wanted, left[item]);
      bundles[bundle].set(item, (bundles[bundle].get(item) ?? 0) + taken);
      wanted -= taken;
      left[item] -= taken;
      if (left[item] === 0) byCode[code].pop();
    }
  };
  share.deal(give);
  give(layout.n - 1, ZERO, counts[ZERO]);
  return bundles.map(bundleFrom);
}

/** The bundle of a split that the agent likes least. */
export function worstBundle(layout: Layout, agent: number, split: readonly Bundle[]): Bundle {
  const row = layout.rows[agent];
  const worse = layout.kind === "chores" ? 1 : -1;
  return split
    .map((bundle) => ({ bundle, copies: tally(row, bundle) }))
    .reduce((worst, next) => (compare(row, next.copies, worst.copies) === worse ? next : worst)).bundle;
}

/** The witness, if the agent likes every bundle of the split better than her own. */
export function splitWitness(
  { layout, bundles }: Division,
  agent: number,
  split: readonly Bundle[],
): SplitWitness | undefined {
  const worst = worstBundle(layout, agent, split);
  if (preference(layout, agent, worst, bundles[agent]) <= 0) return undefined;
  const portions = ({ items, counts }: Bundle): Portion[] =>
    Array.from(items, (item, k) => ({ item: layout.items[item], count: counts[k] }));
  return {
    type: "split",
    agent: layout.agents[agent],
    value: amount(layout.rows[agent], bundles[agent]),
    worst: amount(layout.rows[agent], worst),
    split: split.map(portions),
  };
}
