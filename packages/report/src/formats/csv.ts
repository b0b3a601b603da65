import { createInstance, type Result, type TableInput } from "@evenhand/core";

export type Cell = string | number | null;

/**
 * A division as CSV: `person,item,count`, then a line an assignment. A line without an item is a person who holds
 * nothing, and one without a person is unassigned. It reads back as an allocation.
 */
export function toCsv(table: TableInput, result: Result): string {
  return csvOf(assignmentRows(table, result));
}

/** The rows of the CSV, and of the workbook's first sheet. */
export function assignmentRows(table: TableInput, { assignments, unassigned }: Result): Cell[][] {
  const rows = new Map(createInstance(table).agents.map((agent): [string, Cell[][]] => [agent, []]));
  for (const { agent, item, count } of assignments) rows.get(agent)?.push([agent, item, count]);
  return [
    ["person", "item", "count"],
    ...[...rows].flatMap(([agent, held]) => (held.length > 0 ? held : [[agent, null, null]])),
    ...unassigned.map(({ item, count }) => [null, item, count]),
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
