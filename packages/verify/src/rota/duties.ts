import {
  type Duty,
  type PastDuties,
  type Rota,
  type RotaDraft,
  type TableInput,
  toTable,
} from "@evenhand/core";
import {
  checkDraft,
  grouped,
  groupedBy,
  groupsOf,
  indexOfNames,
  isRoster,
  layoutFor,
  listedAssignments,
  parseEvery,
  quote,
  quoted,
  refuse,
  requireCovered,
  SIMPLE,
  sum,
} from "@evenhand/core/internal";
import { problemOf } from "../input/problem.js";
import { COVERS } from "../input/table.js";
import { type Calendar, calendarOf, historyOf, type Occasion, occasionsOf, whoIsThere } from "./calendar.js";
import {
  brokenQuotas,
  brokenTotals,
  dueText,
  faultOfResult,
  faultsAt,
  faultsOfFrame,
  unfilledAt,
} from "./faults.js";
import { tableOfPart } from "./parts.js";
import { checkRoster } from "./roster.js";
import type { CheckedPart, DutiesCheck } from "./types.js";
import { copiesIn, type Held, type Part, partsAmong, weeklyQuotas } from "./weeks.js";

const MOST_FAULTS = 50;

/**
 * Counts a rota's duties against its table: each is due and has its crew, and absences, teams, weekly limits, even
 * counts and turns are kept. It works out what is due from the table and the rota's dates alone. A roster's
 * rules are those of its one part's table.
 *
 * @example
 * const { faults, parts } = checkDuties(table, JSON.parse(text));
 * @throws an `EvenhandError` for what is no rota, or a table with a term that a rota cannot keep.
 */
export function checkDuties(input: TableInput, rota: RotaDraft): DutiesCheck {
  layoutFor(input, [...COVERS, "undated"], "The checker");
  if (isRoster(input, checkDraft(rota))) return shortened(checkRoster(input, rota));
  const { asWritten: table } = problemOf(input);
  const stray = table.rules.find(
    ({ origin, of }) => of !== "copies" || (origin !== "table" && origin !== "even"),
  );
  if (stray)
    throw refuse.notDefined`A rota cannot be checked under rules of ${quoted(stray.of === "copies" ? stray.origin : stray.of)}. Give the table that it was made from.`;
  requireCovered(
    [...SIMPLE.filter((each) => each !== "lexicographic"), "mixed", "rules", "past"],
    table,
    "A rota",
    "Give the table that it was made from.",
  );
  for (const item of rota.turns ?? [])
    if (!table.items.includes(item))
      throw refuse.unknownName`The rota has turns at ${quoted(item)}, which the table lacks. Give the table that it was made from.`;

  const calendar = calendarOf(table, rota);
  const { occasions: all, faults: late } = occasionsOf(
    calendar,
    table.items.map((item, k) => parseEvery(table.terms.every?.[k], item)),
  );
  const occasions = all.filter(({ people }) => people.length > 0);
  const [kept, planned] = [true, false].map((isKept) =>
    rota.duties.filter(({ date }) => date < (rota.from ?? "") === isKept),
  );
  const byOccasion = groupedBy(planned, ({ date, item }) => `${date} ${item}`);
  const dutiesAt = ({ day, item }: Occasion): Duty[] =>
    byOccasion.get(`${calendar.dateOf(day)} ${table.items[item]}`) ?? [];
  const due = new Set(occasions.flatMap(dutiesAt));
  const quotas = weeklyQuotas(calendar, occasions, heldOf(calendar, kept));
  const unfilled = occasions.flatMap((occasion) => unfilledAt(calendar, occasion));
  const listed = (list: Rota["unfilled"] = []): string =>
    JSON.stringify(list.map(({ date, item, count }) => [date, item, count]).sort());
  const faults = [
    ...faultsOfFrame(calendar),
    ...late,
    ...occasions.flatMap((occasion) => faultsAt(calendar, occasion, dutiesAt(occasion))),
    ...planned
      .filter((duty) => !due.has(duty))
      .map((duty) => `${quote(duty.agent)} has ${dueText(duty)}, but it is not due then.`),
    ...brokenQuotas(calendar, quotas, heldOf(calendar, planned)),
    ...(listed(rota.unfilled) === listed(unfilled)
      ? []
      : ["The places that it lists as unfilled are not those for which too few people are there."]),
  ];

  // Each part has all before it as past work.
  const whole = toTable(input);
  const pairs = pairedParts(calendar, occasions, faults);
  const past = pastBefore(calendar, kept);
  let before: Held[] = [];
  const parts = pairs.map(({ part, stated }, p): CheckedPart => {
    const people = part.people.map((agent) => table.agents[agent]);
    const duties = part.occasions.flatMap(dutiesAt).filter(({ agent }) => people.includes(agent));
    const [assignments, held] = [listedAssignments(duties), heldOf(calendar, duties)];
    const own = tableOfPart(calendar, whole, part, {
      quotas,
      before,
      past,
      swapped: listedAssignments(swappedAmong(duties, rota)),
      later: pairs.slice(p + 1).map((pair) => pair.part),
    });
    const who = people.map(quote).join(", ");
    const fault = stated
      ? stated.result && faultOfResult(stated.result, assignments, who)
      : rota.parts && `No part has the result for ${who}.`;
    faults.push(...(fault ? [fault] : []), ...brokenTotals(calendar, own, held));
    past.push({ assignments, agents: people });
    before = before.concat(held);
    return {
      people,
      ...(stated?.weeks && { weeks: stated.weeks }),
      table: own.table,
      assignments,
      ...(!fault && { result: stated?.result }),
    };
  });
  return shortened({ faults, parts, unfilled });
}

function shortened(check: DutiesCheck): DutiesCheck {
  const { faults } = check;
  if (faults.length > MOST_FAULTS)
    faults.splice(MOST_FAULTS, Infinity, `There are ${grouped(faults.length - MOST_FAULTS)} more faults.`);
  return check;
}

/** A swap counts only as far as the duties have it. */
function swappedAmong(duties: readonly Duty[], { swaps = [] }: RotaDraft): Duty[] {
  const key = ({ date, item, agent }: Duty): string => JSON.stringify([date, item, agent]);
  const listed = groupedBy(swaps, key);
  return duties.filter((duty) => listed.get(key(duty))?.pop());
}

/** Those duties whose agent and item the table has. */
function heldOf({ table, dayOf }: Calendar, duties: readonly Duty[]): Held[] {
  const [agents, items] = [indexOfNames(table.agents), indexOfNames(table.items)];
  return duties.flatMap((duty) => {
    const [agent, item] = [agents.get(duty.agent), items.get(duty.item)];
    return agent === undefined || item === undefined
      ? []
      : { agent, item, week: Math.floor(dayOf(duty.date) / 7) };
  });
}

/** The table's history, the rota's, and those of its kept duties that are later than all in that. */
function pastBefore(calendar: Calendar, kept: readonly Duty[]): PastDuties[] {
  const { table, rota, dayOf } = calendar;
  const recorded = (rota.history ?? [])
    .flatMap(({ assignments }) => assignments)
    .reduce((latest, { last = "" }) => (last > latest ? last : latest), "");
  const unrecorded = kept
    .filter(({ date }) => date > recorded)
    .map(({ agent, item, date, until = date }) => ({
      assignments: [{ agent, item }],
      agents: whoIsThere(calendar, dayOf(date), dayOf(until)).map((i) => table.agents[i]),
    }));
  const merged = groupsOf(unrecorded, ({ agents }) => JSON.stringify(agents)).map((alike) => ({
    ...alike[0],
    assignments: alike.flatMap(({ assignments }) => assignments),
  }));
  const items = indexOfNames(table.items);
  return [...historyOf(calendar), ...merged].map(({ agents, assignments }) => ({
    agents,
    assignments: listedAssignments(assignments.filter(({ item }) => items.has(item))),
  }));
}

/** The occasions that each of the rota's parts speaks of, in its order, and then those that none does, the smallest first. */
function pairedParts(
  calendar: Calendar,
  occasions: readonly Occasion[],
  faults: string[],
): { part: Part; stated?: NonNullable<RotaDraft["parts"]>[number] }[] {
  const { table, rota } = calendar;
  const left = partsAmong(occasions);
  const pairs = (rota.parts ?? []).flatMap((stated, p) => {
    const all = left.find(
      ({ people }) =>
        people.length === stated.people.length &&
        people.every((i) => stated.people.includes(table.agents[i])),
    );
    const byWhether = groupedBy(all?.occasions ?? [], ({ week }) => stated.weeks?.includes(week + 1) ?? true);
    const own = byWhether.get(true);
    if (!all || !own) {
      faults.push(
        `Part ${p + 1} speaks of no duties: those people are never the only ones there, or an earlier part has them.`,
      );
      return [];
    }
    all.occasions = byWhether.get(false) ?? [];
    return [{ part: { people: all.people, occasions: own }, stated }];
  });
  const sizeOf = (part: Part): number => sum(copiesIn(calendar, part));
  const others = left.filter(({ occasions }) => occasions.length > 0).sort((a, b) => sizeOf(a) - sizeOf(b));
  return [...pairs, ...others.map((part) => ({ part }))];
}
