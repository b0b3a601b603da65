import { Envy, groupsOf } from "@evenhand/core/internal";
import type { Scene } from "../scene.js";
import { exactPaymentsOf } from "../settlement.js";
import { type Envied, envier } from "./envy.js";
import type { Measure } from "./measures.js";

/** Up to this many people, a chart has a bar for everyone. */
export const ALL_BARS = 12;

/** One lot as one person sees it. */
export interface Sight<Size> {
  /** Those who have it, in the table's order. Of thousands who have the viewer's own lot, only the first. */
  holders: readonly number[];
  /** How many have it. */
  heads: number;
  size: Size;
  /** The viewer could not have it, and so never envies it. */
  isBeyond: boolean;
  /** Those of the holders whom the viewer envies. */
  envies?: Envied[];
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

/** Takes anyone's viewpoint by her measure. What all viewpoints of a division share is worked out once. */
export function viewpoints(scene: Scene): <Size>(viewer: number, measure: Measure<Size>) => Viewpoint<Size> {
  const alike = peopleAlike(scene);
  const lotOf = new Array<number[]>(scene.layout.n);
  for (const all of alike) for (const agent of all) lotOf[agent] = all;
  let envy: Envy | undefined;
  const exact = (): Envy => (envy ??= new Envy(scene.tally()));

  return <Size>(viewer: number, measure: Measure<Size>) => {
    const own = { holders: [viewer], heads: 1, size: measure.size(viewer), isBeyond: false };
    const enviesOf = envier(scene, exact, viewer, measure);
    const others: Sight<Size>[] = [];
    for (const all of alike) {
      const isOwn = all === lotOf[viewer];
      const heads = all.length - Number(isOwn);
      if (heads === 0) continue;
      const holders = isOwn ? all.slice(0, ALL_BARS).filter((holder) => holder !== viewer) : all;
      const [holder] = holders;
      const size = measure.size(holder);
      const isBeyond = measure.isBeyond?.(holder) ?? false;
      const tempts =
        !isBeyond && measure.compare(size, holder, measure.ownBeside?.(holder) ?? own.size, viewer) < 0;
      others.push({ holders, heads, size, isBeyond, envies: tempts ? enviesOf(holders, size) : undefined });
    }
    return { scene, viewer, name: scene.layout.agents[viewer], measure, own, others };
  };
}

/** The people whose lots look the same to everyone. Thousands of people often have only a few lots. */
function peopleAlike(scene: Scene): number[][] {
  const { layout, holdings } = scene;
  const payments = exactPaymentsOf(scene);
  return groupsOf(layout.agents.keys(), (agent) => {
    if (layout.past) return agent;
    const [from, to] = [holdings.start[agent], holdings.start[agent + 1]];
    const lot = [holdings.item.subarray(from, to), holdings.count.subarray(from, to)];
    return [...lot, layout.weights[agent], payments?.[agent].toFraction()].join(" ");
  });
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
  const singles: Sight<Size>[] = [];
  for (const { holders, size, isBeyond, envies } of sights) {
    for (const holder of holders.slice(0, most - singles.length)) {
      const own = envies?.filter(({ holders }) => holders.includes(holder));
      singles.push({ holders: [holder], heads: 1, size, isBeyond, envies: own });
    }
  }
  return singles;
}
