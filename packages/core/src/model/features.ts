import { refuse } from "../support/errors.js";
import type { Text } from "../support/message.js";

/** Everything about a table that a method must know of to be right on it, with the words for each. */
const FEATURES = {
  chores: "chores",
  goods: "goods",
  mixed: "both wanted and unwanted items",
  weights: "unequal weights",
  crews: "crews",
  forbidden: "forbidden pairs",
  lexicographic: "a lexicographic reading",
  rules: "rules",
  hours: "rules on hours",
  crossing: "rules that overlap, as clashing times do",
  measures: "limits on other things than copies and hours",
  past: "past work",
  money: "payments",
  budgets: "budgets",
  together: "people or items that go together",
  days: "rules about days",
  undated: "rules about days, and no days",
  gaps: "counts that are none or a range",
  totals: "totals over a whole group",
  wishes: "wishes",
} as const;

export type Feature = keyof typeof FEATURES;

/** The features that a method, a property or a certificate is right on. Any other is refused. */
export type Coverage = readonly Feature[];

/** A simple table has no rule that binds, mixed signs, past work or money. Its results are of format 1. */
export const SIMPLE: Coverage = ["chores", "goods", "weights", "crews", "forbidden", "lexicographic"];

/** What is right on any linear rules. Like {@link SIMPLE} it never grows, since packages claim it as their own. */
export const LINEAR: Coverage = [
  ...SIMPLE,
  "mixed",
  "rules",
  "hours",
  "crossing",
  "measures",
  "past",
  "money",
];

/** The features of rules that are no plain counts. It never grows either. */
export const PATTERNS: Coverage = ["together", "days", "gaps", "totals"];

export const EVERY_FEATURE = Object.keys(FEATURES) as Coverage;

export interface Featured {
  readonly features: ReadonlySet<Feature>;
  /** With the feature `undated`: which rule it is, and how to mend the table. */
  readonly refusal?: Text;
}

/** The table's first feature that is not covered. */
export function uncovered(coverage: Coverage, { features }: Featured): Feature | undefined {
  for (const feature of features) if (!coverage.includes(feature)) return feature;
  return undefined;
}

export function covers(coverage: Coverage, layout: Featured): boolean {
  return uncovered(coverage, layout) === undefined;
}

export function isSimple(layout: Featured): boolean {
  return covers(SIMPLE, layout);
}

export function wordsFor(feature: Feature): string {
  return FEATURES[feature] ?? `the feature "${feature}"`;
}

/** @param what names the method, as the subject of a sentence. */
export function requireCovered(
  coverage: Coverage,
  layout: Featured,
  what: string,
  remedy = "Use solve from @evenhand/solve, which chooses a method that does.",
): void {
  const feature = uncovered(coverage, layout);
  if (feature === undefined) return;
  if (layout.refusal && feature === "undated") throw refuse.badTable`${layout.refusal}`;
  const advice = feature in FEATURES ? remedy : "Update the Evenhand packages.";
  throw refuse.outsideClass`${what} does not cover tables with ${wordsFor(feature)}. ${advice}`;
}

/** The format of the results for a table. */
export function resultFormat(layout: Featured): "evenhand-result/1" | "evenhand-result/2" {
  return isSimple(layout) ? "evenhand-result/1" : "evenhand-result/2";
}
