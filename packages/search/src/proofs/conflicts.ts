import { layoutFor, withOnlyRules } from "@evenhand/core/internal";
import { modelOf } from "../model/model.js";
import { type Search, WITH_MONEY } from "../search.js";

/** Smaller sets than an irreducible one are tried while there are at most this many of them. */
const MOST_SETS = 300;

function under(search: Search, kept: readonly number[]): Search {
  const { layout } = search.model;
  const table = withOnlyRules(search.table, kept);
  search.effort.spend(20_000 + 50 * layout.n * layout.m);
  return search.on(modelOf(layoutFor(table, WITH_MONEY, "The search"), search.random), table);
}

/** The fewest rules of a table under which something is still impossible, as `isImpossible` proves. */
export function fewestRules(
  search: Search,
  isImpossible: (search: Search) => Promise<boolean>,
): Promise<number[]> {
  const { bounds, patterns } = search.model.layout;
  const all = [...new Set([...bounds, ...patterns].map(({ rule }) => rule))].sort((a, b) => a - b);
  return smallestSet(all, async (rules) => search.effort.spend() && isImpossible(under(search, rules)));
}

/**
 * A small part of a set that suffices, given that the whole does.
 *
 * - Source: Chinneck's deletion filter, on blocks that halve; then every smaller set, if they are few.
 * - Guarantee: the answer suffices, and no member can be left out. Where the smaller sets are few, none will do.
 * - Cost: about k log r tests, for k of r members.
 * - Ties: earlier members stay.
 */
export async function smallestSet(
  all: number[],
  suffices: (part: number[]) => Promise<boolean>,
): Promise<number[]> {
  let part = all;
  for (let block = 2 ** Math.ceil(Math.log2(all.length)); block >= 1; block /= 2) {
    for (let end = part.length; end > 0; end -= block) {
      const rest = part.filter((_, k) => k < end - block || k >= end);
      if (await suffices(rest)) part = rest;
    }
  }

  let sets: number[][] = [[]];
  for (let size = 1; size < part.length && sets.length * all.length <= size * MOST_SETS; size++) {
    sets = sets.flatMap((set) =>
      all.filter((each) => each > (set.at(-1) ?? -1)).map((each) => [...set, each]),
    );
    for (const set of sets) if (await suffices(set)) return set;
  }
  return part;
}
