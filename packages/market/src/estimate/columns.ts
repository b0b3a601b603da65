import { type Layout, permutation, type Random, ZERO } from "@evenhand/core/internal";
import type { Work } from "../work.js";

/** The items that have a price, with equal columns taken as one. They are in random order, so the first are a sample. */
export interface Columns {
  items: Int32Array;
  /** By item: the copies of all that it stands for. */
  copies: Float64Array;
}

/** Columns are told apart by a hash. Two that are mistaken for each other only make the estimate a little worse. */
export function distinctColumns(
  { kind, m, rows, quantities, crews }: Layout,
  random: Random,
  work: Work,
): Columns {
  const hashes = crews.slice();
  const zeros = new Int32Array(m);
  for (const { codes, counts } of rows) {
    work.addAndAsk(m);
    for (let item = 0; item < m; item++) {
      const mixed = Math.imul(hashes[item] ^ codes[item], 0x9e3779b1);
      hashes[item] = mixed ^ (mixed >>> 15);
    }
    if (kind !== "chores" || counts[ZERO] === 0) continue;
    for (let item = 0; item < m; item++) if (codes[item] === ZERO) zeros[item]++;
  }
  const firstWith = new Map<number, number>();
  const copies = new Float64Array(m);
  for (const item of permutation(m, random)) {
    if (zeros[item] >= crews[item]) continue;
    if (!firstWith.has(hashes[item])) firstWith.set(hashes[item], item);
    copies[firstWith.get(hashes[item]) as number] += quantities[item];
  }
  return { items: Int32Array.from(firstWith.values()), copies };
}
