import type { StatedRule } from "@evenhand/core";
import type { Fraction, Layout } from "@evenhand/core/internal";
import { exact, shortFigure } from "../numbers.js";
import { agentIndex } from "../scene.js";

/** A least and a most, either of which may be open. */
export interface Limits {
  min?: Fraction;
  max?: Fraction;
}

/** A least of 0 is none. */
export function rangeOf({ min, max }: { min?: string; max?: string }): Limits {
  return {
    ...(min !== undefined && exact(min).gt(0) && { min: exact(min) }),
    ...(max !== undefined && { max: exact(max) }),
  };
}

/** Whether a rule is a limit on all of a person's items together. */
export function isOnAll({ per, origin, items, together }: StatedRule, { m }: Pick<Layout, "m">): boolean {
  return (
    per === "agent" && !together && origin !== "clash" && origin !== "kept" && (!items || items.length === m)
  );
}

/** Whether a rule always holds one count, over the whole table, between its bounds. */
export function isPlainRange({ each, week, orNone, wish, min, max }: StatedRule): boolean {
  return !each && !week && !orNone && !wish && (min ?? max) !== undefined;
}

/** By agent: what the chosen rules leave her together. Nothing, if no rule is chosen. */
export function limitsOf(layout: Layout, isChosen: (rule: StatedRule) => boolean): Limits[] | undefined {
  const rules = layout.rules.filter((rule) => rule.per === "agent" && isPlainRange(rule) && isChosen(rule));
  if (rules.length === 0) return undefined;
  const ranges = layout.agents.map((): Limits => ({}));
  for (const rule of rules) {
    const { min, max } = rangeOf(rule);
    for (const name of rule.agents ?? layout.agents) {
      const range = ranges[agentIndex(layout, name)];
      if (min && !range.min?.gt(min)) range.min = min;
      if (max && !range.max?.lt(max)) range.max = max;
    }
  }
  return ranges;
}

export function isWithin({ min, max }: Limits, count: Fraction): boolean {
  return !min?.gt(count) && !max?.lt(count);
}

/** For a column: `9–10`, `max 3`, `min 1`, or nothing. */
export function rangeCell({ min, max }: Limits): string {
  if (min && max) return min.equals(max) ? shortFigure(min) : `${shortFigure(min)}–${shortFigure(max)}`;
  return max ? `max ${shortFigure(max)}` : min ? `min ${shortFigure(min)}` : "";
}

/** For a sentence: `9 or 10 papers`, `at most 1 hour`, `no chores`. */
export function rangeText({ min, max }: Limits, one: string, many: string, isWhole = true): string {
  const last = max ?? min;
  if (!last) return `any number of ${many}`;
  if (last.equals(0)) return `no ${many}`;
  const amount = `${shortFigure(last)} ${last.equals(1) ? one : many}`;
  if (!min || !max) return `at ${max ? "most" : "least"} ${amount}`;
  if (min.equals(max)) return `exactly ${amount}`;
  return `${shortFigure(min)} ${isWhole && max.sub(min).equals(1) ? "or" : "to"} ${amount}`;
}
