import { type AssignmentInput, InputError, type Instance, LIMITS, LimitError } from "@evenhand/core";
import { capitalised, grouped, indexOfNames, parseExact, quote } from "@evenhand/core/internal";
import { type Notes, some } from "../notes.js";
import { cellAt, filledCells, leftEdge, readRows, type Sheet, type SheetRow } from "../rows/sheet.js";
import { folded, isBlank, tidy } from "../text.js";
import { type Role, roleOf } from "./headings.js";
import { refuseStrays, skipRow } from "./layout.js";

interface Columns {
  person: number;
  item: number;
  /** −1 when there is none. */
  count: number;
  width: number;
  /** The header's, or 0. */
  line: number;
}

/** No table within the limits needs as many, and a list of them still fits in memory. */
const MOST_LINES = 10_000_000;

/** A sheet of person, item and optional count. A line without a person, or without an item, assigns nothing. */
export function readAssignments(
  sheet: Sheet,
  notes: Notes,
  table: Instance | undefined,
): Promise<AssignmentInput[]> {
  return readRows(sheet, (head) => {
    const columns = findColumns(head, sheet, notes, table);
    const agentOf = nameReader(columns.person, "people", sheet, table?.agents);
    const itemOf = nameReader(columns.item, "items", sheet, table?.items);
    const assignments: AssignmentInput[] = [];
    return {
      add(row) {
        if (row.line < columns.line) skipRow(row, sheet, notes);
        if (row.line <= columns.line) return;
        refuseStrays(row, sheet, columns.width);
        if (isBlank(cellAt(row, columns.person)) || isBlank(cellAt(row, columns.item))) return;
        assignments.push({
          agent: agentOf(row),
          item: itemOf(row),
          count: countOf(row, columns.count, sheet),
        });
        if (assignments.length > MOST_LINES)
          throw new LimitError(
            `The allocation is past the limit of ${grouped(MOST_LINES)} lines. Use counts.`,
          );
      },
      finish: () => assignments,
    };
  });
}

function findColumns(
  head: readonly SheetRow[],
  sheet: Sheet,
  notes: Notes,
  table: Instance | undefined,
): Columns {
  for (const { cells, line } of head) {
    const roles = cells
      .slice(0, 100)
      .map((text) => (/^\s*assigned to\s*$/i.test(text) ? "person" : roleOf(text)));
    const under = (...wanted: Role[]): number =>
      wanted.map((role) => roles.indexOf(role)).find((at) => at >= 0) ?? -1;
    const [person, item] = [under("person", "name"), under("item")];
    if (person < 0 || item < 0) continue;
    const named = under("count", "quantity");
    const third = Math.max(person, item) + 1;
    if (named < 0 && !isBlank(cells[third] ?? ""))
      notes.skip(`the column ${quote(tidy(cells[third]))} (counts are headed "count")`);
    return { person, item, count: named, width: cells.length, line };
  }
  const left = head.length > 0 ? leftEdge(head) : 0;
  const isAssignment = (row: SheetRow): boolean =>
    filledCells(row, left + 3).length === 0 && /^[\s\d.]*$/.test(cellAt(row, left + 2));
  if (!head.every(isAssignment) || !head.some((row) => filledCells(row).length > 1)) {
    throw new InputError(
      "bad-allocation",
      `${capitalised(sheet.place(head[0]?.line ?? 1))} is not the header of an allocation. Head the columns person, item and count, with a line for each assignment.`,
    );
  }
  const [first, second] = [left, left + 1].map((at) => sheet.name(cellAt(head[0], at)));
  const itemFirst =
    table?.items.includes(first) && table.agents.includes(second) && !table.agents.includes(first);
  notes.say(
    `The allocation has no header, and was read as ${itemFirst ? "item, person" : "person, item"} and count.`,
  );
  return {
    person: itemFirst ? left + 1 : left,
    item: itemFirst ? left : left + 1,
    count: left + 2,
    width: left + 3,
    line: 0,
  };
}

/** Reads a column's names as the table spells them: exactly, or else as the only one that differs in case or spacing. */
function nameReader(
  column: number,
  role: string,
  sheet: Sheet,
  known: readonly string[] | undefined,
): (row: SheetRow) => string {
  if (!known) return (row) => sheet.name(cellAt(row, column));
  const exact = indexOfNames(known);
  let loose: Map<string, string | undefined> | undefined;
  return (row) => {
    const name = sheet.name(cellAt(row, column));
    const index = exact.get(sheet.unguarded(cellAt(row, column))) ?? exact.get(name);
    if (index !== undefined) return known[index];
    loose ??= known.reduce(
      (all, each) => all.set(folded(each), all.has(folded(each)) ? undefined : each),
      new Map(),
    );
    const match = loose?.get(folded(name));
    if (match !== undefined) return match;
    throw new InputError(
      "unknown-name",
      `${capitalised(sheet.place(row.line, column))} names ${quote(name)}, which is not among the table's ${role} (${some(known.slice(0, 5).map(quote), known.length, 5)}). Spell it as the table does, or add it there.`,
    );
  };
}

export function countOf(row: SheetRow, column: number, sheet: Sheet): number {
  const text = cellAt(row, column);
  if (isBlank(text)) return 1;
  const where = (): string => capitalised(sheet.place(row.line, column));
  const count = parseExact(folded(text).replace(/,0{1,2}$/, ""), where);
  if (count?.d === 1n && count.gte(0) && count.lte(LIMITS.items)) return Number(count.n);
  throw new InputError(
    "bad-allocation",
    `${where()}: the count is ${quote(tidy(text))}. Give a whole number from 0 to ${grouped(LIMITS.items)}, or leave it blank for 1.`,
  );
}
