import { refuse } from "../support/errors.js";
import { type Fraction, fraction, inCommonUnit } from "../support/exact.js";
import { cited, quoted, say } from "../support/message.js";
import { readAmount } from "./columns.js";
import type { Numeric } from "./ratings.js";

/** In minutes: from 1970-01-01 on the `date` clock, from Monday on the `week` clock, else from day 1. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** When a table's items take place, and how long they take. No time zone is involved. */
export interface Timing {
  /** By item. */
  readonly spans?: readonly (Span | undefined)[];
  readonly clock?: "date" | "week" | "day";
  /** The minutes after which times repeat: a week for weekdays, a day for times with no day. */
  readonly cycle?: number;
  /** By item, in whole `hourUnit`s; NaN for an item that has none. */
  readonly hours?: Float64Array;
  readonly hourUnit: Fraction;
}

const DAY = 24 * 60;
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const MOMENT =
  /^(?:(\d{4}-\d\d-\d\d)|(mon|tue|wed|thu|fri|sat|sun)|day (\d{1,5}))?[T ]?(?:(\d\d?):([0-5]\d)(?::00)?)?$/i;
const FORMS = {
  date: { clock: "date", words: "a date" },
  weekday: { clock: "week", cycle: 7 * DAY, words: "a weekday" },
  numbered: { clock: "day", words: "a numbered day" },
  bare: { clock: "day", cycle: DAY, words: "no day" },
} as const;

interface Moment {
  form: keyof typeof FORMS;
  day: number;
  /** Left out for a whole day. */
  minute?: number;
}

/** By item: its start and end. */
export type Times = readonly (readonly [start: string, end: string] | null)[];

export function timingOf(
  { times, hours }: { times?: Times; hours?: readonly (Numeric | null)[] },
  items: readonly string[],
): Timing {
  const schedule = times ? scheduleOf(times, items) : {};
  if (!hours && !schedule.spans) return { hourUnit: fraction(1n) };
  const lengths = items.map((item, k) => {
    const [stated, span] = [hours?.[k], schedule.spans?.[k]];
    if (stated != null)
      return readAmount(stated, () => say`The length of ${cited("item", item, "hours")} in hours`);
    return span && fraction(BigInt(span.end - span.start), 60n);
  });
  const { whole, unit } = inCommonUnit(
    lengths.map((length) => length ?? fraction(0n)),
    () => "The hours",
  );
  if (whole.some((length) => length > 2n ** 32n))
    throw refuse.limit`The hours have too many digits to be added up exactly. Round them to minutes.`;
  return {
    ...schedule,
    hours: Float64Array.from(whole, (n, k) => (lengths[k] ? Number(n) : Number.NaN)),
    hourUnit: unit,
  };
}

/** A moment as a table would write it. */
export function momentText(minutes: number, { clock, cycle }: Pick<Timing, "clock" | "cycle">): string {
  const text = new Date(minutes * 60_000).toISOString().slice(0, 16);
  const day = Math.floor(minutes / DAY);
  if (clock === "date") return text;
  const name = clock === "week" ? `${WEEKDAYS[day % 7]} ` : cycle ? "" : `day ${day + 1} `;
  return name + text.slice(11);
}

function scheduleOf(times: Times, items: readonly string[]): Omit<Timing, "hourUnit"> {
  let first: { item: string; form: Moment["form"] } | undefined;
  const spans = Array.from(times, (pair, k) => {
    if (pair == null) return undefined;
    const item = items[k];
    if (!Array.isArray(pair) || pair.length !== 2)
      throw refuse.badValue`The times of ${cited("item", item, "start")} are no pair. Give a start and an end, or null.`;
    const [start, end] = [momentOf(pair[0], "start", item), momentOf(pair[1], "end", item)];
    first ??= { item, form: start.form };
    const stray = start.form !== first.form ? start : end.form !== first.form && end.form !== "bare" && end;
    if (stray) {
      throw refuse.badValue`The start of ${quoted(first.item)} has ${FORMS[first.form].words}, but a time of ${cited("item", item, stray === start ? "start" : "end")} has ${FORMS[stray.form].words}. Write all times in one way.`;
    }
    const span = spanOf(start, end);
    if (span.end > span.start) return span;
    throw refuse.badValue`${cited("item", item, "end")} ends at ${quoted(pair[1])}, which is not after its start at ${quoted(pair[0])}. Correct one of them; past midnight, the end has the next day.`;
  });
  if (!first) return {};
  const { words: _, ...clock } = FORMS[first.form];
  return { spans, ...clock };
}

/** An end with no day is the first such time after the start. An end with no time is the end of its day. */
function spanOf(from: Moment, to: Moment): Span {
  const start = from.day * DAY + (from.minute ?? 0);
  const minute = to.minute ?? DAY;
  if (to.form === "bare")
    return { start, end: from.day * DAY + minute + (minute > (from.minute ?? 0) ? 0 : DAY) };
  return { start, end: (to.day + (to.form === "weekday" && to.day < from.day ? 7 : 0)) * DAY + minute };
}

function momentOf(text: unknown, which: string, item: string): Moment {
  const [whole, date, weekday, number, hour, minutes] =
    MOMENT.exec(typeof text === "string" ? text.trim() : "") ?? [];
  const minute = hour === undefined ? undefined : Number(hour) * 60 + Number(minutes);
  const form = date ? "date" : weekday ? "weekday" : number ? "numbered" : "bare";
  const day = date
    ? Date.parse(`${date}T00:00Z`) / (DAY * 60_000)
    : weekday
      ? WEEKDAYS.findIndex((name) => name.toLowerCase() === weekday.toLowerCase())
      : Number(number ?? 1) - 1;
  const dayExists = date
    ? !Number.isNaN(day) && momentText(day * DAY, { clock: "date" }).startsWith(date)
    : day >= 0;
  if (whole && dayExists && (minute ?? 0) <= DAY && (form !== "bare" || hour)) return { form, day, minute };
  throw refuse.badValue`The ${which} of ${cited("item", item, which)} is ${quoted(text)}. Write a time that exists, like "2027-06-04T18:00", "Fri 18:00", "day 2 18:00" or "18:00".`;
}

export function isWholeDays({ start, end }: Span): boolean {
  return start % DAY === 0 && end % DAY === 0;
}
