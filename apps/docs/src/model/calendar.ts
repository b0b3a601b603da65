import type { RotaOptions } from "@evenhand/rota";
import type { PlanReader } from "./faults";
import { tidy } from "./names";
import type { Calendar, Plan } from "./plan";

export const MOST_WEEKS = 156;

export function checkCalendar(entries: PlanReader): void {
  const { job, calendar, sheet } = entries.plan;
  if (job !== "rota") return;
  if (!calendar?.start) entries.fault(["start", "First day"], "choose a date.");
  const weeks = Number(calendar?.weeks);
  if (!(Number.isInteger(weeks) && weeks >= 1 && weeks <= MOST_WEEKS)) {
    entries.fault(["weeks", "Weeks"], `give a whole number from 1 to ${MOST_WEEKS}.`);
  }
  for (const [k, { person, from, to }] of calendar?.away.entries() ?? []) {
    const where: [string, string] = [`away ${k}`, `${tidy(sheet.people[person])} is away`];
    if (!from || !to) entries.fault(where, "choose the first and the last day.");
    else if (to < from) entries.fault(where, "the last day is before the first.");
  }
}

export function rotaOptionsOf({ sheet, calendar }: Plan): RotaOptions {
  const { start, weeks, turns, away } = calendar as Calendar;
  return {
    start,
    weeks: Number(weeks),
    turns: turns?.length === 0 ? undefined : (turns?.map((item) => tidy(sheet.items[item])) ?? true),
    away: away.map(({ person, from, to }) => ({ agent: tidy(sheet.people[person]), from, until: to })),
  };
}
