import type { StatedRule, TableInput } from "@evenhand/core";
import { anyLayout, counted, covers, grouped, parseExact, RELEASED } from "@evenhand/core/internal";
import { shortFigure } from "../numbers.js";
import { type Scene, sceneOf } from "../scene.js";
import { groupedBy, listOf } from "../words.js";
import { rangeOf, rangeText } from "./limits.js";
import { isPin, ruleText, scopeOf, unitOf } from "./wording.js";

/** More variants than this of one kind of rule are summed up in one sentence. */
const MOST_VARIANTS = 4;

/** A table's rules in a few sentences, however many it has: those that a report has under "The rules". */
export function summariseRules(table: TableInput): string[] {
  // A scene costs a pass over the items, and most tables have no rules.
  const layout = anyLayout(table, "written");
  return layout.rules.length === 0 && !layout.spans && covers(RELEASED, layout)
    ? []
    : statedRules(sceneOf(table, []));
}

/** The rules as understood. Rules that differ only in whom they hold for are said once. */
export function statedRules(scene: Scene): string[] {
  const { written, words } = scene;
  const setting = { layout: written.layout, words };
  const from = (origin: StatedRule["origin"]): StatedRule[] =>
    written.layout.rules.filter((rule) => rule.origin === origin);
  const families = groupedBy(from("table"), (rule) =>
    isPin(rule)
      ? "pins"
      : JSON.stringify([rule.per, rule.of, rule.name, rule.per === "agent" ? rule.items : rule.agents]),
  );
  const own = families.flatMap((family) => {
    const variants = groupedBy(
      family,
      ({ min, max, items }) => `${min} ${max} ${isPin(family[0]) && items}`,
    ).map(merged);
    return variants.length > MOST_VARIANTS
      ? summed(family, scene)
      : variants.map((rule) => ruleText(rule, setting));
  });
  return [
    ...own,
    ...from("rent").map((rule) => ruleText(rule, setting)),
    parts(from("even"), "Loads must be even", scene),
    parts(from("within"), `Hours must be within ${slackText(scene)} of each person's part`, scene),
    overlaps(from("clash").length > 0, scene),
    kept(from("kept")),
  ].flatMap((text) => text || []);
}

/** One rule for the owners of several that are otherwise the same. */
function merged(rules: StatedRule[]): StatedRule {
  const side = rules[0].per === "agent" ? "agents" : "items";
  const isAll = rules.some((rule) => !rule[side]);
  return { ...rules[0], [side]: isAll ? undefined : [...new Set(rules.flatMap((rule) => rule[side] ?? []))] };
}

function summed(family: StatedRule[], { written: { layout }, words }: Scene): string {
  const [first] = family;
  if (isPin(first)) {
    const pins = family.flatMap(({ agents = ["everyone"], items }) =>
      agents.map((agent) => `${items?.[0]} to ${agent}`),
    );
    return `${counted(pins.length, "assignment")} must be made: ${listOf(pins, 6)}.`;
  }
  const { agents = layout.agents, items = layout.items } = merged(family);
  const owners =
    first.per === "agent"
      ? `${grouped(agents.length)} ${words.people}`
      : `${grouped(items.length)} ${words.items}`;
  const span = (side: "min" | "max", lead: string): string | false => {
    const bounds = family.flatMap((rule) => rangeOf(rule)[side] ?? []).sort((a, b) => a.compare(b));
    const ends = new Set(bounds.length > 0 ? [bounds[0], bounds[bounds.length - 1]].map(shortFigure) : []);
    return ends.size > 0 && `${lead} ${ends.size > 1 ? "from" : "of"} ${[...ends].join(" to ")}`;
  };
  const spans = [span("min", "minima"), span("max", "maxima")].filter(Boolean).join(", and ");
  return `${owners} have limits of their own on ${unitOf(first, words)[1]}${scopeOf(first, { layout, words })}: ${spans}.`;
}

/** The rules that hold everyone near their part. */
function parts(rules: StatedRule[], lead: string, { words, has }: Scene): string | false {
  if (rules.length === 0) return false;
  if (rules.length === 1) return `${lead}: ${rangeText(rangeOf(rules[0]), ...unitOf(rules[0], words))} each.`;
  return `${lead}, allowing for ${has("weights") ? "weights and for " : ""}what each may ${words.take}.`;
}

function slackText({ terms: { within = 0 } }: Scene): string {
  const part = parseExact(within, () => '"within"');
  return part ? `${shortFigure(part.mul(100))}%` : String(within).replace(/\s+/, "");
}

function overlaps(
  canClash: boolean,
  { terms: { rest, allowOverlap }, layout, words }: Scene,
): string | false {
  if (allowOverlap && layout.spans) return `Someone may have ${words.items} that overlap.`;
  const gap = parseExact(rest, () => "The rest");
  if (gap?.gt(0)) {
    const amount = `${shortFigure(gap)} ${gap.equals(1) ? "hour" : "hours"}`;
    return `Nobody may have two ${words.items} that overlap, or with less than ${amount} between them.`;
  }
  return canClash && `Nobody may have two ${words.items} that overlap.`;
}

function kept(rules: StatedRule[]): string | false {
  const places = rules.reduce((sum, { agents = [], min }) => sum + agents.length * Number(min), 0);
  return (
    places > 0 && `${counted(places, "assignment")} must stay as ${places === 1 ? "it was" : "they were"}.`
  );
}
