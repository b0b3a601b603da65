import type { StatedRule } from "@evenhand/core";
import { counted, groupsOf, isLinear } from "@evenhand/core/internal";
import { exact, sumText } from "../numbers.js";
import type { Scene } from "../scene.js";
import { itemLabel } from "../times.js";
import { listOf, sentences } from "../words.js";
import { isPlainRange } from "./limits.js";
import { ruleName, termOf, unitOf } from "./wording.js";

const MOST_NAMED = 3;

/**
 * Which rules cost most. By duality, easing a bound by one lowers the sum of rate × cost by at most its multiplier.
 * So if nobody else loses, one person gains at most the multiplier over her rate. Rules are ranked by the sum of
 * their multipliers' sizes.
 */
export function costliestRules(scene: Scene): string[] {
  const { layout, words, result, terms } = scene;
  const { status, certificate } = result.properties.po ?? {};
  if (status !== "holds" || certificate?.type !== "rates") return [];
  const rates = new Map(certificate.rates.map(({ agent, rate }) => [agent, exact(rate)]));
  const isFixed = (rule?: StatedRule): boolean =>
    Boolean(rule && (rule.together || termOf(rule)?.words?.isFixed?.(terms)));
  const priced = (certificate.multipliers ?? [])
    .filter(({ rule, multiplier }) => !isFixed(layout.rules[rule]) && exact(multiplier).n > 0n)
    .map((at) => ({ ...at, size: exact(at.multiplier).abs(), name: ruleName(layout.rules[at.rule], scene) }))
    .sort((a, b) => b.size.compare(a.size));
  const ranked = groupsOf(priced, ({ name }) => name)
    .map((bounds) => ({ bounds, total: bounds.map(({ size }) => size).reduce((a, b) => a.add(b)) }))
    .sort((a, b) => b.total.compare(a.total));
  if (ranked.length === 0) return [];

  const [{ bounds }, ...others] = ranked;
  const [{ name, agent, item, size, rule }] = bounds;
  const owners = new Set(bounds.map((bound) => bound.agent ?? bound.item)).size;
  const [one, many] = agent === undefined ? [words.item, words.items] : [words.person, words.people];
  // One multiplier prices the whole of a rule only where that is one row.
  const isOneRow = layout.rules[rule] && isLinear(layout.rules[rule]) && isPlainRange(layout.rules[rule]);
  const rate = agent === undefined || !isOneRow ? undefined : rates.get(agent);
  const owner = agent ?? (item && itemLabel(item, layout));
  const most = rate && size.div(rate).ceil(2);
  const gain = most && sumText(most, layout);
  const unit = layout.rules[rule] ? unitOf(layout.rules[rule], words)[0] : words.item;
  return [
    sentences(
      `What costs most is ${name}${owner ? `, which is tight for ${owners > 1 ? `${counted(owners, one, many)}, most of all ` : ""}${owner}` : ""}.`,
      gain &&
        `Easing it by one ${unit} for ${agent} would gain the group at most ${gain}, measured in ${agent}'s ratings.`,
      others.length > 0 &&
        `Next ${others.length > 1 ? "come" : "comes"} ${listOf(others.slice(0, MOST_NAMED - 1).map(({ bounds }) => bounds[0].name))}.`,
    ),
  ];
}
