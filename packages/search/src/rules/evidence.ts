import type { RuleAt } from "@evenhand/core";
import { type Fraction, fraction, type Layout } from "@evenhand/core/internal";

/**
 * How evidence names the row of a bound, and the size of that row's unit: the dual of a rule on hours is stated
 * for one hour.
 */
export function ruleAt(layout: Layout, row: number): { at: RuleAt; unit: Fraction } {
  const { rule, per, owner, ofHours } = layout.bounds[row - layout.m];
  return {
    at: per === "agent" ? { rule, agent: layout.agents[owner] } : { rule, item: layout.items[owner] },
    unit: ofHours ? layout.hourUnit : fraction(1n),
  };
}
