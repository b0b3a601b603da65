import type { Fraction } from "@evenhand/core/internal";
import { dateText } from "../rows/number-styles.js";
import { isBlank } from "../text.js";
import { type Calendar, calendarOf, type WrittenDay } from "./calendar.js";
import { type Day, readDay } from "./day.js";
import { type Clock, clockText, type Moment, readMoment, readSpan } from "./moment.js";

const DAY = 1440;

/** A cell that may hold a time. `problem` follows the cell's place and text. */
export interface TimeCell {
  text: string;
  refusal: WrittenDay["refusal"];
}

/** What a table says of one item's time. `start` may hold the end too. */
export interface WrittenTimes {
  day?: TimeCell;
  start?: TimeCell;
  end?: TimeCell;
  /** Gives the end, where none is written. */
  hours?: Fraction;
}

interface ParsedTimes {
  start: Moment;
  end: Moment;
  /** The cells that hold the start's day, and the end. */
  dayCell: TimeCell;
  endCell: TimeCell;
  /** In minutes, where it stands for the end. */
  length?: number;
}

/** Each item's start and end as a table's `times` has them. Days and clocks are settled across all items. */
export function settleTimes(
  written: readonly WrittenTimes[],
  say: (note: string) => void,
): ([string, string] | null)[] {
  const items = written.map(parse);
  const timed = items.filter((item) => item !== undefined);
  const days = timed.flatMap(({ start, end, dayCell, endCell }) => [
    ...(start.day ? [{ day: start.day, refusal: dayCell.refusal }] : []),
    ...(end.day ? [{ day: end.day, refusal: endCell.refusal }] : []),
  ]);
  const undated = days.length > 0 && timed.find(({ start }) => !start.day);
  if (undated) throw undated.dayCell.refusal("has no day, as the other times do. Add it.");
  const calendar = days.length > 0 ? calendarOf(days) : undefined;
  if (calendar?.note) say(calendar.note);
  const dayOf = (day: Day | undefined): number => (day && calendar ? calendar.numberOf(day) : 0);

  const clocks = timed.flatMap(({ start, end }) => [start.clock, end.clock]);
  const has24Hours = clocks.some((clock) => clock && !clock.hasHalf && !clock.isLoose);
  const wholeDays = timed.filter(({ start, end }) => !start.clock && end.day && !end.clock);
  const firstDays = new Set(wholeDays.map(({ start }) => dayOf(start.day)));
  const handsOver =
    wholeDays.some(({ end }) => firstDays.has(dayOf(end.day))) &&
    wholeDays.every(({ start, end }) => dayOf(start.day) !== dayOf(end.day));
  if (wholeDays.length > 0)
    say(
      handsOver
        ? "A duty ends as its last date begins, when the next starts."
        : "A duty includes its last date.",
    );

  return items.map((item) => {
    if (!item) return null;
    const { start, end, endCell, length } = item;
    const from = DAY * dayOf(start.day) + (start.clock?.minutes ?? 0);
    const isInclusive = !start.clock && !end.clock && !(end.day && handsOver);
    let to = DAY * dayOf(end.day ?? start.day) + (end.clock?.minutes ?? (isInclusive ? DAY : 0));
    if (length !== undefined) to = from + length;
    else if (to <= from && !end.day) {
      if (start.clock?.isLoose && end.clock?.isLoose && !has24Hours)
        throw endCell.refusal(
          "may be in the afternoon or on the next morning. Write it like 17:00 or 5pm.",
          "ambiguous",
        );
      to += DAY;
    } else if (to <= from && calendar?.repeats && dayOf(end.day) < dayOf(start.day)) to += 7 * DAY;
    if (to <= from)
      throw endCell.refusal("is not after the start. Correct it; past midnight, give the next day.");
    if (!calendar && to - from > DAY)
      throw endCell.refusal("starts more than 24 hours of work. Add its day.");
    return [spell(from, calendar), spell(to, calendar)];
  });
}

function parse(written: WrittenTimes): ParsedTimes | undefined {
  const [dayCell, startCell, endCell] = [written.day, written.start, written.end].map((cell) =>
    cell && !isBlank(cell.text) ? { ...cell, text: withoutSerial(cell.text) } : undefined,
  );
  const first = startCell ?? dayCell;
  if (!first || (!startCell && endCell && !readMoment(endCell.text)?.day)) {
    if (endCell) throw endCell.refusal("has no start. Add it, or remove the end.");
    return undefined;
  }
  const dayAlone = dayCell && readDay(dayCell.text.trim().toLowerCase());
  const alone = first === dayCell && dayAlone ? { day: dayAlone } : readMoment(first.text);
  const span = alone || endCell ? undefined : readSpan(first.text);
  const start = alone ?? span?.[0] ?? unreadable(first);
  const end = endCell ? (readMoment(endCell.text) ?? unreadable(endCell)) : (span?.[1] ?? {});
  const takesDay = dayCell && !start.day;
  if (takesDay) start.day = dayAlone ?? readMoment(dayCell.text)?.day ?? unreadable(dayCell);
  if (start.clock && end.clock) shareHalf(start.clock, end.clock);
  const parsed = { start, end, dayCell: takesDay ? dayCell : first, endCell: endCell ?? first };
  if (!start.clock || endCell || span) return parsed;
  if (!written.hours) throw first.refusal('has no end. Add a column "end" or "hours".');
  return { ...parsed, length: Math.ceil(written.hours.mul(60).valueOf()) };
}

/** A date that lost its format in a spreadsheet is a count of days. Those from 2009 to 2091 are taken for one. */
function withoutSerial(text: string): string {
  return /^\s*[4-6]\d{4}([.,]\d+)?\s*$/.test(text) ? dateText(Number(text.replace(",", ".")), false) : text;
}

/** In "6-10pm" and "6pm-10", one time's am or pm speaks for the other: the shorter stretch is meant. */
function shareHalf(start: Clock, end: Clock): void {
  const loose = start.isLoose && end.hasHalf ? start : end.isLoose && start.hasHalf ? end : undefined;
  const length = (end.minutes - start.minutes + DAY) % DAY;
  if (loose && (length === 0 || length > DAY / 2)) loose.minutes = (loose.minutes + DAY / 2) % DAY;
}

function unreadable(cell: TimeCell): never {
  throw cell.refusal("cannot be read as a day or time. Write it like 2027-06-04 18:00, Fri 18:00 or 6pm.");
}

function spell(minutes: number, calendar: Calendar | undefined): string {
  const day = Math.floor(minutes / DAY);
  const time = clockText(minutes - day * DAY);
  return calendar ? calendar.spell(day, time) : time;
}
