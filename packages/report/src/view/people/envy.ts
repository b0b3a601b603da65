import { CANNOT, costRows, type Envy, groupsOf, wholeValue, ZERO } from "@evenhand/core/internal";
import { bundleOf, type Scene } from "../scene.js";
import type { Measure } from "./measures.js";

export interface Envied {
  holders: readonly number[];
  /** The weightiest item in the matter. */
  item: number;
  /** Whether that item is the whole cause; if not, whether the rules excuse the rest. */
  verdict: "ends" | "excused" | "lasts";
}

/** Says how the viewer envies the holders of a lot that she likes better than her own. */
export function envier<Size>(
  scene: Scene,
  exact: () => Envy,
  viewer: number,
  measure: Measure<Size>,
): (holders: readonly number[], size: Size) => Envied[] {
  const { layout, holdings, result, isSimple, hasIncomparables } = scene;
  const { ef1 } = result.properties;
  const allEnds = scene.has("money") || (ef1?.status === "holds" && (isSimple || !ef1.restricted));
  const mine = bundleOf(holdings, viewer);
  const cause = causeFinder(scene, viewer);

  const verdictOn = (holder: number, item: number): Envied["verdict"] => {
    if (allEnds) return "ends";
    if (measure.ends) return measure.ends(holder, item) ? "ends" : "lasts";
    const pair = exact().verdict(viewer, holder);
    return pair === "envious" ? "lasts" : pair === "plain" || isSimple ? "ends" : "excused";
  };
  const envy = (holders: readonly number[], keep?: (item: number) => boolean): Envied[] => {
    const [holder] = holders;
    const item = cause(holder, keep);
    // With no burden to shed and nothing wanted to gain, only the past or a payment differs.
    if (item < 0 && !scene.has("money")) return [];
    return [{ holders, item, verdict: verdictOn(holder, item) }];
  };
  return (holders, size) => {
    if (!isSimple && !allEnds) return holders.flatMap((holder) => envy([holder]));
    if (!hasIncomparables) return envy(holders);
    // She counts only those of her chores that the other can do.
    const canDo = (holder: number, item: number): boolean => layout.rows[holder].codes[item] !== CANNOT;
    const canDoAll = (holder: number): boolean => mine.every(({ item }) => canDo(holder, item));
    return groupsOf(holders, (holder) => canDoAll(holder) || (mine.length > 1 && holder)).flatMap((some) => {
      const keep = (item: number): boolean => canDo(some[0], item);
      return measure.compare(size, some[0], measure.size(viewer, keep), viewer) < 0 ? envy(some, keep) : [];
    });
  };
}

/** The viewer's heaviest burden, or the item of the holder's that she wants most, whichever weighs more; else −1. */
function causeFinder(
  { layout, holdings: { start, item }, kind }: Scene,
  viewer: number,
): (holder: number, keep?: (item: number) => boolean) => number {
  const { weights, rows } = layout;
  const { codes, signs } = rows[viewer];
  const open = layout.lexicographic ? codes : costRows(layout)[viewer].codes;
  const greatest = (holder: number, sign: number, keep?: (item: number) => boolean): number => {
    let best = -1;
    for (let k = start[holder]; k < start[holder + 1]; k++) {
      const counts = (!signs || signs[item[k]] === sign) && codes[item[k]] > ZERO && (!keep || keep(item[k]));
      if (counts && (sign < 0 || open[item[k]] !== CANNOT) && (best < 0 || codes[item[k]] > codes[best]))
        best = item[k];
    }
    return best;
  };
  return (holder, keep) => {
    const burden = kind === "goods" ? -1 : greatest(viewer, -1, keep);
    const prize = kind === "chores" ? -1 : greatest(holder, 1);
    if (burden < 0 || prize < 0) return Math.max(burden, prize);
    const size = (item: number): bigint => wholeValue(rows[viewer], codes[item]);
    return size(burden) * weights[holder] >= size(prize) * weights[viewer] ? burden : prize;
  };
}
