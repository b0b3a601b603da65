import { readAmount } from "../model/columns.js";
import type { Numeric } from "../model/ratings.js";
import { type PlacedGrid, requireHours } from "../rules/bounds.js";
import { rulesAround } from "../rules/parts.js";
import type { ExactRule } from "../rules/rule.js";
import { refuse } from "../support/errors.js";
import type { Fraction } from "../support/exact.js";
import { quoted } from "../support/message.js";
import type { TermDefinition } from "./definition.js";
import { partsText } from "./even.js";
import { figure } from "./forms.js";

export interface WithinTerm<Figure = Numeric> {
  /** Each agent's hours are this near her part of all hours: `0.1` or `"10%"`. */
  within?: Figure;
}

export const within: TermDefinition<WithinTerm> = {
  name: "within",
  form: figure("a number"),
  unit: "part",
  flag: { group: "rules", value: "percent", help: "everyone's hours are this near their part, like 10%" },
  control: { group: "times", label: "Hours within", example: "10% of fair" },
  needs: "hours",
  rules: ({ within }, grid, stated) => (within === undefined ? [] : withinRules(within, grid, stated)),
  words: {
    name: () => "the rule of fair hours",
    summary: (words, rules, { within = 0 }) =>
      partsText(
        `Hours must be within ${words.figure(slackOf(within).mul(100))}% of each person's part`,
        rules,
        words,
      ),
  },
};

/** All hours are those of the least crews. */
export function withinRules(
  within: Numeric,
  grid: PlacedGrid,
  stated: readonly ExactRule[],
  items?: readonly string[],
): ExactRule[] {
  const slack = slackOf(within);
  requireHours(grid);
  const [less, more] = [slack.gt(1) ? 0 : slack.neg().add(1), slack.add(1)];
  return rulesAround(grid, stated, "hours", (hours) => [hours.mul(less), hours.mul(more)], items);
}

function slackOf(within: Numeric): Fraction {
  const [, percentage] = /^(.*?)\s*%$/.exec(String(within)) ?? [];
  const field = quoted("within", { field: "within" });
  const slack = readAmount(percentage ?? within, () => field);
  if (percentage !== undefined) return slack.div(100);
  if (slack.lte(1)) return slack;
  throw refuse.badValue`${field} is ${quoted(within)}. Write a percentage like "10%", or a part like 0.1.`;
}
