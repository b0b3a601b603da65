import { mostly } from "../../lists.js";
import { isNumber, wholeIn } from "../../ratings/numbers.js";
import {
  cellAt,
  filledCells,
  filledColumn,
  finishing,
  leftEdge,
  type SheetRow,
  usedWidth,
} from "../../rows/sheet.js";
import { tidy, wordOf } from "../../text.js";
import type { SheetFormat } from "../format.js";
import { readList } from "../list.js";
import { ACCOUNT } from "./edges.js";
import { asScores, bidWordsOf, withBidWords } from "./scales.js";

import { fromSystem, holdsNumbers } from "./system.js";

/** A number, or an OpenReview id like `Hkx7_1rKwS`, but not a plain word. */
const PAPER_ID = /^(?=.*\d|.+[A-Z])[\w-]+$/;

/** Lists with no header: EasyChair's member, perhaps her name, paper and bid; OpenReview's paper, user and score. */
export const bareBids: SheetFormat = (head, reading) => {
  const lines = head.rows.filter((row) => row.cells.length <= 30 && filledCells(row).length > 1);
  if (lines.length === 0 || reading.options.ranks) return undefined;
  const [left, width] = [leftEdge(lines), Math.max(...lines.map(usedWidth))];
  const [second, paper, value] = [left + 1, width - 2, width - 1];
  if (width - left < 3 || width - left > 4) return undefined;
  const hold = (at: number, test: RegExp): boolean =>
    mostly(lines, (row) => test.test(tidy(cellAt(row, at))));
  // A first line that names nobody is a header, and the list is then another format's.
  const opening = [left, second, paper].map((at) => tidy(cellAt(lines[0], at)));
  const words = bidWordsOf(filledColumn(lines, value));
  const isEasyChair =
    words === "easychair" && holdsNumbers(lines, left) && holdsNumbers(lines, paper) && opening.some(wholeIn);
  const isOpenReview =
    width - left === 3 &&
    hold(second, ACCOUNT) &&
    ACCOUNT.test(opening[1]) &&
    (hold(second, /^~/) || hold(left, PAPER_ID)) &&
    (words !== undefined || mostly(lines, (row) => isNumber(wordOf(cellAt(row, value)))));
  if (!(isEasyChair || isOpenReview)) return undefined;
  const sides = isEasyChair
    ? {
        person: { key: left, label: paper > second ? second : left, areNumbers: true },
        item: { key: paper, label: paper, areNumbers: true },
      }
    : { person: { key: second, label: second }, item: { key: left, label: left } };
  const columns = { ...sides, value, facts: [], width, naming: [left, second] };
  // It stands between two lines, so that what is above the list is skipped and no line is taken for it.
  const header: SheetRow = { line: lines[0].line - 0.5, cells: [] };
  return finishing(readList({ ...head, header }, columns, reading), (list) =>
    fromSystem(
      isEasyChair ? "easychair" : words === "cmt" ? "cmt" : "openreview",
      words ? withBidWords(list, words, reading) : asScores(list),
      reading,
    ),
  );
};
