import type { Terms } from "@evenhand/core";

export const DAY = 24 * 60;
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

/** In minutes. Times repeat after `cycle`. */
interface Span {
  start: number;
  length: number;
  cycle: number;
  /** Its start and end on the table's own clock. */
  local: [start: number, end: number];
  isDate?: boolean;
}

interface Moment {
  day?: number;
  minute?: number;
  offset?: number;
  cycle: number;
  isDate?: boolean;
}

/** By item, in time as it passes. An end with no day is the next such time, and one with no time is the end of its day. */
export function elapsedSpans(terms: Terms): readonly (Span | undefined)[] {
  if (!known.has(terms)) known.set(terms, spansOf(terms));
  return known.get(terms) as (Span | undefined)[];
}

const known = new WeakMap<Terms, (Span | undefined)[]>();

function spansOf({ times = [], zone }: Terms): (Span | undefined)[] {
  const yearless = yearlessDays(times.flatMap((pair) => pair ?? []));
  const { instantOf, shown } = zone === undefined ? {} : clockOf(zone);
  return Array.from(times, (pair) => {
    if (!pair) return undefined;
    const [from, to] = pair.map((text) => momentOf(text, yearless));
    const local = (from.day ?? 0) * DAY + (from.minute ?? 0);
    let localEnd = (to.day ?? from.day ?? 0) * DAY + (to.minute ?? DAY);
    if (localEnd <= local && to.cycle < Infinity) localEnd += to.cycle;
    const instant = (time: number, offset?: number): number =>
      offset === undefined && instantOf && from.isDate
        ? instantOf(time)
        : time - (offset ?? from.offset ?? 0);
    const [start, end] = [instant(local, from.offset), instant(localEnd, to.offset)];
    const [begins, ends] = [
      shown && from.offset !== undefined ? shown(start) : local,
      shown && to.offset !== undefined ? shown(end) : localEnd,
    ];
    const { cycle, isDate } = from;
    return { start: start % cycle, length: end - start, cycle, isDate, local: [begins, ends] };
  });
}

function momentOf(text: string, yearless: (date: string) => number | undefined): Moment {
  const [, word, hour, minutes, zone] =
    /^(day \d{1,5}|\d{4}-\d+-\d\d|(?:\d+ )?[a-z]{3}|)[t ]?(?:(\d\d?):(\d\d)(?::00)?(z|[+-].+)?)?$/.exec(
      text.trim().toLowerCase(),
    ) as string[];
  const minute = hour === undefined ? undefined : 60 * Number(hour) + Number(minutes);
  if (word === "") return { minute, cycle: DAY };
  if (WEEKDAYS.includes(word)) return { day: WEEKDAYS.indexOf(word), minute, cycle: 7 * DAY };
  const numbered = word.startsWith("day") ? Number(word.slice(4)) - 1 : yearless(word);
  if (numbered !== undefined) return { day: numbered, minute, cycle: Infinity };
  const offset = zone ? -Date.parse(`1970-01-01T00:00${zone.toUpperCase()}`) / 60_000 : undefined;
  return { day: Date.parse(word) / 60_000 / DAY, minute, offset, cycle: Infinity, isDate: true };
}

/** Numbers dates like `4 jun` from the one after the longest gap. February has a 29th only if that is among them. */
function yearlessDays(texts: readonly string[]): (date: string) => number | undefined {
  const year = texts.some((text) => /29 feb/i.test(text)) ? 2000 : 2001;
  const length = year === 2000 ? 366 : 365;
  const inYear = (text: string): number | undefined => {
    const [, day, month] = /^(\d+) ([a-z]{3})/.exec(text.trim().toLowerCase()) ?? [];
    return month ? Date.UTC(year, MONTHS.indexOf(month), Number(day)) / 60_000 / DAY : undefined;
  };
  const days = [...new Set(texts.flatMap((text) => inYear(text) ?? []))].sort((a, b) => a - b);
  const gapBefore = (k: number): number => days[k] - (k > 0 ? days[k - 1] : days[days.length - 1] - length);
  const first = days[days.reduce((best, _, k) => (gapBefore(k) > gapBefore(best) ? k : best), 0)];
  return (date) => {
    const day = inYear(date);
    return day && (day - first + length) % length;
  };
}

/** What a zone's clocks show, and the first instant at which they show a time. One that they skip is read as before the change. */
function clockOf(timeZone: string): Partial<Record<"shown" | "instantOf", (minutes: number) => number>> {
  const format = new Intl.DateTimeFormat("en-US", {
    timeZone,
    dateStyle: "medium",
    timeStyle: "short",
    hourCycle: "h23",
  });
  const shown = (utc: number): number => {
    const parts = new Map(format.formatToParts(utc * 60_000).map(({ type, value }) => [type, value]));
    const [year, day, hour, minute] = (["year", "day", "hour", "minute"] as const).map((type) =>
      Number(parts.get(type)),
    );
    return (
      Date.UTC(year, MONTHS.indexOf(String(parts.get("month")).toLowerCase()), day, hour, minute) / 60_000
    );
  };
  const instantOf = (local: number): number => {
    const candidates = [local - DAY, local + DAY].map((near) => local - (shown(near) - near));
    return candidates.find((utc) => shown(utc) === local) ?? candidates[0];
  };
  return { shown, instantOf };
}
