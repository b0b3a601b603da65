import type { Duty, StatedRule } from "@evenhand/core";
import {
  counted,
  dateOf,
  groupedBy,
  indexOfNames,
  indicesOf,
  quoted,
  ROTA_RULES,
  refuse,
  sum,
} from "@evenhand/core/internal";
import type { Occasion } from "../calendar/occasions.js";
import type { Planning } from "../planning.js";
import { beforeOn } from "./before.js";
import { type Counts, copiesOf, noCounts, type Part } from "./parts.js";
import { evenRanges } from "./table.js";
import type { Quota, Week } from "./weeks.js";

/** What a part has due in one week. */
interface Lot {
  part: Part;
  week: number;
  occasions: Occasion[];
  copies: number[];
}

function lotsOf(planning: Planning, part: Part): Lot[] {
  const weeks = groupedBy(part.occasions, ({ week }) => week);
  return [...weeks].map(([week, occasions]) => ({
    part,
    week,
    occasions,
    copies: copiesOf(planning, part, occasions),
  }));
}

function lotsByWeek(planning: Planning, parts: readonly Part[]): Map<number, Lot[]> {
  const lots = parts.flatMap((part) => lotsOf(planning, part));
  return groupedBy(lots, ({ week }) => week);
}

/**
 * By week: the table's rules as they hold for each person. A least holds only in a week in which she is there
 * throughout and one of its chores is due. Kept duties use up a most. A least that cannot be met is refused.
 */
export function weeklyLimits(planning: Planning, parts: readonly Part[]): Quota[][] {
  const { layout, frame, start, from, table } = planning;
  const stated = planning.weekly.flatMap((rule) => limitsOf(planning, rule));
  const kept = countsByWeek(planning, frame.duties);
  const lots = lotsByWeek(planning, parts);

  const weeks = kept.map((used, week) => {
    const [first, last] = [start + 7 * week, start + 7 * week + 6].map(dateOf);
    const isWhole = start + 7 * week >= from;
    const away = new Set(
      frame.away?.filter(({ from, until }) => from <= last && first <= until).map(({ agent }) => agent),
    );
    const here = lots.get(week) ?? [];
    const limits = stated.map((limit) => {
      const holds =
        isWhole &&
        !away.has(layout.agents[limit.agent]) &&
        here.some(({ copies }) => limit.items.some((c) => copies[c] > 0));
      return { ...limit, min: holds ? limit.min : 0, max: Math.max(0, limit.max - countOf(limit, used)) };
    });
    if (!table.even) return limits;
    const ranges =
      isWhole && here.length === 1 ? evenRanges(planning, here[0].part, here[0].copies, limits) : undefined;
    const items = [...layout.items.keys()];
    return [
      ...limits,
      ...layout.agents.map((_, agent) => ({
        name: ROTA_RULES.even,
        agent,
        items,
        min: 0,
        max: Infinity,
        ...ranges?.get(agent),
      })),
    ];
  });
  for (const [week, limits] of weeks.entries()) requireRoom(planning, week, limits, lots.get(week) ?? []);
  return weeks;
}

function limitsOf({ layout }: Planning, rule: StatedRule): Quota[] {
  const [min, max] = [Number(rule.min ?? 0), Number(rule.max ?? Infinity)];
  const items = [...(indicesOf(rule.items, layout.items) ?? layout.items.keys())];
  const agents = [...(indicesOf(rule.agents, layout.agents) ?? layout.agents.keys())];
  return agents.map((agent) => ({ name: ROTA_RULES.weekly(rule), agent, items, min, max }));
}

export function countOf({ agent, items }: Quota, counts: Counts): number {
  return sum(items.map((c) => counts[agent][c]));
}

/** By week: the counts of those duties whose person and chore the table has. */
export function countsByWeek(planning: Planning, duties: readonly Duty[]): Counts[] {
  const { layout, frame } = planning;
  const weeks = Array.from({ length: frame.weeks }, () => noCounts(planning));
  for (const { week, agent, item } of duties) {
    const [i, c] = [indexOfNames(layout.agents).get(agent), indexOfNames(layout.items).get(item)];
    if (i !== undefined && c !== undefined && week <= frame.weeks) weeks[week - 1][i][c]++;
  }
  return weeks;
}

/**
 * The weeks of a part. Where parts share a week, it may use what the earlier ones left of a most, and must do what
 * the later ones cannot do of a least.
 *
 * @param used by week, the counts of the earlier parts.
 */
export function weeksOf(
  planning: Planning,
  part: Part,
  later: readonly Part[],
  limits: readonly Quota[][],
  used: readonly Counts[],
): Week[] {
  const ahead = lotsByWeek(planning, limits[0].length > 0 ? later : []);
  return lotsOf(planning, part).map((lot) => {
    const { week, copies } = lot;
    return {
      week,
      copies,
      before: beforeOn(planning, lot.occasions),
      limits: limits[week].map((limit) => {
        const done = countOf(limit, used[week]);
        const max = Math.max(0, Math.min(limit.max - done, roomFor(planning, limit, [lot])));
        const elsewhere = done + roomFor(planning, limit, ahead.get(week) ?? []);
        return { ...limit, min: Math.max(0, Math.min(limit.min - elsewhere, max)), max };
      }),
    };
  });
}

/** How many copies of these lots a limit's person could take. */
function roomFor({ costs }: Planning, { agent, items }: Quota, lots: readonly Lot[]): number {
  const hers = lots.filter(({ part }) => part.people.includes(agent));
  const open = items.filter((c) => costs[agent][c] !== undefined);
  return sum(hers.map(({ copies }) => sum(open.map((c) => copies[c]))));
}

/** Refuses a least that is more than a week holds for that person. */
function requireRoom(planning: Planning, week: number, limits: Quota[], lots: Lot[]): void {
  for (const limit of limits.filter(({ min }) => min > 0)) {
    const room = roomFor(planning, limit, lots);
    if (room >= limit.min) continue;
    throw refuse.notDefined`${quoted(planning.layout.agents[limit.agent])} is to do ${limit.name}, but can take only ${counted(room, "duty", "duties")} in ${weekText(planning, week)}. Lower the limit.`;
  }
}

export function weekText({ start }: Planning, week: number): string {
  return `week ${week + 1}, from ${dateOf(start + 7 * week)}`;
}
