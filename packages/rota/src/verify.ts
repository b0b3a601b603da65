import {
  createInstance,
  type Instance,
  type Rota,
  type RotaDraft,
  type RotaPart,
  type TableInput,
} from "@evenhand/core";
import {
  checkDraft,
  flagFor,
  historyFor,
  isRoster,
  nonEmpty,
  notesOn,
  presentEdition,
  ROTA,
  RUN_OPTIONS,
  requireUsed,
  unknownKeys,
} from "@evenhand/core/internal";
import { audit, type SolveOptions } from "@evenhand/solve";
import { checkDuties } from "@evenhand/verify";
import { frameOf } from "./frame.js";
import { NESTED_OPTIONS, type RotaOptions, requireWeeks, solveOptionsOf } from "./options.js";
import { requirePlannable } from "./planning.js";

const UNSTATED = ["turns", "away", "requests", "history", "from"] as const;
const { "keep?": _, "swaps?": __, ...NESTED } = NESTED_OPTIONS;

/** Beside those of any run, what a rota from a CSV file cannot say of itself. */
export type VerifyRotaOptions = SolveOptions & Pick<RotaOptions, (typeof UNSTATED)[number]>;

/**
 * Checks a rota against its table: every duty is there once, absences, turns and weekly rules are kept, and each
 * part's claims hold. A draft, which claims nothing, is judged by its duties. It returns the rota with its `faults`,
 * and with each part's result replaced by an audit.
 *
 * @example
 * const { faults, parts } = await verifyRota(table, JSON.parse(text));
 * @throws an `EvenhandError` for a bad table or option, or for what is no rota.
 */
export async function verifyRota(
  table: TableInput,
  given: RotaDraft,
  options: VerifyRotaOptions = {},
): Promise<Rota> {
  const instance = createInstance(table);
  const { notes: unused = [] } = notesOn(
    instance,
    options,
    [...RUN_OPTIONS, "timeLimit", "locateWasm", "turns", "from"],
    NESTED,
  );
  const { rota, notes: told } = completed(instance, checkDraft(given), options);
  const { format, start, weeks, from, people, away, joined, turns, firstDue, duties, swaps } = rota;
  const { revision, edition, withdrawn, requests, stayed, input } = rota;
  const unknown = unknownKeys(ROTA, rota, "rota's field", "checked");
  requireUsed(unknown, options, "bad-allocation");
  requireWeeks(weeks);
  const ignored = requirePlannable(instance, isRoster(instance, rota));
  const past = historyFor(instance, rota.history ?? []);
  const history = rota.history && past.history;
  const { faults, unfilled, shifts, ...found } = checkDuties(instance, { ...rota, history });

  const run = solveOptionsOf(options);
  const timeLimit = run.timeLimit && run.timeLimit / found.parts.length;
  const parts: RotaPart[] = [];
  for (const { table, assignments, result = assignments, ...part } of found.parts) {
    const { edition: _, ...audited } = await audit(table, result, {
      ...run,
      strict: options.strict,
      timeLimit,
      guarantee: "ef1",
    });
    parts.push({ ...part, result: audited });
  }
  const notes = [
    ...unused,
    ...told,
    ...past.notes,
    ...ignored,
    ...unknown.map(String),
    ...(from && !shifts
      ? [`The duties before ${from} were kept from an earlier rota, and were not checked.`]
      : []),
    ...(rota.withoutTurns ? ["What the turns cost was not checked."] : []),
  ];
  const head = { format, start, weeks, from, people, away, joined, turns, history, firstDue, duties, parts };
  const checked = {
    ...head,
    ...{ requests, shifts, stayed },
    ...nonEmpty({ unfilled, swaps: swaps ?? [] }),
    revision,
    edition: edition && presentEdition(rota),
    withdrawn,
    input,
    faults,
    ...nonEmpty({ notes }),
  };
  return Object.fromEntries(
    Object.entries(checked).filter(([, value]) => value !== undefined),
  ) as typeof checked;
}

function completed(
  table: Instance,
  rota: RotaDraft,
  options: VerifyRotaOptions,
): { rota: RotaDraft; notes: string[] } {
  if (rota.parts) {
    const stated = UNSTATED.find((name) => options[name] !== undefined);
    return {
      rota,
      notes: stated
        ? [`This rota is checked as its file states it, so ${flagFor(stated)} was not used.`]
        : [],
    };
  }
  const { frame, notes } = frameOf(
    table,
    { ...options, from: options.from ?? rota.from ?? rota.start },
    rota,
  );
  return { rota: { ...rota, ...frame, duties: rota.duties }, notes };
}
