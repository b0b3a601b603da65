import { CANNOT } from "../rows/row.js";
import { type Fraction, fraction } from "../support/exact.js";
import { groupsOf } from "../support/lists.js";
import { indicesOf } from "../support/names.js";
import { barredBy, boundsOf, byOwner, type PlacedGrid } from "./bounds.js";
import { nest } from "./nesting.js";
import type { Bound, ExactRule } from "./rule.js";

/**
 * One rule for all the agents whose parts give the same bounds. `stated` are the table's own rules. `ofMost` is her part
 * of the greatest crews. With `items` only those have places, and a least that also counts others asks nothing of them.
 */
export function rulesAround(
  whole: PlacedGrid,
  stated: readonly ExactRule[],
  of: "copies" | "hours",
  range: (part: Fraction, ofMost: () => Fraction) => [min: Fraction, max: Fraction],
  items?: readonly string[],
): ExactRule[] {
  const group = indicesOf(items, whole.items);
  const named = new Set(group);
  const only = (places: Float64Array): Float64Array =>
    places.map((count, k) => (!group || named.has(k) ? count : 0));
  const grid = { ...whole, leastPlaces: only(whole.leastPlaces), mostPlaces: only(whole.mostPlaces) };
  const narrowed = (bound: Bound): Bound => {
    const members = group && (bound.members?.filter((k) => named.has(k)) ?? group);
    return members && members.length < (bound.members?.length ?? grid.m)
      ? { ...bound, members, min: 0 }
      : bound;
  };
  const own = boundsOf(stated, whole).filter(({ wish }) => !wish);
  const owned = byOwner(own, "agent", grid.n).map((bounds) => bounds.map(narrowed));
  let ofMost: Fraction[] | undefined;
  const ranges = partsOf(grid, owned, of === "hours" ? grid.hours : undefined).map((part, agent) =>
    range(of === "hours" ? part.mul(grid.hourUnit) : part, () => {
      ofMost ??= partsOf({ ...grid, leastPlaces: grid.mostPlaces }, owned);
      return ofMost[agent];
    }).map((end) => end.toFraction()),
  );
  const alike = groupsOf(grid.agents.keys(), (agent) => ranges[agent].join());
  return alike.map((agents) => {
    const [min, max] = ranges[agents[0]];
    return {
      of,
      min,
      max,
      per: "agent",
      ...(alike.length > 1 && { agents: agents.map((i) => grid.agents[i]) }),
    };
  });
}

/**
 * Divides all places, or all their hours, by weight, holding each part within that agent's range.
 *
 * - Source: water-filling. Agent i's part is `t × weight`, held within her range, for the t at which they add up.
 * - Guarantee: exact. If the ranges cannot hold the total, each part is at the nearer end of its range.
 * - Cost: one pass over the table, then O(n log n). There are no ties.
 */
function partsOf(grid: PlacedGrid, owned: readonly (readonly Bound[])[], hours?: Float64Array): Fraction[] {
  const { weights, leastPlaces } = grid;
  const total = BigInt(
    leastPlaces.reduce((sum, places, item) => sum + (hours ? hours[item] || 0 : 1) * places, 0),
  );
  const ranges = owned.map((bounds, agent) => rangeOf(grid, agent, bounds, hours).map(BigInt));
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
function rangeOf(
  grid: PlacedGrid,
  agent: number,
  owned: readonly Bound[],
  hours?: Float64Array,
): [min: number, max: number] {
  const { m, rows, quantities, mostPlaces } = grid;
  const { bounds, parents, innermost } = nest(
    owned.filter(({ ofHours, pair }) => !pair && ofHours === Boolean(hours)),
  );
  const isOpen = new Uint8Array(m).fill(1);
  for (const bound of owned) for (const item of barredBy(bound, grid)) isOpen[item] = 0;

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
