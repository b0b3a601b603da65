import type { Side } from "../formats/headings.js";
import { CURRENCY } from "../ratings/numbers.js";
import { keennessOf } from "../ratings/word-order.js";
import { FAILED_FORMULA, wordOf } from "../text.js";
import { isTime } from "../times/moment.js";
import { areSerials, isIdHeading } from "./ids.js";
import { spaced } from "./labels.js";
import { numbersIn, type Sample } from "./sample.js";

/** Why it may hold no ratings, to follow its name, and the meanings that it may have instead. */
export interface Suspicion {
  reason: string;
  meanings: string[];
}

type Suspect = [RegExp, meanings: string[], isAlsoName?: true];

/** Words that head something else than ratings, with what that may be. The last of each list are also names. */
const SUSPECTS: Record<Side, Suspect[]> = {
  items: [
    [/^(duration|length|time|dauer|durée|duración)$/, ["hours", "minutes"]],
    [/^(times|frequency|occurrences|weekly|monthly)$/, ["quantity"]],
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
    [/^(age|year|seniority|salary|gpa|experience|semester|priority|quantity|crew)$/, []],
    [/^group$/, ["team"]],
    [
      /^(contract|load|share|size|budget|income|grade|points|score|level|time|phone)$/,
      ["weight", "max"],
      true,
    ],
  ],
};
const BESIDE =
  /^(total|est|estimated|market|approx|appraised|resale|weekly|per|week|in|of|each|available|contract|work|working|review|teaching|usd|eur|gbp|[$€£%])$/;
/** Headings over text that only describes. */
const DESCRIBES =
  /^(location|place|venue|address|building|instructor|contact|affiliation|country|ort|lieu|lugar)$/;

/** Judges by heading and content whether it may hold something else than ratings. */
export function suspicionOf(sample: Sample, areGoods: boolean): Suspicion | "skip" | undefined {
  const { heading, owner, cells, isFirst } = sample;
  if (cells.length === 0) return undefined;
  if (cells.every(isTime))
    return {
      reason: "holds days or times",
      meanings: owner === "items" ? ["time", "start", "end", "day"] : [],
    };
  if (holdsOwnText(sample))
    return DESCRIBES.test(spaced(heading))
      ? "skip"
      : { reason: "holds no ratings", meanings: owner === "items" ? ["group", "every"] : ["team"] };

  const words = spaced(heading).split(" ");
  const suspect = SUSPECTS[owner].find(([known]) => words.some((word) => known.test(word)));
  const isKey = !/^no$/i.test(heading) && isIdHeading(heading, isFirst);
  const isPriced = CURRENCY.test(cells[0]) && !sample.others().some((text) => CURRENCY.test(text));
  if (!suspect && !isKey && !isFirst && !isPriced) return undefined;
  const numbers = numbersIn(cells);
  if (2 * numbers.length <= cells.length) return undefined;
  if ((suspect || isPriced) && sample.others().length > 0) {
    const isPrice = areGoods && /^(price|worth)$/.test(words[0]);
    const reason = `may be about the ${owner === "items" ? "items, and no person" : "people, and no item"}`;
    const isOwn = !suspect || !isShared(suspect[0], sample);
    if (isOwn && ((suspect && isNoName(words, suspect, owner)) || isPrice || standsApart(numbers, sample)))
      return { reason, meanings: suspect?.[1] ?? [] };
  }
  const isId = (isKey || (isFirst && areSerials(numbers, sample, areGoods))) && sample.others().length > 0;
  return isId ? { reason: "may hold ids", meanings: [] } : undefined;
}

/** "class size" is no person's name, but "clean capacity meter" may be a chore's. */
function isNoName(words: readonly string[], [, , isAlsoName]: Suspect, owner: Side): boolean {
  const isKnown = (word: string): boolean =>
    BESIDE.test(word) || SUSPECTS[owner].some(([known]) => known.test(word));
  return isAlsoName ? words.length > 1 && words.every(isKnown) : owner === "items" || words.every(isKnown);
}

/** Whether most headings have such a word, as "Ann's points" and "Bo's points" do, or "Year 1" and "Year 2". */
function isShared(known: RegExp, { headings }: Sample): boolean {
  const bearers = headings.filter(
    (heading) =>
      spaced(heading).includes(" ") &&
      spaced(heading)
        .split(" ")
        .some((word) => known.test(word)),
  );
  return bearers.length > 1 && 2 * bearers.length > headings.length;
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
