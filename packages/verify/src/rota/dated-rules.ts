import type { ShiftRequest } from "@evenhand/core";
import { groupsOf, parseEvery } from "@evenhand/core/internal";
import type { CheckedRule, Statement } from "../input/table.js";
import { type Calendar, daysAway } from "./calendar.js";

/** An item of the pattern from `day` to `last`, under its name in the roster. Work of long ago has no days. */
export interface Shift {
  name: string;
  item: string;
  day?: number;
  last?: number;
}

type Asked = Partial<CheckedRule>;

/** A request that names no item is for all that is due on just that day. */
export function isAsked(
  { dayOf }: Calendar,
  { date, item }: ShiftRequest,
  { day = 0, last = day, ...shift }: Shift,
): boolean {
  return day <= dayOf(date) && dayOf(date) <= last && (item ? item === shift.item : day === last);
}

/** What a pattern's rules, a rota's turns and its requests ask of the shifts. */
export function rulesOver(calendar: Calendar, due: readonly Shift[], past: readonly Shift[]): Asked[] {
  const { table, rota, from } = calendar;
  const isPlanned = ({ day = 0 }: Shift): boolean => day >= from;
  const planned = due.filter(isPlanned);
  const among = (shifts: readonly Shift[], items = table.items): Shift[] =>
    shifts.filter(({ item }) => items.includes(item));
  const weekOf = ({ day = 0 }: Shift): number => Math.floor(day / 7);
  const over = (rule: Asked, shifts: readonly Shift[]): Asked => ({
    ...rule,
    items: shifts.map(({ name }) => name),
  });

  // A least does not hold in a week that has begun, nor for someone who is away in it.
  const inWeek = ({ each: _, ...rule }: CheckedRule, shifts: Shift[]): Asked[] => {
    const first = 7 * weekOf(shifts[0]);
    const owners = rule.per === "all" ? [rule.agents] : (rule.agents ?? table.agents).map((agent) => [agent]);
    return (shifts.some(isPlanned) ? owners : []).map((agents) => {
      const isAway =
        rule.per === "agent" &&
        daysAway(calendar, table.agents.indexOf(String(agents)), first, first + 6) > 0;
      return over({ ...rule, agents, min: isAway || first < from ? undefined : rule.min }, shifts);
    });
  };
  const stated = table.own.flatMap((rule) => {
    const { per, of, items, together, turns, within, each } = rule;
    if (per === "item") return over(rule, among(planned, items));
    if (together) return groupsOf(among(planned, items), ({ day }) => day).map((some) => over(rule, some));
    if ((of === "copies" || of === "hours") && !turns && within === undefined && each !== "day")
      return groupsOf(among(due, items), weekOf).flatMap((some) => inWeek(rule, some));
    const recent = of === "running" || of === "off" ? past.filter(({ day }) => day !== undefined) : [];
    return items ? over(rule, among([...due, ...recent], items)) : rule;
  });
  const staying = table.items.flatMap((item, k) =>
    parseEvery(table.terms.every?.[k], item).staysAWeek ? groupsOf(among(planned, [item]), weekOf) : [],
  );
  const asked = (rota.requests ?? []).flatMap((request) => {
    const bounds =
      request.rating === "must"
        ? { min: "1" }
        : request.rating === "off" && { max: "0", wish: true as const };
    const some = planned.filter((shift) => isAsked(calendar, request, shift));
    return bounds ? over({ ...bounds, agents: [request.agent] }, some) : [];
  });
  return [
    ...stated,
    ...(rota.turns ?? []).map((item) => over({ turns: true }, among(due, [item]))),
    ...staying.map((some) => over({ together: true }, some)),
    ...asked,
  ];
}

/** What some rules ask of a table's people, whatever their names, order and grouping. */
export function ruleTexts(rules: readonly Asked[], { agents: all }: Statement): string[] {
  const texts = rules.flatMap(({ per = "agent", of = "copies", agents, items, min = "0", max, ...marks }) => {
    const { together, turns, within, whole, each, orNone, wish } = marks;
    const present = all.filter((agent) => agents?.includes(agent) ?? true);
    const asksNothing =
      per !== "item" &&
      min === "0" &&
      [max, together, turns, within, whole].every((mark) => mark === undefined);
    if (asksNothing || items?.length === 0 || (per === "all" && present.length === 0)) return [];
    return (per === "agent" ? present : [per === "item" && !agents ? "crew" : present]).map((owner) =>
      JSON.stringify([per, of, owner, items, min, max, together, turns, within, whole, each, orNone, wish]),
    );
  });
  return texts.sort();
}
