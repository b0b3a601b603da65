import type { TableInput } from "@evenhand/core";
import { capitalised, grouped, groupedBy, refuse } from "@evenhand/core/internal";
import type { Reportable } from "../view/reported.js";
import { type Scene, sceneOf } from "../view/scene.js";
import type { Listing, Timetable, ViewOptions } from "../view/types.js";
import { viewOf } from "../view/view.js";
import { namesText } from "../view/words.js";
import { assignmentRows, type Cell } from "./csv.js";
import { entriesText, MARKS, statementText } from "./marks.js";
import { HOW_TO_EDIT, recordSheet, rosterSheet } from "./record.js";
import { figureCell, type Sheet, workbookOf } from "./workbook.js";

/** The rows of a worksheet. */
const MOST_ROWS = 1_048_576;

/**
 * A result as an .xlsx workbook. The first sheet has the rows of {@link toCsv}, to edit and read back. The others
 * have the division by person; by item when there are crews; by day and by person when there are times; and the
 * rules, payments and guarantees. With dates over a week or more, the second is a grid of days, which reads back too.
 */
export async function toXlsx(
  table: TableInput,
  result: Reportable,
  options: Omit<ViewOptions, "explain"> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const scene = sceneOf(table, result);
  const rows = assignmentRows(scene);
  if (rows.length > MOST_ROWS) {
    throw refuse.limit`The division is past a worksheet's limit of ${grouped(MOST_ROWS)} rows. Write it as CSV.`;
  }
  const view = viewOf(scene, { ...options, explain: false });
  const { title, understood, summary, division, rota, timetable, roster, sections } = view;
  const verdicts = sections.flatMap(({ heading, statements }) => [
    [null, null],
    [null, heading],
    ...statements.map((line) => [line.status ? MARKS[line.status] : null, statementText(line)]),
  ]);
  const stale =
    "This describes the division as it was written. After changing the first sheet, verify it again.";
  const remarks = [title, ...understood, stale, ...(roster ? [HOW_TO_EDIT, roster.legend] : [])].map(
    (text) => [null, text],
  );
  const edited = roster && rosterSheet(roster, "Assignments", (item) => ({ item }));
  // What was kept, or done before, is no way of reading the table.
  const { keep: _, history: __, without: ___, ...input } = scene.result.input ?? {};
  return workbookOf([
    { name: "Assignments", rows },
    ...(edited ? [edited.sheet] : []),
    listingSheet(division.heading, division),
    // A sheet's name cannot hold every noun that a table may have.
    ...(rota ? [listingSheet(scene.kind === "chores" ? "Rota" : "Item by item", rota)] : []),
    ...(timetable ? [listingSheet("By day", timetable.byDay), personSheet(timetable, scene)] : []),
    { name: "Guarantees", rows: [[MARKS[summary.status], summary.text], ...remarks, ...verdicts] },
    ...(edited ? [recordSheet({ input, grid: edited.grid })] : []),
  ]);
}

function listingSheet(name: string, { columns, rows, empty }: Listing): Sheet {
  const figure = (text: string, column: number): Cell =>
    columns.worded?.includes(column) ? text || null : figureCell(text);
  return {
    name,
    rows: [
      [columns.name, ...columns.figures, columns.entries],
      ...rows.map((row) => [row.name, ...row.figures.map(figure), entriesText(row, empty)]),
    ],
  };
}

/** A row for each place, to filter by person. */
function personSheet({ days }: Timetable, { layout, words }: Scene): Sheet {
  const places = days.flatMap(({ label, shifts }) =>
    shifts.flatMap(({ item, name, time, people }) =>
      people.map((person) => [
        person,
        label,
        time,
        name || item,
        namesText(people.filter((other) => other !== person)),
      ]),
    ),
  );
  const byPerson = groupedBy(places, ([person]) => person);
  return {
    name: "By person",
    rows: [
      [capitalised(words.person), "Day", "Time", capitalised(words.item), "With"],
      ...layout.agents
        .flatMap((person) => byPerson.get(person) ?? [])
        .map((row) => row.map((cell) => cell || null)),
    ],
  };
}
