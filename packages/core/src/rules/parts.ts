import { readAmount } from "../model/lists.js";
import type { Numeric } from "../model/table.js";
import { CANNOT } from "../rows/row.js";
import { refuse } from "../support/errors.js";
import { type Fraction, fraction } from "../support/exact.js";
import { quoted } from "../support/message.js";
import { requireHours, type Setting } from "./bounds.js";
import { nest } from "./nesting.js";
import type { Bound, StatedRule } from "./rule.js";

/** The least and the most that one agent's own rules let her take. */
type Range = readonly [least: number, most: number];

/** Each count is the floor or the ceiling of that agent's part of the places. */
export function evenRules(setting: Setting, owned: readonly (readonly Bound[])[]): StatedRule[] {
  const { items, leastPlaces, mostPlaces } = setting;
  const open = leastPlaces.findIndex((least, item) => least < mostPlaces[item]);
  if (open >= 0) {
    throw refuse.badTable`Even loads need a fixed number of places, but ${quoted(items[open])} has a crew range. Give it one crew, or state a min and a max for each person instead.`;
  }
  return rulesAround(partsOf(setting, owned), setting, (part) => ({
    origin: "even",
    of: "copies",
    min: part.floor().toFraction(),
    max: part.ceil().toFraction(),
  }));
}

/** Each agent's hours are near her part of all hours, which are those of the least crews. */
export function withinRules(
  within: Numeric,
  setting: Setting,
  owned: readonly (readonly Bound[])[],
): StatedRule[] {
  const [, percentage] = /^(.*?)\s*%$/.exec(String(within)) ?? [];
  const slack = readAmount(percentage ?? within, () => '"within"').div(percentage === undefined ? 1 : 100);
  if (percentage === undefined && slack.gt(1))
    throw refuse.badValue`"within" is ${quoted(within)}. Write a percentage like "10%", or a part like 0.1.`;
  requireHours(setting);
  return rulesAround(partsOf(setting, owned, setting.hours), setting, (part) => {
    const hours = part.mul(setting.hourUnit);
    return {
      origin: "within",
      of: "hours",
      min: slack.gt(1) ? "0" : hours.sub(hours.mul(slack)).toFraction(),
      max: hours.add(hours.mul(slack)).toFraction(),
    };
  });
}

/** One rule for all the agents who have the same bounds. */
function rulesAround(
  parts: readonly Fraction[],
  { agents }: Setting,
  ruleFor: (part: Fraction) => Omit<StatedRule, "per">,
): StatedRule[] {
  const rules = new Map<string, StatedRule & { agents: string[] }>();
  parts.forEach((part, agent) => {
    const rule = ruleFor(part);
    const key = `${rule.min} ${rule.max}`;
    if (!rules.has(key)) rules.set(key, { ...rule, per: "agent", agents: [] });
    rules.get(key)?.agents.push(agents[agent]);
  });
  return [...rules.values()].map(({ agents, ...rule }) => (rules.size > 1 ? { ...rule, agents } : rule));
}

/**
 * Divides all places, or all their hours, by weight, holding each part within that agent's range.
 *
 * - Source: water-filling. Agent i's part is `t × weight`, held within her range, for the t at which they add up.
 * - Guarantee: exact. If the ranges cannot hold the total, each part is at the nearer end of its range.
 * - Cost: one pass over the table, then O(n log n). There are no ties.
 */
function partsOf(setting: Setting, owned: readonly (readonly Bound[])[], hours?: Float64Array): Fraction[] {
  const { weights, leastPlaces } = setting;
  const total = BigInt(
    leastPlaces.reduce((sum, places, item) => sum + (hours ? hours[item] || 0 : 1) * places, 0),
  );
  const ranges = owned.map((bounds, agent) => rangeOf(setting, agent, bounds, hours).map(BigInt));
  const partsAt = (t: Fraction): Fraction[] =>
    ranges.map(([least, most], agent) => {
      const part = t.mul(weights[agent]);
      return part.lt(least) ? fraction(least) : part.gt(most) ? fraction(most) : part;
    });
  const sumAt = (t: Fraction): Fraction => partsAt(t).reduce((sum, part) => sum.add(part));

  // The sum is linear between the values of t at which some part meets an end of its range.
  const corners = ranges.flatMap((range, agent) => range.map((end) => fraction(end, weights[agent])));
  corners.sort((a, b) => a.compare(b));
  let [low, high] = [0, corners.length - 1];
  if (sumAt(corners[low]).gte(total)) return partsAt(corners[low]);
  if (sumAt(corners[high]).lte(total)) return partsAt(corners[high]);
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (sumAt(corners[middle]).lt(total)) low = middle;
    else high = middle;
  }
  const [below, above] = [sumAt(corners[low]), sumAt(corners[high])];
  const step = corners[high].sub(corners[low]).mul(fraction(total).sub(below)).div(above.sub(below));
  return partsAt(corners[low].add(step));
}

/** What she can take of the items that are open to her, from her innermost rules outward. */
function rangeOf(setting: Setting, agent: number, owned: readonly Bound[], hours?: Float64Array): Range {
  const { m, rows, quantities, mostPlaces } = setting;
  const { bounds, parents, innermost } = nest(owned.filter(({ ofHours }) => ofHours === Boolean(hours)));
  const isOpen = new Uint8Array(m).fill(1);
  for (const bound of owned) for (const item of barredBy(bound, setting)) isOpen[item] = 0;

  // Place 0 stands for all her items, and place k + 1 for bound k.
  const least = new Float64Array(bounds.length + 1);
  const most = new Float64Array(bounds.length + 1);
  const { codes } = rows[agent];
  for (let item = 0; item < m; item++) {
    if (codes[item] === CANNOT || isOpen[item] === 0) continue;
    most[innermost(item) + 1] +=
      Math.min(quantities[item], mostPlaces[item]) * (hours ? hours[item] || 0 : 1);
  }
  for (let k = bounds.length - 1; k >= 0; k--) {
    least[parents[k] + 1] += Math.max(least[k + 1], bounds[k].min);
    most[parents[k] + 1] += Math.min(most[k + 1], bounds[k].max);
  }
  return [least[0], Math.max(least[0], most[0])];
}

/** The items of which one copy alone would break an agent's bound. */
export function barredBy(
  { members, ofHours, max }: Bound,
  { items, hours }: Pick<Setting, "items" | "hours">,
): number[] {
  if (!ofHours && max >= 1) return [];
  return [...(members ?? items.keys())].filter((item) => !ofHours || (hours as Float64Array)[item] > max);
}
