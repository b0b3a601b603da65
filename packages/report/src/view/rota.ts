import { capitalised, counted } from "@evenhand/core/internal";
import { entriesOf, type Scene } from "./scene.js";
import type { Listing, ListingRow } from "./types.js";
import { portion } from "./words.js";

interface Holder {
  name: string;
  places: number;
}

/** The division item by item: a row for each crew, with the number of copies that it shares. */
export function rotaListing({ chores, words, written: { layout, holdings } }: Scene): Listing {
  const holders = layout.items.map((): Holder[] => []);
  layout.agents.forEach((name, agent) => {
    for (const k of entriesOf(holdings, agent)) {
      const item = holdings.item[k];
      holders[item].push({ name, places: Math.min(holdings.count[k], layout.quantities[item]) });
    }
  });
  const rows = layout.items.flatMap((item, index) =>
    formCrews(holders[index], layout.quantities[index]).map(({ count, members }): ListingRow => {
      const open = layout.crews[index] - members.length;
      const short = open > 0 && members.length > 0 ? ` (${counted(open, "place")} open)` : "";
      return {
        name: portion({ item, count }) + short,
        figures: [],
        entries: members.map((name) => ({ name, text: name })),
      };
    }),
  );
  return {
    heading: chores ? "Rota" : "Item by item",
    columns: { name: capitalised(words.item), figures: [], entries: "People" },
    rows,
    empty: "nobody (unassigned)",
  };
}

/**
 * Deals the places round the copies, one holder after another (McNaughton's wrap-around rule). Nobody has more
 * places than there are copies, so nobody comes round to a copy twice. Neighbouring copies have the same crew
 * unless a holder's places end between them, so the work does not depend on the number of copies.
 */
function formCrews(holders: readonly Holder[], copies: number): { count: number; members: string[] }[] {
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
      .map(({ name }) => name),
  }));
}
