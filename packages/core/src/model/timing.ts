import { refuse } from "../support/errors.js";
import { type Fraction, fraction, inCommonUnit } from "../support/exact.js";
import { cited, quoted, say } from "../support/message.js";
import { readAmount } from "./columns.js";
import { minutesOfOffset, offsetsOf, type ZoneOffsets } from "./offsets.js";
import type { Numeric } from "./ratings.js";

/** In minutes: from 1970-01-01 on the `date` clock, from Monday on the `week` clock, else from day 1. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** The same in UTC, if the table has a zone or offsets. `start` and `end` are always on the local clock. */
  readonly elapsed?: Span;
}

/** A span in time as it passes. Overlaps, rest and hours go by this; days and weeks go by the span itself. */
export function elapsedOf(span: Span): Span {
  return span.elapsed ?? span;
}

/** When a table's items take place, and how long they take. */
export interface Timing {
  /** By item. */
  readonly spans?: readonly (Span | undefined)[];
  readonly clock?: "date" | "week" | "day";
  /** The minutes after which times repeat: a week for weekdays, a day for times with no day. */
  readonly cycle?: number;
  /** For dates with no year, which are on the `day` clock: day 1, in days from 1970, in some year that has them all. */
  readonly firstDay?: number;
  /** By item, in whole `hourUnit`s; NaN for an item that has none. */
  readonly hours?: Float64Array;
  readonly hourUnit: Fraction;
}

const DAY = 24 * 60;
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const MOMENT = new RegExp(
  String.raw`^(?:(\d{4}-\d\d-\d\d)|(\d\d?) (${MONTHS.join("|")})|(${WEEKDAYS.join("|")})|day (\d{1,5}))?` +
    String.raw`[T ]?(?:(\d\d?):([0-5]\d)(?::00)?(Z|[+-][01]\d:[0-5]\d)?)?$`,
  "i",
);
const FORMS = {
  date: { clock: "date", words: "a date" },
  yearless: { clock: "day", words: "a date with no year" },
  weekday: { clock: "week", cycle: 7 * DAY, words: "a weekday" },
  numbered: { clock: "day", words: "a numbered day" },
  bare: { clock: "day", cycle: DAY, words: "no day" },
} as const;

interface Moment {
  form: keyof typeof FORMS;
  day: number;
  /** Left out for a whole day. */
  minute?: number;
  offset?: number;
}

/** By item: its start and end. */
export type Times = readonly (readonly [start: string, end: string] | null)[];

export function timingOf(
  { times, hours, zone }: { times?: Times; hours?: readonly (Numeric | null)[]; zone?: string },
  items: readonly string[],
): Timing {
  const offsets = zone === undefined ? undefined : offsetsOf(zone);
  const schedule = times ? scheduleOf(times, items, offsets) : {};
  if (!hours && !schedule.spans) return { hourUnit: fraction(1n) };
  const lengths = items.map((item, k) => {
    const [stated, local] = [hours?.[k], schedule.spans?.[k]];
    const span = local && elapsedOf(local);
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
export function momentText(
  minutes: number,
  { clock, cycle, firstDay }: Pick<Timing, "clock" | "cycle" | "firstDay">,
): string {
  const date = new Date((minutes + (firstDay ?? 0) * DAY) * 60_000);
  const text = date.toISOString().slice(0, 16);
  const day = Math.floor(minutes / DAY);
  if (clock === "date") return text;
  if (firstDay !== undefined) return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${text.slice(11)}`;
  const name = clock === "week" ? `${WEEKDAYS[day % 7]} ` : cycle ? "" : `day ${day + 1} `;
  return name + text.slice(11);
}

function scheduleOf(times: Times, items: readonly string[], zone?: ZoneOffsets): Omit<Timing, "hourUnit"> {
  let first: { item: string; form: Moment["form"] } | undefined;
  const moments = Array.from(times, (pair, k) => {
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
    return [start, end];
  });
  if (!first) return {};
  const { words: _, ...clock } = FORMS[first.form];
  const all = moments.flatMap((pair) => pair ?? []);
  const year = first.form === "yearless" && numberDays(all.filter(({ form }) => form === "yearless"));
  const isZoned = first.form === "date" && (zone || all.some(({ offset }) => offset !== undefined));
  const spans = moments.map((pair, k) => {
    if (!pair) return undefined;
    const [[from, to], written] = [pair, times[k] ?? []];
    if (isZoned && !zone && from.offset === undefined)
      throw refuse.badValue`The start of ${cited("item", items[k], "start")} has no offset, as other times do. Add it, like +01:00, or give the time zone.`;
    const span = isZoned ? zoned(spanOf(from, to), from.offset, to.offset, zone) : spanOf(from, to);
    if (elapsedOf(span).end > elapsedOf(span).start) return span;
    throw refuse.badValue`${cited("item", items[k], "end")} ends at ${quoted(written[1])}, which is not after its start at ${quoted(written[0])}. Correct one of them; past midnight, the end has the next day.`;
  });
  return { spans, ...clock, ...year };
}

/** Numbers dates that have no year, in place. They start after the longest gap, so December comes before January. */
function numberDays(moments: Moment[]): Pick<Timing, "firstDay"> {
  const leapDay = daysTo("2024-02-29");
  const isLeap = moments.some(({ day }) => day === leapDay);
  const length = isLeap ? 366 : 365;
  // They were read in 2024. Without its leap day, they are moved to 2025.
  for (const moment of isLeap ? [] : moments) moment.day += moment.day < leapDay ? 366 : 365;
  const days = [...new Set(moments.map(({ day }) => day))].sort((a, b) => a - b);
  const gaps = days.map((day, k) => day - (days[k - 1] ?? days[days.length - 1] - length));
  const first = days[gaps.indexOf(Math.max(...gaps))];
  for (const moment of moments) moment.day = (moment.day - first + length) % length;
  return { firstDay: isLeap && first > leapDay ? first - length : first };
}

/** Written offsets fix the instants, and the zone those that have none. With a zone, the local clock is the zone's. */
function zoned({ start, end }: Span, ofStart?: number, ofEnd?: number, zone?: ZoneOffsets): Span {
  const from = start - ((ofStart ?? zone?.onClock(start)) as number);
  const to = end - ((ofEnd ?? zone?.onClock(end) ?? ofStart) as number);
  const localStart = zone && ofStart !== undefined ? from + zone.atInstant(from) : start;
  const localEnd = zone && ofEnd !== undefined ? to + zone.atInstant(to) : end;
  return {
    start: localStart,
    // The clock may have gone back by more than the item lasts.
    end: localEnd > localStart ? localEnd : localStart + to - from,
    elapsed: { start: from, end: to },
  };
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
  const [whole, dated, ofMonth, month, weekday, number, hour, minutes, offset] =
    MOMENT.exec(typeof text === "string" ? text.trim() : "") ?? [];
  const minute = hour === undefined ? undefined : Number(hour) * 60 + Number(minutes);
  const form = dated ? "date" : month ? "yearless" : weekday ? "weekday" : number ? "numbered" : "bare";
  const date = month ? `2024-${twoDigits(indexIn(MONTHS, month) + 1)}-${twoDigits(ofMonth)}` : dated;
  const day = date ? daysTo(date) : weekday ? indexIn(WEEKDAYS, weekday) : Number(number ?? 1) - 1;
  const dayExists = date
    ? !Number.isNaN(day) && momentText(day * DAY, { clock: "date" }).startsWith(date)
    : day >= 0;
  if (whole && dayExists && (minute ?? 0) <= DAY && (form !== "bare" || hour) && (dated || !offset))
    return { form, day, minute, offset: offset ? minutesOfOffset(offset) : undefined };
  throw refuse.badValue`The ${which} of ${cited("item", item, which)} is ${quoted(text)}. Write a time that exists, like "2027-06-04T18:00", "2027-06-04T18:00+02:00", "4 Jun 18:00", "Fri 18:00", "day 2 18:00" or "18:00".`;
}

const daysTo = (date: string): number => Date.parse(`${date}T00:00Z`) / (DAY * 60_000);
const twoDigits = (number: number | string): string => String(number).padStart(2, "0");
const indexIn = (names: string[], name: string): number =>
  names.findIndex((each) => each.toLowerCase() === name.toLowerCase());

export function isWholeDays({ start, end }: Span): boolean {
  return start % DAY === 0 && end % DAY === 0;
}
