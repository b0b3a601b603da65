import { quote } from "@evenhand/core/internal";
import { mostly } from "../lists.js";
import type { Ratings } from "../ratings/ratings.js";
import type { Reading } from "../reading.js";
import { cellAt, filledColumn, finishing, type RowReader, usedColumns, usedWidth } from "../rows/sheet.js";
import { folded, isBlank, tidy } from "../text.js";
import { factQuestions } from "./form-facts.js";
import type { Head, SheetFormat } from "./format.js";
import { cornerSide, roleOf } from "./headings.js";
import { asRanks, choiceColumns, chooseOrder, orderQuestions } from "./orders.js";
import { chooseGrid, gridsOf, singleQuestions } from "./questions.js";
import { identityColumns, type Question, readResponses } from "./responses.js";

const DATE_AND_TIME = /^\s*\d{1,4}[-/.] ?\d{1,2}[-/.] ?\d{1,4}\b.{1,6}\d[:.]\d\d/;
/** `Question [Row]`, where either may hold brackets of its own. */
const GOOGLE_GRID = /^(.*?)\[((?:[^[\]]|\[[^[\]]*\])*)\]\s*$/s;
/** `Question.Statement` */
const MICROSOFT_GRID = /^(.*?[^\d\s])\.(?=[^\s.])(.*)$/s;
const MICROSOFT_OWN =
  /^(id$|start time$|completion time$|last modified|total points|quiz feedback|points - |feedback - )/;
/** Forms come as spreadsheets, which have no more columns. */
const WIDEST = 16_384;

/** Google Forms: a timestamp, perhaps a name or an address, and a column for each row of each grid. */
export const googleForm: SheetFormat = (head, reading) => {
  const { header, left } = head;
  const corner = cellAt(header, left);
  if (header.cells.length > WIDEST || reading.options.rows === "items" || cornerSide(corner) === "items")
    return undefined;
  const last = usedWidth(header) - 1;
  const time = [left, last].find((at) => roleOf(cellAt(header, at)) === "timestamp");
  if (time === undefined && !header.cells.some((text) => text.includes("["))) return undefined;
  const asked = usedColumns(head.header).filter((at) => at !== time);
  const grids = gridsOf(head, asked, GOOGLE_GRID);
  if (time !== undefined) return readForm(head, reading, { asked, grids, time });
  // In a language that is not known, a grid and a column of times are the sign.
  if (grids.size > 0 && holdsTimes(head, left)) {
    return readForm(head, reading, { asked: asked.filter((at) => at !== left), grids, time: left });
  }
  // With the times deleted, only a real question tells a grid from items like "dishes [am]" and "dishes [pm]".
  const isAsked = [...grids].some(([question, { columns }]) => columns.length > 1 && /[?:]$/.test(question));
  return isAsked && !isBlank(corner) ? readForm(head, reading, { asked, grids }) : undefined;
};

/** Microsoft Forms: an id, two times, an address and a name, then a column for each question or statement. */
export const microsoftForm: SheetFormat = (head, reading) => {
  const { header, left } = head;
  if (header.cells.length > WIDEST) return undefined;
  const headings = header.cells.map(folded);
  const isEnglish = headings.includes("start time") && headings.includes("completion time");
  const isLocalised =
    roleOf(cellAt(header, left)) === "key" && holdsTimes(head, left + 1) && holdsTimes(head, left + 2);
  if (!isEnglish && !isLocalised) return undefined;
  const isOwn = (at: number): boolean =>
    MICROSOFT_OWN.test(headings[at]) ||
    (isLocalised && (at <= left + 2 || (at === left + 5 && holdsTimes(head, at))));
  const asked = usedColumns(head.header).filter((at) => !isOwn(at));
  const grids = gridsOf(head, asked, MICROSOFT_GRID);
  for (const [question, { columns }] of grids) if (columns.length < 2) grids.delete(question);
  const time = isEnglish ? headings.indexOf("completion time") : left + 2;
  const account = asked.filter(
    (at) => Math.abs(at - time) <= 2 && ["email", "name"].includes(roleOf(headings[at]) ?? ""),
  );
  return readForm(head, reading, { asked, grids, time, account });
};

/** A sheet of names, each with a first choice, a second, and so on. */
export const choiceSheet: SheetFormat = (head, reading) => {
  if (head.header.cells.length > 200 || cornerSide(cellAt(head.header, head.left)) === "items")
    return undefined;
  const asked = usedColumns(head.header);
  const choices = choiceColumns(head, asked);
  if (choices.length === 0 || !reading.version.isSecond()) return undefined;
  const name = choices.includes(head.left) ? undefined : head.left;
  return readForm(head, reading, { asked, grids: new Map(), name });
};

function readForm(
  head: Head,
  reading: Reading,
  form: { asked: number[]; grids: Map<string, Question>; time?: number; account?: number[]; name?: number },
): RowReader<Ratings> {
  const { asked, grids, time, account = [] } = form;
  const orders = orderQuestions(
    head,
    asked.filter((at) => !account.includes(at)),
  );
  const inGrid = new Set([...grids.values(), ...orders.values()].flatMap(({ columns }) => columns));
  const single = asked.filter((at) => !inGrid.has(at));
  const { name = form.name, email } = identityColumns(head, single);
  const others = single.filter((at) => at !== name && at !== email && !account.includes(at));
  reading.summary.layout = "form";
  const facts = factQuestions(head, others, reading);
  const rest = others.filter((at) => !facts.includes(at));
  const order = chooseOrder(orders, grids, rest, head, reading);
  const question =
    order ?? (grids.size > 0 ? chooseGrid(grids, head.body, reading) : singleQuestions(head, rest, reading));
  const rated = new Set(question.columns);
  for (const at of [...rest, ...[...orders.values()].flatMap(({ columns }) => columns)])
    if (!rated.has(at)) reading.notes.skip(`the question ${quote(tidy(head.header.cells[at]))}`);
  reading.used.add("rows");
  const reader = readResponses(head, reading, { ...question, time, name, email, facts });
  return order ? finishing(reader, (answers) => asRanks(answers, head.sheet, reading)) : reader;
}

function holdsTimes({ body }: Head, column: number): boolean {
  return mostly(filledColumn(body, column), (text) => DATE_AND_TIME.test(text));
}
