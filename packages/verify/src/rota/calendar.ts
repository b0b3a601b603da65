import { LIMITS, type PastDuties, type RotaDraft } from "@evenhand/core";
import { type Every, listedAssignments, quote, refuse } from "@evenhand/core/internal";
import { barredBy, constraintsOf } from "../input/constraints.js";
import { isForbidden } from "../input/ratings.js";
import type { Statement } from "../input/table.js";

/** A rota's table and dates. Days count from its start, and weeks from 0. */
export interface Calendar {
  table: Statement;
  rota: RotaDraft;
  /** The first day that is planned, and not kept. */
  from: number;
  dayOf(date: string): number;
  dateOf(day: number): string;
  /** Whether an agent is neither forbidden an item nor held to none of it. */
  may(agent: number, item: number): boolean;
}

/** One time that an item falls due, on any day from `day` to `last`. */
export interface Occasion {
  item: number;
  day: number;
  last: number;
  week: number;
  /** Those who are there on more than half of those days. */
  people: number[];
}

const DAY = 86_400_000;
const DAYS_IN = { day: 1, week: 7, month: 30 };

export function calendarOf(table: Statement, rota: RotaDraft): Calendar {
  const start = Date.parse(rota.start);
  const dayOf = (date: string): number => (Date.parse(date) - start) / DAY;
  const barred = new Set(
    constraintsOf(
      table,
      table.own.filter(({ of, each }) => of === "copies" && !each),
    ).flatMap((each) => barredBy(table, each).map((item) => each.owner * table.m + item)),
  );
  return {
    table,
    rota,
    from: Math.max(0, dayOf(rota.from ?? rota.start)),
    dayOf,
    dateOf: (day) => new Date(start + day * DAY).toISOString().slice(0, 10),
    may: (agent, item) => !isForbidden(table, agent, item) && !barred.has(agent * table.m + item),
  };
}

/** The table's history, and then the rota's. */
export function historyOf({ table, rota }: Calendar): PastDuties[] {
  const own = (table.terms.history ?? []).map((period) => ({
    assignments: listedAssignments(period),
    agents: period.agents?.map((agent) => (typeof agent === "string" ? agent : agent.name)),
  }));
  return [...own, ...(rota.history ?? [])];
}

/** On how many of the days from `first` to `last` an agent is away. */
export function daysAway(
  { table, rota, dayOf }: Calendar,
  agent: number,
  first: number,
  last: number,
): number {
  const spans = (rota.away ?? [])
    .filter((absence) => absence.agent === table.agents[agent])
    .map(({ from, until }) => [dayOf(from), dayOf(until)]);
  let days = 0;
  for (let day = first; day <= last; day++)
    if (spans.some(([from, until]) => from <= day && day <= until)) days++;
  return days;
}

export function whoIsThere(calendar: Calendar, first: number, last: number): number[] {
  return [...calendar.table.agents.keys()].filter(
    (i) => 2 * daysAway(calendar, i, first, last) <= last - first,
  );
}

/** Every occasion that is planned, by day and item, and any fault in when a rhythm begins. `rhythms` are by item. */
export function occasionsOf(
  calendar: Calendar,
  rhythms: readonly Every[],
): { occasions: Occasion[]; faults: string[] } {
  const { table, rota, from, dayOf } = calendar;
  const occasions: Occasion[] = [];
  const faults: string[] = [];
  const there = new Map<string, number[]>();
  for (const [item, name] of table.items.entries()) {
    if (table.mostPlaces[item] === 0) continue;
    const every = rhythms[item];
    const stated = rota.firstDue?.find((entry) => entry.item === name)?.date ?? rota.start;
    const isAllowed = mayBegin(calendar, every, name, dayOf(stated));
    if (!isAllowed)
      faults.push(`${quote(name)} cannot be first due on ${stated}: that does not fit how often it is due.`);
    const length = every.unit === "day" || every.weekdays ? 1 : 7;
    for (let day = Math.ceil(from / length) * length; day < 7 * rota.weeks; day += length) {
      if (!isDue(calendar, every, isAllowed ? dayOf(stated) : 0, day)) continue;
      const [last, key] = [day + length - 1, `${day} ${length}`];
      const people = there.get(key) ?? whoIsThere(calendar, day, last);
      there.set(key, people);
      occasions.push({ item, day, last, week: Math.floor(day / 7), people });
    }
    if (occasions.length > LIMITS.items)
      throw refuse.limit`The rota is past the limit of duties. Give it as it was saved.`;
  }
  return { occasions: occasions.sort((a, b) => a.day - b.day || a.item - b.item), faults };
}

/**
 * A rhythm begins within one period of the start, and a monthly one in the month of the start. Or it goes on from the
 * history, within a week of one period after it was last done.
 */
function mayBegin(
  { rota, dayOf, dateOf }: Calendar,
  { unit, step }: Every,
  item: string,
  day: number,
): boolean {
  const [span, period] = [unit === "day" ? 1 : 7, step * DAYS_IN[unit]];
  const done = (rota.history ?? []).flatMap(({ assignments }) => assignments);
  const last = done.reduce(
    (latest, each) => (each.item === item && each.last ? Math.max(latest, dayOf(each.last)) : latest),
    -Infinity,
  );
  const isSoon =
    day + span <= period &&
    day < 7 * rota.weeks &&
    (period !== 30 || unit !== "month" || dateOf(day).slice(0, 7) === rota.start.slice(0, 7));
  return day >= 0 && day % span === 0 && (isSoon || Math.abs(last + period - day) < span);
}

/** Whether something that is first due on the day `first` is due on `day`, or in the week that starts then. */
function isDue({ dateOf }: Calendar, every: Every, first: number, day: number): boolean {
  const { unit, step, weekdays, nth } = every;
  if (day < first || (every.day !== undefined && every.day * DAY !== Date.parse(dateOf(day)))) return false;
  if (weekdays && !weekdays.includes((new Date(dateOf(day)).getUTCDay() + 6) % 7)) return false;
  if (nth !== undefined) {
    const alike = Array.from({ length: 61 }, (_, k) => day - 30 + k).filter(
      (each) => dateOf(each).slice(0, 7) === dateOf(day).slice(0, 7) && (!weekdays || (each - day) % 7 === 0),
    );
    return day === alike.at(nth < 0 || (!weekdays && nth > alike.length) ? -1 : nth - 1);
  }
  if (unit !== "month") return Math.floor((day - first) / DAYS_IN[unit]) % step === 0;

  // Of the weeks that start in a month, the last to start by the same day of the month; or else the first.
  const [opening, now, next] = [first, day, day + 7].map((each) => new Date(dateOf(each)));
  const months = (date: Date): number => 12 * date.getUTCFullYear() + date.getUTCMonth();
  const isLastBy =
    now.getUTCDate() <= opening.getUTCDate() &&
    (months(next) > months(now) || next.getUTCDate() > opening.getUTCDate());
  const isFirstAfter = now.getUTCDate() > opening.getUTCDate() && now.getUTCDate() <= 7;
  return (months(now) - months(opening)) % step === 0 && (isLastBy || isFirstAfter);
}
