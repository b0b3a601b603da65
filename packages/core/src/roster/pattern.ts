/** A table as the pattern of a rota: when its items fall due, and whether they must be divided as dated shifts. */

import { dayOf } from "../model/dates.js";
import { anyLayout, termsOf } from "../model/instance.js";
import type { Dated, RotaDraft } from "../model/rota.js";
import type { TableInput } from "../model/table.js";
import { refuse } from "../support/errors.js";
import { cited } from "../support/message.js";
import { type Every, parseEvery } from "../terms/every.js";
import { restMinutes } from "../terms/times.js";

const DAY = 24 * 60;

/** Whether a rota is a roster: its times, its hours, its requests or its rules are more than weekly counts can keep. */
export function isRoster(table: TableInput, { requests = [] }: Pick<RotaDraft, "requests"> = {}): boolean {
  const { rules, spans, cycle, items } = anyLayout(table, "written");
  const terms = termsOf(table);
  const minutes = restMinutes(terms);
  return (
    requests.length > 0 ||
    (spans !== undefined && cycle !== DAY) ||
    items.some((item, k) => {
      const [rhythm, span] = [parseEvery(terms.every?.[k], item), spans?.[k]];
      // A shift may follow itself too soon.
      return rhythm.staysAWeek || (span && span.end - span.start + minutes > DAY * daysBetween(rhythm));
    }) ||
    rules.some(
      ({ origin, per, of, together, turns, each, orNone, wish }) =>
        origin === "clash" ||
        per === "all" ||
        ROSTERED.includes(of) ||
        together ||
        turns ||
        each ||
        orNone ||
        wish,
    )
  );
}

/** The fewest days from one time to the next, if a chore has days of its own. */
function daysBetween({ unit, step, weekdays, nth }: Every): number {
  if (!weekdays) return unit === "day" && nth === undefined ? step : Infinity;
  return Math.min(...weekdays.flatMap((day) => weekdays.map((next) => (next - day + 7) % 7 || 7)));
}

const ROSTERED = ["hours", "running", "off", "weekends", "rest"];

/** By item: how often it falls due. In a roster a shift's own day counts, and with none at all it is daily. */
export function rhythmsOf(table: TableInput, rota: Pick<RotaDraft, "start" | "requests">): Every[] {
  const { spans, clock, cycle, items, firstDay } = anyLayout(table, "written");
  const { every } = termsOf(table);
  const isDated = isRoster(table, rota);
  return items.map((item, k) => {
    const [stated, span] = [parseEvery(every?.[k], item), spans?.[k]];
    if (!isDated || !span) return stated;
    const day = Math.floor(span.start / DAY);
    const daily = { unit: "day", step: 1, staysAWeek: stated.staysAWeek } as const;
    const shift = cited("item", item, "every");
    if (cycle === DAY) {
      if (!every || stated.unit === "day" || stated.weekdays) return every ? stated : daily;
      throw refuse.badValue`${shift} has times, so it needs its days. Write how often it is due like day, Mon Thu, 2 weeks on Tue or 2nd Saturday.`;
    }
    if (
      stated.unit !== "week" ||
      stated.weekdays ||
      (clock !== "week" && stated.step > 1) ||
      firstDay !== undefined
    )
      throw refuse.badValue`${shift} ${firstDay === undefined ? "has a day in its times, and is also due on others. Give only one of the two" : "has a date with no year. Add the year"}.`;
    if (clock === "week") return { ...(stated.step > 1 ? stated : daily), weekdays: [day % 7] };
    return { ...daily, day: clock === "date" ? day : (dayOf(rota.start) as number) + day };
  });
}

/** What a roster's part calls a shift. */
export function shiftName({ item, date }: Pick<Dated, "item" | "date">): string {
  return `${item} (${date})`;
}
