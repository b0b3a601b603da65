import type { Terms } from "@evenhand/core";
import type { Grid } from "@evenhand/core/internal";
import type { CheckedRule, Statement } from "../input/table.js";
import type { TermCheck } from "../input/term.js";
import { exact, indices, unknownTerm } from "../input/untrusted.js";

export const rules: TermCheck = { names: ["rules", "copies"], rules: ({ own }) => [...own] };

/** The fields that say more of a rule than its bounds. */
export const MARKS: readonly string[] = [
  "together",
  "turns",
  "within",
  "whole",
  "each",
  "week",
  "orNone",
  "wish",
];

/** The rules that a table states, with their defaults. A field of a later version is refused. */
export function ownRules({ rules = [] }: Terms): CheckedRule[] {
  return rules.map(({ name, per = "agent", of = "copies", agents, items, min, max, ...marks }) => {
    for (const field of Object.keys(marks)) if (!MARKS.includes(field)) throw unknownTerm(field);
    return {
      origin: "table",
      ...(name !== undefined && { name }),
      per,
      of,
      ...(agents && { agents: [...new Set(agents)] }),
      ...(items && { items: [...new Set(items)] }),
      ...(min != null && { min: exact(min).toFraction() }),
      ...(max != null && max !== Infinity && { max: exact(max).toFraction() }),
      ...Object.fromEntries(Object.entries(marks).filter(([, value]) => value != null)),
    };
  });
}

/** A rule per item that names no agents, and is no wish, is a crew range. All of an item's hold together, and replace its crew. */
export function withCrewRanges(
  grid: Grid,
  own: readonly CheckedRule[],
): Pick<Statement, "crews" | "leastPlaces" | "mostPlaces"> {
  const ranges = new Map<number, { min: number; max: number }>();
  for (const { per, agents, items = grid.items, min = 0, max = Infinity, orNone, wish } of own) {
    for (const item of per === "item" && !agents && !wish ? indices(items, grid.items) : []) {
      const soFar = ranges.get(item) ?? { min: 0, max: grid.n };
      ranges.set(item, {
        min: Math.max(soFar.min, orNone ? 0 : Number(min)),
        max: Math.min(soFar.max, Number(max)),
      });
    }
  }
  const crews = ranges.size > 0 ? grid.crews.map((crew, item) => ranges.get(item)?.min ?? crew) : grid.crews;
  const leastPlaces = new Float64Array(grid.m);
  for (let item = 0; item < grid.m; item++) leastPlaces[item] = crews[item] * grid.quantities[item];
  const mostPlaces = ranges.size > 0 ? leastPlaces.slice() : leastPlaces;
  for (const [item, { min, max }] of ranges) mostPlaces[item] = Math.max(min, max) * grid.quantities[item];
  return { crews, leastPlaces, mostPlaces };
}
