import { mentions, type Side } from "../layouts/headings.js";
import { isNumber, readNumber } from "../ratings/numbers.js";
import { keennessOf } from "../ratings/word-order.js";
import { FAILED_FORMULA, wordOf } from "../text.js";
import { isTime } from "../times/moment.js";
import { spaced } from "./labels.js";

/** A row or column that would be read as one person's or one item's ratings. */
export interface Sample {
  heading: string;
  /** Whom it would be about, if it held something else. */
  owner: Side;
  /** Its first cells that are not blank. */
  cells: readonly string[];
  /** The same of the rows or columns beside it. */
  others(): readonly string[];
  isFirst: boolean;
  isRating(text: string): boolean;
}

/** Why it may hold no ratings, to follow its name, and the meanings that it may have instead. */
export interface Suspicion {
  reason: string;
  meanings: string[];
}

/** Words that head something else than ratings, with what that may be. The last of each list are also names. */
const SUSPECTS: Record<Side, [RegExp, meanings: string[], isAlsoName?: true][]> = {
  items: [
    [/^(duration|length|time|dauer|durée|duración)$/, ["hours", "minutes"]],
    [
      /^(capacity|seats|places|slots|spots|size|limit|count|amount|headcount)$/,
      ["crew", "max crew", "quantity"],
    ],
    [
      /^(value|cost|points?|score|priority|budget|year|deadline|credits|estimate|appraisal|effort|difficulty|weight|wert|preis|valeur|prix|precio|enroll?ment)$/,
      [],
    ],
    [/^(price|worth|students|level|week|floor|area|age|pages)$/, [], true],
  ],
  people: [
    [/^(capacity|limit|quota|workload|availability)$/, ["max", "weight"]],
    [/^(hours|hrs|fte|percent(age)?|%|contracted|pensum|stunden)$/, ["weight", "max hours"]],
    [/^(age|year|seniority|salary|gpa|experience|semester|priority|quantity|crew|group)$/, []],
    [
      /^(contract|load|share|size|budget|income|grade|points|score|level|time|phone)$/,
      ["weight", "max"],
      true,
    ],
  ],
};
const BESIDE =
  /^(total|est|estimated|market|approx|appraised|resale|weekly|per|week|in|of|each|available|contract|work|working|review|teaching|usd|eur|gbp|[$€£%])$/;
const KEY =
  /^(id|#|no|nr|num|number|index|code|ref|key|uid|uuid|matric|matriculation|matrikelnummer|sku|isbn)$/;

/** Whether it holds what tells people or items apart: "ta_id", "Student No." or addresses. */
export function holdsIds({ heading, cells, isFirst }: Sample): boolean {
  if (cells.length > 1 && cells.every((text) => /^\s*\S+@\S+\.\S+\s*$/.test(text))) return true;
  return (
    isIdHeading(heading, isFirst) &&
    new Set(cells).size === cells.length &&
    cells.length >= (/^no$/i.test(heading) ? 3 : 1)
  );
}

function isIdHeading(heading: string, isFirst: boolean): boolean {
  const words = spaced(heading.replace("#", " # ")).split(" ");
  const isOwner = (word: string): boolean => word === "ta" || mentions(word, "person", "item");
  if (words.some((word) => KEY.test(word)) && words.every((word) => KEY.test(word) || isOwner(word)))
    return true;
  return /_id$|[a-z]{2}I[dD]$/.test(heading) || (isFirst && /^[A-Z]+ ID$/.test(heading));
}

/** Judges by heading and content whether it may hold something else than ratings. */
export function suspicionOf(sample: Sample, areGoods: boolean): Suspicion | undefined {
  const { heading, owner, cells, isFirst } = sample;
  if (cells.length === 0) return undefined;
  if (cells.every(isTime))
    return {
      reason: "holds days or times",
      meanings: owner === "items" ? ["time", "start", "end", "day"] : [],
    };
  if (holdsOwnText(sample))
    return { reason: "holds no ratings", meanings: [owner === "items" ? "group" : "team"] };

  const words = spaced(heading).split(" ");
  const isKnown = (word: string): boolean =>
    BESIDE.test(word) || SUSPECTS[owner].some(([known]) => known.test(word));
  const suspect =
    words.every(isKnown) && SUSPECTS[owner].find(([known]) => words.some((word) => known.test(word)));
  const isKey = !/^no$/i.test(heading) && isIdHeading(heading, isFirst);
  if (!suspect && !isKey && !isFirst) return undefined;
  const numbers = numbersIn(cells);
  if (2 * numbers.length <= cells.length) return undefined;
  if (suspect && sample.others().length > 0) {
    const [, meanings, isAlsoName] = suspect;
    const isPrice = areGoods && /^(price|worth)$/.test(words[0]);
    if (!isAlsoName || words.length > 1 || isPrice || standsApart(numbers, sample))
      return {
        reason: `may be about the ${owner === "items" ? "items, and no person" : "people, and no item"}`,
        meanings,
      };
  }
  const isId = (isKey || (isFirst && areSerials(numbers, sample, areGoods))) && sample.others().length > 0;
  return isId ? { reason: "may hold ids", meanings: [] } : undefined;
}

/** Text that is no rating and stands nowhere else, like places or names. */
function holdsOwnText({ cells, others, isRating }: Sample): boolean {
  const mayRate = (text: string): boolean =>
    isRating(text) || /^\d/.test(text.trim()) || keennessOf(wordOf(text)) !== undefined;
  if (cells.length < 2 || cells.some(mayRate)) return false;
  const elsewhere = new Set(others().map(wordOf));
  const isScale = (word: string): boolean => elsewhere.has(word) || FAILED_FORMULA.test(word);
  return (
    !cells.map(wordOf).some(isScale) && (others().some(mayRate) || 2 * elsewhere.size <= others().length)
  );
}

/** Whether its numbers are of another size than all the ratings beside it. */
function standsApart(numbers: readonly number[], { others }: Sample): boolean {
  const beside = numbersIn(others());
  if (beside.length === 0) return true;
  const isFinerThanAll = !numbers.every(Number.isInteger) && beside.every(Number.isInteger);
  return Math.max(...numbers) > 3 * Math.max(...beside) || (isFinerThanAll && Math.max(...numbers) <= 1);
}

/** Long numbers of one length, or 1, 2, 3…, far past the ratings beside them. A house may be worth such a number. */
function areSerials(numbers: readonly number[], { others }: Sample, areGoods: boolean): boolean {
  if (numbers.length < 3 || !numbers.every(Number.isInteger) || new Set(numbers).size < numbers.length)
    return false;
  const top = Math.max(3, ...numbersIn([...new Set(others())]));
  if (numbers.every((number, k) => number === numbers[0] + k))
    return numbers.length >= 6 && (numbers.at(-1) as number) > 2 * top;
  const isLong = (number: number): boolean =>
    number > 300 * top && String(number).length === String(numbers[0]).length;
  return !areGoods && numbers.every(isLong) && numbers.some((number) => number % 5 !== 0);
}

export function numbersIn(cells: readonly string[]): number[] {
  const words = cells
    .map(wordOf)
    .filter((word) => word.length <= 30 && !word.includes("e") && isNumber(word));
  return words.map((word) =>
    /^\d+$/.test(word) ? Number(word) : (readNumber(word, ".", () => "")?.valueOf() ?? 0),
  );
}
