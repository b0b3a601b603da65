import type { Terms } from "@evenhand/core";
import type { Grid } from "@evenhand/core/internal";
import { DAY, elapsedSpans } from "./times.js";

/** Past work further back than this continues no run. */
export const DAYS_BACK = 28;

/** A table's days, counted from the first on which some copy works. */
export interface Days {
  readonly last: number;
  /** By item: the day on which it starts, and any later day whose noon it covers. Earlier items have days below 0. */
  readonly ofItem: readonly (readonly number[])[];
  /** The day of the Monday on which the first week begins. Numbered days begin a week with day 1. */
  readonly monday: number;
}

const known = new WeakMap<Terms, Days>();

export function daysOf({ terms, quantities }: Grid & { terms: Terms }): Days {
  if (known.has(terms)) return known.get(terms) as Days;
  const spans = elapsedSpans(terms);
  const worked = spans.map((span) => {
    if (!span) return [];
    const [start, end] = span.local;
    const last = Math.max(Math.floor(start / DAY), Math.ceil((end - DAY / 2) / DAY) - 1);
    return Array.from({ length: last - Math.floor(start / DAY) + 1 }, (_, k) => Math.floor(start / DAY) + k);
  });
  const due = worked.filter((_, item) => quantities[item] > 0).flat();
  const first = due.reduce((a, b) => Math.min(a, b), Infinity);
  // The first day of 1970 was a Thursday.
  const weekday = first + (spans.some((span) => span?.isDate) ? 3 : 0);
  known.set(terms, {
    last: due.reduce((a, b) => Math.max(a, b), -Infinity) - first,
    ofItem: worked.map((days) => days.map((day) => day - first)),
    monday: 7 * Math.floor(weekday / 7) - weekday,
  });
  return known.get(terms) as Days;
}

/** The week of a day, from 0. */
export function weekOf({ monday }: Days, day: number): number {
  return Math.floor((day - monday) / 7);
}

/** The weekends, each by its week, that some days fall in. */
export function weekendsIn(days: Days, worked: readonly number[]): Set<number> {
  return new Set(worked.filter((day) => (day - days.monday) % 7 >= 5).map((day) => weekOf(days, day)));
}
