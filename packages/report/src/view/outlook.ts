import { CANNOT } from "@evenhand/core/internal";
import type { Measure, Selection } from "./measures.js";
import { obstacleIn, type Scene } from "./scene.js";

/** One bundle as one person sees it. */
export interface Sight<Size> {
  holder: number;
  size: Size;
  /** A chore in it that the viewer cannot do. Such a bundle is never envied. */
  obstacle?: number;
  /** Present when the viewer would rather have it: the weightiest item in the matter, and whether it is the whole cause. */
  envy?: { item: number; ends: boolean };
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
  /** The others, the most tempting first. */
  ranked: Sight<Size>[];
}

export function viewpoint<Size>(scene: Scene, viewer: number, measure: Measure<Size>): Viewpoint<Size> {
  const others = outlookOf(scene, viewer, measure);
  const [own] = others.splice(viewer, 1);
  const ranked = others.toSorted(
    (a, b) =>
      Number(a.obstacle !== undefined) - Number(b.obstacle !== undefined) ||
      measure.compare(a.size, a.holder, b.size, b.holder) * (scene.chores ? 1 : -1),
  );
  return { scene, viewer, name: scene.layout.agents[viewer], measure, own, others, ranked };
}

/** Every bundle through one person's eyes, in the table's order. It follows the definitions of EF and EF1. */
function outlookOf<Size>(scene: Scene, viewer: number, measure: Measure<Size>): Sight<Size>[] {
  const { layout, holdings, chores } = scene;
  const { codes } = layout.rows[viewer];
  const bundle = (holder: number): Selection => ({
    from: holdings.start[holder],
    to: holdings.start[holder + 1],
  });
  const greatest = ({ from, to, keep }: Selection): number => {
    let best = -1;
    for (const item of holdings.item.subarray(from, to)) {
      if ((best < 0 || codes[item] > codes[best]) && (!keep || keep(item))) best = item;
    }
    return best;
  };
  const ownSize = measure.size(bundle(viewer));

  return layout.rows.map((theirRow, holder): Sight<Size> => {
    const theirs = bundle(holder);
    const size = measure.size(theirs);
    if (holder === viewer) return { holder, size };
    const obstacle = chores ? obstacleIn(scene, viewer, holder) : undefined;
    if (obstacle !== undefined) return { holder, size, obstacle };
    const mine = bundle(viewer);
    if (chores && theirRow.counts[CANNOT] > 0) mine.keep = (item) => theirRow.codes[item] !== CANNOT;
    const envies = (own: Size, other: Size): boolean =>
      measure.compare(own, viewer, other, holder) * (chores ? 1 : -1) > 0;
    if (!envies(mine.keep ? measure.size(mine) : ownSize, size)) return { holder, size };

    const item = greatest(chores ? mine : theirs);
    const rest = measure.size({ ...(chores ? mine : theirs), less: item });
    return { holder, size, envy: { item, ends: chores ? !envies(rest, size) : !envies(ownSize, rest) } };
  });
}
