import { dateOf, weekdayOf } from "@evenhand/core/internal";
import type { Day } from "./day.js";
import { WEEKDAYS } from "./names.js";

const DAY_MS = 86_400_000;

/** A day that a cell holds, and how to refuse that cell. `problem` follows the cell's text. */
export interface WrittenDay {
  day: Day;
  refusal(problem: string, code?: "ambiguous"): Error;
}

/** The days of one table, as numbers in order. */
export interface Calendar {
  numberOf(day: Day): number;
  /** A day and a time of day, as a table's `times` has them. */
  spell(day: number, time: string): string;
  /** Whether the first day follows the last. */
  repeats: boolean;
  note?: string;
}

const KINDS: Record<Day["type"], string> = {
  date: "a date",
  either: "a date",
  weekday: "a weekday",
  count: "a numbered day",
};

/** Settles what a table's days are: dates, weekdays or numbered days, and whether day or month comes first. */
export function calendarOf(days: readonly WrittenDay[]): Calendar {
  const kind = KINDS[days[0].day.type];
  const odd = days.find(({ day }) => KINDS[day.type] !== kind);
  if (odd)
    throw odd.refusal(`is ${KINDS[odd.day.type]}, but the first day is ${kind}. Write all days alike.`);
  if (kind === KINDS.date) return datedCalendar(days);
  return {
    numberOf: (day) => (day.type === "count" ? day.count : (day.weekday as number)),
    spell: (day, time) => `${kind === KINDS.weekday ? WEEKDAYS[day % 7] : `day ${day}`} ${time}`,
    repeats: kind === KINDS.weekday,
  };
}

type Dated = Extract<Day, { type: "date" | "either" }>;

function datedCalendar(days: readonly WrittenDay[]): Calendar {
  const dates = days.map(({ day }) => day as Dated);
  const years = new Set(dates.map(({ year }) => year));
  const hasYears = !years.has(undefined);
  if (!hasYears && years.size > 1)
    throw days[dates.findIndex(({ year }) => !year)].refusal("has no year, as other dates do. Add it.");
  const isLeap = dates.some((date) => numberOf(date, 2024, true) === numberOf(LEAP_DAY, 2024, true));
  const standIn = isLeap ? 2024 : 2023;
  const fits = (dayFirst: boolean) => (date: Dated) => numberOf(date, standIn, dayFirst) !== undefined;
  const orders = [true, false].filter((dayFirst) => dates.every(fits(dayFirst)));
  if (orders.length === 0) {
    const never = dates.findIndex((date) => !fits(true)(date) && !fits(false)(date));
    throw never >= 0
      ? days[never].refusal("is no day of the calendar, or not on that weekday. Correct it.")
      : days[dates.findIndex((date) => !fits(true)(date))].refusal(
          "has the month first, but another date has the day first. Write them like 2027-06-04.",
        );
  }
  const twoWay = dates.findIndex(
    (date) => new Set(orders.map((first) => numberOf(date, standIn, first))).size > 1,
  );
  if (twoWay >= 0) {
    const [one, other] = orders.map((first) => dateOf(numberOf(dates[twoWay], standIn, first) as number));
    const [a, b] = hasYears ? [one, other] : [one, other].map((date) => `YEAR${date.slice(4)}`);
    throw days[twoWay].refusal(`may be ${a} or ${b}. Write the dates in that form.`, "ambiguous");
  }
  const inCalendar = (day: Day): number => numberOf(day as Dated, standIn, orders[0]) as number;
  if (hasYears)
    return { numberOf: inCalendar, spell: (day, time) => `${dateOf(day)}T${time}`, repeats: false };

  // Without a year, the days start after the longest gap, so that December comes before January.
  const length = isLeap ? 366 : 365;
  const sorted = [...new Set(dates.map(inCalendar))].sort((a, b) => a - b);
  const gaps = sorted.map((day, k) => day - (k > 0 ? sorted[k - 1] : (sorted.at(-1) as number) - length));
  const first = sorted[gaps.indexOf(Math.max(...gaps))];
  return {
    numberOf: (day) => 1 + ((inCalendar(day) - first + length) % length),
    spell: (day, time) => `day ${day} ${time}`,
    repeats: false,
    note: "The dates have no year, so the days were numbered from the first. Add the year to see dates.",
  };
}

const LEAP_DAY: Dated = { type: "date", month: 1, day: 29 };

/** Days since 1970, if there is such a date, and it falls on the weekday that stands beside it. */
function numberOf(date: Dated, standInYear: number, dayFirst: boolean): number | undefined {
  const [day, month] =
    date.type === "date"
      ? [date.day, date.month]
      : dayFirst
        ? [date.first, date.second - 1]
        : [date.second, date.first - 1];
  const found = new Date(Date.UTC(date.year ?? standInYear, month, day));
  const number = found.getTime() / DAY_MS;
  const isOnWeekday = !date.year || date.weekday === undefined || weekdayOf(number) === date.weekday;
  return found.getUTCMonth() === month && isOnWeekday ? number : undefined;
}
