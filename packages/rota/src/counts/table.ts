import type { Assignment, PastDuties, Rule, Table } from "@evenhand/core";
import {
  groupsOf,
  historyFor,
  indexOfNames,
  pastOfRota,
  ROTA_RULES,
  rulesOf,
  sum,
} from "@evenhand/core/internal";
import { lastRecorded } from "../frame.js";
import type { Planning } from "../planning.js";
import { beforeOn } from "./before.js";
import { type Counts, copiesOf, noCounts, type Part } from "./parts.js";
import { inTurn } from "./turns.js";
import type { Bounds, Quota, Week } from "./weeks.js";

/**
 * A part as a table of its own: its people, and one item for each chore, whose quantity is how often it falls due.
 * Weekly limits are added up over its weeks, and turns are a rule for each chore.
 *
 * @param earlier what was done in the parts before it.
 */
export function tableOfPart(
  planning: Planning,
  part: Part,
  weeks: readonly Week[],
  earlier: readonly PastDuties[],
): Table {
  const { table, frame, layout } = planning;
  const copies = copiesOf(planning, part, part.occasions);
  const totals = weeks[0].limits.map((limit, k) => ({
    ...limit,
    min: sum(weeks.map(({ limits }) => limits[k].min)),
    max: sum(weeks.map(({ limits }) => limits[k].max)),
  }));
  const ratings = ratingsOf(planning, part, copies);
  const recorded = lastRecorded(frame);
  const duties = frame.duties.filter(
    ({ date, item }) => date > recorded && indexOfNames(layout.items).has(item),
  );
  const kept = pastOfRota({ ...frame, duties });
  const past = [...(table.history ?? []), ...(frame.history ?? []), ...kept, ...earlier];
  const { history } = historyFor(ratings, past);
  const turns = (frame.turns ?? []).flatMap((name) => {
    const item = indexOfNames(layout.items).get(name) as number;
    return inTurn(planning, part, turnsAt(planning, part, copies, totals, item), copies, totals, history);
  });
  const swapped = assignmentsOf(planning, beforeOn(planning, part.occasions)?.swapped);
  return {
    ...ratings,
    ...(swapped.length > 0 && { kept: swapped }),
    rules: [...ratings.rules, ...rulesFor(planning, part, [...totals, ...turns])],
    even: table.even,
    done: table.done && part.people.map((i) => table.done?.[i] ?? 0),
    history,
  };
}

/** A part's people and crews, with the rules on each copy. */
export function ratingsOf(
  { table, teams }: Planning,
  { people, crews }: Part,
  quantities: readonly number[],
): Table & { agents: string[]; items: readonly string[]; rules: Rule[] } {
  const agents = people.map((i) => table.agents[i]);
  const ranges = crews.flatMap(({ least, most }, c): Rule[] =>
    least < most ? [{ per: "item", items: [table.items[c]], min: least, max: most }] : [],
  );
  return {
    kind: table.kind,
    agents,
    items: table.items,
    values: people.map((i) => table.values[i]),
    weights: people.map((i) => table.weights[i]),
    quantities,
    crews: crews.map(({ least }) => Math.max(least, 1)),
    rules: [
      ...ranges,
      ...teams.map(({ origin, ...rule }) => ({
        ...rule,
        agents: agents.filter((name) => rule.agents?.includes(name)),
      })),
    ],
  };
}

/** One rule for all of a part's people who have the same limit. */
function rulesFor({ layout }: Planning, { people }: Part, limits: readonly Quota[]): Rule[] {
  const theirs = limits.filter(({ agent }) => people.includes(agent));
  const alike = groupsOf(theirs, ({ name, items, min, max }) => JSON.stringify([name, items, min, max]));
  return alike.map((group) => {
    const { name, items, min, max } = group[0];
    return {
      name,
      agents: group.map(({ agent }) => layout.agents[agent]),
      ...(items.length < layout.m && { items: items.map((c) => layout.items[c]) }),
      min,
      max,
    };
  });
}

/** By person: the floor and the ceiling of her part of these copies' places, by weight and within her own limits. */
export function evenRanges(
  planning: Planning,
  part: Part,
  copies: readonly number[],
  own: readonly Quota[],
): Map<number, Bounds> {
  const { layout } = planning;
  const ratings = ratingsOf(planning, part, copies);
  // Of a crew range, a chore takes the least and a good the most.
  const crews = part.crews.map(({ least, most }) => Math.max(1, layout.kind === "chores" ? least : most));
  const rules = rulesOf({ ...ratings, crews, rules: rulesFor(planning, part, own), even: true });
  const ranges = new Map<number, Bounds>();
  for (const { origin, agents = ratings.agents, min, max } of rules) {
    if (origin !== "even") continue;
    for (const name of agents)
      ranges.set(indexOfNames(layout.agents).get(name) as number, { min: Number(min), max: Number(max) });
  }
  return ranges;
}

function turnsAt(
  planning: Planning,
  part: Part,
  copies: readonly number[],
  totals: readonly Quota[],
  item: number,
): Quota[] {
  const { least, most } = part.crews[item];
  if (copies[item] === 0) return [];
  // A least on several chores asks nothing of this one.
  const own = totals
    .filter(({ items }) => items.includes(item))
    .map((limit) => ({ ...limit, items: [item], min: limit.items.length > 1 ? 0 : limit.min }));
  const alone = copies.map((count, c) => (c === item ? count : 0));
  return [...evenRanges(planning, part, alone, own)].map(([agent, { min, max }]) => ({
    name: ROTA_RULES.turns(planning.layout.items[item]),
    agent,
    items: [item],
    min: least === 0 && most > 0 && planning.layout.kind !== "goods" ? 0 : min,
    max,
  }));
}

export function countsOf(planning: Planning, assignments: readonly Assignment[]): Counts {
  const { agents, items } = planning.layout;
  const counts = noCounts(planning);
  for (const { agent, item, count } of assignments)
    counts[indexOfNames(agents).get(agent) as number][indexOfNames(items).get(item) as number] += count;
  return counts;
}

export function assignmentsOf({ layout }: Planning, counts: Counts = []): Assignment[] {
  return counts.flatMap((row, i) =>
    row.flatMap((count, c) => (count > 0 ? { agent: layout.agents[i], item: layout.items[c], count } : [])),
  );
}
