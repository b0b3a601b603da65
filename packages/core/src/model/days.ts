import { refuse } from "../support/errors.js";
import { weekdayOf } from "./dates.js";
import type { Grid } from "./grid.js";
import type { Span, Timing } from "./timing.js";

const DAY = 24 * 60;
export const SATURDAY = 5;

/** The days of a table, numbered as its clock does. */
export interface Days {
  /** The first and the last on which some copy works. */
  readonly first: number;
  readonly last: number;
  /** By item. One with no times works none. */
  readonly ofItem: readonly (readonly number[])[];
  /** From 0 for Monday. Numbered days begin a week with day 1. */
  weekday(day: number): number;
}

/** An item works the day on which it starts, and any later day whose noon it covers. */
export function daysWorked({ start, end }: Span): number[] {
  const days = [Math.floor(start / DAY)];
  for (let day = days[0] + 1; day * DAY + DAY / 2 < end; day++) days.push(day);
  return days;
}

/** By measure: what an item that works these days comes to by itself. */
export const ALONE: Record<string, (worked: readonly number[], days: Days) => number> = {
  running: (worked) => worked.length,
  weekends: (worked, { weekday }) =>
    new Set(worked.filter((day) => weekday(day) >= SATURDAY).map((day) => day - weekday(day))).size,
};

/** Whether a table's times say on which day each item is. */
export function hasDays({ spans, cycle, quantities }: Grid & Timing): boolean {
  return cycle !== DAY && spans?.some((span, item) => span && quantities[item] > 0) === true;
}

/** A table has at most this many days, if it has rules about them. */
const MOST_DAYS = 4000;

/** Whether a rule needs the items' days. In a table without them it waits for a rota to give them. */
export function isAboutDays({ of, each }: { of?: string; each?: string }): boolean {
  return each !== undefined || of === "running" || of === "off" || of === "weekends";
}

export function daysOf(table: Grid & Timing): Days {
  const { spans = [], quantities, clock } = table;
  const due = spans.flatMap((span, item) => (span && quantities[item] > 0 ? span : []));
  const first = Math.floor(
    due.reduce((least, { start }) => Math.min(least, start), due[0]?.start ?? 0) / DAY,
  );
  if (due.some(({ end }) => end / DAY > first + MOST_DAYS))
    throw refuse.limit`The table has rules about days, and more than ${MOST_DAYS} days. Check its dates, or divide it in parts.`;
  const ofItem = spans.map((span) =>
    span && span.end - span.start < MOST_DAYS * DAY ? daysWorked(span) : [],
  );
  return {
    first,
    last: due.reduce((day, span) => Math.max(day, ...daysWorked(span)), first),
    ofItem,
    weekday: (day) => (clock === "date" ? weekdayOf(day) : day % 7),
  };
}
