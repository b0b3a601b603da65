import { createInstance, LimitError, type Result, type TableInput } from "@evenhand/core";
import { grouped } from "@evenhand/core/internal";
import type { Listing } from "../view/types.js";
import { toView } from "../view/view.js";
import { assignmentRows } from "./csv.js";
import { entriesText, MARKS, statementText } from "./marks.js";
import { type Sheet, workbookOf } from "./workbook.js";

/** The rows of a worksheet. */
const MOST_ROWS = 1_048_576;

/**
 * A result as an .xlsx workbook. The first sheet has the rows of {@link toCsv}, to edit and read back. The others
 * have the division by person, the rota when there are crews, and the guarantees.
 */
export async function toXlsx(table: TableInput, result: Result): Promise<Uint8Array<ArrayBuffer>> {
  const instance = createInstance(table);
  const rows = assignmentRows(instance, result);
  if (rows.length > MOST_ROWS) {
    throw new LimitError(
      `The division is past a worksheet's limit of ${grouped(MOST_ROWS)} rows. Write it as CSV.`,
    );
  }
  const { summary, division, rota, sections } = toView(instance, result);
  const verdicts = sections.flatMap(({ heading, statements }) => [
    [null, null],
    [null, heading],
    ...statements.map((line) => [line.status ? MARKS[line.status] : null, statementText(line)]),
  ]);
  const stale =
    "This describes the division as it was written. After changing the first sheet, verify it again.";
  return workbookOf([
    { name: "Assignments", rows },
    ...[division, ...(rota ? [rota] : [])].map(listingSheet),
    { name: "Guarantees", rows: [[MARKS[summary.status], summary.text], [null, stale], ...verdicts] },
  ]);
}

function listingSheet({ heading, columns, rows, empty }: Listing): Sheet {
  const asNumber = (text: string): string | number => (String(Number(text)) === text ? Number(text) : text);
  return {
    name: heading,
    rows: [
      [columns.name, ...columns.figures, columns.entries],
      ...rows.map((row) => [row.name, ...row.figures.map(asNumber), entriesText(row, empty)]),
    ],
  };
}
