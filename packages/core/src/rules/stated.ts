import { readAmount } from "../model/columns.js";
import type { Grid } from "../model/grid.js";
import { refuse } from "../support/errors.js";
import type { Fraction } from "../support/exact.js";
import { quoted, say, type Text } from "../support/message.js";
import { indexOfNames, nearest, stranger } from "../support/names.js";
import { quote } from "../support/text.js";
import type { Rule, StatedRule } from "../terms/index.js";
import { RULE_UNITS } from "../terms/lookup.js";
import { ruleLabel } from "./rule.js";

const FIELDS = ["name", "per", "of", "agents", "items", "min", "max", "together"];

/** Validates the rules that a table states. */
export function statedRules(rules: readonly Rule[], grid: Grid): StatedRule[] {
  if (!Array.isArray(rules))
    throw refuse.badTable`${quoted("rules", { field: "rules" })} is an object. Give a list of rules, like [{ "min": 1, "max": 2 }].`;
  return Array.from(rules, (rule, index) => {
    if (typeof rule === "object" && rule !== null && !Array.isArray(rule))
      return statedRule(rule, ruleLabel(rule, index), grid);
    throw refuse.badValue`${ruleLabel({}, index)} is ${quoted(rule)}. Give an object like { "max": 2 }.`;
  });
}

function statedRule(rule: Rule, label: Text, grid: Grid): StatedRule {
  const fail = (fault: string): never => {
    throw refuse.badValue`${label} ${fault}`;
  };
  const { name, per = "agent", of = "copies", together } = rule;
  const unknown = Object.keys(rule).find((field) => !FIELDS.includes(field));
  if (unknown !== undefined) fail(`has the unknown field ${quote(unknown)}. ${nearest(unknown, FIELDS)}`);
  if (name !== undefined && typeof name !== "string") fail("has a name that is no text. Put it in quotes.");
  if (per !== "agent" && per !== "item") fail(`has "per": ${quote(per)}. Write "agent" or "item".`);
  const measures = [...RULE_UNITS.keys()];
  if (!measures.includes(of)) fail(`has "of": ${quote(of)}. Write ${measures.map(quote).join(" or ")}.`);
  if (per === "item" && of !== "copies")
    fail(`adds up ${of} for each item. They are bounded for each agent.`);

  const bound = (side: "min" | "max"): Fraction | undefined => {
    const value = rule[side];
    if (value == null || (side === "max" && value === Number.POSITIVE_INFINITY)) return undefined;
    const exact = readAmount(value, () => say`${label}: its "${side}"`);
    return RULE_UNITS.get(of) !== "count" || exact.d === 1n
      ? exact
      : fail(`has "${side}": ${quote(value)}. Give a whole number.`);
  };
  const [min, max] = [bound("min"), bound("max")];
  const members = per === "agent" ? "items" : "agents";
  if (together != null && together !== true)
    fail(`has "together": ${quote(together)}. Write true, or leave it out.`);
  if (together && (min || max || of !== "copies" || rule[members] == null))
    fail(`has "together", so it needs the "${members}" that go together, and no "of", "min" or "max".`);
  if (!together && !min && rule.max == null)
    fail('has neither "min" nor "max". Give one of them, or remove the rule.');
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
    ...(together && { together }),
  };
}
