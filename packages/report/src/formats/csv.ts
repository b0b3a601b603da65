import type { TableInput } from "@evenhand/core";
import { groupedBy, momentText } from "@evenhand/core/internal";
import type { Reportable } from "../view/reported.js";
import { itemIndex, type Scene, sceneOf } from "../view/scene.js";
import { paymentsOf } from "../view/settlement.js";

export type Cell = string | number | null;

/**
 * A division as CSV: `person,item,count`, then a line an assignment. A line without an item is a person who holds
 * nothing, and one without a person is unassigned. It reads back as an allocation.
 *
 * A table with times adds `start` and `end`. One with money adds `payment`, on each person's first line.
 */
export function toCsv(table: TableInput, result: Reportable): string {
  return csvOf(assignmentRows(sceneOf(table, result)));
}

/** The rows of the CSV, and of the workbook's first sheet. */
export function assignmentRows(scene: Scene): Cell[][] {
  const { layout } = scene.written;
  const { assignments, unassigned } = scene.result;
  const paid = paymentsOf(scene);
  const row = (
    agent: string | null,
    item: string | null,
    count: number | null,
    payment: Cell = null,
  ): Cell[] => {
    const span = item === null ? undefined : layout.spans?.[itemIndex(layout, item)];
    const times = span
      ? [span.start, span.end].map((time) => momentText(time, layout).replace(/(?<=\d)T/, " "))
      : [null, null];
    return [agent, item, count, ...(layout.spans ? times : []), ...(paid ? [payment] : [])];
  };
  const bundles = groupedBy(assignments, ({ agent }) => agent);
  return [
    ["person", "item", "count", ...(layout.spans ? ["start", "end"] : []), ...(paid ? ["payment"] : [])],
    ...layout.agents.flatMap((agent, i) =>
      (bundles.get(agent) ?? [{ item: null, count: null }]).map(({ item, count }, k) =>
        row(agent, item, count, paid && k === 0 ? Number(paid[i].toString()) : null),
      ),
    ),
    ...unassigned.map(({ item, count }) => row(null, item, count)),
  ];
}

/** Spreadsheets take a file for UTF-8 only when it has a byte order mark, so one with any non-ASCII name gets it. */
export function csvOf(rows: readonly Cell[][]): string {
  const text = rows.map((row) => `${row.map(field).join(",")}\n`).join("");
  return /[\x80-\uffff]/.test(text) ? `\ufeff${text}` : text;
}

/** An apostrophe keeps a spreadsheet from running a name as a formula. Evenhand's readers take it off again. */
function field(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = /^'*[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;|\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
