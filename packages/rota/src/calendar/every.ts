import { dateOf, dayOf, type Every, fallsOn } from "@evenhand/core/internal";

const DAYS_IN = { day: 1, week: 7, month: 30 };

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
export function windowsOf(every: Every, opening: number, end: number): Window[] {
  const { unit, step, weekdays } = every;
  const span = unit === "day" ? 1 : 7;

  const windows: Window[] = [];
  for (let k = 0; ; k += step) {
    const first = unit === "month" ? monthsLater(opening, k) : opening + span * k;
    if (first >= end) return windows;
    if (!weekdays && unit !== "day") windows.push({ first, last: first + span - 1 });
    else
      for (let day = first; day < first + span; day++)
        if (fallsOn(every, day)) windows.push({ first: day, last: day });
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
