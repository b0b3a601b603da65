import type { Assignment, Move } from "@evenhand/core";
import { afresh, divisionOf, type Holding, type Plan } from "./plan";
import { ratingReader, WHOLE } from "./readers";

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

export function countIn(holdings: readonly Holding[] = [], person: number, item: number): number {
  return holdings.find((held) => held[0] === person && held[1] === item)?.[2] ?? 0;
}

/** The plan with this division to check. A pin goes when what it held does. */
export function withDivision(plan: Plan, assignments: readonly Assignment[], pins = plan.pins ?? []): Plan {
  const division = divisionOf(plan.sheet, assignments);
  const counts = new Map(division.map(([person, item, count]) => [`${person} ${item}`, count]));
  const left = pins
    .map(
      ([person, item, count]): Holding => [
        person,
        item,
        Math.min(count, counts.get(`${person} ${item}`) ?? 0),
      ],
    )
    .filter(([, , count]) => count > 0);
  return afresh(plan, { division, pins: left.length > 0 ? left : undefined });
}

/** Pins or unpins one assignment. The division stays as it is until the rest is divided again. */
export function togglePin(
  plan: Plan,
  assignments: readonly Assignment[],
  person: number,
  item: number,
): Plan {
  const others = (plan.pins ?? []).filter((pin) => pin[0] !== person || pin[1] !== item);
  const pin: Holding = [person, item, Number.POSITIVE_INFINITY];
  return withDivision(plan, assignments, countIn(plan.pins, person, item) > 0 ? others : [...others, pin]);
}

/** For each person, why she may not take one more copy of an item, if anything stands in the way. */
export function obstaclesTo(
  { sheet }: Plan,
  division: readonly Holding[],
  item: number,
): ("cannot" | "already on it" | undefined)[] {
  const ratings = ratingReader(sheet);
  const quantity = Number(WHOLE.read(sheet.fields.quantity?.[item] ?? "") ?? 1);
  const crew = division.filter((held) => held[1] === item);
  return sheet.cells.map((row, person) => {
    if (ratings.read(row[item]) === null) return "cannot";
    return countIn(crew, person, item) >= quantity ? "already on it" : undefined;
  });
}
