import {
  createInstance,
  type Instance,
  type Rule,
  rulesOf,
  type StatedRule,
  type Table,
  type TableInput,
} from "@evenhand/core";
import {
  anyLayout,
  capitalised,
  isAroundParts,
  isBudget,
  type Layout,
  measureNamed,
  parseExact,
  RULE_UNITS,
  TERMS,
  type TermDefinition,
  type Wording,
} from "@evenhand/core/internal";
import { moneyText, shortFigure } from "../numbers.js";
import { itemIndex } from "../scene.js";
import { dateOfAll, itemLabel, itemLabels, type Named, whenText } from "../times.js";
import { itemList, listOf, portion, type Words, wordsOf } from "../words.js";
import { isOnAll, rangeOf, rangeText } from "./limits.js";

/** What a rule is worded from. */
export interface Speech {
  layout: Named;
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

/**
 * One rule as a sentence, for a table that need not be complete.
 *
 * @example
 * describeRule({ max: 2 }, { agents: ["Ann", "Bo"], items: ["dishes"] }); // "Nobody may have more than 2 chores."
 */
export function describeRule(
  rule: Rule,
  table: Pick<Instance, "agents" | "items"> & Pick<Table, "kind" | "about">,
): string {
  const { kind = "chores", agents, items, about } = table;
  const { per = "agent", of = "copies" } = rule;
  const [min, max] = [rule.min, rule.max].map((bound) => parseExact(bound, () => "A bound")?.toFraction());
  const layout = { agents, items, about, n: agents.length, m: items.length };
  return ruleText(
    { ...rule, origin: "table", per, of, min, max },
    { layout, words: wordsOf({ kind, about }) },
  );
}

/** The term that a rule follows from. */
export function termOf({ origin }: StatedRule): TermDefinition | undefined {
  return TERMS.find((term) => (term.origin ?? term.name) === origin);
}

/** What a term words itself with. */
export function termWording(speech: Speech & { layout: Partial<Pick<Layout, "features">> }): Wording {
  const { layout, words } = speech;
  return {
    ...words,
    hasWeights: layout.features?.has("weights") ?? false,
    hasTimes: layout.spans !== undefined,
    figure: shortFigure,
    demand: (rule) => demandOf(rule as StatedRule, speech),
    sentence: (rule) => ruleText(rule as StatedRule, speech),
  };
}

/** A rule as a sentence. */
export function ruleText(rule: StatedRule, speech: Speech): string {
  return asWished(rule, specialText(rule, speech) ?? countText(rule, speech));
}

/** Marks the sentence of a wish. */
export function asWished({ wish }: StatedRule, sentence: string): string {
  return wish ? `If possible: ${sentence}` : sentence;
}

/** The rules that do not say how much someone or something has. */
function specialText(rule: StatedRule, speech: Speech): string | undefined {
  const { layout, words } = speech;
  const { agents, items = layout.items, origin, per, of, within } = rule;
  const some = agents && agents.length < layout.n && listOf(agents, MOST_NAMES);
  const { min, max } = rangeOf(rule);
  if (origin === "clash")
    return `Nobody may have two of the ${words.items} at ${momentOf(rule, layout)}: ${itemList(items, words, MOST_NAMES)}.`;
  if (rule.together) return togetherText(rule, speech);
  const group = groupOf(rule, speech);
  if (rule.turns)
    return `Everyone must take their turn${group && ` at ${group}`}: as many as their part, rounded up or down.`;
  if (within !== undefined) {
    const slack = parseExact(within, () => "The part")?.mul(100);
    return `Hours${scopeOf(rule, speech)} must be within ${slack ? `${shortFigure(slack)}%` : within} of each person's part.`;
  }
  if (rule.whole)
    return `${some || "Everyone"} must work ${group && `${group} on `}both days of a weekend, or neither.`;
  if (per === "all")
    return `${some ? `Together, ${some}` : `All ${words.people} together`} ${min && !rule.orNone ? "must" : "may"} have ${demandOf(rule, speech)}.`;
  if (!min || (of !== "running" && of !== "off")) return undefined;
  const run = of === "off" ? `days off${scopeOf(rule, speech)}` : group || "work";
  return `A run of ${run} must last ${rangeText({ min, max }, "day", "days")}${some ? `, for ${some}` : ""}.`;
}

function countText(rule: StatedRule, speech: Speech): string {
  const { layout, words } = speech;
  const { agents, items = layout.items, per } = rule;
  const [names, all] = per === "agent" ? [agents, layout.n] : [rule.items, layout.m];
  const { min, max } = rangeOf(rule);
  if (isBudget(rule))
    return `${agents ? listOf(agents, MOST_NAMES) : "Everyone"} can pay ${max ? `at most ${moneyText(max, layout)}` : "any sum"}.`;
  const isUnsaid = isPin(rule) || isOnAll(rule, layout) || (per === "item" && !agents);
  const label = rule.name && isUnsaid ? ` ("${rule.name}")` : "";
  const demand = isPin(rule)
    ? portion({ item: itemLabel(items[0], layout), count: Number(rule.min) })
    : demandOf(rule, speech);
  const [modal, verb] = [min ? "must" : "may", verbOf(rule)];
  if (names && (names.length < all || all === 1)) {
    const subject = per === "agent" ? listOf(names, MOST_NAMES) : itemsFirst(names, speech, MOST_NAMES);
    return `${subject} ${modal}${names.length > 1 && !max?.equals(0) ? " each" : ""} ${verb} ${demand}${label}.`;
  }
  if (min || !max)
    return `${per === "agent" ? "Everyone" : `Each ${words.item}`} ${modal} ${verb} ${demand}${label}.`;
  const [one, many] = unitOf(rule, words);
  const amount = max.equals(0)
    ? `any ${many}`
    : `more than ${shortFigure(max)} ${max.equals(1) ? one : many}`;
  const excess = amount + scopeOf(rule, speech) + periodOf(rule);
  return `${per === "agent" ? "Nobody" : `No ${words.item}`} may ${verb} ${excess}${label}.`;
}

export function verbOf({ origin, of }: StatedRule): string {
  return origin === "kept" ? "keep" : of === "running" || of === "weekends" ? "work" : "have";
}

function togetherText({ per, agents, items }: StatedRule, speech: Speech): string {
  const { layout, words } = speech;
  if (per === "agent") {
    const whose = agents && agents.length < layout.n ? `, for ${listOf(agents, MOST_NAMES)}` : "";
    return `${itemsFirst(items ?? [], speech, MOST_NAMES)} must go to the same ${words.people}${whose}.`;
  }
  const which =
    items && items.length < layout.m
      ? `, among ${itemList(itemLabels(items, layout), words, MOST_NAMES)}`
      : "";
  return `${listOf(agents ?? [], MOST_NAMES)} must have the same ${words.items}${which}.`;
}

/** Some items at the start of a sentence. A name keeps its own case. */
export function itemsFirst(names: readonly string[], { layout, words }: Speech, most?: number): string {
  const labels = itemLabels(names, layout);
  const text = itemList(labels, words, most);
  return text === listOf(labels, most) && labels.length === names.length ? text : capitalised(text);
}

/** What a rule is called in a sentence about something else. Rules of one origin share a name. */
export function ruleName(rule: StatedRule | undefined, speech: Speech): string {
  if (!rule) return "a rule that the table does not have";
  const { layout } = speech;
  const term = termOf(rule)?.words;
  if (term) return term.name(termWording(speech));
  if (isBudget(rule)) return "the budgets";
  const [noun, group] = [rule.wish ? "the wish" : "the rule", groupOf(rule, speech)];
  if (rule.origin === "turns" || isAroundParts(rule))
    return `${noun} of ${rule.of === "hours" ? "fair hours" : "turns"}${group && ` at ${group}`}`;
  if (rule.together) return `${noun} that ${listOf(membersOf(rule, layout), 3)} go together`;
  if (isPin(rule))
    return `${noun} that ${rule.agents ? listOf(rule.agents, 3) : "everyone"} must have ${itemLabel(rule.items?.[0] as string, layout)}`;
  const [names, all] =
    rule.per === "item" ? [rule.items && itemLabels(rule.items, layout), layout.m] : [rule.agents, layout.n];
  const whose = names && names.length < all ? ` for ${listOf(names, 3)}` : "";
  const demand = rule.whole ? `whole weekends${scopeOf(rule, speech)}` : demandOf(rule, speech);
  return `${noun} of ${demand}${rule.per === "all" ? " in all" : ""}${whose}`;
}

/** Those that go together. */
export function membersOf({ per, agents = [], items = [] }: StatedRule, layout: Named): readonly string[] {
  return per === "agent" ? items.map((item) => itemLabel(item, layout)) : agents;
}

/** The names of some rules, each once. */
export function ruleNames(
  indexes: readonly number[],
  speech: Speech & { layout: Layout },
  most = 4,
  last = "and",
): string {
  const names = new Set(indexes.map((index) => ruleName(speech.layout.rules[index], speech)));
  const shown = [...names].slice(0, names.size > most ? most - 1 : most);
  return listOf(
    names.size > most ? [...shown, `${names.size - shown.length} other rules`] : shown,
    most,
    last,
  );
}

/** Whether a rule just makes people hold one item. */
export function isPin({ per, of, items, min, max, each, week, orNone }: StatedRule): boolean {
  const isLeast = Number(min) > 0 && max === undefined && !each && !week && !orNone;
  return per === "agent" && of === "copies" && items?.length === 1 && isLeast;
}

/** What a rule asks of each owner: `at most 1 shift of "night" a week`, `at least 1 person from "first aid"`. */
export function demandOf(rule: StatedRule, speech: Speech): string {
  return amountOf(rule, speech.words) + scopeOf(rule, speech) + periodOf(rule);
}

/** `2 or 3 chores`, `either none or 5 to 9 people`. */
export function amountOf(rule: StatedRule, words: Words): string {
  const range = rangeOf(rule);
  const amount = rangeText(range, ...unitOf(rule, words), RULE_UNITS.get(rule.of) === "count");
  return rule.orNone && range.min ? `either none, or ${amount}` : amount;
}

export function periodOf({ each, week }: StatedRule): string {
  return each || week ? ` a ${each ?? "week"}` : "";
}

export function unitOf({ per, of }: StatedRule, words: Words): [one: string, many: string] {
  if (per === "item") return [words.person, words.people];
  if (of === "rest") return ["hour of rest", "hours of rest"];
  return measureNamed(of)?.nouns(words) ?? (per === "all" ? ["place", "places"] : [words.item, words.items]);
}

/** What a rule counts, unless that is everything: ` of "night"`, ` from among Ann and Bo`. */
export function scopeOf(rule: StatedRule, speech: Speech): string {
  const { per, of, name, agents, items = [] } = rule;
  if (per === "item")
    return agents ? ` from ${name ? `"${name}"` : `among ${listOf(agents, MOST_NAMES)}`}` : "";
  const group = groupOf(rule, speech);
  if (of === "rest")
    return group
      ? ` after ${group}, before any other ${speech.words.item}`
      : ` between two ${speech.words.items}`;
  const date = group && dateOfAll(items, speech.layout);
  if (date) return ` on ${date}`;
  return group && ` ${of === "off" ? "from" : !name && items.length > 1 ? "among" : "of"} ${group}`;
}

/** The items that a rule counts, unless that is all, or all of a week's. */
function groupOf(rule: StatedRule, { layout, words }: Speech): string {
  const { name, items, week } = rule;
  if (!items || isOnAll(rule, layout) || (week && !name)) return "";
  return name ? `"${name}"` : itemList(itemLabels(items, layout), words, MOST_NAMES);
}

/** When the items of a clash are all running: as the last of them starts. */
export function momentOf({ name, items = [] }: StatedRule, layout: Named): string {
  if (layout.clock !== "date" && layout.firstDay === undefined) return name as string;
  const starts = items.map((item) => layout.spans?.[itemIndex(layout, item)]?.start as number);
  return whenText(
    starts.reduce((a, b) => Math.max(a, b)),
    layout,
  );
}
