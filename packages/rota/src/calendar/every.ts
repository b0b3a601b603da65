import { dateOf, dayOf, quoted, refuse, weekdayOf } from "@evenhand/core/internal";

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
const DAYS_IN = { day: 1, week: 7, month: 30 };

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
  throw refuse.badValue`${quoted(item)} is due every ${quoted(text)}, which is not understood. Write day, week, 2 weeks, month, weekdays like Mon Thu, or 2 weeks on Tue. For twice a week on any days, write week and a quantity of 2.`;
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

/** The days on which something may be done, each time that it falls due. */
export interface Window {
  first: number;
  last: number;
}

/** The days of a rota: from `start` up to, but without, `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/**
 * The windows of a chore that is first due on the day `opening`.
 * What is due by the week or month may be done on any day of one week of the rota, unless it has weekdays.
 */
export function windowsOf({ unit, step, weekdays }: Every, opening: number, end: number): Window[] {
  const span = unit === "day" ? 1 : 7;

  const windows: Window[] = [];
  for (let k = 0; ; k += step) {
    const first = unit === "month" ? monthsLater(opening, k) : opening + span * k;
    if (first >= end) return windows;
    if (!weekdays) windows.push({ first, last: first + span - 1 });
    for (let day = first; day < first + span; day++)
      if (weekdays?.includes(weekdayOf(day))) windows.push({ first: day, last: day });
  }
}

/** The start of the week that has the same day of a later month, or its last. That start is always in the month. */
function monthsLater(opening: number, months: number): number {
  const [year, month, day] = dateOf(opening).split("-").map(Number);
  const firstOf = (later: number): number =>
    new Date(0).setUTCFullYear(year, month - 1 + later, 1) / 86_400_000;
  const anniversary = Math.min(firstOf(months) + day, firstOf(months + 1)) - 1;
  const first = anniversary - ((anniversary - opening) % 7);
  return first < firstOf(months) ? first + 7 : first;
}

/**
 * The days on which a chore may first be due: within one period and within the rota, and for a monthly chore in the
 * month of the start. If it was done lately, `continued` is the day on which its rhythm goes on.
 */
export function openingsOf(
  { unit, step, weekdays }: Every,
  { start, end }: Stretch,
  lastDone?: string,
): { free: number[]; continued?: number } {
  const span = unit === "day" ? 1 : 7;
  const period = step * DAYS_IN[unit];
  const isInMonth = (day: number): boolean => dateOf(day).slice(0, 7) === dateOf(start).slice(0, 7);
  const free = Array.from({ length: Math.floor(period / span) }, (_, k) => start + span * k).filter(
    (day) => day < end && (unit !== "month" || step > 1 || isInMonth(day)),
  );
  const wait = (dayOf(lastDone) ?? -Infinity) + period - start;
  if (period === span || Math.abs(wait) >= period) return { free };
  // On a weekday, it is due in the week that has that very day.
  return { free, continued: start + span * Math.max(0, (weekdays ? Math.floor : Math.round)(wait / span)) };
}
