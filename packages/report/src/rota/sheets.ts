import type { Dated, Rota, TableInput } from "@evenhand/core";
import { presence } from "@evenhand/core/internal";
import { type Cell, csvOf } from "../formats/csv.js";
import { statementText } from "../formats/marks.js";
import { workbookOf } from "../formats/workbook.js";
import { cellEntries } from "./grid.js";
import { toRotaView } from "./view.js";

const HOW_TO_TICK =
  "In the column “done” of the first sheet, write x for a duty that was done, or the name of whoever did it instead. Then give this file as history to the next rota. A duty with no tick counts as not done.";

/**
 * A rota as CSV: `week,date,until,item,person`, with a line for each duty, and one with no person for each unfilled
 * place. If anyone is away, a last column says who. It reads back as history.
 */
export function rotaToCsv(rota: Rota): string {
  return csvOf(dutyRows(rota, []));
}

/** A workbook: the duties with a column to tick, the grid of weeks, the loads, and the guarantee. It reads back as history. */
export function rotaToXlsx(table: TableInput, rota: Rota): Promise<Uint8Array<ArrayBuffer>> {
  const { title, understood, grid, chart, sections, summary } = toRotaView(table, rota);
  const weeks = grid.weeks.map(({ number, label }) => `Week ${number}, ${label}`);
  const isAnyAway = grid.away.some((names) => names.length > 0);
  const words = [
    title,
    ...understood,
    summary.text,
    ...sections.flatMap(({ statements }) => statements.map(statementText)),
    HOW_TO_TICK,
  ];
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
        ...chart.people.map(({ name, bars }) => [name, ...bars.map(({ label }) => numberIn(label))]),
      ],
    },
    { name: "About", rows: words.map((text) => [text]) },
  ]);
}

function numberIn(label: string): Cell {
  return String(Number(label)) === label ? Number(label) : label;
}

/** @param blank the headings of columns to be filled in by hand. */
function dutyRows({ people, away, duties, unfilled = [] }: Rota, blank: readonly string[]): Cell[][] {
  const whoIsThere = presence(people, away);
  const rowOf = (due: Dated, person: string | null): Cell[] => {
    const gone = away ? [people.filter((name) => !whoIsThere(due).includes(name)).join("; ") || null] : [];
    return [due.week, due.date, due.until ?? null, due.item, person, ...blank.map(() => null), ...gone];
  };
  const rows = [
    ...duties.map((duty) => rowOf(duty, duty.agent)),
    ...unfilled.flatMap((due) => Array.from({ length: due.count }, () => rowOf(due, null))),
  ];
  rows.sort(([, a], [, b]) => (a === b ? 0 : (a as string) < (b as string) ? -1 : 1));
  return [["week", "date", "until", "item", "person", ...blank, ...(away ? ["away"] : [])], ...rows];
}
