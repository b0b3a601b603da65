import type { InputError } from "@evenhand/core";
import { HEADINGS, quote, quoted, say, sentence, type Text } from "@evenhand/core/internal";
import type { Head } from "../formats/format.js";
import { fewNames } from "../notes.js";
import { askFor, type Remedy } from "../refusal.js";
import { filledColumn } from "../rows/sheet.js";
import { tidy, wordOf } from "../text.js";
import { readDay } from "../times/day.js";
import { readMoment, readSpan } from "../times/moment.js";
import { numbersIn } from "./sample.js";
import type { Suspicion } from "./suspects.js";

/** A row or column whose meaning has to be asked for. */
export interface Unsure extends Suspicion {
  heading: string;
  /** As in `the column "value" (line 1, column 2)`. */
  noun: string;
  place: Text;
  cells: readonly string[];
  /** What it is if it holds ratings, where it can: "a person". */
  rated?: string;
}

/** A column that holds no ratings, and whose heading suggests that it matters. */
export function weighty({ header, body, sheet }: Head, at: number, noun: string, meanings: string[]): Unsure {
  const [heading, place] = [sheet.name(header.cells[at]), sheet.place(header.line, at)];
  return {
    heading,
    noun,
    place,
    cells: filledColumn(body, at),
    meanings,
    reason: "could change who gets what",
  };
}

const HOLDS: Record<string, string> = {
  weight: "each person's part of the whole",
  min: "the fewest items that each person takes",
  max: "the most items that each person takes",
  "max hours": "the most hours that each person works",
  team: "each person's team",
  conflicts: "who cannot take what",
  quantity: "how many copies there are of each item",
  crew: "how many people each item needs",
  "min crew": "the fewest people that each item needs",
  "max crew": "the most people that each item takes",
  group: "each item's group",

  time: "each item's start and end",
  ...Object.fromEntries(HEADINGS.map(({ topic, gives }) => [topic, gives])),
};

/** Meanings that two columns have together, and what they then give. */
const PAIRS = [
  ["min crew", "max crew", "the fewest and the most people for each item"],
  ["start", "end", "when each item starts and ends"],
];

/** Whether cells could be read with a meaning, beside the meanings that the table has. */
function fits(meaning: string, cells: readonly string[], has: ReadonlySet<string>): boolean {
  const hasAny = (...meanings: string[]): boolean => meanings.some((each) => has.has(each));
  if (has.has(meaning)) return false;
  if (meaning === "time") return !hasAny("start") && cells.every(readSpan);
  if (meaning === "start")
    return hasAny("end", "hours", "minutes") && cells.every((text) => readMoment(text));
  if (meaning === "end") return hasAny("start") && cells.every((text) => readMoment(text));
  if (meaning === "every") return cells.some((text) => /daily|week|month|fortnight/i.test(text));
  if (meaning === "day") return cells.every((text) => readDay(wordOf(text)));
  if (meaning === "max hours") return hasAny("hours", "minutes", "start", "time");
  if (meaning === "weight") return numbersIn(cells).every((number) => number > 0);
  return !/^(min|max|quantity|(m.. )?crew)$/.test(meaning) || numbersIn(cells).every(Number.isInteger);
}

/** Asks what the first of them holds, with the meanings that would work, and offers to leave out all. */
export function askAbout([first, ...rest]: readonly Unsure[], known: readonly string[]): InputError {
  const { heading, noun, place, reason, cells, meanings, rated } = first;
  const has = new Set(known);
  const others = rest.map((each) => each.heading);
  const assign = (label: string, ...names: string[]): Remedy => ({
    label,
    options: { column: names.map((name, k) => `${[heading, ...others][k]}=${name}`) },
  });
  const isPair = ([one, other]: string[]): boolean =>
    meanings.includes(one) && rest[0]?.meanings.includes(other) && fits(one, cells, new Set([...has, other]));
  const pair = PAIRS.find(isPair);
  const remedies = [
    { label: "It makes no difference to who gets what", options: { skip: [heading] } },
    ...(pair
      ? [assign(`They give ${pair[2]}`, pair[0], pair[1])]
      : meanings
          .filter((name) => fits(name, cells, has))
          .map((name) => assign(`It gives ${HOLDS[name]}`, name))),
    ...(rated ? [assign(`It is ${rated}`, "ratings")] : []),
    ...(rest.length > 0
      ? [{ label: "None of them makes a difference", options: { skip: [heading, ...others] } }]
      : []),
  ];
  const examples = [...new Set(cells.map(tidy))].slice(0, 3).map(quote).join(", ");
  const also = rest.length > 0 ? ` It is also unclear what ${fewNames(others)} may hold.` : "";
  const what = sentence(say`the ${noun} ${quoted(heading)} (${place})`);
  return askFor(
    "ambiguous",
    say`${what} ${reason}: it has ${examples}.${also}`,
    remedies,
    remedies.length > 1 ? " Add one of these:" : " Correct it, or add:",
  );
}
