/** The list of terms, by what they have. */

import type { ExactRule } from "../rules/rule.js";
import type { TermDefinition, Unit } from "./definition.js";
import { TERMS } from "./index.js";

/** The rows and columns that give terms. */
export const HEADINGS = TERMS.flatMap((term) =>
  Object.entries(term.headings ?? {}).map(([topic, heading]) => ({ ...heading, topic, term })),
);

/** What a rule may count beside copies. */
export const MEASURES = TERMS.flatMap(({ name, measure }) => (measure ? { ...measure, name } : []));

/** Each `of` that a rule may have, with its unit. */
export const RULE_UNITS: ReadonlyMap<string, Unit | undefined> = new Map([
  ["copies", "count"],
  ...MEASURES.map(({ name, unit }) => [name, unit] as const),
  ...TERMS.flatMap(({ of, unit }) => (of ? [[of, unit] as const] : [])),
]);

/** How a rule that is no plain count becomes rows. */
export function patternOf(rule: ExactRule): TermDefinition["pattern"] {
  return TERMS.find(({ name, of = name, pattern }) => pattern && (pattern.applies?.(rule) ?? rule.of === of))
    ?.pattern;
}

export function measureNamed(name: string | undefined): (typeof MEASURES)[number] | undefined {
  return MEASURES.find((measure) => measure.name === name);
}

export function termNamed(name: string): TermDefinition | undefined {
  return TERMS.find((term) => term.name === name);
}

/** The value of a term in a table's terms, or among options. */
export function statedValue(terms: object, { name }: TermDefinition): unknown {
  return (terms as Record<string, unknown>)[name];
}
