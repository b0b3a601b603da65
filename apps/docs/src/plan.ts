import type { Assignment, Kind, Table } from "@evenhand/core";

/** A table as it was typed, which need not be valid. */
export interface Sheet {
  kind: Kind;
  people: string[];
  items: string[];
  /** One row a person. A cell is a number as text, or `x` for cannot. */
  cells: string[][];
  weights: string[];
  quantities: string[];
  crews: string[];
  /** `ranks`: the cells were scored from ranks when they were read. */
  reading: "ratings" | "ranks" | "lexicographic";
}

export type Holding = [person: number, item: number, count: number];

/** All that the playground keeps: what is saved, shared and undone. Never change one in place. */
export interface Plan {
  sheet: Sheet;
  guarantee: "best" | "ef1" | "mms";
  seed: number;
  /** A division to check, in place of the one that Evenhand would find. It is by index, so it survives renaming. */
  division?: Holding[];
}

/** The most cells that the playground takes, and the most that it shows as a grid. */
export const MOST_CELLS = 1_000_000;
export const MOST_SHOWN_CELLS = 2_000;

export function cellCount({ people, items }: Sheet): number {
  return people.length * items.length;
}

export function isCannot(cell: string): boolean {
  return cell.trim().toLowerCase() === "x";
}

export function tableOf(sheet: Sheet): Table {
  const orOne = (cells: string[]): string[] => cells.map((cell) => cell.trim() || "1");
  return {
    kind: sheet.kind,
    agents: sheet.people,
    items: sheet.items,
    values: sheet.cells.map((row) => row.map((cell) => (isCannot(cell) ? null : cell))),
    weights: orOne(sheet.weights),
    quantities: orOne(sheet.quantities),
    crews: orOne(sheet.crews),
    lexicographic: sheet.reading === "lexicographic",
  };
}

export function sheetOf(table: Required<Table>, ranks = false): Sheet {
  return {
    kind: table.kind,
    people: [...table.agents],
    items: [...table.items],
    cells: table.values.map((row) => Array.from(row, (value) => String(value ?? "x"))),
    weights: table.weights.map(String),
    quantities: table.quantities.map(String),
    crews: table.crews.map(String),
    reading: table.lexicographic ? "lexicographic" : ranks ? "ranks" : "ratings",
  };
}

export function assignmentsOf({ people, items }: Sheet, division: readonly Holding[]): Assignment[] {
  return division.map(([person, item, count]) => ({ agent: people[person], item: items[item], count }));
}

export function divisionOf(sheet: Sheet, assignments: readonly Assignment[]): Holding[] {
  const [people, items] = [sheet.people, sheet.items].map(
    (names) => new Map(names.map((name, k) => [name, k])),
  );
  return assignments.map(({ agent, item, count }) => [people.get(agent) ?? -1, items.get(item) ?? -1, count]);
}

/** Returns the plan that the data holds, or `undefined` if it does not have a plan's shape. */
export function asPlan(data: unknown): Plan | undefined {
  const { sheet, guarantee, seed, division } = (data ?? {}) as Plan;
  if (!isTexts(sheet?.people) || !isTexts(sheet.items) || !Array.isArray(sheet.cells)) return undefined;
  const [n, m] = [sheet.people.length, sheet.items.length];
  const isHolding = (entry: Holding): boolean =>
    Array.isArray(entry) &&
    entry.length === 3 &&
    entry.every((number) => Number.isSafeInteger(number) && number >= 0) &&
    entry[0] < n &&
    entry[1] < m;
  const isSound =
    ["chores", "goods"].includes(sheet.kind) &&
    ["ratings", "ranks", "lexicographic"].includes(sheet.reading) &&
    sheet.cells.length === n &&
    sheet.cells.every((row) => isTexts(row, m)) &&
    isTexts(sheet.weights, n) &&
    isTexts(sheet.quantities, m) &&
    isTexts(sheet.crews, m) &&
    ["best", "ef1", "mms"].includes(guarantee) &&
    Number.isSafeInteger(seed) &&
    (division === undefined || (Array.isArray(division) && division.every(isHolding)));
  return isSound ? { sheet, guarantee, seed, ...(division && { division }) } : undefined;
}

function isTexts(list: unknown, length?: number): boolean {
  return (
    Array.isArray(list) && list.length === (length ?? list.length) && list.every((x) => typeof x === "string")
  );
}
