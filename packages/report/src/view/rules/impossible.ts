import type { Shortage, StatedRule, Term } from "@evenhand/core";
import { CANNOT, capitalised, costRows, type Layout } from "@evenhand/core/internal";
import { exact, shortFigure } from "../numbers.js";
import { itemIndex, type Scene } from "../scene.js";
import { itemLabel } from "../times.js";
import { groupedBy, headCount, itemCount, itemList, listOf, sentences } from "../words.js";
import { itemsFirst, momentOf, ruleNames, scopeOf, unitOf } from "./wording.js";

/** Why no division keeps the rules, or none that does is fair, and what would help. */
export function impossibleTexts(scene: Scene): string[] {
  const { layout, result, words } = scene;
  if (!result.impossible) return [];
  const { what, witness, basis, rules = [] } = result.impossible;
  const proof = basis === "search" ? "A finished search showed that no division" : "No division";
  if (witness) return shortageTexts(witness, scene);
  if (what === "rules") {
    return [
      rules.length > 0
        ? `${proof} keeps ${ruleNames(rules, scene, 8)}${rules.length > 1 ? " together" : ""}. Ease one of these, or add ${words.people}.`
        : `${proof} keeps every rule. Ease some of them, or add ${words.people}.`,
    ];
  }
  const cause = layout.past ? "Past work is too uneven to be made up by these alone." : undefined;
  return [
    sentences(
      `${proof}${scene.has("rules") ? " that keeps the rules" : ""} is both efficient and envy-free up to one ${words.item}.`,
      rules.length > 0
        ? `What forces this is ${ruleNames(rules, scene, 8)}: ease that for a fairer one.`
        : cause,
    ),
  ];
}

/** A shortage as what is needed, what there is room for, and a remedy. */
export function shortageTexts(shortage: Shortage, scene: Scene): string[] {
  const { layout } = scene;
  const { needs, limits } = shortage;
  const rulesIn = (terms: Term[]): number[] => terms.flatMap(({ rule }) => rule ?? []);
  const ruleOf = ({ rule }: Term): StatedRule | undefined =>
    rule === undefined ? undefined : layout.rules[rule];
  const unit = unitIn([...needs, ...limits], layout);
  const under = rulesIn(limits).length > 0 ? ruleNames(rulesIn(limits), scene) : undefined;
  if (unit && needs.every((term) => !ruleOf(term)) && limits.every(ruleOf))
    return tooFewPeople(shortage, unit, under, scene);

  const all = ruleNames(rulesIn([...needs, ...limits]), scene, 8);
  if (!unit || !needs.every(ruleOf)) {
    const items = [...needs, ...limits].flatMap((term) => (ruleOf(term) ? [] : (term.item as string)));
    const crews =
      items.length > 0 ? `, and gives the right number of people to ${itemsText(items, scene)}` : "";
    return [`No division keeps ${all}${crews}. Ease one of these.`];
  }
  const [first] = needs.map(ruleOf) as StatedRule[];
  const owners = [...new Set(needs.map(({ agent, item }) => (agent ?? item) as string))];
  const isAlike = needs.every((term) => scopeOf(ruleOf(term) as StatedRule, scene) === scopeOf(first, scene));
  const [one, many] = isAlike ? unitOf(first, scene.words) : [unit, `${unit}s`];
  const needed = `${amountOf(shortage.needed, one, many)}${isAlike ? scopeOf(first, scene) : ""}`;
  const asked = ruleNames(rulesIn(needs), scene);
  return [
    `${listOf(owners, 6)} must have ${needed}${owners.length > 1 ? " in all" : ""}, but ${roomText(shortage.room)} can be had${under ? `, under ${under}` : ""}.`,
    `Ease ${asked}${under ? `, or ${under}` : ""}; or ${first.per === "agent" ? `add ${scene.words.items} that they can ${scene.words.take}` : `add ${scene.words.people} who would count`}.`,
  ];
}

/** Items need more places, or hours, than those who may take them have room for. */
function tooFewPeople(
  { needs, limits, needed, room }: Shortage,
  unit: string,
  under: string | undefined,
  scene: Scene,
): string[] {
  const { layout, words } = scene;
  const names = needs.map(({ item }) => item as string);
  const items = names.map((name) => itemIndex(layout, name));
  const able = costRows(layout).filter(({ codes }) => items.some((item) => codes[item] !== CANNOT)).length;
  const gap = exact(needed).sub(exact(room));
  const [clash, ...others] = groupedBy(limits, ({ rule }) => rule).map(
    ([{ rule }]) => layout.rules[rule as number],
  );
  if (
    clash?.origin === "clash" &&
    others.length === 0 &&
    names.every((name) => clash.items?.includes(name))
  ) {
    return [
      `${capitalised(momentOf(clash, layout))} needs ${headCount(Number(needed), words)}, for ${itemsText(names, scene)}; ${roomText(room)} can come.`,
      `Find ${shortFigure(gap)} more for that time, or move or shrink one of those ${words.items}.`,
    ];
  }
  const [them, need] = items.length > 1 ? ["them", "need"] : ["it", "needs"];
  const subject =
    items.length === layout.m && layout.m > 1
      ? `The ${itemCount(layout.m, words)}`
      : itemsFirst(names, scene);
  const demand =
    unit === "hour"
      ? amountOf(needed, "hour", "hours")
      : words.item === "paper"
        ? amountOf(needed, "review", "reviews")
        : items.length === 1
          ? headCount(Number(needed), words)
          : `${amountOf(needed, "place", "places")} filled`;
  const supply =
    able === 0
      ? `nobody may ${words.take} ${them}`
      : limits.length === 0 && exact(room).equals(able)
        ? `only ${able} can ${words.take} ${them}`
        : `the ${headCount(able, words)} who may ${words.take} ${them} ${able === 1 ? "has" : "have"} room for ${shortFigure(room)}`;
  const teams = limits.some(({ agent }) => agent === undefined);
  return [
    `${subject} ${need} ${demand}; ${supply}${under ? `, under ${under}` : ""}.`,
    `To close the gap of ${shortFigure(gap)}: ${under ? "ease that, " : ""}find more ${words.people} ${teams ? "from other teams" : `who can ${words.take} ${them}`}, or ask for fewer.`,
  ];
}

/** What a shortage counts, if all its terms count the same thing one for one. */
function unitIn(terms: readonly Term[], layout: Layout): "place" | "hour" | undefined {
  const counts = (of: "copies" | "hours"): boolean =>
    terms.every(({ rule, item, times = "1" }) => {
      if (rule !== undefined) return layout.rules[rule]?.of === of && exact(times).equals(1);
      const hours = layout.hours?.[itemIndex(layout, item as string)] || 0;
      return exact(times).equals(of === "copies" ? 1 : layout.hourUnit.mul(hours));
    });
  return counts("copies") ? "place" : counts("hours") ? "hour" : undefined;
}

function itemsText(names: readonly string[], { layout, words }: Scene): string {
  return itemList(
    names.map((name) => itemLabel(name, layout)),
    words,
  );
}

function amountOf(amount: string, one: string, many: string): string {
  return `${shortFigure(amount)} ${exact(amount).equals(1) ? one : many}`;
}

function roomText(room: string): string {
  return exact(room).equals(0) ? "none" : `only ${shortFigure(room)}`;
}
