import { dateOf, weekdayOf } from "../model/dates.js";
import { refuse } from "../support/errors.js";
import { cited, quoted } from "../support/message.js";
import type { TermDefinition } from "./definition.js";
import { listOf } from "./forms.js";

export interface EveryTerm {
  /** By item: how often it falls due in a rota. */
  every?: readonly (string | null)[];
}

export const every: TermDefinition = {
  name: "every",
  form: listOf((entry) => typeof entry === "string", "a list, with text for each item"),
  per: "item",
  unit: "text",
  headings: {
    every: {
      pattern: /^(every|how often|repeats?)$/,
      gives: "how often each item is due",
      grid: { title: "How often", blank: "week", help: "day, week, 2 weeks, month, or days such as Mon Thu" },
    },
  },
};

/** How often a chore falls due. With `weekdays`, from 0 for Monday, only on those. */
export interface Every {
  unit: "day" | "week" | "month";
  step: number;
  weekdays?: readonly number[];
  /** Only on that one of the month's such weekdays, or without weekdays on that day of the month. −1 is the last. */
  nth?: number;
  /** Only on this day, counted from 1970. */
  day?: number;
  /** The same people have all of a week's. */
  staysAWeek?: true;
}

/** Whether a day is one on which a chore that has days of its own falls due. */
export function fallsOn({ weekdays, nth, day: only }: Every, day: number): boolean {
  if (only !== undefined) return day === only;
  if (weekdays && !weekdays.includes(weekdayOf(day))) return false;
  if (nth === undefined) return true;
  const [step, date] = [weekdays ? 7 : 1, dateOf(day)];
  const [place, isLast] = [
    Math.ceil(Number(date.slice(8)) / step),
    dateOf(day + step).slice(0, 7) !== date.slice(0, 7),
  ];
  // The 31st of a shorter month is its last day.
  return place === nth || (isLast && (nth < 0 || (!weekdays && place < nth)));
}

const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

const SYNONYMS: [RegExp, string][] = [
  [/^(|weekly)$/, "week"],
  [/^(daily|night|nightly)$/, "day"],
  [/^fortnight(ly)?$/, "2 weeks"],
  [/^monthly$/, "month"],
  [/^quarter(ly)?$/, "3 months"],
  [/^(week|work) ?days?$/, "mon-fri"],
  [/^weekends?$/, "sat sun"],
  [/^(twice|(2|two) ?(times|x))( (a|per|each) week| weekly)$/, "mon thu"],
  [/^(thrice|(3|three) ?(times|x))( (a|per|each) week| weekly)$/, "mon wed fri"],
];

const STEPS: Record<string, number> = { other: 2, second: 2, two: 2, three: 3, four: 4 };

const ORDINALS = ["last", "", "first", "second", "third", "fourth", "fifth"];
const SAME_PERSON =
  /[,;]? +\(?(by the week|a week at a time|(the )?same (person|people)( (all|each|for the|for a) week)?)\)?$/i;

export function parseEvery(text: unknown, item: string): Every {
  const whole = String(text ?? "").trim();
  if (SAME_PERSON.test(whole))
    return { ...parseEvery(whole.replace(SAME_PERSON, ""), item), staysAWeek: true };
  const monthly = monthlyOf(whole.toLowerCase());
  if (monthly) return monthly;
  const said = whole
    .toLowerCase()
    .replace(/^(every|each|once a|on) +/, "")
    .replace(/^other (?!day|week|month)/, "2 weeks on ");
  const [rhythm, days, ...rest] = said.split(/ on /).map(everyOf);
  if (rhythm && !said.includes(" on ")) return rhythm;
  if (rhythm && !rhythm.weekdays && days?.weekdays && rest.length === 0) {
    if (rhythm.step === 1 && rhythm.unit !== "month") return days;
    if (rhythm.unit === "week") return { ...rhythm, weekdays: days.weekdays };
  }
  throw refuse.badValue`${cited("item", item, "every")} is due every ${quoted(text)}, which is not understood. Write day, week, 2 weeks, month, weekdays like Mon Thu, twice a week, 2 weeks on Tue, 2nd Saturday or the 5th. Add "by the week" if one person is to have all of a week's.`;
}

/** `2nd Saturday`, `last Friday of the month` or `the 5th`. */
function monthlyOf(said: string): Every | undefined {
  const [, digits, word, name] =
    /^(?:(?:every|each|on|month(?:ly)?) +)*(?:the +)?(?:(\d\d?)(?:st|nd|rd|th)|([a-z]+))(?: +([a-z]+))?(?: +(?:of|in) +(?:the|each|every) +month)?$/.exec(
      said,
    ) ?? [];
  const nth = digits ? Number(digits) : word ? ORDINALS.indexOf(word) - 1 : 0;
  if (nth < -1 || nth === 0 || nth > 31) return undefined;
  // "Every second day" and "every 2nd day" are a rhythm.
  if (!name || (name === "day" && (nth < 0 || said.endsWith("month")))) return { unit: "day", step: 1, nth };
  const weekdays = weekdaysOf(name);
  return weekdays[0] >= 0 && nth <= 5 ? { unit: "day", step: 1, weekdays, nth } : undefined;
}

/** A rhythm, or some weekdays. */
function everyOf(said: string): Every | undefined {
  const plain = SYNONYMS.find(([pattern]) => pattern.test(said))?.[1] ?? said;
  const [, count = "1", unit] =
    /^(?:([1-9]\d?|other|second|two|three|four) *)?(day|week|month)s?$/.exec(plain) ?? [];
  if (unit) return { unit: unit as Every["unit"], step: STEPS[count] ?? Number(count) };
  const ranges = plain
    .replace(/ *(?:[-–]|\bto\b) */g, "-")
    .split(/(?:[\s,;&+/.]|\band\b)+/)
    .filter(Boolean);
  const weekdays = ranges.flatMap(weekdaysOf);
  return weekdays.length > 0 && !weekdays.includes(-1) ? { unit: "day", step: 1, weekdays } : undefined;
}

/** `mon` or `fri-sun` as numbers; −1 for what is no weekday. */
function weekdaysOf(range: string): number[] {
  const ends = range
    .split("-")
    .map((word) =>
      WEEKDAYS.findIndex(
        (name) => word.length > 1 && (`${name}s`.startsWith(word) || `${name.slice(0, 3)}s` === word),
      ),
    );
  const [first, last = first] = ends;
  if (ends.length > 2 || ends.includes(-1)) return [-1];
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, k) => (first + k) % 7);
}
