import { spaced } from "../facts/labels.js";
import { isNumber, wholeIn } from "../ratings/numbers.js";
import type { Ratings } from "../ratings/ratings.js";
import type { Reading } from "../reading.js";
import {
  cellAt,
  filledCells,
  filledColumn,
  leftEdge,
  type RowReader,
  type Sheet,
  type SheetRow,
  usedWidth,
} from "../rows/sheet.js";
import { folded, isBlank, tidy, wordOf } from "../text.js";
import { asScores, bidWordsOf, withBidWords } from "./bids.js";
import { type Head, indexes, mostly, type SheetLayout } from "./layout.js";
import { readList } from "./long.js";
import { type LongColumns, longColumns, totalsUnder } from "./long-columns.js";
import { listFacts } from "./long-facts.js";

const TITLES = { hotcrp: "HotCRP", easychair: "EasyChair", openreview: "OpenReview", cmt: "CMT" };
type System = keyof typeof TITLES;

/** An OpenReview profile, like `~Ann_Lee1`, or an address. */
export const ACCOUNT = /^(~\S+\d|\S+@\S+)$/;
/** A number, or an OpenReview id like `Hkx7_1rKwS`, but not a plain word. */
const PAPER_ID = /^(?=.*\d|.+[A-Z])[\w-]+$/;
/** The letter that may follow a preference in HotCRP. */
const EXPERTISE = / ?[xyz]$/;
const HOTCRP_CONFLICT = -100;

/** HotCRP's "PC review preferences": a line for each pair that has a preference, a topic score or a conflict. */
export const hotcrp: SheetLayout = (head, sheet, reading) => {
  const { header } = head;
  const headings = header.cells.slice(0, 30).map(spaced);
  const under = (...names: string[]): number => headings.findIndex((heading) => names.includes(heading));
  const [paper, email, preference] = [under("paper"), under("email"), under("preference")];
  if (
    Math.min(paper, email, preference) < 0 ||
    reading.options.ranks ||
    !holdsNumbers(head.body, paper) ||
    !reading.departs()
  )
    return undefined;
  const names = [
    under("given name", "first name", "first", "name"),
    under("family name", "last name", "last"),
  ].filter((at) => at >= 0);
  const chosen = header.cells.findIndex((heading) => reading.choices.of(heading) === "ratings");
  const value = chosen < 0 ? preference : chosen;
  const own = new Map([email, ...names].map((at) => [at, "person"]));
  own.set(paper, "item").set(under("title"), "item").set(value, "ratings");
  const width = usedWidth(header);
  const named = indexes(width).filter((at) => !isBlank(header.cells[at]));
  const label = names[0] ?? email;
  const columns: LongColumns = {
    person: { key: email, label },
    item: { key: paper, label: paper, areNumbers: true },
    value,
    facts: listFacts(head, named, own, sheet, reading),
    ranked: false,
    width,
    isTotal: totalsUnder([paper, email]),
  };
  const list = readList(header, columns, sheet, reading);
  return {
    add(row) {
      if (row.line <= header.line || row.cells.length <= Math.max(value, label)) return list.add(row);
      const cells = [...row.cells];
      if (names.length > 1) cells[label] = names.map((at) => sheet.name(cellAt(row, at))).join(" ");
      const bid = preferenceIn(cellAt(row, preference));
      if (value === preference || bid === "conflict") cells[value] = bid;
      list.add({ line: row.line, cells });
    },
    finish: () => from("hotcrp", asScores(list.finish()), reading),
  };
};

function preferenceIn(text: string): string {
  const written = folded(text).replace("−", "-").replace(EXPERTISE, "");
  const number = wholeIn(written);
  if (number === undefined) return written === "" ? "" : text;
  return Number(number) <= HOTCRP_CONFLICT ? "conflict" : number;
}

/** A list with a header and a system's bidding words: EasyChair's, CMT's, or one made after them. */
export const headedBids: SheetLayout = (head, sheet, reading) => {
  const { header, body } = head;
  const bid = header.cells.slice(0, 30).findIndex((text) => /^(reviewer )?bids?$/.test(folded(text)));
  const words = bid < 0 || reading.options.ranks ? undefined : bidWordsOf(filledColumn(body, bid));
  const columns = words && (addressed(head, bid, sheet, reading) ?? longColumns(head, sheet, reading));
  if (!columns) return undefined;
  const isEasyChair = /^member ?#$/.test(folded(cellAt(header, columns.person.key)));
  for (const side of isEasyChair ? [columns.person, columns.item] : []) {
    const isUntidy = filledColumn(body, side.key).some((text) => wholeIn(text) !== tidy(text));
    side.areNumbers = holdsNumbers(body, side.key) && isUntidy && reading.departs();
  }
  const system = isEasyChair ? "easychair" : words === "cmt" ? "cmt" : undefined;
  return finishing(readList(header, columns, sheet, reading), (list) => {
    const ratings = columns.value === bid ? withBidWords(list, words, reading) : list;
    return system ? from(system, ratings, reading) : ratings;
  });
};

/** CMT knows a reviewer by her address, and a paper by its number. */
function addressed(head: Head, value: number, sheet: Sheet, reading: Reading): LongColumns | undefined {
  const { cells } = head.header;
  const named = indexes(Math.min(cells.length, 30)).filter((at) => !isBlank(cells[at]));
  const under = (pattern: RegExp): number | undefined => named.find((at) => pattern.test(folded(cells[at])));
  const email = under(/^(reviewer )?e-?mail( address)?$/);
  const paper = under(/^(# ?)?(paper|submission) ?id$/);
  if (email === undefined || paper === undefined || !reading.departs()) return undefined;
  const label = under(/^(reviewer|(reviewer )?name)$/) ?? email;
  const own = new Map([email, label].map((at) => [at, "person"])).set(paper, "item").set(value, "ratings");
  return {
    person: { key: email, label },
    item: { key: paper, label: paper, areNumbers: holdsNumbers(head.body, paper) },
    value,
    facts: listFacts(head, named, own, sheet, reading),
    ranked: false,
    width: usedWidth(head.header),
    isTotal: totalsUnder([paper, email]),
  };
}

/** Lists with no header: EasyChair's member, perhaps her name, paper and bid; OpenReview's paper, user and score. */
export const bareBids: SheetLayout = ({ rows }, sheet, reading) => {
  const lines = rows.filter((row) => row.cells.length <= 30 && filledCells(row).length > 1);
  if (lines.length === 0 || reading.options.ranks) return undefined;
  const [left, width] = [leftEdge(lines), Math.max(...lines.map(usedWidth))];
  const [second, paper, value] = [left + 1, width - 2, width - 1];
  if (width - left < 3 || width - left > 4) return undefined;
  const hold = (at: number, test: RegExp): boolean =>
    mostly(lines, (row) => test.test(tidy(cellAt(row, at))));
  // A first line that names nobody is a header, and the list is then another layout's.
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
  if (!(isEasyChair || isOpenReview) || !reading.departs()) return undefined;
  const sides = isEasyChair
    ? {
        person: { key: left, label: paper > second ? second : left, areNumbers: true },
        item: { key: paper, label: paper, areNumbers: true },
      }
    : { person: { key: second, label: second }, item: { key: left, label: left } };
  const columns = { ...sides, value, facts: [], ranked: false, width, isTotal: totalsUnder([left, second]) };
  // It stands between two lines, so that what is above the list is skipped and no line is taken for it.
  const header: SheetRow = { line: lines[0].line - 0.5, cells: [] };
  return finishing(readList(header, columns, sheet, reading), (list) =>
    from(
      isEasyChair ? "easychair" : words === "cmt" ? "cmt" : "openreview",
      words ? withBidWords(list, words, reading) : asScores(list),
      reading,
    ),
  );
};

function holdsNumbers(rows: readonly SheetRow[], column: number): boolean {
  return mostly(filledColumn(rows, column), wholeIn);
}

function finishing(reader: RowReader<Ratings>, finish: (ratings: Ratings) => Ratings): RowReader<Ratings> {
  return { add: reader.add, finish: () => finish(reader.finish()) };
}

function from(system: System, ratings: Ratings, { summary, notes, options }: Reading): Ratings {
  summary.layout = TITLES[system];
  const unlisted = [
    ...(options.committee ? [] : ["reviewers who bid on nothing (--committee)"]),
    ...(options.items ? [] : ["papers that nobody bid on (--items)"]),
  ];
  if (unlisted.length > 0)
    notes.say(`Read as ${TITLES[system]}'s bids, which may lack ${unlisted.join(" and ")}.`);
  const nouns = { agent: { one: "reviewer", many: "reviewers" }, item: { one: "paper", many: "papers" } };
  return { ...ratings, system, about: nouns };
}
