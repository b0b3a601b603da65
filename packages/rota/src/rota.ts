import {
  createInstance,
  type Duty,
  type Instance,
  isEvenhandError,
  type Properties,
  type Rota,
  type TableInput,
} from "@evenhand/core";
import { editionOfRota, exactOf, fraction, groupedBy, indexOfNames, notesOn } from "@evenhand/core/internal";
import type { SolveOptions } from "@evenhand/solve";
import { checkDuties, checkRules, verify } from "@evenhand/verify";
import { keyOf, occasionsOf } from "./calendar/occasions.js";
import { namesOf, type Part, partsOf, unfilledOf } from "./counts/parts.js";
import { intoDays } from "./dates/dates.js";
import { diaryOf } from "./dates/pace.js";
import { frameOf } from "./frame.js";
import { NESTED_OPTIONS, ROTA_OPTIONS, type RotaOptions, solveOptionsOf } from "./options.js";
import { plan } from "./plan.js";
import { type Planning, planningOf, requirePlannable } from "./planning.js";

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
  const { notes: unused = [] } = notesOn(instance, given, ROTA_OPTIONS, NESTED_OPTIONS);
  const { frame, notes } = frameOf(instance, given);
  const ignored = requirePlannable(instance);
  const planning = planningOf(instance, frame);
  const run = solveOptionsOf(given);
  // With turns, everything is planned twice.
  if (frame.turns && run.timeLimit) run.timeLimit /= 2;
  const { occasions, firstDue } = occasionsOf(planning, given.keep?.firstDue);
  const parts = partsOf(planning, occasions);
  const planned = await plan(planning, parts, run);

  const diary = diaryOf(planning);
  const byPart: Duty[][] = [];
  for (const { part, placed } of planned) byPart.push(await intoDays(planning, part, placed, diary, run));
  const place = ({ item }: Duty): number => indexOfNames(instance.items).get(item) as number;
  const duties = byPart
    .flat()
    .sort((a, b) => (a.date === b.date ? place(a) - place(b) : a.date < b.date ? -1 : 1));

  const { duties: kept, history, ...head } = frame;
  const lists = {
    unfilled: unfilledOf(planning, parts),
    withdrawn: lessDuties(
      given.keep?.duties.filter(({ date }) => date >= (frame.from ?? frame.start)) ?? [],
      duties,
    ),
    withoutTurns: frame.turns ? await loadsWithoutTurns(planning, parts, run) : [],
    history: history ?? [],
    notes: [
      ...new Set([...unused, ...notes, ...ignored, ...planned.flatMap(({ result }) => result.notes ?? [])]),
    ],
  };
  const whole: Rota = {
    format: "evenhand-rota/1",
    ...head,
    ...(firstDue.length > 0 && { firstDue }),
    duties: [...kept, ...duties],
    parts: planned.map(({ part, result }) => ({
      people: namesOf(planning, part),
      ...(part.weeks && { weeks: part.weeks.map((week) => week + 1) }),
      result,
    })),
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
  };
  requireChecked(instance, whole);
  return { ...whole, ...editionOfRota(whole, given.keep) };
}

/** Has the checker count the duties, and judge each part's result on a table of its own making. */
function requireChecked(table: Instance, rota: Rota): void {
  const { faults, parts } = checkDuties(table, rota);
  for (const [p, part] of parts.entries()) {
    const { result } = rota.parts[p] ?? {};
    if (faults.length > 0 || !result) break;
    const own = createInstance(part.table);
    const { properties } = verify(own, result);
    const names: (keyof Properties)[] = [
      "complete",
      "ef",
      "ef1",
      ...(result.properties.po.certificate ? (["po"] as const) : []),
    ];
    if (
      !checkRules(own, result).valid ||
      names.some((name) => properties[name]?.status !== result.properties[name]?.status)
    )
      faults.push(`Part ${p + 1} was solved on another table than it should have been.`);
  }
  if (faults.length > 0) throw new Error(`The rota failed its own check. ${faults[0]}`);
}

function lessDuties(before: readonly Duty[], after: readonly Duty[]): Duty[] {
  const identity = (duty: Duty): string => JSON.stringify([keyOf(duty), duty.agent]);
  const stays = groupedBy(after, identity);
  return before.filter((duty) => !stays.get(identity(duty))?.pop());
}

/** Each person's load in the rota that the same options give with no turns; none if that one is refused. */
async function loadsWithoutTurns(
  planning: Planning,
  parts: readonly Part[],
  options: SolveOptions,
): Promise<NonNullable<Rota["withoutTurns"]>> {
  try {
    const free = await plan({ ...planning, frame: { ...planning.frame, turns: [] } }, parts, options);
    const values = groupedBy(
      free.flatMap(({ result }) => result.agents),
      ({ name }) => name,
    );
    return planning.layout.agents.map((name) => ({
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
