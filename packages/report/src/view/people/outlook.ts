import type { Tally } from "@evenhand/core/internal";
import type { Scene } from "../scene.js";
import { exactPaymentsOf } from "../settlement.js";
import { groupedBy } from "../words.js";
import { type Envy, envier } from "./envy.js";
import type { Measure } from "./measures.js";

/** What all viewpoints of one division share. */
export interface Gathering {
  scene: Scene;
  /** The people whose lots look the same to everyone. Thousands of people often have only a few lots. */
  alike: readonly (readonly number[])[];
  tally(): Tally;
}

/** One lot as one person sees it. */
export interface Sight<Size> {
  /** Those who have it, in the table's order. */
  holders: readonly number[];
  size: Size;
  /** The viewer could not have it, and so never envies it. */
  isBeyond: boolean;
  /** Those of the holders whom the viewer envies. */
  envies?: Envy[];
}

/** One person's view of the division. */
export interface Viewpoint<Size> {
  scene: Scene;
  viewer: number;
  name: string;
  measure: Measure<Size>;
  own: Sight<Size>;
  /** In the table's order. */
  others: Sight<Size>[];
}

export function peopleAlike(scene: Scene): number[][] {
  const { layout, holdings } = scene;
  const payments = exactPaymentsOf(scene);
  return groupedBy(layout.agents.keys(), (agent) => {
    if (layout.past) return agent;
    const [from, to] = [holdings.start[agent], holdings.start[agent + 1]];
    const lot = [holdings.item.subarray(from, to), holdings.count.subarray(from, to)];
    return [...lot, layout.weights[agent], payments?.[agent].toFraction()].join(" ");
  });
}

export function viewpoint<Size>(
  gathering: Gathering,
  viewer: number,
  measure: Measure<Size>,
): Viewpoint<Size> {
  const { scene, alike, tally } = gathering;
  const own = { holders: [viewer], size: measure.size(viewer), isBeyond: false };
  const enviesOf = envier(scene, tally, viewer, measure);
  const others: Sight<Size>[] = [];
  for (const all of alike) {
    const at = all.indexOf(viewer);
    if (at >= 0 && all.length === 1) continue;
    const holders = at < 0 ? all : all.toSpliced(at, 1);
    const [holder] = holders;
    const size = measure.size(holder);
    const isBeyond = measure.isBeyond?.(holder) ?? false;
    const tempts =
      !isBeyond && measure.compare(size, holder, measure.ownBeside?.(holder) ?? own.size, viewer) < 0;
    others.push({ holders, size, isBeyond, envies: tempts ? enviesOf(holders, size) : undefined });
  }
  return { scene, viewer, name: scene.layout.agents[viewer], measure, own, others };
}

/** The most tempting of some lots first, up to `most` of them. It does not sort the rest. */
export function mostTempting<Size>(
  { measure }: Viewpoint<Size>,
  sights: readonly Sight<Size>[],
  most: number,
  sign = 1,
): Sight<Size>[] {
  const precedes = (a: Sight<Size>, b: Sight<Size>): boolean =>
    a.isBeyond === b.isBeyond
      ? sign * measure.compare(a.size, a.holders[0], b.size, b.holders[0]) < 0
      : b.isBeyond;
  const best: Sight<Size>[] = [];
  for (const sight of sights) {
    let at = best.length;
    while (at > 0 && precedes(sight, best[at - 1])) at--;
    if (at < most) best.splice(at, 0, sight);
    if (best.length > most) best.pop();
  }
  return best;
}

/** A sight for each holder, up to `most` of them. */
export function oneByOne<Size>(sights: readonly Sight<Size>[], most = Infinity): Sight<Size>[] {
  const singles = sights.flatMap(({ holders, envies, ...sight }) =>
    holders.slice(0, most).map((holder) => ({
      ...sight,
      holders: [holder],
      envies: envies?.filter(({ holders }) => holders.includes(holder)),
    })),
  );
  return singles.slice(0, most);
}
