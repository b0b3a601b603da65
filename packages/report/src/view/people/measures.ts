import { CANNOT, costRows, type Fraction, fraction, LEAST, pastBetween, ZERO } from "@evenhand/core/internal";
import { figure, figureInProse } from "../numbers.js";
import { bundleOf, obstacleIn, type Scene } from "../scene.js";
import { type Tier, tiersText } from "../words.js";

/** How one person sizes up bundles, exactly. `Size` is a cost of either sign, or the counts in a ranking's tiers. */
export interface Measure<Size> {
  /** A holder's bundle, or those of its items that `keep` accepts. */
  size(holder: number, keep?: (item: number) => boolean): Size;
  /** Her own bundle when she compares it with this holder's, if that depends on the holder. */
  ownBeside?(holder: number): Size;
  /** Whether she could not have this holder's bundle at all. */
  isBeyond?(holder: number): boolean;
  /** Whether one copy of the item is the whole cause of her envy, where that cannot be left to `Envy`. */
  ends?(holder: number, item: number): boolean;
  /** Below 0 when she likes the first better, each over its holder's weight. */
  compare(a: Size, holderOfA: number, b: Size, holderOfB: number): number;
  /** For a sentence. */
  text(size: Size): string;
  /** For a bar: a length on any scale, and a label. */
  bar(size: Size, holder: number): { extent: Fraction; label: string };
}

/** Adds up ratings, as whole costs in the units of her row. */
export function sumMeasure(scene: Scene, viewer: number): Measure<bigint> {
  const { layout, holdings, hasIncomparables } = scene;
  const { start, item, count } = holdings;
  const { weights } = layout;
  const { codes, whole, costs, safe, highest, unit } = costRows(layout)[viewer];
  const forbidden = scene.isSimple ? 0n : highest;
  const isWeighted = scene.has("weights");
  const shown = shownCosts(scene, viewer);
  return {
    size(holder, keep) {
      let sum = 0n;
      let quick = 0;
      for (let k = start[holder]; k < start[holder + 1]; k++) {
        if (keep && !keep(item[k])) continue;
        const code = codes[item[k]];
        const next = quick + costs[code] * count[k];
        if (code !== CANNOT && safe && Math.abs(next) <= Number.MAX_SAFE_INTEGER) quick = next;
        else sum += (code === CANNOT ? forbidden : whole[code]) * BigInt(count[k]);
      }
      return sum === 0n ? BigInt(quick) : sum + BigInt(quick);
    },
    ...(hasIncomparables && { isBeyond: (holder) => obstacleIn(scene, viewer, holder) !== undefined }),
    compare(a, holderOfA, b, holderOfB) {
      const left = isWeighted ? a * weights[holderOfB] : a;
      const right = isWeighted ? b * weights[holderOfA] : b;
      return left < right ? -1 : Number(left > right);
    },
    text: (size) => shown.text(unit.mul(size)),
    bar: (size, holder) => shown.bar(unit.mul(size), holder),
  };
}

/** Adds up ratings and past work, in the table's units. Between two people, only the times when both were there count. */
export function pastMeasure(scene: Scene, viewer: number): Measure<Fraction> {
  const { layout } = scene;
  const { weights } = layout;
  const { unit } = costRows(layout)[viewer];
  const present = sumMeasure(scene, viewer);
  return {
    size: (holder) => pastBetween(layout, viewer, holder).other.add(present.size(holder)).mul(unit),
    ownBeside: (holder) => pastBetween(layout, viewer, holder).own.add(present.size(viewer)).mul(unit),
    compare: (a, holderOfA, b, holderOfB) => a.div(weights[holderOfA]).compare(b.div(weights[holderOfB])),
    ...shownCosts(scene, viewer),
  };
}

/** Shows costs in the table's own sign: as they are for chores, and as worths otherwise. */
function shownCosts(
  { layout: { weights, agents }, kind }: Scene,
  viewer: number,
): Pick<Measure<Fraction>, "text" | "bar"> {
  const rated = (cost: Fraction): Fraction => (kind === "chores" ? cost : cost.neg());
  return {
    text: (cost) => figureInProse(rated(cost)),
    bar(cost, holder) {
      const value = rated(cost);
      const extent =
        weights[viewer] === weights[holder] ? value : value.mul(fraction(weights[viewer], weights[holder]));
      const scaled = extent.equals(value) ? "" : ` (${figure(extent)} at ${agents[viewer]}'s weight)`;
      return { extent, label: figure(value) + scaled };
    },
  };
}

/**
 * Counts by tier, for lexicographic tables, whose numbers would gain a bit with every tier. Only the tiers that a
 * bundle has are listed, the greatest first.
 */
export function tierMeasure({ layout, holdings, kind }: Scene, viewer: number): Measure<Tier[]> {
  const { codes, magnitudes } = layout.rows[viewer];
  const tiersOf = (holder: number, less?: number): Tier[] => {
    const counts = new Map<number, number>();
    for (const { item, count } of bundleOf(holdings, holder)) {
      const [tier, copies] = [magnitudes.length - codes[item], count - Number(item === less)];
      if (copies > 0 && codes[item] > ZERO) counts.set(tier, (counts.get(tier) ?? 0) + copies);
    }
    return [...counts].sort(([a], [b]) => a - b);
  };
  const excess = (a: Tier[], b: Tier[]): number => {
    for (let k = 0; k < a.length && k < b.length; k++) {
      const difference = b[k][0] - a[k][0] || a[k][1] - b[k][1];
      if (difference !== 0) return difference;
    }
    return a.length - b.length;
  };
  return {
    size: (holder) => tiersOf(holder),
    ends(holder, item) {
      const [heavy, light] = kind === "chores" ? [viewer, holder] : [holder, viewer];
      return excess(tiersOf(heavy, item), tiersOf(light)) <= 0;
    },
    compare: (a, _holderOfA, b) => (kind === "chores" ? excess(a, b) : excess(b, a)),
    text: tiersText,
    bar: ([top]) => ({
      extent: fraction(BigInt(top ? magnitudes.length - LEAST + 1 - top[0] : 0)),
      label: tiersText(top ? [top] : []),
    }),
  };
}
