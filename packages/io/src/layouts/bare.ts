import { checkSize } from "@evenhand/core/internal";
import { Grid } from "../ratings/grid.js";
import { isRating } from "../ratings/scale.js";
import { cellAt, filledCells } from "../rows/sheet.js";
import { isBlank } from "../text.js";
import { indexes, type Layout, numbered, refuseShort, refuseStrays, skipRow } from "./layout.js";

/** Ratings and nothing else. A row is a person, unless `rows` says otherwise. */
export const bareMatrix: Layout = ({ rows, header, left }, sheet, { options, scale, notes, used }) => {
  const isRatings = (cells: string[]): boolean => cells.slice(0, 200).every((text) => isRating(text, scale));
  // A first row with many blanks looks like a title, but for what it holds.
  const first = rows.find(
    (row) =>
      row.line <= header.line &&
      isRatings(filledCells(row)) &&
      (row === header || row.cells.length === header.cells.length),
  );
  if (!first || !isRatings(filledCells(header)) || isBlank(cellAt(header, left))) return undefined;

  used.add("rows");
  const byPerson = options.rows !== "items";
  const end = header.cells.findLastIndex((text) => !isBlank(text)) + 1;
  const isUsed = (column: number): boolean =>
    rows.some((row) => row.line >= first.line && !isBlank(cellAt(row, column)));
  let width = header.cells.length;
  while (width > end && !isUsed(width - 1)) width--;
  if (!sheet.separator)
    width = Math.max(...rows.map((row) => (row.line >= first.line ? row.cells.length : 0)));
  const grid = new Grid(indexes(width - left).map((column) => left + column));
  const lines: number[] = [];
  const size = (): [number, number] => (byPerson ? [grid.height, width - left] : [width - left, grid.height]);
  return {
    add(row) {
      if (row.line < first.line) return skipRow(row, sheet, notes);
      refuseShort(row, sheet, width);
      refuseStrays(row, sheet, width);
      grid.add(row.cells);
      lines.push(row.line);
      checkSize(...size());
    },
    finish() {
      if (!options.rows) notes.say("The table has no names, so each row was read as a person.");
      const [agents, items] = size();
      return {
        agents: numbered("agent", agents),
        items: numbered("item", items),
        words: grid.words,
        rowOf: byPerson ? grid.byRow() : grid.byColumn(),
        place: (agent, item) =>
          byPerson ? sheet.place(lines[agent], left + item) : sheet.place(lines[item], left + agent),
      };
    },
  };
};
