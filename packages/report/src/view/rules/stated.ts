import type { StatedRule, TableInput } from "@evenhand/core";
import {
  anyLayout,
  counted,
  grouped,
  groupedBy,
  groupsOf,
  isBudget,
  isSimple,
  TERMS,
} from "@evenhand/core/internal";
import { shortFigure } from "../numbers.js";
import { type Scene, sceneOf } from "../scene.js";
import { itemLabel } from "../times.js";
import { listOf } from "../words.js";
import { rangeOf } from "./limits.js";
import {
  asWished,
  isPin,
  periodOf,
  ruleText,
  type Speech,
  scopeOf,
  termOf,
  termWording,
  unitOf,
} from "./wording.js";

/** More variants than this of one kind of rule are summed up in one sentence. */
const MOST_VARIANTS = 4;

/** A table's rules in a few sentences, however many it has: those that a report has under "The rules". */
export function summariseRules(table: TableInput): string[] {
  // A scene costs a pass over the items, and most tables have no rules.
  const layout = anyLayout(table, "written");
  return layout.rules.length === 0 && !layout.spans && isSimple(layout)
    ? []
    : statedRules(sceneOf(table, []));
}

/** The rules as understood. Rules that differ only in whom they hold for are said once. Budgets have a column. */
export function statedRules(scene: Scene): string[] {
  const { written, words } = scene;
  const speech = { layout: written.layout, words };
  const byTerm = groupedBy(written.layout.rules, termOf);
  const stated = scene.pattern ?? { ...speech, rules: byTerm.get(undefined) ?? [] };
  const families = groupsOf(
    stated.rules.filter((rule) => !isBudget(rule)),
    (rule) => {
      const { per, of, name, each, whole, together, turns, within, orNone, wish } = rule;
      const counted = [per !== "item" && rule.items, per !== "agent" && rule.agents];
      return JSON.stringify(
        isPin(rule) ? [wish] : [per, of, name, counted, each, whole, together, turns, within, orNone, wish],
      );
    },
  );
  const own = families.flatMap((family) => {
    const variants = groupsOf(
      family,
      ({ min, max, items }) => `${min} ${max} ${isPin(family[0]) && items}`,
    ).map(merged);
    return variants.length > MOST_VARIANTS
      ? asWished(family[0], summed(family, stated))
      : variants.map((rule) => ruleText(rule, stated));
  });
  const wording = termWording(speech);
  return [
    ...own,
    ...TERMS.flatMap((term) => term.words?.summary(wording, byTerm.get(term) ?? [], scene.terms) || []),
  ];
}

/** One rule for the owners of several that are otherwise the same. */
function merged(rules: StatedRule[]): StatedRule {
  const side = rules[0].per === "agent" ? "agents" : "items";
  const isAll = rules.some((rule) => !rule[side]);
  return { ...rules[0], [side]: isAll ? undefined : [...new Set(rules.flatMap((rule) => rule[side] ?? []))] };
}

function summed(family: StatedRule[], { layout, words }: Speech): string {
  const [first] = family;
  if (isPin(first)) {
    const pins = family.flatMap(({ agents = ["everyone"], items }) =>
      agents.map((agent) => `${itemLabel(items?.[0] as string, layout)} to ${agent}`),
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
  return `${owners} have limits of their own on ${unitOf(first, words)[1]}${scopeOf(first, { layout, words })}${periodOf(first)}: ${spans}${first.orNone ? ", unless they have none" : ""}.`;
}
