import { checkSize } from "@evenhand/core/internal";
import { Grid } from "../ratings/grid.js";
import { scaleOf } from "../ratings/scale.js";
import { bestIsHighest } from "../reading.js";
import { cellAt, filledCells, leftEdge, type Row, type Sheet } from "../rows/sheet.js";
import { isBlank, wordOf } from "../text.js";
import { roleOf } from "./headings.js";
import { indexes, type Layout, nameless, refuseRepeats, refuseStrays, skipRow } from "./layout.js";
import { POLL_ANSWERS } from "./vocabulary.js";

const SYNONYMS = new Map(
  Object.entries(POLL_ANSWERS).flatMap(([answer, list]) => list.split(",").map((word) => [word, answer])),
).set("blank", "no");

/** Doodle and Framadate: rows of headings over an empty corner, then a row of answers for each person. */
export const poll: Layout = ({ rows }, sheet, { options, notes, used }) => {
  const left = leftEdge(rows);
  const hasName = (row: Row): boolean => !isBlank(cellAt(row, left));
  const answers = (row: Row): (string | undefined)[] =>
    filledCells({ ...row, cells: row.cells.slice(0, 500) }, left + 1).map((text) =>
      SYNONYMS.get(wordOf(text)),
    );
  const start = rows.findIndex((row, at) => at > 0 && hasName(row) && !hasName(rows[at - 1]));
  if (start < 0 || options.rows === "items") return undefined;
  const above = rows.slice(rows.findLastIndex((row, at) => at < start && hasName(row)) + 1, start);
  const headings = above.filter((row) => row === above.at(-1) || !isCounts(row, left, /^[\d\s-]+$/));
  const given = rows.slice(start).flatMap((row) => (isCounts(row, left) ? [] : answers(row)));
  const isDoodle = rows.slice(0, start).some((row) => /doodle\.com/i.test(cellAt(row, left)));
  const hasTimes = filledCells(headings[0]).every((text) => /\d/.test(text));
  const looksLikeOne =
    headings.length > 1 ||
    hasTimes ||
    given.includes("ifneedbe") ||
    options.rows ||
    endsInSeparator(headings[0]);
  const isAnswered = given.includes("yes") && 2 * given.filter(Boolean).length > given.length;
  if (!isDoodle && !(looksLikeOne && isAnswered)) return undefined;

  used.add("rows");
  const width = Math.max(...headings.map((row) => row.cells.findLastIndex((text) => !isBlank(text)) + 1));
  const columns = indexes(width).filter(
    (at) => at > left && headings.some((row) => !isBlank(cellAt(row, at))),
  );
  const gaps = indexes(width).filter((at) => at > left && headings.every((row) => isBlank(cellAt(row, at))));
  const items = slotNames(headings, columns, sheet);
  refuseRepeats(items, (k) => sheet.place(rows[start - 1].line, columns[k]));
  const grid = new Grid(columns);
  const agents: string[] = [];
  const lines: number[] = [];
  let isPastCounts = false;
  return {
    add(row) {
      if (headings.includes(row)) return;
      const name = sheet.name(cellAt(row, left));
      if (row.line < rows[start].line) {
        if (hasName(row)) return skipRow(row, sheet, notes);
        return notes.skip(`${sheet.place(row.line)} (numbers above the headings)`);
      }
      const isSummary = isCounts(row, left) || (roleOf(name) === "total" && !answers(row).some(Boolean));
      isPastCounts ||= isSummary;
      if (isSummary || (isPastCounts && !answers(row).some(Boolean))) return skipRow(row, sheet, notes);
      if (name === "") throw nameless(sheet.place(row.line, left));
      refuseStrays(row, sheet, width, gaps);
      grid.add(row.cells);
      lines.push(row.line);
      checkSize(agents.push(name), items.length);
    },
    finish() {
      refuseRepeats(agents, (k) => sheet.place(lines[k]));
      const [yes, ifNeedBe] = bestIsHighest(options) ? [2, 1] : [1, 2];
      const unless = options.scale ? ", where the scale does not say otherwise" : "";
      notes.say(
        `Read as a poll: yes is ${yes}, if need be is ${ifNeedBe}, and no or blank is cannot${unless}.`,
      );
      return {
        agents,
        items,
        words: grid.words,
        rowOf: grid.byRow(),
        place: (agent, item) => sheet.place(lines[agent], columns[item]),
        scale: scaleOf([
          ["yes", yes],
          ["ifneedbe", ifNeedBe],
          ["no", null],
        ]),
        synonyms: SYNONYMS,
      };
    },
  };
};

/** Doodle's last row counts the answers, as `7` or `7:1:6`. */
function isCounts(row: Row, left: number, pattern = /^[\d:\s]+$/): boolean {
  const cells = filledCells(row, left + 1);
  return cells.length > 1
    ? cells.every((text) => pattern.test(text) && !/\d-\d/.test(text))
    : /^[\d:]+$/.test(cells[0] ?? "");
}

function endsInSeparator({ cells }: Row): boolean {
  return cells.at(-1) === "" && !isBlank(cells.at(-2) ?? "");
}

/** Joins a column's headings. A merged cell stands only over its first column, and reaches to the next one. */
function slotNames(headings: readonly Row[], columns: readonly number[], sheet: Sheet): string[] {
  const current = headings.map(() => "");
  const startsWithMonth = headings.length > 1 && /^\D+\d{4}$/.test(cellAt(headings[0], columns[0]).trim());
  return columns.map((column) => {
    headings.forEach((row, level) => {
      const text = sheet.name(cellAt(row, column));
      if (text !== "") current.fill("", level)[level] = text;
    });
    const [first, second, ...rest] = current;
    return (startsWithMonth ? [second, first, ...rest] : current).filter(Boolean).join(" ");
  });
}
