import { rulesAround } from "../rules/parts.js";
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
      const rules =
        within === undefined
          ? rulesAround(grid, stated, "copies", (least, most) => [least.floor(), most().ceil()], items)
          : withinRules(within, grid, stated, items);
      return rules.map((rule) => ({
        ...(name && { name }),
        ...rule,
        ...(items && { items }),
        ...(wish && { wish }),
      }));
    }),
};
