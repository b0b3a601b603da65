import Papa from "papaparse";
import { add } from "../model/edits";
import { type Place, withTexts } from "../model/places";
import { MOST_CELLS, type Plan } from "../model/plan";
import { linesOf, placeAt, positionOf } from "./lines";

/** The cells that a spreadsheet puts on the clipboard, if there are several. */
export function blockOf(text: string): string[][] | undefined {
  const trimmed = text.replace(/[\r\n]+$/, "");
  return /[\t\r\n]/.test(trimmed) ? Papa.parse<string[]>(trimmed, { delimiter: "\t" }).data : undefined;
}

/**
 * Fills the grid from a cell, down and to the right, with more items and people where they are needed. Ratings
 * that those lack stay blank, to be asked for. `lost` counts the texts that had no cell to go to.
 */
export function fill(plan: Plan, from: Place, block: string[][]): { plan: Plan; lost: number } | undefined {
  const [top, left] = positionOf(plan.sheet, from);
  const { items, people } = plan.sheet;
  const width = block.reduce((most, row) => Math.max(most, row.length), 0);
  const moreItems = top > items.length ? 0 : Math.max(0, top + block.length - 1 - items.length);
  const morePeople = Math.max(0, left + width - linesOf(plan.sheet).columns.length);
  if ((items.length + moreItems) * (people.length + morePeople) > MOST_CELLS) return undefined;

  const grown = add(add(plan, "item", moreItems, ""), "person", morePeople, "");
  const { rows, columns } = linesOf(grown.sheet);
  const entries: [Place, string][] = [];
  let lost = 0;
  for (const [down, texts] of block.entries()) {
    for (const [across, text] of texts.entries()) {
      const place = placeAt(rows[top + down], columns[left + across]);
      if (place) entries.push([place, text.replace(/\s+/g, " ").trim()]);
      else if (text.trim()) lost++;
    }
  }
  return { plan: withTexts(grown, entries), lost };
}
