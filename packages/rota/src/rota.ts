import { createInstance, type Duty, isEvenhandError, type Rota, type TableInput } from "@evenhand/core";
import { exactOf, fraction, indexOfNames, notesOn, RUN_OPTIONS } from "@evenhand/core/internal";
import type { SolveOptions } from "@evenhand/solve";
import { keyOf, occasionsOf } from "./calendar/occasions.js";
import { faultsOf } from "./check/faults.js";
import { groupedBy, namesOf, type Part, partsOf, unfilledOf } from "./counts/parts.js";
import { intoDays } from "./dates/dates.js";
import { diaryOf } from "./dates/pace.js";
import { frameOf } from "./frame.js";
import { ROTA_OPTIONS, type RotaOptions, solveOptionsOf } from "./options.js";
import { plan } from "./plan.js";
import { type Setting, settingOf } from "./setting.js";

/**
 * Plans who does what on which date. Over the whole stretch it is EF1 and Pareto optimal, as `solve` would divide
 * it, and each person's weeks are level. `rotaOutcome` tells whether the guarantee was met.
 *
 * @example
 * const { duties } = await rota(table, { start: "2027-01-04", weeks: 8, turns: ["bathroom"] });
 * @throws an `EvenhandError` for a bad table or option, and for weekly rules that it cannot keep.
 */
export async function rota(table: TableInput, options: RotaOptions): Promise<Rota> {
  const instance = createInstance(table);
  const given = options ?? {};
  const { frame, notes } = frameOf(instance, given);
  const setting = settingOf(instance, frame);
  const run = solveOptionsOf(given);
  // With turns, everything is planned twice.
  if (frame.turns && run.timeLimit) run.timeLimit /= 2;
  const { occasions, firstDue } = occasionsOf(setting, given.keep?.firstDue);
  const parts = partsOf(setting, occasions);
  const planned = await plan(setting, parts, run);

  const diary = diaryOf(setting);
  const byPart: Duty[][] = [];
  for (const { part, placed } of planned) byPart.push(await intoDays(setting, part, placed, diary, run));
  const place = ({ item }: Duty): number => indexOfNames(instance.items).get(item) as number;
  const duties = byPart
    .flat()
    .sort((a, b) => (a.date === b.date ? place(a) - place(b) : a.date < b.date ? -1 : 1));

  const { duties: kept, history, ...head } = frame;
  const lists = {
    unfilled: unfilledOf(setting, parts),
    withdrawn: lessDuties(
      given.keep?.duties.filter(({ date }) => date >= (frame.from ?? frame.start)) ?? [],
      duties,
    ),
    withoutTurns: frame.turns ? await loadsWithoutTurns(setting, parts, run) : [],
    history: history ?? [],
    notes: [
      ...new Set([
        ...(notesOn(instance, given, [...RUN_OPTIONS, ...ROTA_OPTIONS]).notes ?? []),
        ...notes,
        ...setting.notes,
        ...planned.flatMap(({ result }) => result.notes ?? []),
      ]),
    ],
  };
  const whole: Rota = {
    format: "evenhand-rota/1",
    ...head,
    ...(given.keep && { revision: (given.keep.revision ?? 0) + 1 }),
    ...(firstDue.length > 0 && { firstDue }),
    duties: [...kept, ...duties],
    parts: planned.map(({ part, result }) => ({
      people: namesOf(setting, part),
      ...(part.weeks && { weeks: part.weeks.map((week) => week + 1) }),
      result,
    })),
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
  };
  const [fault] = faultsOf(setting, parts, whole);
  if (fault) throw new Error(`The rota failed its own check. ${fault}`);
  return whole;
}

function lessDuties(before: readonly Duty[], after: readonly Duty[]): Duty[] {
  const identity = (duty: Duty): string => JSON.stringify([keyOf(duty), duty.agent]);
  const stays = groupedBy(after, identity);
  return before.filter((duty) => !stays.get(identity(duty))?.pop());
}

/** Each person's load in the rota that the same options give with no turns; none if that one is refused. */
async function loadsWithoutTurns(
  setting: Setting,
  parts: readonly Part[],
  options: SolveOptions,
): Promise<NonNullable<Rota["withoutTurns"]>> {
  try {
    const free = await plan({ ...setting, frame: { ...setting.frame, turns: [] } }, parts, options);
    const values = groupedBy(
      free.flatMap(({ result }) => result.agents),
      ({ name }) => name,
    );
    return setting.layout.agents.map((name) => ({
      name,
      value: (values.get(name) ?? [])
        .reduce((total, { value }) => total.add(exactOf(value as string)), fraction(0n))
        .toFraction(),
    }));
  } catch (error) {
    if (isEvenhandError(error) && error.code === "not-defined") return [];
    throw error;
  }
}
