import {
  createInstance,
  type Dated,
  type Duty,
  type RotaDraft,
  type Table,
  type TableInput,
  toTable,
} from "@evenhand/core";
import {
  type Every,
  groupedBy,
  listedAssignments,
  parseEvery,
  quote,
  shiftName,
  statementOf,
  tableOfRoster,
} from "@evenhand/core/internal";
import { problemOf, statementFrom } from "../input/problem.js";
import { DAY, elapsedSpans } from "../input/times.js";
import { type Calendar, calendarOf, daysAway, occasionsOf } from "./calendar.js";
import { requireSameRoster } from "./dated.js";
import { datedOf, dueText, faultOfResult, faultsOfFrame } from "./faults.js";
import type { DutiesCheck } from "./types.js";

/** Works out a roster's shifts, and checks its duties against them. Its rules are left to the check of its one part. */
export function checkRoster(input: TableInput, rota: RotaDraft): DutiesCheck {
  const { grid, terms } = statementOf(input);
  const calendar = calendarOf(statementFrom(grid, terms), rota);
  const rhythms = grid.items.map((_, item) => rhythmOf(calendar, item));
  const { occasions, faults } = occasionsOf({ ...calendar, from: 0 }, rhythms);
  const shifts = occasions.map((occasion) => datedOf(calendar, occasion));
  const table = tableOfRoster(input, { ...rota, shifts });
  const dated = problemOf(createInstance(table)).table;
  const due = occasions.map(({ day, last }, k) => ({
    name: shiftName(shifts[k]),
    item: shifts[k].item,
    day,
    last,
  }));
  requireSameRoster(calendar, due, [toTable(input), table] as Required<Table>[], dated);
  const isKept = ({ date }: Dated): boolean => date < (rota.from ?? "");
  const duties = rota.duties.filter(
    (duty) => !isKept(duty) || (dated.agents.includes(duty.agent) && grid.items.includes(duty.item)),
  );
  const byShift = groupedBy(duties, shiftName);

  const counted = new Set<Duty>();
  const unfilled = shifts.flatMap((shift, k) => {
    const own = byShift.get(shiftName(shift)) ?? [];
    const times =
      terms.times &&
      elapsedSpans(dated.terms)[k]?.local.map((minute) =>
        new Date(minute * 60_000).toISOString().slice(0, 16),
      );
    for (const duty of own) {
      const [agent, has] = [grid.agents.indexOf(duty.agent), `${quote(duty.agent)} has ${dueText(shift)}`];
      const { day, last } = occasions[k];
      if (agent < 0) faults.push(`${has}, but is not in the table.`);
      else if (!isKept(duty) && 2 * daysAway(calendar, agent, day, last) > last - day)
        faults.push(`${has}, but is away.`);
      if (
        duty.week !== shift.week ||
        duty.until !== shift.until ||
        (duty.start && !isKept(duty) && String(times) !== `${duty.start},${duty.end}`)
      )
        faults.push(`${has}, with another week or other times than it is due in.`);
      counted.add(duty);
    }
    const count = dated.leastPlaces[k] - own.length;
    return count > 0 ? [{ ...shift, count }] : [];
  });
  for (const duty of duties.filter((each) => !counted.has(each)))
    faults.push(`${quote(duty.agent)} has ${dueText(duty)}, but it is not due then.`);

  const held = [...counted].filter(({ agent }) => dated.agents.includes(agent));
  const assignments = listedAssignments(held.map((duty) => ({ agent: duty.agent, item: shiftName(duty) })));
  const [{ result } = { result: undefined }, ...more] = rota.parts ?? [];
  const text = (list: readonly (Dated & { count?: number })[] = []): string =>
    list.map((each) => `${shiftName(each)} ${each.count}`).join();
  const fault = result && faultOfResult(result, assignments, "everyone");
  faults.push(
    ...faultsOfFrame(calendar),
    ...(fault ? [fault] : []),
    ...(more.length > 0 ? ["A roster has one part, and this has more."] : []),
    ...(result && text(rota.shifts) !== text(shifts)
      ? ["The shifts that it lists are not those that fall due."]
      : []),
    ...(result && text(rota.unfilled) !== text(unfilled)
      ? ["The places that it lists as unfilled are not those that are."]
      : []),
  );
  return {
    faults,
    shifts,
    unfilled,
    parts: [{ people: [...dated.agents], table, assignments, ...(!fault && { result }) }],
  };
}

/** A shift's own day counts, and one with times of day alone is daily unless it says otherwise. */
function rhythmOf({ table: { terms, items }, rota }: Calendar, item: number): Every {
  const [stated, span] = [parseEvery(terms.every?.[item], items[item]), elapsedSpans(terms)[item]];
  if (!span) return stated;
  const [day, daily] = [Math.floor(span.local[0] / DAY), { unit: "day", step: 1 } as const];
  if (span.cycle === DAY) return terms.every ? stated : daily;
  if (span.cycle < Infinity) return { ...(stated.step > 1 ? stated : daily), weekdays: [day % 7] };
  return { ...daily, day: day + (span.isDate ? 0 : Date.parse(rota.start) / 60_000 / DAY) };
}
