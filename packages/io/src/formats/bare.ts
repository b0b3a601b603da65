import { checkSize, numbered, say, sentence } from "@evenhand/core/internal";
import { skipping } from "../facts/places.js";
import { indexes, mostly } from "../lists.js";
import { Grid } from "../ratings/grid.js";
import { isRating } from "../ratings/scale.js";
import { ambiguity, type Remedy } from "../refusal.js";
import { cellAt, filledCells, type SheetRow, usedWidth } from "../rows/sheet.js";
import { checkRow, type SheetFormat, skipRow } from "./format.js";

/** Ratings and nothing else. A row is a person, unless `rows` says otherwise. */
export const bareMatrix: SheetFormat = (
  { rows, header, left, sheet },
  { options, scale, notes, used, summary, questions },
) => {
  const holdsRatings = (row: SheetRow): boolean =>
    mostly(filledCells(row).slice(0, 200), (text) => isRating(text, scale));
  if (!isRating(cellAt(header, left), scale) || !holdsRatings(header)) return undefined;
  // A first row that is short, or mostly blank, looks like a title but for what it holds.
  const first = rows.find(holdsRatings) as SheetRow;

  used.add("rows");
  const byPerson = options.rows !== "items";
  Object.assign(summary, { layout: "table", rows: byPerson ? "people" : "items" });
  const widest = Math.max(...rows.slice(rows.indexOf(first)).map(usedWidth));
  const width = sheet.separator ? Math.min(widest, header.cells.length) : widest;
  const grid = new Grid(indexes(width).slice(left));
  const lines: number[] = [];
  const size = (): [number, number] => (byPerson ? [grid.height, width - left] : [width - left, grid.height]);
  return {
    add(row) {
      if (row.line < first.line) return skipRow(row, sheet, notes);
      if (left > 0 || !grid.addIfRegular(row)) {
        checkRow(row, sheet, width, width, indexes(left));
        grid.add(row);
      }
      lines.push(row.line);
      checkSize(...size());
    },
    finish() {
      if (
        !options.rows &&
        width - left > 5 &&
        filledCells(first).every((text, k) => Number(text) === k + 1)
      ) {
        const problem = say`${sentence(sheet.place(first.line))} counts up from 1, and may only number the columns.`;
        const rated: Remedy = {
          label: "It holds someone's ratings, as it was read",
          options: { rows: "people" },
        };
        questions.assume(ambiguity("line", problem, [rated, skipping("line", first.line)]));
      } else if (!options.rows) notes.say("The table has no names, so each row was read as a person.");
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
