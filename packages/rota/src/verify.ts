import {
  type Assignment,
  createInstance,
  InputError,
  type PastDuties,
  type Result,
  type Rota,
  type RotaPart,
  type TableInput,
} from "@evenhand/core";
import {
  checkRota,
  historyFor,
  listedAssignments,
  notesOn,
  quote,
  RUN_OPTIONS,
} from "@evenhand/core/internal";
import { audit, type SolveOptions } from "@evenhand/solve";
import { keyOf, occasionsOf } from "./calendar/occasions.js";
import { faultsOf, plannedDuties } from "./check/faults.js";
import { countsByWeek, weeklyLimits, weeksOf } from "./counts/limits.js";
import { groupedBy, type Part, partsOf, unfilledOf } from "./counts/parts.js";
import { tableOfPart } from "./counts/table.js";
import { requireWeeks, solveOptionsOf } from "./options.js";
import { type Setting, settingOf } from "./setting.js";

const CHECKED = [
  "format",
  "start",
  "weeks",
  "from",
  "people",
  "away",
  "turns",
  "duties",
  "unfilled",
  "parts",
  "history",
];
/** They only inform. */
const PASSED_OVER = ["withdrawn", "withoutTurns", "input", "notes", "faults", "$schema"];

/**
 * Checks a rota against its table: every duty is there once, absences, turns and weekly rules are kept, and each
 * part's claims hold. It returns the rota with its `faults`, and with each part's result replaced by an audit.
 *
 * @example
 * const { faults, parts } = await verifyRota(table, JSON.parse(text));
 * @throws an `EvenhandError` for a bad table or option, or for what is no rota.
 */
export async function verifyRota(table: TableInput, rota: Rota, options: SolveOptions = {}): Promise<Rota> {
  const instance = createInstance(table);
  const { start, weeks, from, people, away, turns, duties, withdrawn, input } = checkRota(rota);
  requireWeeks(weeks);
  const stranger = turns?.find((item) => !instance.items.includes(item));
  if (stranger !== undefined)
    throw new InputError(
      "unknown-name",
      `The rota has turns at ${quote(stranger)}, which the table lacks. Give the table that it was made from.`,
    );
  const past = historyFor(instance, rota.history ?? []);
  const head = { start, weeks, from, people, away, turns, history: rota.history && past.history };
  const setting = settingOf(instance, { ...head, duties: duties.filter(({ date }) => date < (from ?? "")) });
  const parts = inStatedOrder(
    setting,
    partsOf(setting, occasionsOf(setting, [...duties, ...(rota.unfilled ?? [])], true)),
    rota,
  );
  const audited = await auditParts(setting, parts, rota, solveOptionsOf(options));

  const unfilled = unfilledOf(setting, parts);
  const unknown = Object.keys(rota).filter(
    (field) => !CHECKED.includes(field) && !PASSED_OVER.includes(field),
  );
  const notes = [
    ...(notesOn(instance, options, [...RUN_OPTIONS, "timeLimit", "locateWasm"]).notes ?? []),
    ...past.notes,
    ...setting.notes,
    ...unknown.map((field) => `The rota's field ${quote(field)} is unknown, and was not checked.`),
    ...(rota.withoutTurns ? ["What the turns cost was not checked."] : []),
  ];
  const checked = {
    format: rota.format,
    ...head,
    duties,
    parts: audited.parts,
    unfilled: unfilled.length > 0 ? unfilled : undefined,
    withdrawn,
    input,
    notes: notes.length > 0 ? notes : undefined,
    faults: [...faultsOf(setting, parts, rota), ...audited.faults],
  };
  return Object.fromEntries(
    Object.entries(checked).filter(([, value]) => value !== undefined),
  ) as unknown as Rota;
}

function namesOf({ layout }: Setting, { people }: Part): string[] {
  return people.map((i) => layout.agents[i]);
}

function statedPart(people: readonly string[], { parts }: Rota): number {
  return parts.findIndex(
    (part) => part.people.length === people.length && people.every((name) => part.people.includes(name)),
  );
}

/** Each part has those before it in the file as past work. */
function inStatedOrder(setting: Setting, parts: Part[], rota: Rota): Part[] {
  return parts.sort((a, b) => statedPart(namesOf(setting, a), rota) - statedPart(namesOf(setting, b), rota));
}

/** Audits each part's result. Where the duties have other counts, it is those that are judged. */
async function auditParts(
  setting: Setting,
  parts: readonly Part[],
  rota: Rota,
  options: SolveOptions,
): Promise<{ parts: RotaPart[]; faults: string[] }> {
  const limits = weeklyLimits(setting, parts);
  const byOccasion = groupedBy(plannedDuties(rota), keyOf);
  const [audited, faults, earlier]: [RotaPart[], string[], PastDuties[]] = [[], [], []];
  let before: Rota["duties"] = [];
  for (const [p, part] of parts.entries()) {
    const people = namesOf(setting, part);
    const duties = part.occasions
      .flatMap(({ due }) => byOccasion.get(keyOf(due)) ?? [])
      .filter(({ agent }) => people.includes(agent));
    const assignments = listedAssignments(duties);
    const stated = rota.parts[statedPart(people, rota)]?.result;
    const agrees = stated !== undefined && textOf(listedAssignments(stated)) === textOf(assignments);
    const who = people.map(quote).join(", ");
    if (!agrees)
      faults.push(
        stated
          ? `The duties of ${who} do not add up to the counts in their part's result.`
          : `No part has the result for ${who}.`,
      );

    const weeks = weeksOf(setting, part, parts.slice(p + 1), limits, countsByWeek(setting, before));
    const timeLimit = options.timeLimit && options.timeLimit / parts.length;
    const { input, changes, ...claims } = stated ?? {};
    const result = await audit(
      tableOfPart(setting, part, weeks, earlier),
      agrees ? (claims as typeof stated) : assignments,
      { ...options, timeLimit, guarantee: "ef1" },
    );
    if (input !== undefined || changes !== undefined)
      faults.push(`The result for ${who} has "input" or "changes", which no part of a rota has.`);
    faults.push(...brokenTotals(result));
    audited.push({ people, result });
    earlier.push({ assignments, agents: people });
    before = before.concat(duties);
  }
  const stated = parts.filter((part) => statedPart(namesOf(setting, part), rota) >= 0).length;
  if (rota.parts.length > stated)
    faults.push("It has a part for people who are never the only ones there, or one part twice.");
  return { parts: audited, faults };
}

/** Turns, and even loads, bound each person's count over a whole part. */
function brokenTotals({ properties, rules = [] }: Result): string[] {
  const witness = properties.rules?.witness;
  return (witness?.type === "rules" ? witness.broken : [])
    .filter(({ rule, agent }) => agent !== undefined && !rules[rule].name?.endsWith(" a week"))
    .map(({ rule, agent, count }) => {
      const { name = "even loads", min, max } = rules[rule];
      return `For ${name}, ${quote(agent)} should have ${min === max ? min : `from ${min} to ${max}`}, and has ${count}.`;
    });
}

function textOf(assignments: readonly Assignment[]): string {
  return assignments
    .map(({ agent, item, count }) => JSON.stringify([agent, item, count]))
    .sort()
    .join();
}
