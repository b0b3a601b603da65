import { indexOfNames, stranger } from "../allocations/holdings.js";
import { nearest } from "../model/fields.js";
import type { Grid } from "../model/layout.js";
import { readAmount } from "../model/lists.js";
import { refuse } from "../support/errors.js";
import type { Fraction } from "../support/exact.js";
import { quoted } from "../support/message.js";
import { quote } from "../support/text.js";
import type { Rule, StatedRule } from "./rule.js";

const FIELDS = ["name", "per", "of", "agents", "items", "min", "max"];

/** Validates the rules that a table states. */
export function statedRules(rules: readonly Rule[], grid: Grid): StatedRule[] {
  if (!Array.isArray(rules))
    throw refuse.badTable`"rules" is an object. Give a list of rules, like [{ "min": 1, "max": 2 }].`;
  return Array.from(rules, (rule, index) => {
    if (typeof rule === "object" && rule !== null && !Array.isArray(rule))
      return statedRule(rule, ruleLabel(rule, index), grid);
    throw refuse.badValue`Rule ${index + 1} is ${quoted(rule)}. Give an object like { "max": 2 }.`;
  });
}

export function ruleLabel({ name }: Rule, index: number): string {
  return `Rule ${index + 1}${name === undefined ? "" : ` (${quote(name)})`}`;
}

function statedRule(rule: Rule, label: string, grid: Grid): StatedRule {
  const fail = (fault: string): never => {
    throw refuse.badValue`${label} ${fault}`;
  };
  const { name, per = "agent", of = "copies" } = rule;
  const unknown = Object.keys(rule).find((field) => !FIELDS.includes(field));
  if (unknown !== undefined) fail(`has the unknown field ${quote(unknown)}. ${nearest(unknown, FIELDS)}`);
  if (name !== undefined && typeof name !== "string") fail("has a name that is no text. Put it in quotes.");
  if (per !== "agent" && per !== "item") fail(`has "per": ${quote(per)}. Write "agent" or "item".`);
  if (of !== "copies" && of !== "hours") fail(`has "of": ${quote(of)}. Write "copies" or "hours".`);
  if (per === "item" && of === "hours")
    fail("adds up hours for each item. Hours are bounded for each agent.");

  const bound = (side: "min" | "max"): Fraction | undefined => {
    const value = rule[side];
    if (value == null || (side === "max" && value === Number.POSITIVE_INFINITY)) return undefined;
    const exact = readAmount(value, () => `${label}: its "${side}"`);
    return of === "hours" || exact.d === 1n
      ? exact
      : fail(`has "${side}": ${quote(value)}. Give a whole number.`);
  };
  const [min, max] = [bound("min"), bound("max")];
  if (!min && rule.max == null) fail('has neither "min" nor "max". Give one of them, or remove the rule.');
  if (min && max && min.gt(max))
    fail(
      `asks for at least ${min.toFraction()} and at most ${max.toFraction()}. Lower the one or raise the other.`,
    );

  const names = (role: "agents" | "items"): Pick<Rule, "agents" | "items"> => {
    const list = rule[role];
    if (list == null) return {};
    if (!Array.isArray(list)) fail(`has "${role}": ${quote(list)}. Give a list of names.`);
    for (const entry of list)
      if (!indexOfNames(grid[role]).has(entry)) throw stranger(label, entry, role, grid[role]);
    return { [role]: [...new Set(list)] };
  };
  return {
    origin: "table",
    ...(name !== undefined && { name }),
    per,
    of,
    ...names("agents"),
    ...names("items"),
    ...(min && { min: min.toFraction() }),
    ...(max && { max: max.toFraction() }),
  };
}
