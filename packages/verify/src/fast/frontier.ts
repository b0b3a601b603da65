import { CANNOT, type Codes, ZERO } from "@evenhand/core/internal";
import type { Submission } from "../input/submission.js";
import type { ScanRow } from "./rows.js";

/** The score of an item that takes no part. Real scores count from 0. */
export const NONE = -1;

/** A code is rare when at most one item in so many has it. Searching the row for it then beats a pass. */
const RARE = 32;

/** The items that have a score, from the highest down, and by item its place among them, or `NONE`. */
export interface Order {
  readonly items: Int32Array;
  readonly places: Int32Array;
}

export function highestFirst(scores: Int32Array): Order {
  const starts = new Int32Array(scores.reduce((top, score) => Math.max(top, score), NONE) + 2);
  for (const score of scores) if (score !== NONE) starts[score]++;
  for (let score = starts.length - 2; score >= 0; score--) starts[score] += starts[score + 1];
  const items = new Int32Array(starts[0]);
  const places = scores.map((score) => (score === NONE ? NONE : starts[score + 1]++));
  for (let item = 0; item < places.length; item++) if (places[item] !== NONE) items[places[item]] = item;
  return { items, places };
}

/**
 * The one pass over a row that both certificates need. An agent's frontier has, of the ordered items that she could take,
 * each that she likes better than all before it. So for every item that she could take, one on the frontier is as
 * good to her and comes no later. With `groups`, by item, each group has a frontier of its own.
 */
export function frontierOf(
  { table, bundles }: Submission,
  agent: number,
  { codes, sign, costs }: ScanRow,
  { items, places }: Order,
  groups?: Int32Array,
): number[] {
  const frontier: number[] = [];
  const isOpen = (item: number): boolean =>
    codes[item] !== CANNOT && (bundles[agent].get(item) ?? 0) < table.quantities[item];
  if (groups) {
    const records: number[] = [];
    for (const item of items) {
      if (sign * codes[item] >= (records[groups[item]] ?? costs.length) || !isOpen(item)) continue;
      records[groups[item]] = sign * codes[item];
      frontier.push(item);
    }
    return frontier;
  }

  const { counts } = table.rows[agent];
  const isLeastUnused = table.kind === "chores" && counts[ZERO] === 0;
  const ideal = sign > 0 ? ZERO + Number(isLeastUnused) : 1 - costs.length;
  const isIdealRare =
    codes.BYTES_PER_ELEMENT === 1 && codes.byteOffset % 4 === 0 && counts[sign * ideal] * RARE <= table.m;
  const firstOpenWith = (code: number): number => {
    let first = items.length;
    for (const item of itemsWith(code, codes as Uint8Array))
      if (places[item] !== NONE && places[item] < first && isOpen(item)) first = places[item];
    return first;
  };
  for (let k = 0, record = costs.length; record > ideal; k++) {
    if (record === ideal + 1 && isIdealRare) k = firstOpenWith(sign * ideal);
    else k = nextBelow(record, sign, codes, items, k);
    if (k === items.length) break;
    if (!isOpen(items[k])) continue;
    record = sign * codes[items[k]];
    frontier.push(items[k]);
  }
  return frontier;
}

/** The next place whose item has `sign × code` below `record`, or the end. Testing four a turn halves its time. */
function nextBelow(record: number, sign: number, codes: Codes, items: Int32Array, from: number): number {
  const gap = (k: number): number => (Math.imul(sign, codes[items[k]]) - record) | 0;
  let k = from;
  while (k + 3 < items.length && (gap(k) | gap(k + 1) | gap(k + 2) | gap(k + 3)) >= 0) k += 4;
  while (k < items.length && gap(k) >= 0) k++;
  return k;
}

/** Reads four codes at a time: `(x − 0x01010101) & ~x` has a byte's top bit set if some byte of x is 0. */
function itemsWith(code: number, codes: Uint8Array): number[] {
  const words = new Int32Array(codes.buffer, codes.byteOffset, codes.length >> 2);
  const pattern = Math.imul(code, 0x01010101);
  const found: number[] = [];
  const search = (from: number, to: number): void => {
    for (let item = from; item < to; item++) if (codes[item] === code) found.push(item);
  };
  for (let k = 0; k < words.length; k++) {
    const x = words[k] ^ pattern;
    if (((x - 0x01010101) & ~x & 0x80808080) !== 0) search(4 * k, 4 * k + 4);
  }
  search(4 * words.length, codes.length);
  return found;
}
