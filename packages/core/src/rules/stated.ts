import { readAmount } from "../model/columns.js";
import { hasDays } from "../model/days.js";
import type { Grid } from "../model/grid.js";
import type { Timing } from "../model/timing.js";
import { refuse } from "../support/errors.js";
import type { Fraction } from "../support/exact.js";
import { quoted, say, type Text } from "../support/message.js";
import { indexOfNames, nearest, stranger } from "../support/names.js";
import { quote } from "../support/text.js";
import type { Rule, StatedRule } from "../terms/index.js";
import { RULE_UNITS } from "../terms/lookup.js";
import { isAroundParts, ruleLabel } from "./rule.js";

/** The fields that say more of a rule, with the values that each may have. */
const MARKS: Record<string, readonly unknown[]> = {
  together: [true],
  turns: [true],
  whole: [true],
  each: ["day", "week"],
  orNone: [true],
  wish: [true],
};
export const RULE_FIELDS = [
  "name",
  "per",
  "of",
  "agents",
  "items",
  "min",
  "max",
  "within",
  "week",
  ...Object.keys(MARKS),
];

/** What each of those needs the rule to be. The first four stand in place of bounds. */
const NEEDS: Record<string, { of: readonly string[]; isPerAgent?: boolean }> = {
  together: { of: ["copies"] },
  turns: { of: ["copies"], isPerAgent: true },
  within: { of: ["hours"], isPerAgent: true },
  whole: { of: ["weekends"] },
  each: { of: ["copies", "hours"], isPerAgent: true },
  orNone: { of: ["copies", "hours"] },
};

/** Validates the rules that a table states. */
export function statedRules(rules: readonly Rule[], grid: Grid & Timing): StatedRule[] {
  if (!Array.isArray(rules))
    throw refuse.badTable`${quoted("rules", { field: "rules" })} is an object. Give a list of rules, like [{ "min": 1, "max": 2 }].`;
  return Array.from(rules, (rule, index) => {
    if (typeof rule === "object" && rule !== null && !Array.isArray(rule))
      return statedRule(rule, ruleLabel(rule, index), grid);
    throw refuse.badValue`${ruleLabel({}, index)} is ${quoted(rule)}. Give an object like { "max": 2 }.`;
  });
}

function statedRule(rule: Rule, label: Text, grid: Grid & Timing): StatedRule {
  const fail = (fault: string): never => {
    throw refuse.badValue`${label} ${fault}`;
  };
  const { name, per = "agent", of = "copies", together, within, week } = rule;
  const unknown = Object.keys(rule).find((field) => !RULE_FIELDS.includes(field));
  if (unknown !== undefined)
    fail(`has the unknown field ${quote(unknown)}. ${nearest(unknown, RULE_FIELDS)}`);
  if (name !== undefined && typeof name !== "string") fail("has a name that is no text. Put it in quotes.");
  if (!["agent", "item", "all"].includes(per))
    fail(`has "per": ${quote(per)}. Write "agent", "item" or "all".`);
  const measures = [...RULE_UNITS.keys()];
  if (!measures.includes(of)) fail(`has "of": ${quote(of)}. Write ${measures.map(quote).join(" or ")}.`);
  if (per !== "agent" && of !== "copies" && (per === "item" || of !== "hours"))
    fail(
      `adds up ${of} for ${per === "item" ? "each item" : "all together"}. They are bounded for each agent.`,
    );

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
  const marks = Object.entries(rule).filter(([field, value]) => field in MARKS && value != null);
  for (const [field, value] of marks)
    if (!MARKS[field].includes(value))
      fail(
        `has "${field}": ${quote(value)}. Write ${MARKS[field].map((each) => JSON.stringify(each)).join(" or ")}, or leave it out.`,
      );
  if (together && (min || max || of !== "copies" || per === "all" || rule[members] == null))
    fail(`has "together", so it needs the "${members}" that go together, and no "of", "min" or "max".`);
  const [kind, other] = Object.keys(NEEDS).filter((field) => rule[field as keyof Rule] != null);
  if (other) fail(`has both "${kind}" and "${other}". Make two rules of it, or remove one.`);
  if (kind && (!NEEDS[kind].of.includes(of) || (NEEDS[kind].isPerAgent && per !== "agent")))
    fail(
      `has "${kind}", which is for a rule${NEEDS[kind].isPerAgent ? " per agent" : ""} of ${NEEDS[kind].of.map(quote).join(" or ")}. Correct its "of" or its "per".`,
    );
  const isBoundless = kind !== undefined && kind !== "each" && kind !== "orNone";
  if (isBoundless && (min || max))
    fail(`has "${kind}", which stands in place of "min" and "max". Remove those.`);
  if (isAroundParts(rule) && rule.agents != null)
    fail(`has "${kind}", which holds for everyone. Remove its "agents".`);
  if (of === "rest" && max) fail('is a rest, which has no "max". Give only its "min".');
  if (of === "payment" && rule.wish) fail('is a budget, which cannot be a wish. Remove its "wish".');
  if (!isBoundless && !min && rule.max == null)
    fail('has neither "min" nor "max". Give one of them, or remove the rule.');
  if (min && max && min.gt(max))
    fail(
      `asks for at least ${min.toFraction()} and at most ${max.toFraction()}. Lower the one or raise the other.`,
    );

  if (week != null && !(Number.isSafeInteger(week) && week > 0))
    fail(`has "week": ${quote(week)}. Give a whole number from 1, or leave it out.`);
  if (of === "weekends" && hasDays(grid) && grid.clock === "day")
    fail(
      "is about weekends, but the days have no weekdays. Give each item its weekday, or its date with the year.",
    );
  if (of === "rest" && !grid.spans)
    fail("is a rest, but the items have no times. Give each a start and an end.");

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
    ...(week != null && { week }),
    ...(within != null && { within }),
    ...Object.fromEntries(marks.sort(([a], [b]) => (a < b ? -1 : 1))),
  };
}
