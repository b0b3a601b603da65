import { CANNOT, type Codes, LEAST, ZERO } from "@evenhand/core/internal";
import type { Division } from "./division.js";

/** The score of an item that takes no part. Real scores count from 0. */
export const NONE = -1;

/**
 * The one pass over the table that both certificates need. Given a score for each item, returns a function that lists
 * an agent's rivals: going from the highest score down, each item that she likes better than all before it.
 *
 * Only items count of which she could take one more place: she may take them, and is not yet in every copy. For every
 * such item there is a rival that she likes as well, and that scores as high.
 */
export function rivalFinder({ layout, bundles }: Division, scores: Int32Array): (agent: number) => number[] {
  const { m, quantities } = layout;
  const keys = new Float64Array(m).map((_, item) => scores[item] * m + item).filter((key) => key >= 0);
  const byScore = new Int32Array(
    keys
      .sort()
      .reverse()
      .map((key) => key % m),
  );
  const isFull = new Uint8Array(m);

  return (agent) => {
    const { codes, counts } = layout.rows[agent];
    const own = bundles[agent];
    for (const [k, item] of own.items.entries()) isFull[item] = own.counts[k] >= quantities[item] ? 1 : 0;

    // She likes an item better, the lower `sign × code` is. A good worth nothing is no rival.
    const sign = layout.kind === "chores" ? 1 : -1;
    const ideal = sign > 0 ? (counts[ZERO] > 0 ? ZERO : LEAST) : 1 - counts.length;
    let record = sign > 0 ? counts.length : -ZERO;
    const rivals: number[] = [];
    for (let k = 0; record > ideal; k++) {
      k = nextBelow(record, sign, codes, byScore, k);
      if (k === byScore.length) break;
      const item = byScore[k];
      if (codes[item] === CANNOT || isFull[item] === 1) continue;
      record = sign * codes[item];
      rivals.push(item);
    }
    for (const item of own.items) isFull[item] = 0;
    return rivals;
  };
}

/** The next place whose item has `sign × code` below `record`, or the end. Testing four a turn halves its time. */
function nextBelow(record: number, sign: number, codes: Codes, items: Int32Array, from: number): number {
  const gap = (k: number): number => (Math.imul(sign, codes[items[k]]) - record) | 0;
  let k = from;
  while (k + 3 < items.length && (gap(k) | gap(k + 1) | gap(k + 2) | gap(k + 3)) >= 0) k += 4;
  while (k < items.length && gap(k) >= 0) k++;
  return k;
}
