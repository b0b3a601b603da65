import type { Dated, Rota, TableInput } from "@evenhand/core";
import { dutyKey, groupedBy, occasionKey, presence, shiftName } from "@evenhand/core/internal";
import { type Cell, csvOf } from "../formats/csv.js";
import { statementText } from "../formats/marks.js";
import { HOW_TO_EDIT, recordSheet, rosterSheet } from "../formats/record.js";
import { figureCell, workbookOf } from "../formats/workbook.js";
import type { ViewOptions } from "../view/types.js";
import { absencesOf, cellEntries, joinsAfter } from "./grid.js";
import { toRotaView } from "./view.js";

type Place = Dated & { agent?: string };

const HOW_TO_TICK =
  "In the column “done” of the first sheet, write x for a duty that was done, or the name of whoever did it instead. Then give this file as history to the next rota. A duty with no tick counts as not done.";
const HOW_TO_SWAP =
  "To swap duties, change the names in the column “person” of the first sheet. Then check this file with verify, or keep it and plan again.";

/**
 * A rota as CSV: `week,date,until,item,person`, with a line for each duty, and one with no person for each unfilled
 * place. Further columns give the times, and say who is away, who joins later and who swapped, if anyone. It reads back as history, and
 * as a rota.
 */
export function rotaToCsv(rota: Rota): string {
  return csvOf(dutyRows(rota, []));
}

/**
 * A workbook: the duties with a column to tick, the grid of weeks, the loads, and the guarantee. For shifts with times:
 * the grid of people by days, the duties, and the guarantee. It reads back as history, and as a rota.
 */
export function rotaToXlsx(
  table: TableInput,
  rota: Rota,
  options: Pick<ViewOptions, "title"> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { title, understood, roster, grid, chart, sections, summary } = toRotaView(table, rota, options);
  const weeks = grid.weeks.map(({ number, label }) => `Week ${number}, ${label}`);
  const isAnyAway = grid.away.some((names) => names.length > 0);
  const words = [
    title,
    ...understood,
    summary.text,
    ...sections.flatMap(({ statements }) => statements.map(statementText)),
    ...(roster ? [HOW_TO_EDIT, roster.legend] : [HOW_TO_TICK, HOW_TO_SWAP]),
  ];
  const about = { name: "About", rows: words.map((text) => [text]) };
  const { notes: _, faults: __, ...record } = rota;
  if (roster) {
    const [header, ...lines] = placeRows(rota, rota.shifts ?? [], []);
    const byName = new Map(rota.shifts?.map((shift, k) => [shiftName(shift), lines[k]]));
    const { sheet, grid } = rosterSheet(roster, "Duties", (item) =>
      Object.fromEntries(header.map((heading, at) => [heading, byName.get(item)?.[at]])),
    );
    return workbookOf([
      sheet,
      { name: "Duties", rows: dutyRows(rota, []) },
      about,
      recordSheet({ ...record, grid }),
    ]);
  }
  return workbookOf([
    { name: "Duties", rows: dutyRows(rota, ["done"]) },
    {
      name: "Weeks",
      rows: [
        ["item", "day", ...weeks],
        ...grid.rows.map(({ item, day, cells }) => [
          item,
          day || null,
          ...cells.map((cell) => cellEntries(cell).join(", ") || null),
        ]),
        ...(isAnyAway ? [["away", null, ...grid.away.map((names) => names.join(", ") || null)]] : []),
      ],
    },
    {
      name: "Loads",
      rows: [
        ["person", ...weeks],
        ...chart.people.map(({ name, bars }) => [name, ...bars.map(({ label }) => figureCell(label))]),
      ],
    },
    about,
    recordSheet(record),
  ]);
}

/** @param blank the headings of columns to be filled in by hand. */
function dutyRows(rota: Rota, blank: readonly string[]): Cell[][] {
  const places: Place[] = [
    ...rota.duties,
    ...(rota.unfilled ?? []).flatMap((due) => Array(due.count).fill(due)),
  ];
  return placeRows(
    rota,
    places.sort((a, b) => (a.date === b.date ? 0 : a.date < b.date ? -1 : 1)),
    blank,
  );
}

function placeRows(rota: Rota, places: readonly Place[], blank: readonly string[]): Cell[][] {
  const { people, away, duties, swaps, joined } = rota;
  const timed = groupedBy(
    duties.filter(({ start }) => start),
    occasionKey,
  );
  const timeOf =
    (end: "start" | "end") =>
    (place: Place): string | undefined =>
      timed.get(occasionKey(place))?.[0][end]?.replace("T", " ");
  const whoIsThere = presence(people, away);
  const absent = (due: Dated, isLater: boolean): string =>
    people
      .filter((name) => !whoIsThere(due).includes(name) && joinsAfter(rota, name, due.date) === isLater)
      .join("; ");
  const swapped = groupedBy(swaps ?? [], dutyKey);
  const further: Record<string, undefined | false | ((place: Place) => string | undefined)> = {
    start: timed.size > 0 && timeOf("start"),
    end: timed.size > 0 && timeOf("end"),
    away: absencesOf(rota).length > 0 && ((due) => absent(due, false)),
    "joins later": joined && ((due) => absent(due, true)),
    "instead of": swaps && ((duty) => swapped.get(dutyKey(duty))?.pop()?.was),
  };
  const columns = Object.entries(further).flatMap(([heading, cell]) => (cell ? { heading, cell } : []));

  return [
    ["week", "date", "until", "item", "person", ...blank, ...columns.map(({ heading }) => heading)],
    ...places.map((place) => [
      ...[place.week, place.date, place.until ?? null, place.item, place.agent ?? null],
      ...blank.map(() => null),
      ...columns.map(({ cell }) => cell(place) || null),
    ]),
  ];
}
