import type { ReadOptions } from "@evenhand/core";
import { areDays } from "../facts/days.js";
import { mostly } from "../lists.js";
import type { Ratings } from "../ratings/ratings.js";
import { steppedScale } from "../ratings/scale.js";
import { bestIsHighest, type Reading } from "../reading.js";
import { UnsplitRow } from "../rows/row.js";
import { cellAt, filledCells, leftEdge, type Sheet, type SheetRow } from "../rows/sheet.js";
import { isBlank, wordOf } from "../text.js";
import type { Head } from "./format.js";
import { POLL_SYNONYMS } from "./vocabulary.js";

/** Gives a poll's answers their values. Yes is best, then if need be; all else is cannot. */
export function asPoll(ratings: Ratings, options: ReadOptions): Ratings {
  const about = { item: { one: "slot", many: "slots" }, ...ratings.about };
  return { ...ratings, scale: steppedScale([["yes"], ["ifneedbe"]], ["no"], bestIsHighest(options)), about };
}

/** A table of days whose ratings are all yes or no is a poll, whichever side the people are on. */
export function asPollIfAnswered(ratings: Ratings, { options, summary }: Reading): Ratings {
  if (options.scale || !areDays(ratings.items)) return ratings;
  const ids = ratings.agents
    .slice(0, 60)
    .flatMap((_, agent) => [...new Set(ratings.rowOf(agent).subarray(0, 500))]);
  const words = [...new Set(ids)].map((id) => wordOf(ratings.words.texts[id]));
  const answers = words.filter((word) => word !== "x").map((word) => POLL_SYNONYMS.get(word));
  if (!answers.includes("yes") || answers.includes(undefined)) return ratings;
  summary.layout = "poll";
  return asPoll({ ...ratings, synonyms: POLL_SYNONYMS, areSlots: true }, options);
}

export interface PollHead {
  /** The column of the names. */
  left: number;
  /** Month, day and time, or as many of them as there are. */
  headings: SheetRow[];
  /** The line of the first person. */
  firstLine: number;
  /** What a service adds: its columns that hold no answers, and of those the one of addresses. */
  asides?: number[];
  email?: number;
  /** Where it has words of its own for the answers. */
  synonyms?: ReadonlyMap<string, string>;
  /** The slot's name, where the headings are not just joined. */
  nameOf?(column: number): string;
  /** Mends a row that the service wrote wrongly. */
  mend?(row: SheetRow): SheetRow;
}

/** A poll has rows of headings with an empty corner, and right below them people who answer yes or no. */
export function findPollHead({ rows }: Head, { options }: Reading): PollHead | undefined {
  const left = leftEdge(rows);
  const hasName = (row: SheetRow): boolean => !isBlank(cellAt(row, left));
  const firstAnswer = rows.findIndex((row) => answersIn(row, left).includes("yes"));
  const end = rows.findLastIndex((row, at) => (firstAnswer < 0 || at < firstAnswer) && !hasName(row)) + 1;
  if (end === 0 || end === rows.length || options.rows === "items") return undefined;
  const above = rows.slice(rows.findLastIndex((row, at) => at < end && hasName(row)) + 1, end);
  const isDoodle = rows.slice(0, end).some((row) => /doodle\.com/i.test(cellAt(row, left)));
  // No heading of Doodle's is a bare number, so such a row is someone's own tally.
  const isTally = (row: SheetRow): boolean => filledCells(row).every((text) => /^[\d\s]+$/.test(text));
  const headings = above.filter((row) => row === above.at(-1) || !(isDoodle && isTally(row)));
  const head = { left, headings, firstLine: rows[end].line };
  if (isDoodle) return head;

  // Without a sign of its origin, a table of yes and no may as well have the people along the top.
  const answers = rows.slice(end).flatMap((row) => (isCounts(row, left) ? [] : answersIn(row, left)));
  const { cells } = headings[0];
  const hasSign =
    headings.length > 1 ||
    answers.includes("ifneedbe") ||
    options.rows === "people" ||
    filledCells(headings[0]).every((text) => /\d[-/.:h]\d|^\s*\d+\.? \D|^\D{2,4} \d+\s*$/.test(text));
  // Framadate quotes every heading, and ends each line with a comma.
  const isFramadate =
    !(headings[0] instanceof UnsplitRow) && cells.at(-1) === "" && !isBlank(cells.at(-2) ?? "");
  const isAnswered = answers.includes("yes") && mostly(answers, Boolean);
  return isAnswered && (hasSign || isFramadate) ? head : undefined;
}

/** What each of a row's first cells answers, or `undefined` where it holds something else. */
export function answersIn({ line, cells }: SheetRow, left: number): (string | undefined)[] {
  return filledCells({ line, cells: cells.slice(0, 500) }, left + 1).map((text) =>
    POLL_SYNONYMS.get(wordOf(text)),
  );
}

/** Doodle's last row counts the answers, as `7` or `7:1:6`. */
export function isCounts(row: SheetRow, left: number): boolean {
  return mostly(filledCells(row, left + 1), (text) => /^[\d:\s]+$/.test(text));
}

/** Joins each column's headings. A merged cell stands only over its first column, and reaches to the next one. */
export function slotNames(headings: readonly SheetRow[], columns: readonly number[], sheet: Sheet): string[] {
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
