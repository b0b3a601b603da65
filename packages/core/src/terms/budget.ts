import type { Grid } from "../model/grid.js";
import { type ExactRule, type RuleFields, ruleLabel } from "../rules/rule.js";
import { refuse } from "../support/errors.js";
import { exactOf, type Fraction } from "../support/exact.js";
import { indicesOf } from "../support/names.js";
import type { TermDefinition } from "./definition.js";

export interface BudgetOption<Figure> {
  /** With payments: the most that anyone can pay who states no budget. */
  budget?: Figure;
}

export const budget: TermDefinition = {
  name: "budget",
  of: "payment",
  per: "agent",
  unit: "money",
  flag: { group: "money", value: "sum", help: "the most that anyone can pay, for all who state no budget" },
  headings: {
    budget: {
      pattern: /^(budgets?|can (pay|afford)|max(imum)? (payment|rent))$/,
      gives: "the most that each person can pay",
      grid: { title: "Budget", help: "the most that a person can pay; empty for no limit" },
    },
  },
  needs: "payments",
};

export function isBudget({ of }: RuleFields): boolean {
  return of === budget.of;
}

/** By agent: the least of her budgets, unless the table has none. */
export function budgetsOf(
  rules: readonly ExactRule[],
  { agents }: Grid,
  pot: Fraction | undefined,
): (Fraction | undefined)[] | undefined {
  const budgets = agents.map((): Fraction | undefined => undefined);
  rules.forEach((rule, index) => {
    if (!isBudget(rule)) return;
    if (!pot)
      throw refuse.badTable`${ruleLabel(rule, index)} is a budget, but the table has no payments. Add "payments", "cash" or "rent".`;
    if (rule.min !== undefined || rule.items)
      throw refuse.badValue`${ruleLabel(rule, index)} is a budget, which has neither "min" nor "items". Give only its "agents" and its "max".`;
    if (rule.max === undefined) return;
    const most = exactOf(rule.max);
    for (const agent of indicesOf(rule.agents, agents) ?? agents.keys())
      if (!budgets[agent]?.lt(most)) budgets[agent] = most;
  });
  return budgets.some(Boolean) ? budgets : undefined;
}
