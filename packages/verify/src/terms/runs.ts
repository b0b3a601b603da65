import { DAYS_BACK, daysOf } from "../input/days.js";
import { type Breach, less, type PatternCheck, type Scope } from "../input/patterns.js";
import { isForbidden } from "../input/ratings.js";
import type { TermCheck } from "../input/term.js";
import { pastOf } from "./past.js";

export const running: TermCheck = { names: ["running"], pattern: stretches("running") };
export const off: TermCheck = { names: ["off"], pattern: stretches("off") };

/**
 * Each stretch of days worked, or of days off, is within the bounds. One that touches the first or the last day has no
 * minimum, and leave interrupts a stretch that is too long. Past work goes on into the first day.
 */
function stretches(of: "running" | "off"): PatternCheck {
  const isWork = of === "running";
  const boundsOf = ({ stated }: Scope): number[] => [Number(stated.min ?? 0), Number(stated.max ?? Infinity)];
  return {
    applies: (rule) => rule.of === of,
    breaches(scope, held) {
      const { table, owner, items, stated } = scope;
      const { last, ofItem } = daysOf(table);
      const [[min, max], past] = [boundsOf(scope), pastDays(scope)];
      const worked = new Set([
        ...past.worked,
        ...items.flatMap((item) => (held(owner, item) > 0 ? ofItem[item] : [])),
      ]);
      const isIn = (day: number): boolean => worked.has(day) === isWork;
      const leave = isWork ? new Set() : leaveOf(scope);
      const breach = (day: number, length: number, side: "min" | "max"): Breach => ({
        day,
        count: String(length),
        [side]: stated[side],
      });
      return [
        ...runsOf(past.from, last, isIn)
          .filter(
            ([day, length]) => length < min && day > past.from && day + length >= 0 && day + length <= last,
          )
          .map(([day, length]) => breach(day, length, "min")),
        ...runsOf(past.from, last, (day) => isIn(day) && !leave.has(day))
          .filter(([day, length]) => length > max && day + length > 0)
          .map(([day, length]) => breach(day, length, "max")),
      ];
    },
    write(rows) {
      const { last } = daysOf(rows.scope.table);
      const [[min, max], past] = [boundsOf(rows.scope), pastDays(rows.scope)];
      const leave = isWork ? new Set() : leaveOf(rows.scope);
      const [stretch = 0] =
        runsOf(past.from, -1, (day) => past.worked.has(day) === past.worked.has(-1)).at(-1) ?? [];
      const from = Math.max(past.from, stretch - 1);
      const forms = range(0, last).map((day) => rows.on(day));
      // The days worked among some, less those among others. Past ones are known, and move the bound.
      const add = (days: number[], others: number[], bound: number, isMost: boolean): void => {
        const [plus, minus] = [days, others].map((list) => list.flatMap((day) => forms[day] ?? []));
        const [done, undone] = [days, others].map(
          (list) => list.filter((day) => past.worked.has(day)).length,
        );
        const left = bound - done + undone;
        rows.add(less(plus, minus), isMost ? -Infinity : left, isMost ? left : Infinity);
      };

      // Of any max + 1 days in a row, one is of the other kind.
      for (const until of range(Math.max(0, from + max), last)) {
        const days = range(until - max, until);
        if (!days.some((day) => leave.has(day))) add(days, [], isWork ? max : 1, isWork);
      }
      // A stretch that begins on one day has each of the next min − 1.
      for (const day of range(from + 1, last - 1))
        for (const later of range(Math.max(day + 1, 0), Math.min(day + min - 1, last)))
          add([day - 1, later], [day], isWork ? 0 : 1, !isWork);
    },
  };
}

function range(from: number, until: number): number[] {
  return Array.from({ length: Math.max(0, until - from + 1) }, (_, k) => from + k);
}

/** Each longest stretch of days that pass a test. */
function runsOf(
  from: number,
  until: number,
  isIn: (day: number) => boolean,
): [day: number, length: number][] {
  const runs: [number, number][] = [];
  for (const day of range(from, until).filter(isIn))
    if (day > from && isIn(day - 1)) runs[runs.length - 1][1]++;
    else runs.push([day, 1]);
  return runs;
}

/** The recent days on which she worked one of the rule's items. Her past is known from the first with any work. */
function pastDays({ table, stated, owner }: Scope): { from: number; worked: Set<number> } {
  const done = (pastOf(table, table.terms)?.periods ?? []).flatMap(({ bundles }) => [
    ...bundles[owner].keys(),
  ]);
  const recent = (items: number[]): number[] =>
    items.flatMap((item) => daysOf(table).ofItem[item]).filter((day) => -DAYS_BACK <= day && day < 0);
  return {
    from: Math.min(0, ...recent(done)),
    worked: new Set(recent(done.filter((item) => stated.items?.includes(table.items[item]) ?? true))),
  };
}

/** Leave is a day with items of which she can take none. */
function leaveOf({ table, owner }: Scope): Set<number> {
  const due = [...daysOf(table).ofItem.entries()].filter(([item]) => table.quantities[item] > 0);
  const leave = new Set(due.flatMap(([, days]) => days));
  for (const [item, days] of due)
    if (!isForbidden(table, owner, item)) for (const day of days) leave.delete(day);
  return leave;
}
