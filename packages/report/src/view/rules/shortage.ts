import type { Shortage, StatedRule, Term } from "@evenhand/core";
import { CANNOT, capitalised, costRows, grouped, type Layout } from "@evenhand/core/internal";
import { exact, shortFigure } from "../numbers.js";
import { itemIndex, type Scene } from "../scene.js";
import { itemLabel, itemLabels } from "../times.js";
import { headCount, itemCount, itemList, listOf } from "../words.js";
import { demandOf, isPin, itemsFirst, momentOf, ruleNames, scopeOf, unitOf } from "./wording.js";

type Unit = "place" | "hour";

/** What is needed and what there is room for. One whose terms do not add up in a sentence has no `advice`. */
export interface ShortageWords {
  reason: string;
  /** What would close this gap, apart from easing a rule. */
  advice?: string;
}

export function shortageWords(shortage: Shortage, scene: Scene): ShortageWords {
  const { needs, limits } = shortage;
  const terms = [...needs, ...limits];
  const unit = unitIn(terms, scene.layout);
  const hasRule = ({ rule }: Term): boolean => rule !== undefined;
  if (unit && !needs.some(hasRule) && limits.every(hasRule))
    return crowded(shortage, scene) ?? tooFewPeople(shortage, unit, scene);
  const [times, other] = new Set(needs.map(({ times = "1" }) => times));
  if (times && !other && !needs.some(hasRule) && limits.every(hasRule)) {
    // The room bounds the places that are filled, whatever the limits count.
    const [needed, room] = [shortage.needed, shortage.room].map((sum) =>
      exact(sum).div(exact(times)).floor().toFraction(),
    );
    if (Number(room) >= 0) return tooFewPeople({ ...shortage, needed, room }, "place", scene);
  }
  // Minima of people and of items do not add up in a sentence.
  const isOneSided = new Set(needs.map(({ agent }) => agent === undefined)).size === 1;
  if (unit && isOneSided && needs.every(hasRule)) return tooHighMinima(shortage, unit, scene);
  const [filled, capped] = [needs, limits].map((some) => some.filter((term) => !hasRule(term)));
  const crews = [
    filled.length > 0 && `fills ${itemsText(filled, scene)}`,
    capped.length > 0 && `has no more people than allowed for ${itemsText(capped, scene)}`,
  ].filter(Boolean);
  const which = crews.length > 0 ? ` that ${crews.join(", and ")}${crews.length > 1 ? "," : ""}` : "";
  return { reason: `No ${scene.words.division}${which} can keep ${ruleNames(rulesIn(terms), scene, 8)}.` };
}

/** One moment needs more people than can come. */
function crowded({ needs, limits, needed, room }: Shortage, scene: Scene): ShortageWords | undefined {
  const { layout, words, terms } = scene;
  const [clash, ...others] = rulesIn(limits).map((rule) => layout.rules[rule]);
  if (
    clash?.origin !== "clash" ||
    others.length > 0 ||
    !needs.every(({ item }) => clash.items?.includes(item as string))
  )
    return undefined;
  const rest = terms.rest === undefined ? "" : ", counting the rest between them";
  return {
    reason: `${capitalised(momentOf(clash, layout))} needs ${headCount(Number(needed), words)}, for ${itemsText(needs, scene)}${rest}; ${roomText(room)} can come.`,
    advice: `Find ${gapText(needed, room)} more for that time, or move or shrink one of those ${words.items}.`,
  };
}

/** Items need more places, or hours, than those who may take them have room for. */
function tooFewPeople({ needs, limits, needed, room }: Shortage, unit: Unit, scene: Scene): ShortageWords {
  const { layout, words } = scene;
  const names = needs.map(({ item }) => item as string);
  const items = names.map((name) => itemIndex(layout, name));
  const ableIn = (rows: readonly { codes: ArrayLike<number> }[]): number =>
    rows.filter(({ codes }) => items.some((item) => codes[item] !== CANNOT)).length;
  const [able, willing] = [ableIn(costRows(layout)), ableIn(layout.rows)];
  const [them, need] = items.length > 1 ? ["them", "need"] : ["it", "needs"];
  const subject =
    items.length > 1 && items.length === layout.quantities.filter(Boolean).length
      ? `The ${itemCount(items.length, words)}`
      : itemsFirst(names, scene);
  const demand = (): string => {
    if (unit === "hour") return amountOf(needed, "hour", "hours");
    if (words.item === "paper") return amountOf(needed, "review", "reviews");
    return items.length > 1
      ? `${amountOf(needed, "place", "places")} filled`
      : headCount(Number(needed), words);
  };
  const supply = (): string => {
    if (able === 0) return `nobody may ${words.take} ${them}`;
    if (unit === "place" && limits.length === 0 && exact(room).equals(able))
      return `only ${able} may ${words.take} ${them}`;
    return `the ${headCount(able, words)} who may ${words.take} ${them} ${able === 1 ? "has" : "have"} room for ${numberText(room)}`;
  };
  const barred = willing > able ? ` Their own maxima bar ${headCount(willing - able, words)} who could.` : "";
  const helpers = limits.some(({ agent }) => agent === undefined)
    ? "from other teams"
    : `who can ${words.take} ${them}`;
  return {
    reason: `${subject} ${need} ${demand()}; ${supply()}${underText(limits, scene)}.${barred}`,
    advice: `To close the gap of ${gapText(needed, room)}: find more ${words.people} ${helpers}, or ask for fewer.`,
  };
}

/** Rules ask more of some people, or some items, than is open to them. */
function tooHighMinima({ needs, limits, needed, room }: Shortage, unit: Unit, scene: Scene): ShortageWords {
  const { layout, words } = scene;
  const rules = rulesIn(needs).map((rule): StatedRule => layout.rules[rule]);
  const [first] = rules;
  const owners = [...new Set(needs.map(({ agent, item }) => agent ?? itemLabel(item as string, layout)))];
  const all = rulesIn([...needs, ...limits]);
  if (unit === "hour" && all.length === 1 && owners.length === 1 && limits.length === 1) {
    return {
      reason: `${owners[0]} must have ${demandOf(first, scene)}, but no set of ${words.items} comes to that.`,
      advice: `Split the longer ${words.items}.`,
    };
  }
  if (rules.every(isPin)) {
    const pins = needs.map(
      ({ rule, agent }) =>
        `${itemLabel(layout.rules[rule as number].items?.[0] as string, layout)} to ${agent}`,
    );
    return {
      reason: `The rules give ${listOf([...new Set(pins)], 6)}, which is ${amountOf(needed, "place", "places")}; ${roomText(room)} can be had${underText(limits, scene)}.`,
      advice: `Drop ${pins.length > 1 ? "some of these" : "that"}, or make room.`,
    };
  }
  const isAlike = rules.every(
    (rule) => rule.per === first.per && scopeOf(rule, scene) === scopeOf(first, scene),
  );
  const amount = isAlike
    ? amountOf(needed, ...unitOf(first, words)) + scopeOf(first, scene)
    : amountOf(needed, unit, `${unit}s`);
  const more =
    first.per === "agent" ? `${words.items} that they can ${words.take}` : `${words.people} who would count`;
  return {
    reason: `${listOf(owners, 6)} must have ${amount}${needs.length > 1 ? " in all" : ""}, but ${roomText(room)} can be had${underText(limits, scene)}.`,
    advice: `Add ${more}.`,
  };
}

/** What a shortage counts, if all its terms count the same thing one for one. */
function unitIn(terms: readonly Term[], layout: Layout): Unit | undefined {
  const counts = (of: "copies" | "hours"): boolean =>
    terms.every(({ rule, item, times = "1" }) => {
      if (rule !== undefined)
        return layout.rules[rule]?.of === of && isCount(layout.rules[rule]) && exact(times).equals(1);
      const hours = layout.hours?.[itemIndex(layout, item as string)] || 0;
      return exact(times).equals(of === "copies" ? 1 : layout.hourUnit.mul(hours));
    });
  return counts("copies") ? "place" : counts("hours") ? "hour" : undefined;
}

function isCount({ per, together, orNone }: StatedRule): boolean {
  return per !== "all" && !together && !orNone;
}

export function rulesIn(terms: readonly Term[]): number[] {
  return [...new Set(terms.flatMap(({ rule }) => rule ?? []))];
}

function underText(limits: readonly Term[], scene: Scene): string {
  return rulesIn(limits).length > 0 ? `, under ${ruleNames(rulesIn(limits), scene)}` : "";
}

function itemsText(terms: readonly Term[], { layout, words }: Scene): string {
  return itemList(
    itemLabels(
      terms.map(({ item }) => item as string),
      layout,
    ),
    words,
  );
}

function numberText(amount: string): string {
  return exact(amount).d === 1n ? grouped(Number(amount)) : shortFigure(amount);
}

function amountOf(amount: string, one: string, many: string): string {
  return `${numberText(amount)} ${exact(amount).equals(1) ? one : many}`;
}

function gapText(needed: string, room: string): string {
  return numberText(exact(needed).sub(exact(room)).toFraction());
}

function roomText(room: string): string {
  return exact(room).equals(0) ? "none" : `only ${numberText(room)}`;
}
