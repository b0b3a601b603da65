import { rulesAround } from "../rules/parts.js";
import type { ExactRule } from "../rules/rule.js";
import { refuse } from "../support/errors.js";
import { cited } from "../support/message.js";
import type { TermDefinition, Wording } from "./definition.js";
import { SWITCH } from "./forms.js";

export interface EvenTerm {
  /** Each agent's count is the floor or the ceiling of her part of all places. */
  even?: boolean;
}

export const even: TermDefinition<EvenTerm> = {
  name: "even",
  form: SWITCH,
  unit: "switch",
  flag: { group: "rules", help: "everyone takes as many items as their part, rounded up or down" },
  control: { group: "counts", label: "Even counts" },
  rules({ even }, grid, stated) {
    if (!even) return [];
    const open = grid.leastPlaces.findIndex((least, item) => least < grid.mostPlaces[item]);
    if (open >= 0)
      throw refuse.badTable`Even loads need a fixed number of places, but ${cited("item", grid.items[open], "crew")} has a crew range. Give it one crew, or state a min and a max for each person instead.`;
    return rulesAround(grid, stated, "copies", (part) => [part.floor(), part.ceil()]);
  },
  words: {
    name: () => "the rule of even loads",
    summary: (words, rules) => partsText("Loads must be even", rules, words),
  },
};

/** The rules that hold everyone near their part. */
export function partsText(lead: string, rules: readonly ExactRule[], words: Wording): string | false {
  if (rules.length < 2) return rules.length > 0 && `${lead}: ${words.demand(rules[0])} each.`;
  return `${lead}, allowing for ${words.hasWeights ? "weights and for " : ""}what each may ${words.take}.`;
}
