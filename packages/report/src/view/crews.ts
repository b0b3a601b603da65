import type { StatedRule } from "@evenhand/core";
import { capitalised, counted, isCounted, type Layout, sum } from "@evenhand/core/internal";
import { bundleOf, type Held, type Scene } from "./scene.js";
import type { Listing, ListingRow } from "./types.js";
import { portion } from "./words.js";

/** The people who share some copies of an item. */
export interface Crew {
  /** The number of copies. */
  count: number;
  members: string[];
  /** How many more people each of those copies needs. */
  open: number;
}

interface Holder {
  agent: number;
  places: number;
}

/** The division item by item: a row for each crew, with the number of copies that it shares. */
export function crewListing({ words, written }: Scene): Listing {
  const { items, crews } = written.layout;
  const rows = crewsOf(written).flatMap((ofItem, index) =>
    ofItem.map(
      ({ count, members, open }): ListingRow => ({
        name:
          portion({ item: items[index], count }) +
          (open > 0 && members.length > 0 ? ` (${counted(open, "place")} open)` : ""),
        figures: [],
        entries: members.map((name) => ({ name, text: name })),
      }),
    ),
  );
  return {
    heading: words.item === "chore" ? "Rota" : `${capitalised(words.item)} by ${words.item}`,
    columns: { name: capitalised(words.item), figures: [], entries: capitalised(words.people) },
    rows,
    empty: crews.includes(0) ? "nobody" : "nobody (unassigned)",
  };
}

/** By item: who does each of its copies together. */
export function crewsOf({ layout, holdings }: Held): Crew[][] {
  const { agents, quantities, crews, boundsOfItem } = layout;
  const holders = layout.items.map((): Holder[] => []);
  agents.forEach((_, agent) => {
    for (const { item, count } of bundleOf(holdings, agent))
      holders[item].push({ agent, places: Math.min(count, quantities[item]) });
  });
  return holders.map((all, item) => {
    // The teams of an item with several copies are nested or disjoint. Dealt in this order, each is spread evenly.
    const teams = boundsOfItem[item].toSorted(
      (a, b) => (b.members?.length ?? agents.length) - (a.members?.length ?? agents.length),
    );
    for (const team of quantities[item] > 1 ? teams.reverse() : [])
      all.sort((a, b) => Number(isCounted(team, b.agent)) - Number(isCounted(team, a.agent)));
    const run = copiesRun(all, quantities[item], gapOf(layout, item));
    const idle = run < quantities[item] ? [{ count: quantities[item] - run, members: [] }] : [];
    return [...deal(all, run), ...idle].map(({ count, members }) => ({
      count,
      members: members.map((agent) => agents[agent]),
      open: Math.max(crews[item] - members.length, 0),
    }));
  });
}

/** The rule by which each copy of an item has nobody, or a crew within a range. */
export function gapOf({ rules, items, features }: Layout, item: number): StatedRule | undefined {
  if (!features.has("gaps")) return undefined;
  return rules.find(
    (rule) => rule.orNone && rule.per === "item" && (rule.items?.includes(items[item]) ?? true),
  );
}

/** Where a copy may have nobody, as few have a crew as will hold everyone. */
function copiesRun(holders: readonly Holder[], copies: number, gap: StatedRule | undefined): number {
  if (!gap) return copies;
  const places = holders.map((holder) => holder.places);
  return Math.min(copies, Math.max(0, ...places, Math.ceil(sum(places) / Number(gap.max ?? Infinity))));
}

/** The crews of an item's copies as one, with all their open places. */
export function allOf(crews: readonly Crew[]): Crew {
  return {
    count: crews.reduce((sum, { count }) => sum + count, 0),
    members: [...new Set(crews.flatMap(({ members }) => members))],
    open: crews.reduce((sum, { count, open }) => sum + count * open, 0),
  };
}

/**
 * Deals the places round the copies, one holder after another (McNaughton's wrap-around rule). Nobody has more
 * places than there are copies, so nobody comes round to a copy twice. Neighbouring copies have the same crew
 * unless a holder's places end between them, so the work does not depend on the number of copies.
 */
function deal(holders: readonly Holder[], copies: number): { count: number; members: number[] }[] {
  if (copies === 0) return [];
  const firsts: number[] = [];
  let next = 0;
  for (const { places } of holders) {
    firsts.push(next);
    next = (next + places) % copies;
  }
  const breaks = [...new Set([...firsts, next, copies])].sort((a, b) => a - b);
  return breaks.slice(0, -1).map((copy, k) => ({
    count: breaks[k + 1] - copy,
    members: holders
      .filter(({ places }, h) => (copy - firsts[h] + copies) % copies < places)
      .map(({ agent }) => agent),
  }));
}
