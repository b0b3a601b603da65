import type { PlacedGrid } from "../rules/bounds.js";
import { rulesAround } from "../rules/parts.js";
import type { ExactRule } from "../rules/rule.js";
import { indicesOf } from "../support/names.js";
import type { TermDefinition } from "./definition.js";
import { withinRules } from "./within.js";

export interface TurnsOption {
  /** Groups or items that everyone takes in turn; `true` for each item. */
  turns?: true | readonly string[];
}

/** A rule with `turns` is `even` over its items, from the least crews to the greatest; and one with `within` is that term over them. */
export const turns: TermDefinition = {
  name: "turns",
  flag: {
    group: "rules",
    value: "items",
    help: 'everyone takes these items or groups in turn, like "bathroom,bins"; with no list, each item',
    repeats: true,
    mayBeBare: true,
  },
  rules: (_, grid, stated) =>
    stated.flatMap(({ turns, within, name, items, wish }) => {
      if (!turns && within === undefined) return [];
      const [part, own] = items ? over(items, grid, stated) : [grid, stated];
      const rules =
        within === undefined
          ? rulesAround(part, own, "copies", (least, most) => [least.floor(), most().ceil()])
          : withinRules(within, part, own);
      return rules.map((rule) => ({
        ...(name && { name }),
        ...rule,
        ...(items && { items }),
        ...(wish && { wish }),
      }));
    }),
};

/** The table with no places but those of some items. A least that also counts others asks nothing of them. */
function over(
  names: readonly string[],
  grid: PlacedGrid,
  stated: readonly ExactRule[],
): [PlacedGrid, ExactRule[]] {
  const group = new Set(indicesOf(names, grid.items) ?? grid.items.keys());
  const only = (places: Float64Array): Float64Array =>
    places.map((count, item) => (group.has(item) ? count : 0));
  const named = new Set(names);
  const rules = stated.map((rule) => {
    const { per, together, items = grid.items } = rule;
    if (per !== "agent" || together || items.every((item) => named.has(item))) return rule;
    return { ...rule, min: "0", items: items.filter((item) => named.has(item)) };
  });
  return [{ ...grid, leastPlaces: only(grid.leastPlaces), mostPlaces: only(grid.mostPlaces) }, rules];
}
