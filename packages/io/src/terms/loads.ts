import type { Rule } from "@evenhand/core";
import {
  badFlag,
  type Fraction,
  flagFor,
  measureNamed,
  quoted,
  refuse,
  say,
  sentence,
} from "@evenhand/core/internal";
import { describeFact, type Fact } from "../facts/fact.js";
import { spaced } from "../facts/labels.js";
import { fewNames } from "../notes.js";
import { askFor } from "../refusal.js";
import { folded } from "../text.js";
import type { FactSheet, NamedSet } from "./fact-sheet.js";
import { sameAs } from "./range.js";
import { requireHours } from "./schedule.js";
import { readHours } from "./units.js";

type MinOrMax = "min" | "max";

/** The limits on one thing: all items, their hours, or a group. */
type LoadLimits = Partial<Record<MinOrMax, { fact?: Fact; flag?: Fraction }>>;

export const NO_BOUND = /^([-–—]|none|any|no limit|unlimited|n\/a|∞)$/;

/** Each person's least and most, from the table and, for those who state none, from the options. */
export function readLoads(sheet: FactSheet, lacksHours: readonly boolean[] | undefined): Rule[] {
  const byScope = new Map<string, LoadLimits>();
  const entry = (scope: string, side: MinOrMax): NonNullable<LoadLimits[MinOrMax]> => {
    const limits = byScope.get(scope) ?? {};
    byScope.set(scope, limits);
    limits[side] ??= {};
    return limits[side];
  };
  for (const fact of sheet.facts)
    if (fact.topic === "min" || fact.topic === "max") entry(spaced(fact.scope ?? ""), fact.topic).fact = fact;
  for (const side of ["min", "max"] as const) {
    for (const part of String(sheet.reading.options[side] ?? "")
      .split(",")
      .filter(Boolean)) {
      const at = part.lastIndexOf("=");
      const [written, text] = [spaced(part.slice(0, Math.max(at, 0))), part.slice(at + 1)];
      const scope = written === "" && /h(ours?)?\s*$/i.test(text) ? "hours" : written;
      const flag = readBound(sheet, scope, text);
      if (!flag)
        throw refuse.badOption`${badFlag(side)} is ${quoted(part)}. Give a whole number, or write it like night=1 or hours=7.5.`;
      entry(scope, side).flag = flag;
    }
  }
  if (byScope.size === 0) return [];
  const groups = itemGroups(sheet);
  return [...byScope].flatMap(([scope, limits]) => {
    const fact = limits.max?.fact ?? limits.min?.fact;
    const source = fact ? quoted(fact.heading) : flagFor(limits.max ? "max" : "min", scope);
    if (isInHours(scope)) requireHours(sheet, lacksHours, source, fact);
    if (measureNamed(scope)) return rulesOn(sheet, scope, limits, { of: scope as Rule["of"] });
    const group = scope === "" ? undefined : (groups.get(scope) ?? itemNamed(sheet, scope, groups, fact));
    const counts = group ? { name: group.name, items: group.members } : {};
    return rulesOn(sheet, scope, limits, counts);
  });
}

function isInHours(scope: string): boolean {
  return measureNamed(scope)?.unit === "hours";
}

function readBound(sheet: FactSheet, scope: string, text: string): Fraction | undefined {
  if (isInHours(scope)) return readHours(text, sheet.number(text));
  const count = sheet.number(text);
  return count?.d === 1n && count.s > 0n ? count : undefined;
}

/** Those of a `group` column, or in JSON the items of each rule that has a name. */
function itemGroups(sheet: FactSheet): Map<string, NamedSet> {
  const groups = sheet.sets("group");
  for (const { name, items, per } of sheet.rules)
    if (typeof name === "string" && items && per !== "item")
      groups.set(spaced(name), { name, members: [...items] });
  return groups;
}

/** An item is a group of one, as in `--max dishes=3`. Anything else is refused. */
function itemNamed(
  sheet: FactSheet,
  scope: string,
  groups: ReadonlyMap<string, NamedSet>,
  fact: Fact | undefined,
): NamedSet {
  const name = sheet.ratings.items.find((item) => spaced(item) === scope);
  if (name !== undefined) return { name, members: [name] };
  const names = [...groups.values()].map((group) => group.name);
  const known =
    names.length > 0 ? `The groups are ${fewNames(names, 12)}` : 'Put items in it with a column "group"';
  if (!fact)
    throw refuse.unknownName`A limit is given for ${quoted(scope)}, but no item is in that group. ${known}.`;
  const place = fact.place ? say` (from ${fact.place(0)} on)` : "";
  throw askFor(
    "unknown-name",
    say`${quoted(fact.heading)}${place} limits the group ${quoted(scope)}, but no item is in it. ${known}.`,
    sheet.reading.summary.layout === "list"
      ? []
      : [{ label: "It is an item", options: { column: [`${fact.heading}=ratings`] } }],
    sheet.reading.summary.layout === "list" ? "" : " Or add:",
  );
}

/** One rule for all who have the same least and most. */
function rulesOn(sheet: FactSheet, scope: string, limits: LoadLimits, counts: Rule): Rule[] {
  const { agents } = sheet.ratings;
  const remedy = `Give ${isInHours(scope) ? "a number of hours" : "a whole number from 0 up"}, or leave it blank for no limit.`;
  const read = (text: string): Fraction | null | undefined =>
    NO_BOUND.test(folded(text)) ? null : readBound(sheet, scope, text);
  const [mins, maxes] = [limits.min?.fact, limits.max?.fact].map(
    (fact) => fact && sheet.each(fact, read, remedy),
  );
  const inFile = sheet.rules.filter(
    (rule) =>
      rule.per !== "item" &&
      (rule.of ?? "copies") === (counts.of ?? "copies") &&
      String(rule.items) === String(counts.items),
  );
  const ruled = (side: MinOrMax, name: string): boolean =>
    inFile.some((rule) => rule[side] != null && (!rule.agents || rule.agents.includes(name)));

  const bounds = sameAs(agents, (agent) => {
    const [ownMin, ownMax] = [mins?.[agent], maxes?.[agent]];
    let min = ownMin === undefined && !ruled("min", agents[agent]) ? limits.min?.flag : ownMin;
    let max = ownMax === undefined && !ruled("max", agents[agent]) ? limits.max?.flag : ownMax;
    if (min && max && min.gt(max)) {
      if (!ownMin && !ownMax)
        throw refuse.badOption`${badFlag("min")} asks for ${min}, but ${flagFor("max")} allows ${max}. Lower the one or raise the other.`;
      if (ownMin && ownMax) {
        const [least, most] = [limits.min?.fact, limits.max?.fact].map((fact) =>
          describeFact(fact as Fact, agent, sheet.ratings),
        );
        throw refuse.badValue`${sentence(least)} is ${min}, but ${most} is ${max}. Lower the one or raise the other.`;
      }
      sheet.reading.notes.say(
        say`${flagFor(ownMin ? "max" : "min")} gives way where someone's own limit is ${ownMin ? "higher" : "lower"}.`,
      );
      [min, max] = ownMin ? [min, min] : [max, max];
    }
    const hasMin = min && min.n > 0n;
    return hasMin || max
      ? { ...(hasMin && { min: numeric(min) }), ...(max && { max: numeric(max) }) }
      : undefined;
  });
  return bounds.map(([bound, names]) => ({
    ...counts,
    ...(names.length < agents.length && { agents: names }),
    ...bound,
  }));
}

/** A whole number as a number, and any other as exact text. */
export function numeric(value: Fraction | null | undefined): number | string {
  const text = (value as Fraction).toFraction();
  return /^\d{1,15}$/.test(text) ? Number(text) : text;
}
