import type { Assignment, PastDuties, Rule, Table } from "@evenhand/core";
import { fraction, groupedBy, ROTA_RULES, sum } from "@evenhand/core/internal";
import type { CheckedRule, Statement } from "../input/table.js";
import { indices } from "../input/untrusted.js";
import type { Calendar } from "./calendar.js";
import { asRules, copiesIn, countIn, crewOf, evenCounts, type Held, type Part, type Quota } from "./weeks.js";

/** What a part is judged beside. */
export interface Surroundings {
  /** By week. */
  quotas: readonly Quota[][];
  /** The duties of the parts before it, and the parts after it. */
  before: readonly Held[];
  later: readonly Part[];
  /** All work before it. */
  past: readonly PastDuties[];
  /** Those of its own duties that were swapped. */
  swapped: Assignment[];
}

/**
 * The table on which a part claims to be fair and efficient: its people, and for each item as many copies as fall
 * due. Its rules are the crews and teams, the weekly quotas added up, the turns, and the swaps as pins.
 */
export function tableOfPart(
  calendar: Calendar,
  whole: Table,
  part: Part,
  around: Surroundings,
): { table: Table; turns: Quota[] } {
  const { table, rota } = calendar;
  const { people } = part;
  const pick = <Entry>(list?: readonly Entry[]): Entry[] | undefined =>
    list && people.map((agent) => list[agent]);
  const agents = pick(table.agents) as string[];
  const history = around.past.map((period) => ({
    assignments: period.assignments.filter(({ agent }) => agents.includes(agent)),
    agents: agents.filter(
      (name) =>
        (period.agents?.includes(name) ?? true) || period.assignments.some(({ agent }) => agent === name),
    ),
  }));
  const crews = table.items.map((_, item) => crewOf(calendar, people, item));
  const quantities = copiesIn(calendar, part);
  const totals = totalsOf(calendar, part, around);
  const turns = indices(rota.turns ?? [], table.items).flatMap((item) =>
    turnsAt(calendar, people, item, quantities[item], totals, history),
  );
  const rules = [
    ...crews.flatMap(({ min, max }, item): Rule[] =>
      min < max ? [{ per: "item", items: [table.items[item]], min, max }] : [],
    ),
    ...teamsOf(table).map(
      ({ origin, ...team }) =>
        ({ ...team, agents: agents.filter((name) => team.agents?.includes(name)) }) as Rule,
    ),
    ...asRules(table, people, [...totals, ...turns]),
  ];
  const ratings = {
    kind: table.kind,
    agents,
    items: table.items,
    values: pick(whole.values) ?? [],
    weights: pick(whole.weights),
  };
  const { even, done } = table.terms;
  return {
    table: {
      ...ratings,
      quantities,
      crews: crews.map(({ min }) => Math.max(min, 1)),
      rules,
      even,
      done: pick(done),
      history,
      ...(around.swapped.length > 0 && { kept: around.swapped }),
    },
    turns,
  };
}

export function teamsOf({ own }: Statement): CheckedRule[] {
  return own.filter(({ per, agents }) => per === "item" && agents);
}

/** In a week that parts share, each may use what earlier ones left of a maximum, and must do what later ones cannot of a minimum. */
function totalsOf(calendar: Calendar, part: Part, { quotas, before, later }: Surroundings): Quota[] {
  const totals = quotas[0].map((quota) => ({ ...quota, min: 0, max: 0 }));
  const used = groupedBy(before, ({ week }) => week);
  for (const week of new Set(totals.length > 0 ? part.occasions.map(({ week }) => week) : [])) {
    const [roomHere, ...roomsLater] = [part, ...later].map(({ people, occasions }) => {
      const copies = copiesIn(calendar, {
        people,
        occasions: occasions.filter((each) => each.week === week),
      });
      return ({ agent, items }: Quota): number =>
        people.includes(agent) ? sum(items.map((item) => (calendar.may(agent, item) ? copies[item] : 0))) : 0;
    });
    quotas[week].forEach((quota, k) => {
      const done = countIn(used.get(week), quota);
      const max = Math.max(0, Math.min(quota.max - done, roomHere(quota)));
      totals[k].max += max;
      totals[k].min += Math.max(
        0,
        Math.min(quota.min - done - sum(roomsLater.map((room) => room(quota))), max),
      );
    });
  }
  return totals;
}

/**
 * Each takes the floor or the ceiling of her part of an item's turns. Unless other rules bear on the item, the odd
 * turns go to those who are furthest behind: her lead is her past turns, less her part of those while she was there.
 */
function turnsAt(
  calendar: Calendar,
  people: readonly number[],
  item: number,
  copies: number,
  totals: readonly Quota[],
  history: readonly Required<PastDuties>[],
): Quota[] {
  const { table } = calendar;
  if (copies === 0) return [];
  const crew = crewOf(calendar, people, item);
  const own = totals
    .filter(({ items }) => items.includes(item))
    .map((quota) => ({ ...quota, items: [item], min: quota.items.length > 1 ? 0 : quota.min }));
  const turns = evenCounts(
    calendar,
    people,
    table.items.map((_, other) => (other === item ? copies : 0)),
    own,
  ).map(({ agent, min, max }) => ({
    ...{ name: ROTA_RULES.turns(table.items[item]), agent, items: [item] },
    ...{ min: crew.min === 0 && table.kind !== "goods" ? 0 : min, max },
  }));
  const hasPast = history.some(({ assignments }) => assignments.some(({ count }) => count !== 0));
  if (!hasPast || crew.min < crew.max || teamsOf(table).length > 0 || own.length > 0) return turns;

  const leads = turns.map(() => fraction(0n));
  for (const { agents, assignments } of history) {
    const there = [...turns.keys()].filter(
      (k) => turns[k].max > 0 && agents.includes(table.agents[turns[k].agent]),
    );
    const counts = there.map((k) =>
      sum(
        assignments.map((each) =>
          each.agent === table.agents[turns[k].agent] && each.item === table.items[item]
            ? (each.count ?? 1)
            : 0,
        ),
      ),
    );
    const weight = there.reduce((total, k) => total + table.weights[turns[k].agent], 0n);
    there.forEach((k, at) => {
      leads[k] = leads[k]
        .add(counts[at])
        .sub(fraction(BigInt(sum(counts)) * table.weights[turns[k].agent], weight));
    });
  }
  const odd = crew.min * copies - sum(turns.map(({ min }) => min));
  const open = leads.filter((_, k) => turns[k].min < turns[k].max);
  return turns.map((turn, k) => {
    if (open.filter((lead) => lead.lte(leads[k])).length <= odd) return { ...turn, min: turn.max };
    return open.filter((lead) => lead.lt(leads[k])).length >= odd ? { ...turn, max: turn.min } : turn;
  });
}
