import {
  type Assignment,
  createInstance,
  type Move,
  type Result,
  type Rota,
  type RunOptions,
  tableOfResult,
} from "@evenhand/core";
import { type RotaView, toRotaView, toView, UPLOADS, type UploadSystem, type View } from "@evenhand/report";
import { audit, solve } from "@evenhand/solve";
import type { Context } from "@evenhand/worker";
import { rotaOptionsOf } from "../model/calendar";
import { assignmentsOf, cellCount, type Plan } from "../model/plan";
import { readPlan } from "../model/table";
import { fingerprintOf } from "./fingerprint";
import { findMend } from "./mend";

/** The market's steps are shown for tables without rules, of up to this many ratings. */
const MOST_TRACED_CELLS = 2_000;

interface Common {
  /** Present when Evenhand found the answer, and did not just check it. */
  fingerprint?: string;
}
/** `upload` is there when the table came from a conference system. */
export type DivisionAnswer = Common & {
  result: Result;
  view: View;
  upload?: { title: string; extension: string };
};
export type RotaAnswer = Common & { rota: Rota; view: RotaView };
export type Answer = DivisionAnswer | RotaAnswer;

/** A trade after which the guarantee holds again. */
export interface Mend {
  moves: Move[];
  text: string;
}

function optionsOf({ seed, effort }: Plan, { onProgress }: Context): RunOptions {
  return { seed, effort, onProgress };
}

function pinsOf({ sheet, pins }: Plan): { keep?: Assignment[] } {
  return pins?.length ? { keep: assignmentsOf(sheet, pins) } : {};
}

/**
 * Finds a division or a rota, or checks the plan's own division. One that came by link is sought again as the
 * sender's was: if that ends alike, both read the same verdicts, and none of them came from the link.
 */
export async function answer(plan: Plan, context: Context): Promise<Answer> {
  const { sheet, guarantee, division } = plan;
  const table = createInstance(readPlan(plan).table);
  const options = optionsOf(plan, context);
  if (plan.job === "rota") {
    const { rota: makeRota } = await import("@evenhand/rota");
    const rota = await makeRota(table, {
      ...options,
      ...rotaOptionsOf(plan),
    });
    return {
      rota,
      view: toRotaView(table, rota, { flags: false }),
      fingerprint: fingerprintOf(sheet, rota.duties),
    };
  }

  const system = systemOf(plan);
  const upload = system && { title: UPLOADS[system].title, extension: UPLOADS[system].extension };
  const present = (found: Result): DivisionAnswer => {
    const result = sheet.reading === "ranks" ? { ...found, input: { ...found.input, ranks: true } } : found;
    return { result, view: toView(table, result, { explain: true, flags: false }), upload };
  };
  if (!division || plan.sent) {
    const isPlain = table.format === "evenhand-instance/1" && !plan.pins?.length;
    const trace =
      isPlain && cellCount(sheet) <= MOST_TRACED_CELLS && guarantee !== "mms" && !table.lexicographic;
    const found = await solve(table, { ...options, ...pinsOf(plan), guarantee, trace });
    const fingerprint = fingerprintOf(sheet, found.assignments);
    if (!division || fingerprint === plan.sent) return { ...present(found), fingerprint };
  }
  const promise = guarantee === "mms" || table.lexicographic ? "mms" : "ef1";
  return present(
    await audit(table, assignmentsOf(sheet, division), { ...options, ...pinsOf(plan), guarantee: promise }),
  );
}

export async function mend(
  { plan, result, last }: { plan: Plan; result: Result; last?: Move },
  context: Context,
): Promise<Mend | undefined> {
  const table = createInstance(readPlan(plan).table);
  const check = (assignments: Assignment[]): Promise<Result> =>
    audit(table, assignments, { ...optionsOf(plan, context), ...pinsOf(plan), guarantee: result.guarantee });
  const mended = await findMend(tableOfResult(table, result), result, last, check);
  if (!mended?.moves) return undefined;
  const changes = toView(table, mended).sections.find(({ id }) => id === "moves")?.statements ?? [];
  return { moves: mended.moves, text: changes.map(({ text }) => text).join(" ") };
}

/** The conference system whose ids the table has. */
export function systemOf({ sheet }: Plan): UploadSystem | undefined {
  const { personId, itemId } = sheet.fields;
  return (
    personId &&
    itemId &&
    (Object.keys(UPLOADS) as UploadSystem[]).find((name) => name === sheet.source?.system)
  );
}
