import type { AssignmentInput } from "../allocations/allocation.js";
import { withoutAgents } from "../model/amend.js";
import { dateOf, dayOf, presence } from "../model/dates.js";
import { daysWorked } from "../model/days.js";
import { anyLayout } from "../model/instance.js";
import type { Numeric } from "../model/ratings.js";
import type { Dated, RotaDraft } from "../model/rota.js";
import type { Table, TableInput } from "../model/table.js";
import { momentText, type Span, type Times } from "../model/timing.js";
import { toTable } from "../model/to-table.js";
import { refuse } from "../support/errors.js";
import { fraction } from "../support/exact.js";
import { groupedBy } from "../support/lists.js";
import { indexOfNames } from "../support/names.js";
import { pastShifts, restedAfter } from "./past.js";
import { rhythmsOf, shiftName } from "./pattern.js";
import { isAsked, rulesOfRoster } from "./rules.js";

const DAY = 24 * 60;

/**
 * A roster as one table. Its items are the `shifts`, and after them any past work, with no copies.
 *
 * Someone who is away cannot take that day's shifts, and her weight shrinks with the days that she misses. Duties
 * before `from` are kept, with just the places that they had, and so are those that were swapped or stayed.
 */
export function tableOfRoster(input: TableInput, rota: RotaDraft): Table {
  const { shifts = [], requests = [], from = "" } = rota;
  const start = dayOf(rota.start) as number;
  const days = Array.from({ length: 7 * rota.weeks }, (_, k) => dateOf(start + k));
  const whoIsThere = presence(anyLayout(input).agents, rota.away);
  const daysThere = groupedBy(
    days.flatMap((date) => whoIsThere({ date })),
    (name) => name,
  );
  if (daysThere.size === 0)
    throw refuse.badOption`Everyone is away for the whole roster. Shorten an absence.`;
  const pattern = withoutAgents(
    input,
    anyLayout(input).agents.filter((name) => !daysThere.has(name)),
  );
  const { rules: _, every, kept, history: __, ...table } = toTable(pattern, { about: true });
  const layout = anyLayout(pattern, "written");
  const { agents, spans, clock } = layout;
  const { n, leastPlaces, mostPlaces } = anyLayout(input, "written");
  const indexOf = ({ item }: Pick<Dated, "item">): number => indexOfNames(layout.items).get(item) as number;

  // Where no item has times, each takes its day, and they do not clash.
  const spanOf = (shift: Partial<Dated> & Pick<Dated, "item">): Span | undefined => {
    const [span, day] = [spans ? spans[indexOf(shift)] : { start: 0, end: DAY }, dayOf(shift.date)];
    if (!span || day === undefined || shift.until) return undefined;
    const begins = day * DAY + (span.start % DAY);
    return { start: begins, end: begins + span.end - span.start };
  };
  const past = pastShifts(pattern, rota, clock !== "date");
  const all = [...shifts, ...past.shifts];
  const items = all.map((shift) => (shift.date ? shiftName({ ...shift, date: shift.date }) : shift.item));
  const times: Times = all.map((shift) => {
    const span = spanOf(shift);
    if (clock === "date") return (shift.date && table.times?.[indexOf(shift)]) || null;
    return span ? [momentText(span.start, { clock: "date" }), momentText(span.end, { clock: "date" })] : null;
  });

  const isFixed = ({ agent, item }: AssignmentInput): boolean =>
    agents.includes(agent) && items.includes(item);
  const pins = [
    ...rota.duties.filter(({ date }) => date < from),
    ...[...(rota.swaps ?? []), ...(rota.stayed ?? [])].filter(({ date }) => date >= from),
  ]
    .map((duty) => ({ agent: duty.agent, item: shiftName(duty) }))
    .filter(isFixed);
  const holders = groupedBy(pins, ({ item }) => item);
  const isRested = restedAfter(pattern, { items, all, times }, past.history);
  const [quantities, crews]: number[][] = [[], []];
  const columns = all.map((shift, k): (Numeric | null)[] => {
    const c = indexOf(shift);
    const usual = table.values.map((row) => row[c] as Numeric | null);
    const due = shifts[k];
    const held = holders.get(items[k])?.map(({ agent }) => agent) ?? [];
    const span = spanOf(shift);
    const worked = due && (span ? daysWorked(span).map((day) => ({ date: dateOf(day) })) : [due]);
    const there = agents.map((name) => !due || worked.every((each) => whoIsThere(each).includes(name)));
    // A crew of everyone is all who are there.
    const crew =
      due && n > 1 && layout.crews[c] === n && leastPlaces[c] === mostPlaces[c]
        ? there.filter(Boolean).length
        : layout.crews[c];
    const places =
      due && due.date < from
        ? layout.quantities[c] > 1
          ? [held.length, 1]
          : [Math.sign(held.length), held.length]
        : [due ? layout.quantities[c] : 0, crew];
    [quantities[k], crews[k]] = [places[0], Math.max(places[1], 1)];
    return agents.map((name, i) => {
      const asked = requests
        .filter((request) => due && request.agent === name && isAsked(request, due))
        .map(({ rating }) => rating);
      const rating = asked.findLast((each) => each !== "must" && each !== "off" && each !== "x") ?? usual[i];
      if (due && due.date < from && held.includes(name)) return rating ?? 0;
      return there[i] && !asked.includes("x") && isRested(name, k) ? rating : null;
    });
  });

  return {
    ...table,
    items,
    values: agents.map((_, i) => columns.map((column) => column[i])),
    weights: agents.map((name, i) =>
      layout.weightUnit
        .mul(layout.weights[i])
        .mul(fraction(BigInt(daysThere.get(name)?.length ?? 0), BigInt(days.length)))
        .toFraction(),
    ),
    quantities,
    crews,
    ...(times.some(Boolean) && { times }),
    ...(!spans && { allowOverlap: true }),
    ...(table.hours && { hours: all.map((shift) => table.hours?.[indexOf(shift)] ?? null) }),
    rules: rulesOfRoster(pattern, rota, rhythmsOf(input, rota), past.shifts),
    ...(past.history.length > 0 && { history: past.history }),
    ...(pins.length > 0 && { kept: pins }),
    about: {
      ...table.about,
      item: table.about?.item ?? (spans && { one: "shift", many: "shifts" }),
      stems: Object.fromEntries(
        all.map((shift, k) => [items[k], table.about?.stems?.[shift.item] ?? shift.item]),
      ),
      system: undefined,
    },
  };
}

/** An allocation of a roster's table as duties, by date and then in the pattern's order, and the places that it leaves open. */
export function dutiesOfRoster(
  pattern: TableInput,
  table: TableInput,
  { shifts = [] }: RotaDraft,
  assignments: readonly AssignmentInput[],
): Required<Pick<RotaDraft, "duties" | "unfilled">> {
  const [layout, isTimed] = [anyLayout(table, "written"), anyLayout(pattern, "written").spans !== undefined];
  const holders = groupedBy(assignments, ({ item }) => item);
  const places = shifts.map((shift, k) => {
    const span = isTimed && layout.spans?.[k];
    const times = span && { start: momentText(span.start, layout), end: momentText(span.end, layout) };
    const duties = (holders.get(shiftName(shift)) ?? []).flatMap(({ agent, count = 1 }) =>
      Array.from({ length: count }, () => ({ ...shift, agent, ...times })),
    );
    const count = layout.leastPlaces[k] - duties.length;
    return { duties, unfilled: count > 0 ? [{ ...shift, count }] : [] };
  });
  return {
    duties: places.flatMap(({ duties }) => duties),
    unfilled: places.flatMap(({ unfilled }) => unfilled),
  };
}
