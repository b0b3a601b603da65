/** The planner's table of dated shifts is taken over only if it says just what the pattern and the rota do. */

import type { PastDuties, Table } from "@evenhand/core";
import { indexOfNames, quote, shiftName, sum } from "@evenhand/core/internal";
import { DAYS_BACK, daysOf } from "../input/days.js";
import type { CheckedRule, Statement } from "../input/table.js";
import { DAY, elapsedSpans } from "../input/times.js";
import { exact } from "../input/untrusted.js";
import { type Calendar, daysAway, historyOf } from "./calendar.js";
import { isAsked, rulesOver, ruleTexts, type Shift } from "./dated-rules.js";

/** The fields that dates change. Any other is as in the pattern. */
const DATED =
  "agents items values weights quantities crews times hours rules history kept every about done allowOverlap";

function same(what: string, real: unknown, stated: unknown): void {
  if (JSON.stringify(real) !== JSON.stringify(stated))
    throw new Error(`The planner and the checker read the roster differently, as to ${what}.`);
}

/** @param tables the pattern and the dated table, as plain data. `read` is the latter as the checker reads it. */
export function requireSameRoster(
  calendar: Calendar,
  due: readonly Shift[],
  [pattern, dated]: Required<Table>[],
  read: Statement,
): void {
  const { table, rota, from, dayOf } = calendar;
  const [usual, spans] = [table, read].map(({ terms }) => elapsedSpans(terms));
  const isTimed = usual.some(Boolean);
  const days = 7 * rota.weeks;
  const daysThere = table.agents.map((_, i) => days - daysAway(calendar, i, 0, days - 1));
  const there = [...daysThere.keys()].filter((i) => daysThere[i] > 0);
  const agents = there.map((i) => table.agents[i]);
  const { past, worked } = pastOf(calendar, agents);
  const pins = [
    ...rota.duties.filter(({ date }) => dayOf(date) < from),
    ...[...(rota.swaps ?? []), ...(rota.stayed ?? [])].filter(({ date }) => dayOf(date) >= from),
  ]
    .map((duty) => ({ agent: duty.agent, item: shiftName(duty) }))
    .filter(({ agent, item }) => agents.includes(agent) && indexOfNames(read.items).has(item));
  for (const field of Object.keys({ ...pattern, ...dated }) as (keyof Table)[])
    if (!DATED.split(" ").includes(field)) same(quote(field), pattern[field], dated[field]);
  const all = [...due, ...past];
  same("its people and shifts", [agents, all.map(({ name }) => name)], [dated.agents, dated.items]);
  same("overlaps", !isTimed || pattern.allowOverlap === true, dated.allowOverlap === true);
  same("what is kept", pins, dated.kept ?? []);
  same(
    "past work",
    [pattern.done && there.map((i) => pattern.done[i]), worked],
    [dated.done, dated.history ?? []],
  );
  same(
    "the weights",
    there.map((i) => exact(pattern.weights[i]).mul(daysThere[i]).div(days).toFraction()),
    dated.weights,
  );
  same("the rules", ruleTexts(rulesOver(calendar, due, past), read), ruleTexts(read.own, read));

  const rests = table.own.filter(({ of, wish }) => of === "rest" && !wish);
  if (!pattern.allowOverlap) rests.push({ min: String(pattern.rest ?? 0) } as CheckedRule);
  const done = isTimed ? worked.flatMap(({ assignments }) => assignments) : [];
  const isRested = (agent: string, k: number): boolean =>
    done.every((each) => {
      const p = indexOfNames(read.items).get(each.item) as number;
      const [before, after] = [spans[p], spans[k]];
      if (each.agent !== agent || !before || !after || after.start <= before.start) return true;
      const minutes = after.start - before.start - before.length;
      return rests.every(
        ({ agents: who = agents, items, min = 0 }) =>
          !who.includes(agent) ||
          (items && (!items.includes(all[p].item) || items.includes(all[k].item))) ||
          exact(min).mul(60).lte(minutes),
      );
    });

  all.forEach((shift, k) => {
    const { name, day = Number.NaN, last = day } = shift;
    const c = indexOfNames(table.items).get(shift.item) as number;
    // With no times at all, each item takes its day.
    const [start, end] = (day === last && (isTimed ? usual[c]?.local : [0, DAY])) || [];
    const begins = Date.parse(rota.start) / 60_000 + day * DAY + (Number(start) % DAY);
    const local = start === undefined ? undefined : [begins, begins + Number(end) - start];
    same(`the times of ${quote(name)}`, [local, pattern.hours?.[c]], [spans[k]?.local, dated.hours?.[k]]);
    if (local && usual[c]?.isDate) same(`the times of ${quote(name)}`, pattern.times[c], dated.times[k]);

    const [isDue, isKept] = [k < due.length, k < due.length && day < from];
    const isThere = there.map((i) =>
      local
        ? daysAway(calendar, i, day, day + daysOf(read).ofItem[k].length - 1) === 0
        : 2 * daysAway(calendar, i, day, last) <= last - day,
    );
    const holders = pins.flatMap(({ agent, item }) => (isKept && item === name ? agent : []));
    // A crew of everyone is all who are there, and what is kept has the places that it had.
    const isAll = table.n > 1 && table.crews[c] === table.n && table.leastPlaces[c] === table.mostPlaces[c];
    const crew = isAll && isDue ? sum(isThere.map(Number)) : table.crews[c];
    const asKept =
      table.quantities[c] > 1 ? [holders.length, 1] : [Math.sign(holders.length), holders.length];
    const [copies, size] = isKept ? asKept : [isDue ? table.quantities[c] : 0, crew];
    const values = agents.map((agent, at) => {
      const asked = (rota.requests ?? []).flatMap((each) =>
        isDue && each.agent === agent && isAsked(calendar, each, shift) ? each.rating : [],
      );
      const rating =
        asked.findLast((each) => !["x", "must", "off"].includes(each as string)) ??
        pattern.values[there[at]][c];
      if (holders.includes(agent)) return rating ?? 0;
      return (isThere[at] || !isDue) && !asked.includes("x") && isRested(agent, k) ? rating : null;
    });
    same(
      `who can take ${quote(name)}`,
      [copies, size || 1, values],
      [dated.quantities[k], dated.crews[k], dated.values.map((row) => row[k])],
    );
  });
}

/** What the people did before the start. Recent work keeps its date. */
function pastOf(calendar: Calendar, present: string[]): { past: Shift[]; worked: PastDuties[] } {
  const { table, rota, dayOf } = calendar;
  const past = new Map<string, Shift>();
  const isDated = elapsedSpans(table.terms).some((span) => span?.isDate);
  const worked = historyOf(calendar).map(({ agents, assignments }) => ({
    agents: agents?.filter((agent) => present.includes(agent)),
    assignments: assignments.flatMap(({ agent, item, count = 1, last, dates = last ? [last] : [] }) => {
      const known = dates.filter((date) => dayOf(date) >= (isDated ? 0 : -DAYS_BACK));
      const recent = known
        .filter((date) => date < rota.start)
        .map((date) => ({ name: shiftName({ item, date }), item, day: dayOf(date) }));
      const shifts: Shift[] = [...recent, ...(count > known.length ? [{ name: item, item }] : [])];
      return (present.includes(agent) ? shifts : []).map((shift) => {
        past.set(shift.name, shift);
        return { agent, item: shift.name, count: shift.day === undefined ? count - known.length : 1 };
      });
    }),
  }));
  return { past: [...past.values()], worked: worked.filter(({ assignments }) => assignments.length > 0) };
}
