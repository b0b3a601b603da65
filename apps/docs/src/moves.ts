import type { Assignment, Move } from "@evenhand/core";
import { isCannot, type Sheet } from "./plan";

/** The assignments after the moves. */
export function afterMoves(assignments: readonly Assignment[], moves: readonly Move[]): Assignment[] {
  const moved = assignments.map((held) => ({ ...held }));
  const add = (agent: string, item: string, count: number): void => {
    const held = moved.find((entry) => entry.agent === agent && entry.item === item);
    if (held) held.count += count;
    else moved.push({ agent, item, count });
  };
  for (const { from, to, item, count } of moves) {
    add(from, item, -count);
    add(to, item, count);
  }
  return moved.filter(({ count }) => count > 0);
}

/** Why a person may not take one more copy of an item, if anything stands in the way. */
export function obstacle(
  sheet: Sheet,
  assignments: readonly Assignment[],
  person: string,
  item: string,
): "cannot" | "already on it" | undefined {
  const column = sheet.items.indexOf(item);
  if (isCannot(sheet.cells[sheet.people.indexOf(person)][column])) return "cannot";
  const held = assignments.find((entry) => entry.agent === person && entry.item === item)?.count ?? 0;
  return held >= Number(sheet.quantities[column].trim() || 1) ? "already on it" : undefined;
}
