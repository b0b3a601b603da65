import { createInstance, type Rota, type RotaPart, type TableInput } from "@evenhand/core";
import {
  checkRota,
  historyFor,
  notesOn,
  ROTA,
  RUN_OPTIONS,
  requireUsed,
  unknownKeys,
} from "@evenhand/core/internal";
import { audit, type SolveOptions } from "@evenhand/solve";
import { checkDuties } from "@evenhand/verify";
import { requireWeeks, solveOptionsOf } from "./options.js";
import { requirePlannable } from "./planning.js";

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
  const { notes: unused = [] } = notesOn(instance, options, [...RUN_OPTIONS, "timeLimit", "locateWasm"]);
  const { format, start, weeks, from, people, away, turns, firstDue, duties, revision, withdrawn, input } =
    checkRota(rota);
  const unknown = unknownKeys(ROTA, rota, "rota's field", "checked");
  requireUsed(unknown, options, "bad-allocation");
  requireWeeks(weeks);
  const ignored = requirePlannable(instance);
  const past = historyFor(instance, rota.history ?? []);
  const history = rota.history && past.history;
  const { faults, unfilled, ...found } = checkDuties(instance, { ...rota, history });

  const run = solveOptionsOf(options);
  const timeLimit = run.timeLimit && run.timeLimit / found.parts.length;
  const parts: RotaPart[] = [];
  for (const { table, assignments, result = assignments, ...part } of found.parts)
    parts.push({
      ...part,
      result: await audit(table, result, { ...run, strict: options.strict, timeLimit, guarantee: "ef1" }),
    });
  const notes = [
    ...unused,
    ...past.notes,
    ...ignored,
    ...unknown.map(String),
    ...(from ? [`The duties before ${from} were kept from an earlier rota, and were not checked.`] : []),
    ...(rota.withoutTurns ? ["What the turns cost was not checked."] : []),
  ];
  const head = { format, start, weeks, from, people, away, turns, history, firstDue, duties, parts };
  const unlessEmpty = <Entry>(list: Entry[]): Entry[] | undefined => (list.length > 0 ? list : undefined);
  const checked = {
    ...head,
    unfilled: unlessEmpty(unfilled),
    revision,
    edition: rota.edition,
    withdrawn,
    input,
    faults,
    notes: unlessEmpty(notes),
  };
  return Object.fromEntries(
    Object.entries(checked).filter(([, value]) => value !== undefined),
  ) as typeof checked;
}
