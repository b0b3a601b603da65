import { checkSize, quote } from "@evenhand/core/internal";
import { Grid } from "../ratings/grid.js";
import { scaleOf } from "../ratings/scale.js";
import { bestIsHighest } from "../reading.js";
import { cellAt, filledColumn, usedWidth } from "../rows/sheet.js";
import { isBlank, tidy } from "../text.js";
import { roleOf } from "./headings.js";
import { indexes, nameless, refuseRepeats, refuseStrays, type SheetLayout, skipRow } from "./layout.js";
import { answersIn, findPollHead, isCounts, SYNONYMS, slotNames } from "./poll-head.js";

/** Doodle and Framadate: a row of answers for each person. Yes is best, then if need be; all else is cannot. */
export const poll: SheetLayout = ({ rows }, sheet, { options, scale, notes, used }) => {
  const head = findPollHead(rows, options);
  if (!head) return undefined;
  used.add("rows");
  const { left, headings, firstLine } = head;
  const width = Math.max(...headings.map(usedWidth));
  const columns: number[] = [];
  const gaps: number[] = [];
  for (const at of indexes(width).slice(left + 1)) {
    const texts = filledColumn(headings, at);
    const aside = texts.find((text) => roleOf(text) === "aside" || roleOf(text) === "total");
    if (aside) notes.skip(`the column ${quote(tidy(aside))}`);
    else (texts.length > 0 ? columns : gaps).push(at);
  }
  const items = slotNames(headings, columns, sheet);
  refuseRepeats(items, (k) => sheet.place(headings[headings.length - 1].line, columns[k]));
  const grid = new Grid(columns);
  const agents: string[] = [];
  const lines: number[] = [];
  let isPastCounts = false;
  return {
    add(row) {
      if (headings.includes(row)) return;
      if (row.line < firstLine) {
        if (!isBlank(cellAt(row, left))) return skipRow(row, sheet, notes);
        return notes.skip(
          `${sheet.place(row.line)} (${isCounts(row, left) ? "numbers" : "text"} above the headings)`,
        );
      }
      const name = sheet.name(cellAt(row, left));
      // Doodle ends with the counts, and then with people's comments.
      const isUnanswered = !answersIn(row, left).some(Boolean);
      isPastCounts ||= isUnanswered && (isCounts(row, left) || roleOf(name) === "total");
      if (isPastCounts && isUnanswered) return skipRow(row, sheet, notes);
      if (name === "") throw nameless(sheet.place(row.line, left));
      refuseStrays(row, sheet, width, gaps);
      grid.add(row);
      lines.push(row.line);
      checkSize(agents.push(name), items.length);
    },
    finish() {
      refuseRepeats(agents, (k) => sheet.place(lines[k]));
      const [yes, ifneedbe] = bestIsHighest(options) ? [2, 1] : [1, 2];
      const unless = scale.size > 0 ? ", where the scale does not say otherwise" : "";
      notes.say(
        `Read as a poll: yes is ${yes}, if need be is ${ifneedbe}, and no or blank is cannot${unless}.`,
      );
      return {
        agents,
        items,
        words: grid.words,
        rowOf: grid.byRow(),
        place: (agent, item) => sheet.place(lines[agent], columns[item]),
        scale: scaleOf(Object.entries({ yes, ifneedbe, no: null })),
        synonyms: SYNONYMS,
      };
    },
  };
};
