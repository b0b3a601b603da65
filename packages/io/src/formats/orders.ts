import { checkSize, flagFor, quote, refuse, say } from "@evenhand/core/internal";
import type { Ratings } from "../ratings/ratings.js";
import { hasRating, isRating } from "../ratings/scale.js";
import { BLANK, Words } from "../ratings/words.js";
import type { Reading } from "../reading.js";
import { filledColumn, type Sheet } from "../rows/sheet.js";
import { folded, isBlank, wordOf } from "../text.js";
import type { Head } from "./format.js";
import { chooseGrid } from "./questions.js";
import type { Question } from "./responses.js";

const ORDINALS = "first,second,third,fourth,fifth,sixth,seventh,eighth,ninth,tenth".split(",");
const CHOICE = "(?:choice|preference|pick|wish|wahl|wunsch|choix|v(?:oe|œ)u|keuze|opción|scelta)";
const PLACE_FIRST = new RegExp(
  String.raw`\b(${ORDINALS.join("|")}|top|\d\d?)(?:st|nd|rd|th|er|e|\.)?[ _-]?(?:\p{L}+ )?${CHOICE}\b`,
  "u",
);
const PLACE_LAST = new RegExp(String.raw`(?:^|[^\p{L}])${CHOICE}[ _#]*(\d\d?)(?![\d-])`, "u");
/** What people write in place of a choice. */
const NOTHING = /^([-–—]*|n\/a|none|no preference|nothing)$/;

/** The place that a heading like "Second choice" or "Choice 2" gives. */
function placeIn(heading: string): number | undefined {
  const text = heading.length < 500 ? folded(heading) : "";
  const word = (PLACE_FIRST.exec(text) ?? PLACE_LAST.exec(text))?.[1];
  return word === undefined ? undefined : word === "top" ? 1 : ORDINALS.indexOf(word) + 1 || Number(word);
}

/** The columns of a first choice, a second and so on, in that order, if their cells name items. */
export function choiceColumns({ header, body }: Head, among: readonly number[]): number[] {
  const placed = among
    .map((at) => ({ at, place: placeIn(header.cells[at]) }))
    .filter((column): column is { at: number; place: number } => column.place !== undefined)
    .sort((a, b) => a.place - b.place);
  if (placed.length < 2 || placed.some(({ place }, k) => place !== k + 1)) return [];
  const columns = placed.map(({ at }) => at);
  // "Choice 1" over ratings is an item. "First choice" over numbers is not: they are the items' numbers.
  const areOrdinal = columns.every((at) => PLACE_FIRST.test(folded(header.cells[at])));
  const cells = columns.flatMap((at) => filledColumn(body, at));
  const repeating = body.filter(({ cells: row }) => {
    const own = columns.map((at) => folded(row[at] ?? "")).filter((text) => !NOTHING.test(text));
    return new Set(own).size < own.length;
  });
  const areRatings = cells.every((text) => isRating(text, new Map()));
  return cells.length > 0 && 2 * repeating.length <= body.length && (areOrdinal || !areRatings)
    ? columns
    : [];
}

/** A form's questions whose answers put items in order: its choices together, and each ranking like `B;A;C;`. */
export function orderQuestions(head: Head, among: readonly number[]): Map<string, Question> {
  const question = (columns: number[]): [string, Question] => {
    const items = columns.map((at) => head.sheet.name(head.header.cells[at]));
    return [items[0], { items, columns }];
  };
  // Ticked boxes are written in the same way, but differ from one person to the next.
  const isRanking = (at: number): boolean => {
    const cells = filledColumn(head.body, at);
    if (cells.length === 0 || !cells.every((text) => /;.*\S/.test(text))) return false;
    return new Set(cells.map((text) => String(entriesIn(text).sort()))).size === 1;
  };
  const choices = choiceColumns(head, among);
  const rankings = among.filter(isRanking).map((at) => question([at]));
  return new Map([...(choices.length > 0 ? [question(choices)] : []), ...rankings]);
}

/** The order to read, if `question` names one, or the form has no ratings beside its orders. */
export function chooseOrder(
  orders: ReadonlyMap<string, Question>,
  grids: ReadonlyMap<string, Question>,
  others: readonly number[],
  { body }: Head,
  reading: Reading,
): Question | undefined {
  if (orders.size === 0) return undefined;
  const ordering = new Set([...orders.values()].flatMap(({ columns }) => columns));
  const rated = [...grids].filter(([, { columns }]) => !columns.some((at) => ordering.has(at)));
  const { question } = reading.options;
  // One number beside an order is rather a year or an id than a rating.
  const ratings = others.filter((at) => hasRating(filledColumn(body, at), reading.scale));
  const isWanted =
    question === undefined
      ? rated.length === 0 &&
        (ratings.length < 2 || [...orders.values()].some(({ columns }) => columns.length > 1))
      : rated.length === 0 ||
        [...orders.keys()].some((text) => folded(text).includes(folded(question)) && /\D/.test(question));
  if (!isWanted) {
    reading.notes.say(
      say`To read the ranking instead, add ${flagFor("question", quote([...orders.keys()][0]))}.`,
    );
    return undefined;
  }
  return reading.version.isSecond() ? chooseGrid(orders, [], reading) : undefined;
}

function entriesIn(text: string): string[] {
  return text
    .split(";")
    .map((entry) => entry.trim())
    .filter((entry) => !isBlank(entry));
}

/** Turns answers that name items, best first, into ranks. What someone does not name is blank, and ties for last. */
export function asRanks(answers: Ratings, sheet: Sheet, { notes, summary }: Reading): Ratings {
  const isRanking = answers.items.length === 1;
  const items: string[] = [];
  const indexOf = new Map<string, number>();
  const words = new Words();
  const ranks = answers.agents.map((name, agent) => {
    const texts = Array.from(answers.rowOf(agent), (id) => answers.words.texts[id]);
    const own = new Map<number, number>();
    for (const entry of (isRanking ? entriesIn(texts[0]) : texts).map(sheet.name)) {
      const key = wordOf(entry);
      if (!isRanking && NOTHING.test(folded(entry))) continue;
      if (!indexOf.has(key)) indexOf.set(key, items.push(entry) - 1);
      const item = indexOf.get(key) as number;
      if (own.has(item)) notes.say(`${quote(name)} names ${quote(entry)} twice, and the earlier counts.`);
      else own.set(item, words.idOf(String(own.size + 1)));
    }
    checkSize(answers.agents.length, items.length);
    return own;
  });
  if (items.length === 0) throw refuse.badTable`Nobody has named a choice yet. Fill in the answers.`;
  if (ranks.some(({ size }) => size < items.length)) words.idOf("");
  if (!isRanking) notes.say(say`The items are those that someone chose. ${flagFor("items")} adds others.`);
  summary.layout = isRanking ? "ranking" : "choices";
  const row = new Uint32Array(items.length);
  return {
    agents: answers.agents,
    items,
    words,
    rowOf(agent) {
      row.fill(BLANK);
      for (const [item, id] of ranks[agent]) row[item] = id;
      return row;
    },
    facts: answers.facts?.filter(({ owner }) => owner === "people"),
    ranked: true,
  };
}
