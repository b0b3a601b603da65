import { checkSize, quote } from "@evenhand/core/internal";
import type { Line } from "../facts/axis.js";
import { labelOf, mayBeLabel } from "../facts/labels.js";
import { Grid } from "../ratings/grid.js";
import { scaleOf } from "../ratings/scale.js";
import { bestIsHighest } from "../reading.js";
import { cellAt, filledColumn, usedWidth } from "../rows/sheet.js";
import { isBlank, tidy } from "../text.js";
import { partRatings } from "./crossing.js";
import { roleOf } from "./headings.js";
import { indexes, nameless, refuseRepeats, refuseStrays, type SheetLayout, skipRow } from "./layout.js";
import { answersIn, findPollHead, isCounts, SYNONYMS, slotNames } from "./poll-head.js";

/** Doodle and Framadate: a row of answers for each person. Yes is best, then if need be; all else is cannot. */
export const poll: SheetLayout = ({ rows }, sheet, reading) => {
  const { options, notes, used, choices, summary } = reading;
  const head = findPollHead(rows, options);
  if (!head) return undefined;
  used.add("rows");
  summary.layout = "poll";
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
  // Someone may have added a column like "max", or a row like "crew".
  // Doodle heads its own counts with words for a quantity, so only English headings are taken.
  const isFact = (name: string, owner: "people" | "items"): boolean =>
    Boolean(
      choices.of(name) ??
        ((mayBeLabel(name) || /^(crew|quantity|weight)|needed/i.test(name)) && labelOf(name, owner)),
    );
  const items = slotNames(headings, columns, sheet).map((name, k): Line => {
    const own = sheet.name(filledColumn(headings, columns[k]).at(-1) as string);
    return isFact(own, "people") && (choices.of(own) || reading.departs(name))
      ? { name: own }
      : { name, isRated: true };
  });
  const headingPlace = (k: number): string => sheet.place(headings[headings.length - 1].line, columns[k]);
  refuseRepeats(
    items.map(({ name }) => name),
    headingPlace,
  );
  const grid = new Grid(columns);
  const people: Line[] = [];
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
      const isRated = !(isUnanswered && isFact(name, "items") && (choices.of(name) || reading.departs()));
      isPastCounts ||= isRated && isUnanswered && (isCounts(row, left) || roleOf(name) === "total");
      if (isPastCounts && isRated && isUnanswered) return skipRow(row, sheet, notes);
      if (name === "") throw nameless(sheet.place(row.line, left));
      refuseStrays(row, sheet, width, gaps);
      grid.add(row);
      lines.push(row.line);
      checkSize(people.push({ name, isRated }), items.length);
    },
    finish() {
      refuseRepeats(
        people.map(({ name }) => name),
        (k) => sheet.place(lines[k]),
      );
      const [yes, ifneedbe] = bestIsHighest(options) ? [2, 1] : [1, 2];
      const ratings = partRatings(
        {
          people: { noun: "row", lines: people, place: (k) => sheet.place(lines[k]) },
          items: { noun: "column", lines: items, place: headingPlace },
          words: grid.words,
          synonyms: SYNONYMS,
          rowOf: grid.byRow(),
          text: (person, item) => grid.text(person, item),
          place: (person, item) => sheet.place(lines[person], columns[item]),
        },
        reading,
      );
      const about = { item: { one: "slot", many: "slots" } };
      return {
        ...ratings,
        scale: scaleOf(Object.entries({ yes, ifneedbe, no: null })),
        areSlots: true,
        about,
      };
    },
  };
};
