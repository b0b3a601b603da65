import type { Terms } from "@evenhand/core";
import type { Grid } from "@evenhand/core/internal";
import type { CheckedRule, Statement, TermCheck } from "../input/table.js";
import { exact, indices, unknownTerm } from "../input/untrusted.js";

export const rules: TermCheck = { names: ["rules", "copies"], rules: ({ own }) => [...own] };

/** The rules that a table states, with their defaults. A field of a later version is refused. */
export function ownRules({ rules = [] }: Terms): CheckedRule[] {
  return rules.map(({ name, per = "agent", of = "copies", agents, items, min, max, together, ...rest }) => {
    for (const field of Object.keys(rest)) throw unknownTerm(field);
    return {
      origin: "table",
      ...(name !== undefined && { name }),
      per,
      of,
      ...(agents && { agents: [...new Set(agents)] }),
      ...(items && { items: [...new Set(items)] }),
      ...(min != null && { min: exact(min).toFraction() }),
      ...(max != null && max !== Infinity && { max: exact(max).toFraction() }),
      ...(together && { together }),
    };
  });
}

/** A rule per item that names no agents is a crew range. All of an item's hold together, and replace its crew. */
export function withCrewRanges(
  grid: Grid,
  own: readonly CheckedRule[],
): Pick<Statement, "crews" | "leastPlaces" | "mostPlaces"> {
  const ranges = new Map<number, { min: number; max: number }>();
  for (const { per, agents, items = grid.items, min = 0, max = Infinity } of own) {
    for (const item of per === "item" && !agents ? indices(items, grid.items) : []) {
      const soFar = ranges.get(item) ?? { min: 0, max: grid.n };
      ranges.set(item, { min: Math.max(soFar.min, Number(min)), max: Math.min(soFar.max, Number(max)) });
    }
  }
  const crews = ranges.size > 0 ? grid.crews.map((crew, item) => ranges.get(item)?.min ?? crew) : grid.crews;
  const leastPlaces = new Float64Array(grid.m);
  for (let item = 0; item < grid.m; item++) leastPlaces[item] = crews[item] * grid.quantities[item];
  const mostPlaces = ranges.size > 0 ? leastPlaces.slice() : leastPlaces;
  for (const [item, { min, max }] of ranges) mostPlaces[item] = Math.max(min, max) * grid.quantities[item];
  return { crews, leastPlaces, mostPlaces };
}
