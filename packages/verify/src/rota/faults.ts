/** What can be wrong with a rota, each as a sentence. */

import type { Assignment, Dated, Duty, Result, Rota, TableInput } from "@evenhand/core";
import { counted, groupedBy, indexOfNames, listedAssignments, quote } from "@evenhand/core/internal";
import { problemOf } from "../input/problem.js";
import { indices } from "../input/untrusted.js";
import type { Calendar, Occasion } from "./calendar.js";
import { teamsOf } from "./parts.js";
import { countIn, crewOf, type Held, type Quota } from "./weeks.js";

/** Its people are the table's, and it keeps no more than its own days. */
export function faultsOfFrame({ table, rota, from, dateOf }: Calendar): string[] {
  const end = dateOf(7 * rota.weeks - 1);
  const early = rota.from && rota.duties.find(({ date }) => date < rota.start);
  return [
    ...table.agents
      .filter((name) => !rota.people.includes(name))
      .map((name) => `The rota's people leave out ${quote(name)}, who is in the table.`),
    ...rota.people
      .filter((name) => !table.agents.includes(name))
      .map((name) => `The rota's people include ${quote(name)}, who is not in the table.`),
    ...(from >= 7 * rota.weeks
      ? [`The rota is planned from ${rota.from}, but ends on ${end}, so none of its duties is checked.`]
      : []),
    ...(early ? [`The rota keeps ${dueText(early)}, which is before its start.`] : []),
  ];
}

export function faultsAt(calendar: Calendar, occasion: Occasion, duties: readonly Duty[]): string[] {
  const { table, may } = calendar;
  const { item, people } = occasion;
  const [due, copies, crew] = [
    datedOf(calendar, occasion),
    table.quantities[item],
    crewOf(calendar, people, item),
  ];
  const [least, most] = [crew.min * copies, crew.max * copies];
  const faults: string[] = [];
  if (duties.length < least || duties.length > most)
    faults.push(
      `${dueText(due)} has ${counted(duties.length, "duty", "duties")}, and should have ${least < most ? `${least} to ${most}` : least}.`,
    );
  if (duties.some(({ week, until }) => week !== due.week || until !== due.until))
    faults.push(
      `${dueText(due)} should be in week ${due.week}, ${due.until ? `until ${due.until}` : "on that day alone"}.`,
    );
  for (const [name, { length }] of groupedBy(duties, ({ agent }) => agent)) {
    const agent = indexOfNames(table.agents).get(name);
    const has = (): string => `${quote(name)} has ${dueText(due)}`;
    if (agent === undefined) faults.push(`${has()}, but is not in the table.`);
    else if (!people.includes(agent)) faults.push(`${has()}, but is away.`);
    else if (!may(agent, item)) faults.push(`${has()}, but cannot take it.`);
    else if (length > copies)
      faults.push(`${has()} ${length} times, but it is due ${copies === 1 ? "once" : `${copies} times`}.`);
  }
  for (const { name, agents = [], items, min = 0, max = Infinity } of most > 0 ? teamsOf(table) : []) {
    const count = duties.filter(({ agent }) => agents.includes(agent)).length;
    if ((items?.includes(due.item) ?? true) && (count < Number(min) * copies || count > Number(max) * copies))
      faults.push(
        `${dueText(due)} has ${count} of the team ${quote(name ?? agents.join(", "))}, which breaks its limit.`,
      );
  }
  return faults;
}

/** A crew of everyone means everyone who is there. */
export function unfilledAt(calendar: Calendar, occasion: Occasion): NonNullable<Rota["unfilled"]> {
  const { n, crews, quantities } = calendar.table;
  const { item, people } = occasion;
  const short = (crews[item] === n ? people.length : crews[item]) - crewOf(calendar, people, item).min;
  return short > 0 ? [{ ...datedOf(calendar, occasion), count: short * quantities[item] }] : [];
}

export function brokenQuotas(
  { table, dateOf }: Calendar,
  quotas: readonly Quota[][],
  duties: readonly Held[],
): string[] {
  const byWeek = groupedBy(duties, ({ week }) => week);
  return quotas.flatMap((ofWeek, week) =>
    ofWeek.flatMap((quota) => {
      const count = countIn(byWeek.get(week), quota);
      if (count >= quota.min && count <= quota.max) return [];
      return `In week ${week + 1}, from ${dateOf(7 * week)}, ${quote(table.agents[quota.agent])} has ${counted(count, "duty", "duties")} under the rule "${quota.name}", which breaks it.`;
    }),
  );
}

/** Turns, and even loads, bound each count over a whole part. */
export function brokenTotals(
  { table }: Calendar,
  part: { table: TableInput; turns: readonly Quota[] },
  duties: readonly Held[],
): string[] {
  const items = [...table.items.keys()];
  const even = (table.terms.even ? problemOf(part.table).table.rules : []).flatMap(
    ({ origin, agents, min, max }) =>
      indices(origin === "even" ? (agents ?? part.table.agents ?? []) : [], table.agents).map((agent) => ({
        name: "even loads",
        agent,
        items,
        min: Number(min),
        max: Number(max),
      })),
  );
  const byAgent = groupedBy(duties, ({ agent }) => agent);
  return [...part.turns, ...even].flatMap((quota) => {
    const { name, agent, min, max } = quota;
    const count = countIn(byAgent.get(agent), quota);
    if (count >= min && count <= max) return [];
    return `For ${name}, ${quote(table.agents[agent])} should have ${min === max ? min : `from ${min} to ${max}`}, and has ${count}.`;
  });
}

/** Why a part's result cannot stand for its duties, if so. */
export function faultOfResult(
  result: Result,
  assignments: readonly Assignment[],
  who: string,
): string | undefined {
  if (result.input !== undefined || result.changes !== undefined)
    return `The result for ${who} has "input" or "changes", which no part of a rota has.`;
  const text = (list: readonly Assignment[]): string =>
    list
      .map((each) => JSON.stringify(each))
      .sort()
      .join();
  return text(listedAssignments(result)) === text(assignments)
    ? undefined
    : `The duties of ${who} do not add up to the counts in their part's result. If duties were swapped, leave the file as it was saved, and state the swap.`;
}

export function datedOf({ table, dateOf }: Calendar, { item, day, last, week }: Occasion): Dated {
  return {
    week: week + 1,
    date: dateOf(day),
    ...(last > day && { until: dateOf(last) }),
    item: table.items[item],
  };
}

export function dueText({ item, date, until }: Dated): string {
  return `${quote(item)} ${until ? "in the week from" : "on"} ${date}`;
}
