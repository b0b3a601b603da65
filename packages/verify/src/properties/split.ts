import { quote } from "@evenhand/core/internal";
import { addTo, type Bundle, costOfRank, costsMore, type Rated, rankOf, rated } from "../input/ratings.js";
import type { CheckedTable } from "../input/table.js";
import { readCount, readEntries, readList, readName, reject } from "../input/untrusted.js";

/** Reads a split of every copy into one bundle an agent. */
export function readSplit(table: CheckedTable, split: unknown): Bundle[] {
  const lists = readList(split, '"split"');
  if (lists.length !== table.n) reject(`The split has ${lists.length} bundles for ${table.n} agents.`);
  const used = new Float64Array(table.m);
  const bundles = Array.from(lists, (list) => {
    const bundle = new Map<number, number>();
    for (const portion of readEntries(list, "split")) {
      const [item, count] = [readName(portion.item, table.items, "item"), readCount(portion.count)];
      addTo(bundle, item, count);
      used[item] += count;
    }
    return bundle;
  });
  const item = table.quantities.findIndex((quantity, k) => used[k] !== quantity);
  if (item >= 0)
    reject(
      `The split has ${used[item]} of ${quote(table.items[item])}, and the table ${table.quantities[item]}.`,
    );
  return bundles;
}

/**
 * Deals the copies from the greatest down, each into the bundle that is then lightest.
 *
 * - Source: Ebadian, Peters and Shah, "How to Fairly Allocate Easy and Difficult Chores".
 * - Guarantee: for a factored or weakly lexicographic row, of chores or goods, no split has a better worst bundle.
 * - Cost: a binary search for each copy.
 * - Ties: items in the table's order, into the bundle that has waited longest.
 */
export function greedySplit(table: CheckedTable, agent: number): Bundle[] {
  const row = table.rows[agent];
  const tiers = Array.from(row.counts, (): number[] => []);
  for (let item = 0; item < table.m; item++) tiers[Math.abs(rankOf(table, agent, item))].push(item);
  const split = table.agents.map(() => ({ bundle: new Map<number, number>(), load: 0n }));
  let lightestFirst = [...split];
  for (let rank = tiers.length - 1; rank >= 0; rank--) {
    for (const item of tiers[rank]) {
      const size = row.lexicographic ? 1n : costOfRank(row, rank);
      for (let copy = 0; copy < table.quantities[item]; copy++) {
        const lightest = lightestFirst.shift() as (typeof split)[number];
        addTo(lightest.bundle, item, 1);
        lightest.load += size;
        lightestFirst.splice(countUpTo(lightestFirst, lightest.load), 0, lightest);
      }
    }
    // In a lexicographic row, a bundle that is ahead after a tier stays ahead of all that follows.
    if (row.lexicographic)
      lightestFirst = lightestFirst.slice(0, countUpTo(lightestFirst, lightestFirst[0].load));
  }
  return split.map(({ bundle }) => bundle);
}

function countUpTo(sorted: readonly { load: bigint }[], load: bigint): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (sorted[middle].load <= load) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The bundle of a split that the agent likes least. */
export function worstOf(table: CheckedTable, agent: number, split: readonly Bundle[]): Rated {
  return split
    .map((bundle) => rated(table, agent, bundle))
    .reduce((worst, next) => (costsMore(table.rows[agent], next, worst) ? next : worst));
}
