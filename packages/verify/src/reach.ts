import { CANNOT, type Codes } from "@evenhand/core/internal";
import type { Division } from "./division.js";

/** The score of an item that takes no part. Real scores count from 0. */
export const NONE = -1;

/** The items of which an agent could take one more place: she may take them, and is not yet in every copy. */
export interface Reach {
  /** By her code: the highest score among those items. */
  readonly highest: Int32Array;
  /** An item that has the highest score of its code. */
  itemAt(code: number): number;
}

/** The one pass over a row that both certificates need. */
export function reachOf({ layout, bundles }: Division, agent: number, scores: Int32Array): Reach {
  const { codes, levels } = layout.rows[agent];
  const { items, counts } = bundles[agent];
  const full = items.filter((item, k) => counts[k] >= layout.quantities[item]);
  const hidden = full.map((item) => scores[item]);
  for (const item of full) scores[item] = NONE;
  const highest = highestByCode(codes, scores, levels.length);
  full.forEach((item, k) => {
    scores[item] = hidden[k];
  });
  highest[CANNOT] = NONE;
  return {
    highest,
    itemAt: (code) =>
      scores.findIndex(
        (score, item) => codes[item] === code && score === highest[code] && !full.includes(item),
      ),
  };
}

function highestByCode(codes: Codes, scores: Int32Array, size: number): Int32Array {
  const highest = new Int32Array(size).fill(NONE);
  for (let item = 0; item < codes.length; item++) {
    if (scores[item] > highest[codes[item]]) highest[codes[item]] = scores[item];
  }
  return highest;
}

/** A row's codes from the one its agent likes best, without `CANNOT`, as the bounds of a loop. */
export function byLiking({ layout }: Division, agent: number): [first: number, step: number, end: number] {
  const size = layout.rows[agent].levels.length;
  return layout.kind === "chores" ? [CANNOT + 1, 1, size] : [size - 1, -1, CANNOT];
}
