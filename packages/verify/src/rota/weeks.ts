import type { Rule } from "@evenhand/core";
import { groupedBy, groupsOf, ROTA_RULES } from "@evenhand/core/internal";
import { statementFrom } from "../input/problem.js";
import type { Statement } from "../input/table.js";
import { indices } from "../input/untrusted.js";
import { partsOf } from "../terms/parts.js";
import { type Calendar, daysAway, type Occasion } from "./calendar.js";

/** A bound on one agent's duties of some items. `name` is what a part's result calls it. */
export interface Quota {
  name: string;
  agent: number;
  items: readonly number[];
  min: number;
  max: number;
}

/** Some occasions for which the same people are there. */
export interface Part {
  people: readonly number[];
  occasions: readonly Occasion[];
}

/** A duty by index. It is in a week by its date. */
export interface Held {
  agent: number;
  item: number;
  week: number;
}

/** What one copy of an item takes of these people: its crew, as far as enough of them may take it. */
export function crewOf(
  { table, may }: Calendar,
  people: readonly number[],
  item: number,
): { min: number; max: number } {
  const able = people.filter((agent) => may(agent, item)).length;
  return {
    min: Math.min(able, table.crews[item]),
    max: Math.min(able, table.mostPlaces[item] / table.quantities[item] || 0),
  };
}

/** By item: the copies that are due, if anyone there may take them. */
export function copiesIn(calendar: Calendar, { people, occasions }: Part): number[] {
  const times = groupedBy(occasions, ({ item }) => item);
  return Array.from(calendar.table.quantities, (quantity, item) =>
    times.has(item) && crewOf(calendar, people, item).max > 0
      ? quantity * (times.get(item) as Occasion[]).length
      : 0,
  );
}

export function countIn(duties: readonly Held[] = [], { agent, items }: Quota): number {
  return duties.filter((duty) => duty.agent === agent && items.includes(duty.item)).length;
}

/**
 * By week: the table's rules for each agent, and then her even count. Kept duties use up a maximum. A minimum holds
 * only if the whole week is planned, she is there throughout, and one of its items is due. Counts are even only if the
 * whole week is planned, and the same people are there for all that is due.
 */
export function weeklyQuotas(
  calendar: Calendar,
  occasions: readonly Occasion[],
  kept: readonly Held[],
): Quota[][] {
  const { table, rota, from } = calendar;
  const everything = [...table.items.keys()];
  const stated = table.own.flatMap((rule) => {
    const items = rule.items ? indices(rule.items, table.items).sort((a, b) => a - b) : everything;
    const agents =
      rule.per === "agent" ? indices(rule.agents ?? table.agents, table.agents).sort((a, b) => a - b) : [];
    const [min, max] = [Number(rule.min ?? 0), Number(rule.max ?? Infinity)];
    return agents.map((agent) => ({ name: ROTA_RULES.weekly(rule), agent, items, min, max }));
  });
  const [due, used] = [groupedBy(occasions, ({ week }) => week), groupedBy(kept, ({ week }) => week)];
  return Array.from({ length: rota.weeks }, (_, week) => {
    if (stated.length === 0 && !table.terms.even) return [];
    const parts = partsAmong(due.get(week) ?? []);
    const copies = parts.map((part) => copiesIn(calendar, part));
    const isWhole = 7 * week >= from;
    const quotas = stated.map((quota) => {
      const isThere = daysAway(calendar, quota.agent, 7 * week, 7 * week + 6) === 0;
      const holds =
        isWhole && isThere && copies.some((byItem) => quota.items.some((item) => byItem[item] > 0));
      return {
        ...quota,
        min: holds ? quota.min : 0,
        max: Math.max(0, quota.max - countIn(used.get(week), quota)),
      };
    });
    if (!table.terms.even) return quotas;
    const even =
      isWhole && parts.length === 1 ? evenCounts(calendar, parts[0].people, copies[0], quotas) : [];
    const free = { name: ROTA_RULES.even, items: everything, min: 0, max: Infinity };
    return [
      ...quotas,
      ...table.agents.map((_, agent) => ({ ...free, agent, ...even.find((each) => each.agent === agent) })),
    ];
  });
}

export function partsAmong(occasions: readonly Occasion[]): Part[] {
  return groupsOf(occasions, ({ people }) => people.join()).map((own) => ({
    people: own[0].people,
    occasions: own,
  }));
}

/** The floor and the ceiling of each one's part of these copies. Of a crew range, a chore takes the least and a good the most. */
export function evenCounts(
  calendar: Calendar,
  people: readonly number[],
  copies: readonly number[],
  quotas: readonly Quota[],
): Pick<Quota, "agent" | "min" | "max">[] {
  const { table } = calendar;
  const pick = <Entry>(list: readonly Entry[]): Entry[] => people.map((agent) => list[agent]);
  const grid = {
    ...table,
    ...{ n: people.length, agents: pick(table.agents), rows: pick(table.rows), weights: pick(table.weights) },
    quantities: Int32Array.from(copies),
    crews: table.crews.map((_, item) =>
      Math.max(1, crewOf(calendar, people, item)[table.kind === "chores" ? "min" : "max"]),
    ),
  };
  const parts = partsOf(statementFrom(grid, { rules: asRules(table, people, quotas) }), false);
  const counts = parts.map((part, k) => ({
    agent: people[k],
    min: Number(part.floor().n),
    max: Number(part.ceil().n),
  }));
  // Those with the same bounds stand together, which decides the order of a part's rules.
  return groupsOf(counts, ({ min, max }) => `${min} ${max}`).flat();
}

/** One rule for all of these people who have the same quota. */
export function asRules(table: Statement, people: readonly number[], quotas: readonly Quota[]): Rule[] {
  const own = quotas.filter(({ agent }) => people.includes(agent));
  return groupsOf(own, ({ name, items, min, max }) => JSON.stringify([name, items, min, max])).map(
    (alike) => {
      const [{ name, items, min, max }] = alike;
      const agents = alike.map(({ agent }) => table.agents[agent]);
      return {
        name,
        agents,
        ...(items.length < table.m && { items: items.map((item) => table.items[item]) }),
        min,
        max,
      };
    },
  );
}
