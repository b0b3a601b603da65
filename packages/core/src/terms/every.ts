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
];

const STEPS: Record<string, number> = { other: 2, second: 2, two: 2, three: 3, four: 4 };

export function parseEvery(text: unknown, item: string): Every {
  const said = String(text ?? "")
    .trim()
    .toLowerCase()
    .replace(/^(every|each|once a|on) +/, "")
    .replace(/^other (?!day|week|month)/, "2 weeks on ");
  const [rhythm, days, ...rest] = said.split(/ on /).map(everyOf);
  if (rhythm && !said.includes(" on ")) return rhythm;
  if (rhythm && !rhythm.weekdays && days?.weekdays && rest.length === 0) {
    if (rhythm.step === 1 && rhythm.unit !== "month") return days;
    if (rhythm.unit === "week") return { ...rhythm, weekdays: days.weekdays };
  }
  throw refuse.badValue`${cited("item", item, "every")} is due every ${quoted(text)}, which is not understood. Write day, week, 2 weeks, month, weekdays like Mon Thu, or 2 weeks on Tue. For twice a week on any days, write week and a quantity of 2.`;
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
