import { checkSize } from "@evenhand/core/internal";
import type { Ratings } from "../ratings/ratings.js";
import type { Reading } from "../reading.js";
import { spreadMerges } from "../rows/merges.js";
import { type RowReader, readRows, type Sheet, usedWidth } from "../rows/sheet.js";
import { bareMatrix } from "./bare.js";
import { bareBids } from "./conferences/bare.js";
import { headedBids } from "./conferences/headed.js";
import { hotcrp } from "./conferences/hotcrp.js";
import { durationsAsMinutes } from "./durations.js";
import type { Head, SheetFormat } from "./format.js";
import { choiceSheet, googleForm, microsoftForm } from "./forms.js";
import { findHead } from "./head.js";
import { ratingPerLine } from "./list.js";
import { plainTable } from "./plain.js";
import { poll } from "./poll.js";
import { when2meet } from "./when2meet.js";

/** Each is asked in turn whether a sheet is its own. What none claims is a plain table. */
const FORMATS: readonly SheetFormat[] = [
  hotcrp,
  headedBids,
  bareBids,
  when2meet,
  poll,
  microsoftForm,
  googleForm,
  choiceSheet,
  ratingPerLine,
  bareMatrix,
];

export async function readSheet(sheet: Sheet, reading: Reading): Promise<Ratings> {
  const ratings = await readRows(sheet, (rows) => {
    // Past the limit by more than any names, notes and totals can account for.
    for (const row of rows) checkSize(1, usedWidth(row) - 100);
    const written = findHead(sheet, rows, reading.scale);
    const withMinutes = durationsAsMinutes(written, reading);
    const head = { ...written, rows: written.rows.map(withMinutes), body: written.body.map(withMinutes) };
    const reader = spreadMerges(
      sheet,
      head.header,
      () => reading.version.isSecond(),
      formatReader(head, reading),
    );
    return sheet.separator ? reader : { add: (row) => reader.add(withMinutes(row)), finish: reader.finish };
  });
  return { ...ratings, pointMayGroup: sheet.separator === ";" };
}

function formatReader(head: Head, reading: Reading): RowReader<Ratings> {
  for (const format of FORMATS) {
    const reader = format(head, reading);
    if (reader) return reader;
  }
  return plainTable(head, reading);
}
