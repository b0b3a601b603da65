/** What lets a workbook be read back: its grid of days, and the hidden record of how it was saved. */

import { RECORD_SHEET } from "@evenhand/core/internal";
import type { Roster } from "../view/types.js";
import type { Cell } from "./csv.js";
import { figureCell, type Sheet } from "./workbook.js";

/** In characters: what a cell holds, with room to spare. */
const PIECE = 30_000;

export const HOW_TO_EDIT =
  "To change who works when, edit the days in the sheet “Roster”: write a shift's name or letter, join two with +, or clear the cell. Then check this file with verify, or keep it and plan again. Its totals and open places are as they were saved.";

/** JSON with no space or other character that a spreadsheet might change. */
export function recordSheet(record: object): Sheet {
  const text = JSON.stringify(record).replace(
    /[^!-~]|_/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const rows = Array.from({ length: Math.ceil(text.length / PIECE) }, (_, k) => [
    text.slice(k * PIECE, (k + 1) * PIECE),
  ]);
  return { name: RECORD_SHEET, rows, hidden: true };
}

/**
 * The grid as a sheet, and what the record must say of it. `SavedGrid` in `@evenhand/io` reads that.
 *
 * @param list the sheet that has a line for each assignment.
 * @param lineOf what such a line says of an item, by heading.
 */
export function rosterSheet(
  { heading, days, kinds, rows, totals }: Roster,
  list: string,
  lineOf: (item: string) => Record<string, Cell>,
): { sheet: Sheet; grid: object } {
  const header = [
    totals.columns.name,
    ...days.map(({ weekday, label }) => `${weekday}\n${label}`),
    ...totals.columns.figures,
  ];
  const body = rows.map(({ name, cells }, k) => [
    name,
    ...cells.map(({ text }) => text || null),
    ...(totals.rows[k]?.figures.map(figureCell) ?? []),
  ]);
  const shifts = days.map((day) =>
    day.shifts.map(({ item, kind, people }) => ({
      names: [kinds[kind].name, kinds[kind].code],
      people,
      line: lineOf(item),
    })),
  );
  return {
    sheet: { name: heading, rows: [header, ...body], isGrid: true },
    grid: { sheet: heading, list, header, rows: body, people: totals.rows.length, shifts },
  };
}
