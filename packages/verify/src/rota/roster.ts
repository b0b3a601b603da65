import { createInstance, type Dated, type Duty, type RotaDraft, type TableInput } from "@evenhand/core";
import {
  groupedBy,
  listedAssignments,
  quote,
  rhythmsOf,
  shiftName,
  statementOf,
  tableOfRoster,
} from "@evenhand/core/internal";
import { problemOf, statementFrom } from "../input/problem.js";
import { elapsedSpans } from "../input/times.js";
import { calendarOf, daysAway, occasionsOf } from "./calendar.js";
import { datedOf, dueText, faultOfResult, faultsOfFrame } from "./faults.js";
import type { DutiesCheck } from "./types.js";

/** Works out a roster's shifts, and checks its duties against them. Its rules are left to the check of its one part. */
export function checkRoster(input: TableInput, rota: RotaDraft): DutiesCheck {
  const { grid, terms } = statementOf(input);
  const calendar = calendarOf(
    statementFrom(grid, { ...terms, rules: terms.rules?.filter(({ per }) => per === "item") }),
    rota,
  );
  const { occasions, faults } = occasionsOf({ ...calendar, from: 0 }, rhythmsOf(input, rota));
  const shifts = occasions.map((occasion) => datedOf(calendar, occasion));
  const table = tableOfRoster(input, { ...rota, shifts });
  const dated = problemOf(createInstance(table)).table;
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
