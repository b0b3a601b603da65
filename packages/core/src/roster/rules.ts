import { dateOf, dayOf } from "../model/dates.js";
import { anyLayout } from "../model/instance.js";
import type { Dated, RotaDraft, ShiftRequest } from "../model/rota.js";
import type { Instance } from "../model/table.js";
import { type ExactRule, isAroundParts, isLinear, ruleLabel } from "../rules/rule.js";
import { refuse } from "../support/errors.js";
import { groupedBy, groupsOf } from "../support/lists.js";
import type { Every } from "../terms/every.js";
import type { Rule } from "../terms/index.js";
import type { PastShift } from "./past.js";
import { shiftName } from "./pattern.js";

/** A request with no item speaks of all that is due on just that day. */
export function isAsked({ date, item }: ShiftRequest, shift: Dated): boolean {
  return (
    shift.date <= date &&
    date <= ((item && shift.until) || shift.date) &&
    (item ?? (shift.until ? "" : shift.item)) === shift.item
  );
}

/** Whether a pattern's rule holds in each week of a roster. */
export function isWeekly(rule: ExactRule): boolean {
  return (
    rule.per !== "item" && isLinear(rule) && !rule.together && !isAroundParts(rule) && rule.each !== "day"
  );
}

/**
 * A pattern's rules over a roster's shifts; then its turns, the chores that stay with someone, and its requests.
 *
 * A limit on counts or hours holds in each week, but a least only for those who are there throughout, and not in a
 * week that has begun. Items go together date by date. All other rules hold over the whole.
 */
export function rulesOfRoster(
  pattern: Instance,
  rota: RotaDraft,
  rhythms: readonly Every[],
  past: readonly PastShift[],
): Rule[] {
  const { shifts = [], away = [], from = "", turns = [], requests = [] } = rota;
  const layout = anyLayout(pattern, "written");
  const among = (items?: readonly string[]): Dated[] =>
    shifts.filter(({ item }) => items?.includes(item) ?? true);
  const isPlanned = ({ date }: Dated): boolean => date >= from;
  const over = (rule: Rule, some: readonly Dated[]): Rule[] =>
    some.length > 0 ? [{ ...rule, items: some.map(shiftName) }] : [];

  const weekly = ({ each: _, ...rule }: Rule): Rule[] =>
    [...groupedBy(among(rule.items), ({ week }) => week)].flatMap(([week, some]) => {
      const [first, last] = [7 * week - 7, 7 * week - 1].map((days) =>
        dateOf((dayOf(rota.start) as number) + days),
      );
      const name = rule.name ?? rule.items?.join(", ");
      const isHeld = (agent: string): boolean =>
        first >= from &&
        !away.some(
          (each) => rule.per === "agent" && each.agent === agent && each.from <= last && first <= each.until,
        );
      const agents = rule.agents ?? layout.agents;
      const parts = Number(rule.min) === 0 || rule.min === undefined ? [agents] : groupsOf(agents, isHeld);
      return parts.flatMap((part) => {
        const min = isHeld(part[0]) ? rule.min : undefined;
        const own = { ...rule, ...(name && { name }), ...(parts.length > 1 && { agents: part }), min, week };
        return (min ?? rule.max) !== undefined && some.some(isPlanned) ? over(own, some) : [];
      });
    });

  const stated = layout.rules.flatMap(({ origin, ...rule }, index): Rule[] => {
    if (origin !== "table") return [];
    const some = among(rule.items);
    if (rule.of === "running" || rule.of === "off")
      some.push(...(past.filter(({ item, date }) => date && rule.items?.includes(item)) as Dated[]));
    if (rule.per === "item") return over(rule, some.filter(isPlanned));
    if (isWeekly(rule)) return weekly(rule);
    if (!rule.together) return rule.items ? over({ name: rule.items.join(", "), ...rule }, some) : [rule];
    const dates = groupsOf(some.filter(isPlanned), ({ date }) => date);
    if (dates.every(({ length }) => length === rule.items?.length))
      return dates.flatMap((ofDate) => over(rule, ofDate));
    throw refuse.notDefined`${ruleLabel(rule, index)} has items go together that fall due on different days. Give them the same "every".`;
  });
  const staying = layout.items
    .filter((_, c) => rhythms[c].staysAWeek)
    .flatMap((name) =>
      groupsOf(among([name]).filter(isPlanned), ({ week }) => week).flatMap((some) =>
        over({ name, together: true, week: some[0].week }, some),
      ),
    );
  const asked = requests.flatMap((request) => {
    const { agent, rating } = request;
    const some = shifts.filter((shift) => isAsked(request, shift) && isPlanned(shift));
    const rule = { ...(some.length > 1 && { name: request.date }), agents: [agent] };
    if (!layout.agents.includes(agent) || (rating !== "must" && rating !== "off")) return [];
    return over(rating === "must" ? { ...rule, min: 1 } : { ...rule, max: 0, wish: true }, some);
  });
  return [
    ...stated,
    ...turns.flatMap((name) => over({ name, turns: true }, among([name]))),
    ...staying,
    ...asked,
  ];
}
