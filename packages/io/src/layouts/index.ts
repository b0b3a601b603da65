import { checkSize } from "@evenhand/core/internal";
import type { Ratings } from "../ratings/ratings.js";
import type { Reading } from "../reading.js";
import { readRows, type Sheet, usedWidth } from "../rows/sheet.js";
import { bareMatrix } from "./bare.js";
import { bareBids, headedBids, hotcrp } from "./conferences.js";
import { googleForm, microsoftForm } from "./forms.js";
import { findHead } from "./head.js";
import type { SheetLayout } from "./layout.js";
import { ratingPerLine } from "./long.js";
import { plainTable } from "./plain.js";
import { poll } from "./poll.js";

/** Each is asked in turn whether a sheet is its own. What none claims is a plain table. */
const LAYOUTS: readonly SheetLayout[] = [hotcrp, headedBids, bareBids, poll, microsoftForm, googleForm, ratingPerLine, bareMatrix];

export async function readSheet(sheet: Sheet, reading: Reading): Promise<Ratings> {
  const ratings = await readRows(sheet, (rows) => {
    // Past the limit by more than any names, notes and totals can account for.
    for (const row of rows) checkSize(1, usedWidth(row) - 100);
    const head = findHead(rows, reading.scale);
    for (const layout of LAYOUTS) {
      const reader = layout(head, sheet, reading);
      if (reader) return reader;
    }
    return plainTable(head, sheet, reading);
  });
  return { ...ratings, pointMayGroup: sheet.separator === ";" };
}
