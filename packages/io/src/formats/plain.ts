import { checkSize, firstRepeat, flagFor, quote, type Text } from "@evenhand/core/internal";
import type { Line } from "../facts/axis.js";
import { areDays } from "../facts/days.js";
import { labelOf, mayBeLabel } from "../facts/labels.js";
import type { Notes } from "../notes.js";
import { Grid } from "../ratings/grid.js";
import type { Ratings } from "../ratings/ratings.js";
import { hasRating } from "../ratings/scale.js";
import type { Reading } from "../reading.js";
import type { Remedy } from "../refusal.js";
import { cellAt, filledCells, type RowReader, type SheetRow } from "../rows/sheet.js";
import { crossingOf, partRatings } from "./crossing.js";
import {
  below,
  checkRow,
  distinct,
  type Head,
  isTotal,
  nameless,
  refuseStrays,
  skipRow,
  toldApart,
} from "./format.js";
import { attributeOf, cornerSide, nounsIn, roleOf } from "./headings.js";
import { listChoices } from "./list-columns.js";
import { orient } from "./orientation.js";
import { sortColumns } from "./plain-columns.js";
import { asPollIfAnswered } from "./poll-head.js";
import { namedByTimes, timesInNames } from "./shift-names.js";

/** So many rows may hold facts without counting towards the table's size. */
const MOST_FACTS = 200;
/** What in a title says which way the numbers run. */
const TELLING = /availab|higher is better|([2-9]|10) ?= ?(love|best|favou?rite)/i;

/** Names along the top and down the side, either way round, with optional rows and columns of facts. */
export function plainTable(head: Head, reading: Reading): RowReader<Ratings> {
  const { options, notes, scale, choices, summary } = reading;
  summary.layout = "table";
  const { labels, corner, kept: columns, gaps, width } = sortColumns(head, reading);
  const { header, sheet } = head;
  const mayBeFact = ({ name, role }: Omit<Line, "at">, axis: "row" | "column"): boolean => {
    const chosen = choices.of(name, axis);
    if (chosen) return chosen !== "ratings";
    return Boolean(
      attributeOf(role) || (mayBeLabel(name) && (labelOf(name, "items") ?? labelOf(name, "people"))),
    );
  };
  const rated = options.people ? [] : columns.filter((line) => !mayBeFact(line, "column"));
  const leastWidth = Math.max(rated.at(-1)?.at ?? 0, labels ?? 0) + 1;
  const side = options.rows ?? choices.replayed?.rows ?? (options.people && "items");
  const expected = side ?? cornerSide(corner);
  const grid = new Grid(columns.map(({ at }) => at));
  const rows: Line[] = [];
  let factRows = 0;
  reading.used.add("rows");

  const checkWidth = (row: SheetRow, isRated: boolean): void => {
    checkRow(row, sheet, leastWidth, width, gaps);
    const last = columns.at(-1);
    if (isRated && last && sheet.separator && last.at >= row.cells.length) {
      notes.say(`Some lines end before the column ${quote(last.name)}, which was read as blank there.`);
    }
  };

  return below(head, notes, {
    add(row) {
      const name = labels === undefined ? String(rows.length + 1) : sheet.name(cellAt(row, labels));
      const role = roleOf(name);
      if (isTotal(role, () => row.cells, scale) && !choices.of(name, "row"))
        return skipRow(row, sheet, notes);
      if (name === "") {
        const isUnits = rows.length === 0 && !hasRating(row.cells, scale);
        if (isUnits) return skipRow(row, sheet, notes);
        refuseStrays(row, sheet, width, gaps);
        throw nameless(sheet.place(row.line, labels));
      }
      const isFact = factRows < MOST_FACTS && mayBeFact({ name, role }, "row");
      if (labels !== 0 || !grid.addIfRegular(row)) {
        checkWidth(row, !isFact);
        grid.add(row);
      }
      rows.push({ name, role, at: row.line });
      if (isFact) factRows++;
      const ratedRows = rows.length - factRows;
      const rowsArePeople = expected ? expected === "people" : ratedRows < rated.length;
      checkSize(rowsArePeople ? ratedRows : rated.length, rowsArePeople ? rated.length : ratedRows);
    },

    finish() {
      const crossing = crossingOf(grid, sheet, header.line, rows, columns);
      summary.rows = side ?? orient(corner, crossing, reading);
      const byPerson = summary.rows === "people";
      if (labels === undefined) {
        for (const row of rows) row.name = `${byPerson ? "agent" : "item"} ${row.name}`;
        notes.say("The rows have no names, and were numbered.");
      }
      const [people, items] = byPerson
        ? [crossing.rows, crossing.columns]
        : [crossing.columns, crossing.rows];
      const { lines, ...ratings } = partRatings(crossing, summary.rows, reading);
      if (!byPerson && labels !== undefined) {
        const place = (item: number): Text => sheet.place(rows[lines.items[item]].at, labels);
        ratings.facts.push(...timesInNames(corner, ratings, place, reading));
      }
      const { items: names, ...named } = namedByTimes(ratings, notes);
      const asList = (): Remedy[] => listChoices(head);
      const itemPlace = (k: number): Text => items.place(lines.items[k]);
      ratings.items = distinct(comingRound(names, notes), itemPlace, reading, asList);
      const agentPlace = (k: number): Text =>
        options.people ? flagFor("people") : people.place(lines.people[k]);
      ratings.agents = distinct(ratings.agents, agentPlace, reading, asList);
      const titles = head.rows
        .filter(({ line }) => line < header.line)
        .map((row) => filledCells(row).join(" "));
      const read = asPollIfAnswered(ratings, reading);
      return {
        ...read,
        cue: titles.find((title) => TELLING.test(title)) ?? corner,
        about: { ...read.about, ...nounsIn(corner), ...named },
      };
    },
  });
}

/** Weekdays that come round again are told apart by which time it is. */
function comingRound(names: readonly string[], notes: Notes): readonly string[] {
  if (!areDays(names) || firstRepeat(names) < 0) return names;
  const seen = new Map<string, number>();
  const rounds = names.map((name) => seen.set(name, (seen.get(name) ?? 0) + 1).get(name));
  const isRound = (name: string): boolean => seen.get(name) === 1 || /^\p{L}+\.?$/u.test(name);
  return names.every(isRound) ? toldApart(names, (k) => String(rounds[k]), notes) : names;
}
