import type { Rule } from "@evenhand/core";
import { type Fraction, fraction, type Layout, wholeTotal, wholeValue } from "@evenhand/core/internal";
import { bundleOf, copiesHeld, type Held, itemIndex } from "./scene.js";

/** What a rule counts for each agent: her copies of its items, or their hours. */
export function countOf({ layout, holdings }: Held, { of, items }: Rule): (agent: number) => Fraction {
  const counted = items && new Set(items.map((item) => itemIndex(layout, item)));
  const size = (item: number): number => (of === "hours" ? layout.hours?.[item] || 0 : 1);
  return (agent) => {
    const whole = bundleOf(holdings, agent)
      .filter(({ item }) => !counted || counted.has(item))
      .reduce((sum, { item, count }) => sum + BigInt(size(item) * count), 0n);
    return of === "hours" ? layout.hourUnit.mul(whole) : fraction(whole);
  };
}

/** An item without hours counts for none. */
export function hoursOf(held: Held, agent: number): Fraction {
  return countOf(held, { of: "hours" })(agent);
}

/** How many places an agent took in the past. */
export function doneBefore({ past }: Layout, agent: number): Fraction {
  if (!past) return fraction(0n);
  const listed = past.periods.reduce((sum, { holdings }) => sum + copiesHeld(holdings, agent), 0);
  return past.done[agent].add(BigInt(listed));
}

/** What all the places come to by an agent's ratings, in the whole units of her row. */
export function totalOf({ rows, quantities, crews, features }: Layout, agent: number): bigint {
  const row = rows[agent];
  if (!features.has("crews")) return wholeTotal(row);
  const places = new Float64Array(row.counts.length);
  for (let item = 0; item < crews.length; item++)
    places[row.codes[item]] += quantities[item] * Math.max(crews[item], 1);
  return places.reduce((sum, count, code) => sum + wholeValue(row, code) * BigInt(count), 0n);
}
