import type { Duty, StatedRule } from "@evenhand/core";
import {
  counted,
  dateOf,
  groupedBy,
  indexOfNames,
  quoted,
  ROTA_RULES,
  refuse,
  sum,
} from "@evenhand/core/internal";
import type { Planning } from "../planning.js";
import { type Counts, copiesOf, noCounts, type Part } from "./parts.js";
import { evenRanges, rulesFor } from "./table.js";
import type { Quota, Week } from "./weeks.js";

/**
 * By week: the table's rules as they hold for each person. A least holds only in a week in which she is there
 * throughout and one of its chores is due. Kept duties use up a most.
 */
export function weeklyLimits(planning: Planning, parts: readonly Part[]): Quota[][] {
  const { layout, frame, start, from, table } = planning;
  const stated = planning.weekly.flatMap((rule) => limitsOf(planning, rule));
  const kept = countsByWeek(planning, frame.duties);
  const shares = parts.map((part) => groupedBy(part.occasions, ({ week }) => week));

  return kept.map((used, week) => {
    const [first, last] = [start + 7 * week, start + 7 * week + 6].map(dateOf);
    const isWhole = start + 7 * week >= from;
    const away = new Set(
      frame.away?.filter(({ from, until }) => from <= last && first <= until).map(({ agent }) => agent),
    );
    const here = parts.flatMap((part, p) =>
      shares[p].has(week) ? [{ part, copies: copiesOf(planning, part, shares[p].get(week) ?? []) }] : [],
    );
    const limits = stated.map((limit) => {
      const holds =
        isWhole &&
        !away.has(layout.agents[limit.agent]) &&
        here.some(({ copies }) => limit.items.some((c) => copies[c] > 0));
      return { ...limit, min: holds ? limit.min : 0, max: Math.max(0, limit.max - countOf(limit, used)) };
    });
    if (!table.even) return limits;
    const ranges =
      isWhole && here.length === 1
        ? evenRanges(planning, here[0].part, here[0].copies, rulesFor(planning, limits))
        : undefined;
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
}

function limitsOf({ layout }: Planning, rule: StatedRule): Quota[] {
  const [min, max] = [Number(rule.min ?? 0), Number(rule.max ?? Infinity)];

  const items = indicesOf(rule.items, layout.items);
  return indicesOf(rule.agents, layout.agents).map((agent) => ({
    name: ROTA_RULES.weekly(rule),
    agent,
    items,
    min,
    max,
  }));
}

export function indicesOf(names: readonly string[] | undefined, all: readonly string[]): number[] {
  return names?.map((name) => indexOfNames(all).get(name) as number).sort((a, b) => a - b) ?? [...all.keys()];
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
  const laterWeeks = later.map(({ occasions }) =>
    groupedBy(limits[0].length > 0 ? occasions : [], ({ week }) => week),
  );
  return [...groupedBy(part.occasions, ({ week }) => week)].map(([week, occasions]) => {
    const copies = copiesOf(planning, part, occasions);
    const ahead = later.flatMap((other, p) =>
      laterWeeks[p].has(week)
        ? [{ other, copies: copiesOf(planning, other, laterWeeks[p].get(week) ?? []) }]
        : [],
    );
    return {
      week,
      copies,
      limits: limits[week].map((limit) => {
        const done = countOf(limit, used[week]);
        const max = Math.max(0, Math.min(limit.max - done, roomFor(planning, limit, part, copies)));
        const elsewhere =
          done + sum(ahead.map(({ other, copies }) => roomFor(planning, limit, other, copies)));
        return { ...limit, min: Math.max(0, Math.min(limit.min - elsewhere, max)), max };
      }),
    };
  });
}

/** How many of these copies a limit's person could take. */
function roomFor(
  { costs }: Planning,
  { agent, items }: Quota,
  { people }: Part,
  copies: readonly number[],
): number {
  return people.includes(agent) ? sum(items.map((c) => (costs[agent][c] === undefined ? 0 : copies[c]))) : 0;
}

/** Refuses a least that is more than a week holds for that person. */
export function requireRoom(planning: Planning, parts: readonly Part[], limits: readonly Quota[][]): void {
  limits.forEach((ofWeek, week) => {
    if (!ofWeek.some(({ min }) => min > 0)) return;
    const copies = parts.map((part) =>
      copiesOf(
        planning,
        part,
        part.occasions.filter((occasion) => occasion.week === week),
      ),
    );
    for (const limit of ofWeek) {
      const room = sum(parts.map((part, p) => roomFor(planning, limit, part, copies[p])));
      if (room >= limit.min) continue;
      throw refuse.notDefined`${quoted(planning.layout.agents[limit.agent])} is to do ${limit.name}, but can take only ${counted(room, "duty", "duties")} in ${weekText(planning, week)}. Lower the limit.`;
    }
  });
}

export function weekText({ start }: Planning, week: number): string {
  return `week ${week + 1}, from ${dateOf(start + 7 * week)}`;
}
