import { isCannot, type Sheet } from "./plan";

/** What the ratings 1, 2 and 3 are called. For chores these are the words that files use. */
const WORDS = { chores: ["easy", "medium", "hard"], goods: ["fine", "nice", "great"] };

/** The word for a cell, if it has one. */
export function wordOf({ kind }: Sheet, cell: string): string | undefined {
  return isCannot(cell) ? "cannot" : WORDS[kind][["1", "2", "3"].indexOf(cell)];
}

/** What a click turns a cell into: easy, hard, cannot, and round again. */
export function nextRating(cell: string): string {
  return isCannot(cell) ? "1" : cell === "3" ? "x" : "3";
}

export function setCell(sheet: Sheet, person: number, item: number, cell: string): Sheet {
  return { ...sheet, cells: sheet.cells.with(person, sheet.cells[person].with(item, cell)) };
}

export function addPerson(sheet: Sheet): Sheet {
  return {
    ...sheet,
    people: [...sheet.people, freshName("Person", sheet.people)],
    cells: [...sheet.cells, sheet.items.map(() => "1")],
    weights: [...sheet.weights, "1"],
  };
}

export function addItem(sheet: Sheet): Sheet {
  return {
    ...sheet,
    items: [...sheet.items, freshName(sheet.kind === "chores" ? "chore" : "item", sheet.items)],
    cells: sheet.cells.map((row) => [...row, "1"]),
    quantities: [...sheet.quantities, "1"],
    crews: [...sheet.crews, "1"],
  };
}

export function removePerson(sheet: Sheet, person: number): Sheet {
  return {
    ...sheet,
    people: sheet.people.toSpliced(person, 1),
    cells: sheet.cells.toSpliced(person, 1),
    weights: sheet.weights.toSpliced(person, 1),
  };
}

export function removeItem(sheet: Sheet, item: number): Sheet {
  return {
    ...sheet,
    items: sheet.items.toSpliced(item, 1),
    cells: sheet.cells.map((row) => row.toSpliced(item, 1)),
    quantities: sheet.quantities.toSpliced(item, 1),
    crews: sheet.crews.toSpliced(item, 1),
  };
}

/** Whether any quantity, crew or weight is other than 1. */
export function hasExtras({ quantities, crews, weights }: Sheet): boolean {
  return [...quantities, ...crews, ...weights].some((cell) => cell !== "1" && cell !== "");
}

function freshName(stem: string, taken: readonly string[]): string {
  let number = taken.length + 1;
  while (taken.includes(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
