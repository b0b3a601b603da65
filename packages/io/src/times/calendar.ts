import type { ReadOptions } from "@evenhand/core";
import { dateOf, MONTHS, weekdayOf } from "@evenhand/core/internal";
import type { Remedy } from "../refusal.js";
import type { Day } from "./day.js";
import { WEEKDAYS } from "./names.js";

const DAY_MS = 86_400_000;

/** A day that a cell holds, and how to refuse that cell. `problem` follows the cell's text. */
export interface WrittenDay {
  day: Day;
  refusal(problem: string, code?: "ambiguous", remedies?: Remedy[]): Error;
}

/** The days of one table, as numbers in order. */
export interface Calendar {
  numberOf(day: Day): number;
  /** A day and a time of day, as a table's `times` has them. */
  spell(day: number, time: string): string;
  /** The days after which the first comes round again, if it does. */
  period?: number;
  /** Whether the numbers count from 1970. */
  isDated?: boolean;
}

const KINDS: Record<Day["type"], string> = {
  date: "a date",
  either: "a date",
  weekday: "a weekday",
  count: "a numbered day",
};

/** Settles what a table's days are: dates, weekdays or numbered days, and whether day or month comes first. */
export function calendarOf(days: readonly WrittenDay[], order?: ReadOptions["dates"]): Calendar {
  const kind = KINDS[days[0].day.type];
  const odd = days.find(({ day }) => KINDS[day.type] !== kind);
  if (odd)
    throw odd.refusal(`is ${KINDS[odd.day.type]}, but the first day is ${kind}. Write all days alike.`);
  if (kind === KINDS.date) return datedCalendar(days, order);
  return {
    numberOf: (day) => (day.type === "count" ? day.count : (day.weekday as number)),
    spell: (day, time) => `${kind === KINDS.weekday ? WEEKDAYS[day % 7] : `day ${day}`} ${time}`,
    period: kind === KINDS.weekday ? 7 : undefined,
  };
}

type Dated = Extract<Day, { type: "date" | "either" }>;

function datedCalendar(days: readonly WrittenDay[], order: ReadOptions["dates"]): Calendar {
  const dates = days.map(({ day }) => day as Dated);
  const years = new Set(dates.map(({ year }) => year));
  const hasYears = !years.has(undefined);
  if (!hasYears && years.size > 1)
    throw days[dates.findIndex(({ year }) => !year)].refusal("has no year, as other dates do. Add it.");
  const isLeap = dates.some((date) => numberOf(date, 2024, true) === numberOf(LEAP_DAY, 2024, true));
  const standIn = isLeap ? 2024 : 2025;
  const fits = (dayFirst: boolean) => (date: Dated) => numberOf(date, standIn, dayFirst) !== undefined;
  const allowed = order ? [order === "day-first"] : [true, false];
  const orders = allowed.filter((dayFirst) => dates.every(fits(dayFirst)));
  if (orders.length === 0) {
    const never = dates.findIndex((date) => !allowed.some((dayFirst) => fits(dayFirst)(date)));
    throw never >= 0
      ? days[never].refusal(
          `is no day of the calendar${order ? ` if read ${order}` : ""}, or not on that weekday. Correct it.`,
        )
      : days[dates.findIndex((date) => !fits(true)(date))].refusal(
          "has the month first, but another date has the day first. Write them like 2027-06-04.",
        );
  }
  const twoWay = dates.findIndex(
    (date) => new Set(orders.map((first) => numberOf(date, standIn, first))).size > 1,
  );
  const named = (day: number): string => {
    const date = new Date(day * DAY_MS);
    return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  };
  if (twoWay >= 0) {
    const [a, b] = orders.map((first) =>
      (hasYears ? dateOf : named)(numberOf(dates[twoWay], standIn, first) as number),
    );
    throw days[twoWay].refusal(`may be ${a} or ${b}. Write the dates in that form.`, "ambiguous", [
      { label: `It is ${a}`, options: { dates: "day-first" } },
      { label: `It is ${b}`, options: { dates: "month-first" } },
    ]);
  }
  const inCalendar = (day: Day): number => numberOf(day as Dated, standIn, orders[0]) as number;
  if (hasYears)
    return { numberOf: inCalendar, spell: (day, time) => `${dateOf(day)}T${time}`, isDated: true };
  return {
    numberOf: inCalendar,
    // A table's February has a 29th only if some time names it.
    spell: (day, time) =>
      isLeap && named(day) === "1 Mar" && time === "00:00" ? "29 Feb 24:00" : `${named(day)} ${time}`,
    period: isLeap ? 366 : 365,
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
