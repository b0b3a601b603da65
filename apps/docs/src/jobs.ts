import {
  type Assignment,
  createInstance,
  LimitError,
  type Move,
  type ReadOptions,
  type Result,
  toTable,
} from "@evenhand/core";
import { readTable } from "@evenhand/io";
import { toView, type View } from "@evenhand/report";
import { audit, solve } from "@evenhand/solve";
import wasmUrl from "highs/runtime?url";
import { findMend } from "./mend";
import {
  assignmentsOf,
  cellCount,
  MOST_CELLS,
  MOST_SHOWN_CELLS,
  type Plan,
  type Sheet,
  sheetOf,
  tableOf,
} from "./plan";

export interface Answer {
  result: Result;
  view: View;
}

/** A trade after which the guarantee holds again. */
export interface Mend {
  moves: Move[];
  text: string;
}

const locateWasm = (): string => wasmUrl;

/** The work that runs in a worker, off the page's thread. */
export const jobs = {
  async read(
    source: Blob,
    options: ReadOptions & { name?: string },
  ): Promise<{ sheet: Sheet; notes: string[] }> {
    const { instance, notes, input } = await readTable(new Uint8Array(await source.arrayBuffer()), options);
    if (instance.agents.length * instance.items.length > MOST_CELLS) {
      throw new LimitError("The table is past the playground's limit of a million ratings. Use the command.");
    }
    return { sheet: sheetOf(toTable(instance), input.ranks), notes };
  },

  /** Finds a division, or checks the plan's own. */
  async divide(plan: Plan): Promise<Answer> {
    const { sheet, guarantee, seed, division } = plan;
    const table = createInstance(tableOf(sheet));
    const trace = cellCount(sheet) <= MOST_SHOWN_CELLS && guarantee !== "mms" && !table.lexicographic;
    const found = division
      ? await audit(table, assignmentsOf(sheet, division), { guarantee: promiseOf(plan), seed, locateWasm })
      : await solve(table, { guarantee, seed, trace, locateWasm });
    const result = sheet.reading === "ranks" ? { ...found, input: { ranks: true } } : found;
    return { result, view: toView(table, result, { explain: true }) };
  },

  async mend(sheet: Sheet, result: Result, last: Move | undefined): Promise<Mend | undefined> {
    const table = createInstance(tableOf(sheet));
    const check = (assignments: Assignment[]): Promise<Result> =>
      audit(table, assignments, { guarantee: result.guarantee, locateWasm });
    const mended = await findMend(table, result, last, check);
    if (!mended?.moves) return undefined;
    const changes = toView(table, mended).sections.find(({ id }) => id === "moves")?.statements ?? [];
    return { moves: mended.moves, text: changes.map(({ text }) => text).join(" ") };
  },
};

function promiseOf({ guarantee, sheet }: Plan): "ef1" | "mms" {
  return guarantee === "mms" || sheet.reading === "lexicographic" ? "mms" : "ef1";
}
