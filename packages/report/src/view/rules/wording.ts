import { createInstance, rulesOf, type StatedRule, type TableInput } from "@evenhand/core";
import { anyLayout, capitalised, type Layout } from "@evenhand/core/internal";
import { itemIndex } from "../scene.js";
import { itemLabel, whenText } from "../times.js";
import { itemList, listOf, portion, type Words, wordsOf } from "../words.js";
import { isOnAll, rangeOf, rangeText } from "./limits.js";

/** What a rule is worded from. */
export interface Setting {
  layout: Layout;
  words: Words;
}

const MOST_NAMES = 6;

/**
 * A sentence for each rule of a table, at the indexes of `rulesOf`: its own rules, then those that follow from its
 * other terms.
 *
 * @example
 * describeRules({ values: [[1, 2], [2, 1]], rules: [{ max: 1 }] }); // ["Everyone may have at most 1 chore."]
 */
export function describeRules(table: TableInput): string[] {
  const instance = createInstance(table);
  const layout = anyLayout(instance, "written");
  const words = wordsOf(layout);
  return rulesOf(instance).map((rule) => ruleText(rule, { layout, words }));
}

/** A rule as a sentence. */
export function ruleText(rule: StatedRule, setting: Setting): string {
  const { layout, words } = setting;
  const { agents, items = layout.items, origin, per } = rule;
  if (origin === "clash")
    return `Nobody may have two of the ${words.items} at ${momentOf(rule, layout)}: ${itemList(items, words, MOST_NAMES)}.`;
  const [names, all] = per === "agent" ? [agents, layout.n] : [rule.items, layout.m];
  const { min, max } = rangeOf(rule);
  const isUnsaid = isPin(rule) || isOnAll(rule, layout) || (per === "item" && !agents);
  const label = rule.name && isUnsaid ? ` ("${rule.name}")` : "";
  const demand = isPin(rule)
    ? portion({ item: itemLabel(items[0], layout), count: Number(rule.min) })
    : demandOf(rule, setting);
  const [modal, verb] = [min ? "must" : "may", origin === "kept" ? "keep" : "have"];
  if (names && (names.length < all || all === 1)) {
    const subject = per === "agent" ? listOf(names, MOST_NAMES) : itemsFirst(names, setting, MOST_NAMES);
    return `${subject} ${modal}${names.length > 1 && !max?.equals(0) ? " each" : ""} ${verb} ${demand}${label}.`;
  }
  if (min || !max)
    return `${per === "agent" ? "Everyone" : `Each ${words.item}`} ${modal} ${verb} ${demand}${label}.`;
  const excess = demand.replace(/^at most/, "more than").replace(/^no/, "any");
  return `${per === "agent" ? "Nobody" : `No ${words.item}`} may have ${excess}${label}.`;
}

/** Some items at the start of a sentence. A name keeps its own case. */
export function itemsFirst(names: readonly string[], { layout, words }: Setting, most?: number): string {
  const text = itemList(
    names.map((name) => itemLabel(name, layout)),
    words,
    most,
  );
  return text.startsWith(`${words.items} `) ? capitalised(text) : text;
}

/** What a rule is called in a sentence about something else. Rules of one origin share a name. */
export function ruleName(rule: StatedRule | undefined, setting: Setting): string {
  if (!rule) return "a rule that the table does not have";
  const { layout, words } = setting;
  if (rule.origin !== "table") {
    return {
      even: "the rule of even loads",
      within: "the rule of fair hours",
      clash: "the rule against overlaps",
      kept: "the kept assignments",
      rent: `the rule of one ${words.item} each`,
    }[rule.origin];
  }
  if (isPin(rule))
    return `the rule that ${rule.agents ? listOf(rule.agents, 3) : "everyone"} must have ${itemLabel(rule.items?.[0] as string, layout)}`;
  const [names, all] = rule.per === "agent" ? [rule.agents, layout.n] : [rule.items, layout.m];
  const whose = names && names.length < all ? ` for ${listOf(names, 3)}` : "";
  return `the rule of ${demandOf(rule, setting)}${whose}`;
}

/** The names of some rules, each once. */
export function ruleNames(indexes: readonly number[], setting: Setting, most = 4, last = "and"): string {
  const names = new Set(indexes.map((index) => ruleName(setting.layout.rules[index], setting)));
  const shown = [...names].slice(0, names.size > most ? most - 1 : most);
  return listOf(
    names.size > most ? [...shown, `${names.size - shown.length} other rules`] : shown,
    most,
    last,
  );
}

/** Whether a rule just makes people hold one item. */
export function isPin({ per, of, items, min, max }: StatedRule): boolean {
  return per === "agent" && of === "copies" && items?.length === 1 && Number(min) > 0 && max === undefined;
}

/** What a rule asks of each owner: `at most 1 shift of "night"`, `at least 1 person from "first aid"`. */
export function demandOf(rule: StatedRule, setting: Setting): string {
  return rangeText(rangeOf(rule), ...unitOf(rule, setting.words)) + scopeOf(rule, setting);
}

export function unitOf({ per, of }: StatedRule, words: Words): [one: string, many: string] {
  return per === "item"
    ? [words.person, words.people]
    : of === "hours"
      ? ["hour", "hours"]
      : [words.item, words.items];
}

/** What a rule counts, unless that is everything: ` of "night"`, ` from among Ann and Bo`. */
export function scopeOf(rule: StatedRule, { layout, words }: Setting): string {
  const { per, name, agents, items = [] } = rule;
  if (per === "item")
    return agents ? ` from ${name ? `"${name}"` : `among ${listOf(agents, MOST_NAMES)}`}` : "";
  if (isOnAll(rule, layout)) return "";
  return name
    ? ` of "${name}"`
    : ` ${items.length > 1 ? "among" : "of"} ${itemList(items, words, MOST_NAMES)}`;
}

/** When the items of a clash are all running: as the last of them starts. */
export function momentOf({ name, items = [] }: StatedRule, layout: Layout): string {
  if (layout.clock !== "date") return name as string;
  const starts = items.map((item) => layout.spans?.[itemIndex(layout, item)]?.start as number);
  return whenText(
    starts.reduce((a, b) => Math.max(a, b)),
    layout,
  );
}
