import { createInstance, type Rota, type TableInput } from "@evenhand/core";
import { checkRota, historyFor, notesOn, quote, quoted, RUN_OPTIONS, refuse } from "@evenhand/core/internal";
import type { SolveOptions } from "@evenhand/solve";
import { occasionsOf } from "./calendar/occasions.js";
import { faultsOf } from "./check/faults.js";
import { auditParts } from "./check/parts.js";
import { partsOf, unfilledOf } from "./counts/parts.js";
import { requireWeeks, solveOptionsOf } from "./options.js";
import { settingOf } from "./setting.js";

/** They only inform. */
const PASSED_OVER = ["withoutTurns", "notes", "$schema"];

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
  const { start, weeks, from, people, away, turns, duties, revision, withdrawn, input } = checkRota(rota);
  requireWeeks(weeks);
  const stranger = turns?.find((item) => !instance.items.includes(item));
  if (stranger !== undefined)
    throw refuse.unknownName`The rota has turns at ${quoted(stranger)}, which the table lacks. Give the table that it was made from.`;
  const past = historyFor(instance, rota.history ?? []);
  const head = { start, weeks, from, people, away, turns, history: rota.history && past.history };
  const setting = settingOf(instance, { ...head, duties: duties.filter(({ date }) => date < (from ?? "")) });
  const { occasions, firstDue } = occasionsOf(setting, rota.firstDue);
  const parts = partsOf(setting, occasions);
  const audited = await auditParts(setting, parts, rota, solveOptionsOf(options));

  const unfilled = unfilledOf(setting, parts);
  const checked = {
    format: rota.format,
    ...head,
    firstDue: firstDue.length > 0 ? firstDue : undefined,
    duties,
    parts: audited.parts,
    unfilled: unfilled.length > 0 ? unfilled : undefined,
    revision,
    withdrawn,
    input,
    faults: [...faultsOf(setting, parts, rota), ...audited.faults],
  };
  const unknown = Object.keys(rota).filter(
    (field) => !Object.hasOwn(checked, field) && !PASSED_OVER.includes(field),
  );
  const notes = [
    ...(notesOn(instance, options, [...RUN_OPTIONS, "timeLimit", "locateWasm"]).notes ?? []),
    ...past.notes,
    ...setting.notes,
    ...unknown.map((field) => `The rota's field ${quote(field)} is unknown, and was not checked.`),
    ...(from ? [`The duties before ${from} were kept from an earlier rota, and were not checked.`] : []),
    ...(rota.withoutTurns ? ["What the turns cost was not checked."] : []),
  ];
  const present = Object.entries(checked).filter(([, value]) => value !== undefined);
  return { ...(Object.fromEntries(present) as typeof checked), ...(notes.length > 0 && { notes }) };
}
