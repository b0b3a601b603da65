import { InputError } from "@evenhand/core";
import { capitalised, checkSize, quote } from "@evenhand/core/internal";
import { Grid, narrowed } from "../ratings/grid.js";
import type { Attribute, Ratings } from "../ratings/ratings.js";
import { isRating } from "../ratings/scale.js";
import type { Reading } from "../reading.js";
import { cellAt, filledCells, type RowReader, type Sheet, type SheetRow } from "../rows/sheet.js";
import { folded } from "../text.js";
import { attributeOf, cornerSide, roleOf } from "./headings.js";
import {
  below,
  type Head,
  isTotal,
  nameless,
  refuseRepeats,
  refuseShort,
  refuseStrays,
  skipRow,
} from "./layout.js";
import { orient } from "./orientation.js";
import { type Line, sortColumns } from "./plain-columns.js";

/** The rows or the columns of a table. */
interface Axis {
  lines: readonly Line[];
  /** Where a line's name stands. */
  place(line: Line): string;
  /** The cell in which one of these lines crosses one of the other axis, by their indexes. */
  cell(own: number, other: number): { text: string; place: string };
}

/** Names along the top and down the side, either way round, with optional quantities, crews and weights. */
export function plainTable(head: Head, sheet: Sheet, reading: Reading): RowReader<Ratings> {
  const { options, notes, scale } = reading;
  const { labels, corner, kept: columns, gaps, width } = sortColumns(head, sheet, reading);
  const headerLine = head.header.line;
  const rated = columns.filter(({ role }) => !attributeOf(role));
  const leastWidth = Math.max(rated.at(-1)?.at ?? 0, labels ?? 0) + 1;
  const expected = options.rows ?? cornerSide(corner);
  const grid = new Grid(columns.map(({ at }) => at));
  const rows: Line[] = [];
  let ratedRows = 0;
  reading.used.add("rows");

  const checkWidth = (row: SheetRow, isRated: boolean): void => {
    refuseShort(row, sheet, leastWidth);
    refuseStrays(row, sheet, width, gaps);
    const last = columns.at(-1) as Line;
    if (isRated && sheet.separator && last.at >= row.cells.length) {
      notes.say(`Some lines end before the column ${quote(last.name)}, which was read as blank there.`);
    }
  };

  return below(head.header, sheet, notes, {
    add(row) {
      const name = labels === undefined ? String(rows.length + 1) : sheet.name(cellAt(row, labels));
      const role = roleOf(name);
      if (isTotal(role, () => row.cells, scale)) return skipRow(row, sheet, notes);
      if (name === "") {
        const isUnits = rows.length === 0 && !filledCells(row).some((text) => isRating(text, scale));
        if (isUnits) return skipRow(row, sheet, notes);
        refuseStrays(row, sheet, width, gaps);
        throw nameless(sheet.place(row.line, labels));
      }
      if (labels !== 0 || !grid.addIfRegular(row)) {
        checkWidth(row, !attributeOf(role));
        grid.add(row);
      }
      rows.push({ name, role, at: row.line });
      if (!attributeOf(role)) ratedRows++;
      const rowsArePeople = expected ? expected === "people" : ratedRows < rated.length;
      checkSize(rowsArePeople ? ratedRows : rated.length, rowsArePeople ? rated.length : ratedRows);
      // Whatever their names, the other rows are three at most.
      if (rows.length - ratedRows > 3)
        refuseRepeats(
          rows.map((line) => attributeOf(line.role) ?? line.name),
          (k) => sheet.place(rows[k].at),
        );
    },

    finish() {
      const hasRepeats = columns.length === 2 && new Set(rows.map(({ name }) => name)).size < rows.length;
      const advice = hasRepeats ? " For one rating a line, head the columns person, item and value." : "";
      const byPerson = (options.rows ?? orient(corner, columns, rows, advice)) === "people";
      if (labels === undefined) {
        for (const row of rows) row.name = `${byPerson ? "agent" : "item"} ${row.name}`;
        notes.say("The rows have no names, and were numbered.");
      }
      const cell: Axis["cell"] = (row, column) => ({
        text: grid.text(row, column),
        place: sheet.place(rows[row].at, columns[column].at),
      });
      const down: Axis = { lines: rows, place: ({ at }) => sheet.place(at), cell };
      const across: Axis = {
        lines: columns,
        place: ({ at }) => sheet.place(headerLine, at),
        cell: (column, row) => cell(row, column),
      };
      const [people, items] = byPerson ? [down, across] : [across, down];
      const agentsOf = takeApart(people, ["quantity", "crew"], reading, advice);
      const itemsOf = takeApart(items, ["weight"], reading, advice);

      const amounts: Ratings["amounts"] = {};
      for (const [axis, own, other] of [
        [people, agentsOf, itemsOf],
        [items, itemsOf, agentsOf],
      ] as const) {
        for (const [attribute, index] of own.attributes) {
          const texts = other.named.map((k) => axis.cell(index, k).text);
          amounts[attribute] = { texts, place: (k) => axis.cell(index, other.named[k]).place };
        }
      }
      return {
        agents: agentsOf.names,
        items: itemsOf.names,
        words: grid.words,
        rowOf: narrowed(byPerson ? grid.byRow() : grid.byColumn(), agentsOf.named, itemsOf.named),
        place: (agent, item) => people.cell(agentsOf.named[agent], itemsOf.named[item]).place,
        amounts,
      };
    },
  });
}

/** Parts the lines of an axis that are people or items from those that hold one of the attributes `allowed` there. */
function takeApart(
  { lines, place }: Axis,
  allowed: readonly Attribute[],
  { notes }: Reading,
  advice: string,
): { named: number[]; names: string[]; attributes: Map<Attribute, number> } {
  const named: number[] = [];
  const attributes = new Map<Attribute, number>();
  lines.forEach((line, index) => {
    const attribute = attributeOf(line.role);
    if (!attribute || !allowed.includes(attribute)) {
      if (attribute)
        notes.say(
          `${quote(line.name)} (${place(line)}) is on the wrong side to be the ${attribute}, and was read as a name.`,
        );
      named.push(index);
      return;
    }
    const first = attributes.get(attribute);
    if (first !== undefined) {
      throw new InputError(
        "duplicate-name",
        `${capitalised(place(lines[first]))} and ${place(line)} both give the ${attribute}. Remove one of them.`,
      );
    }
    if (folded(line.name) !== attribute) notes.say(`${quote(line.name)} was read as the ${attribute}.`);
    attributes.set(attribute, index);
  });
  const names = named.map((index) => lines[index].name);
  refuseRepeats(names, (k) => place(lines[named[k]]), advice);
  return { named, names, attributes };
}
