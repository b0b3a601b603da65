import type { Codes, Layout } from "@evenhand/core/internal";

/** A tier with more than this part of the items is quicker to find by reading the row than to list. */
const DENSE = 1 / 16;

/** Finds the items that one agent values equally. */
export class TierIndex {
  private readonly codes: Codes;
  /** The items of the sparse tiers, by code; those of `code` stand from `start[code]` to `start[code + 1]`. */
  private readonly listed: Int32Array;
  private readonly start: Int32Array;

  constructor({ rows, m, copies }: Layout, agent: number) {
    const { codes, counts } = rows[agent];
    const sizes = copies === m ? counts : countItems(codes, counts.length);
    const start = new Int32Array(sizes.length + 1);
    for (let code = 0; code < sizes.length; code++)
      start[code + 1] = start[code] + (sizes[code] > DENSE * m ? 0 : sizes[code]);
    this.codes = codes;
    this.start = start;
    this.listed = listItems(codes, start);
  }

  /** The first place from `place` on, in the tier of `code`, whose item has a flag of 1; or −1. */
  find(code: number, flags: Uint8Array, place: number): number {
    const { codes, listed } = this;
    const [start, end] = [this.start[code], this.start[code + 1]];
    if (start < end) {
      for (let k = start + place; k < end; k++) if (flags[listed[k]] === 1) return k - start;
    } else {
      // One test for both conditions: either alone is often as unforeseeable as a coin, which stalls a processor.
      for (let item = place; item < codes.length; item++)
        if (((codes[item] ^ code) | (flags[item] ^ 1)) === 0) return item;
    }
    return -1;
  }

  itemAt(code: number, place: number): number {
    return this.start[code] < this.start[code + 1] ? this.listed[this.start[code] + place] : place;
  }
}

function countItems(codes: Codes, size: number): Uint32Array {
  const sizes = new Uint32Array(size);
  for (let item = 0; item < codes.length; item++) sizes[codes[item]]++;
  return sizes;
}

function listItems(codes: Codes, start: Int32Array): Int32Array {
  const listed = new Int32Array(start[start.length - 1]);
  const next = start.map((place, code) => (place < start[code + 1] ? place : -1));
  for (let item = 0, left = listed.length; left > 0; item++) {
    if (next[codes[item]] < 0) continue;
    listed[next[codes[item]]++] = item;
    left--;
  }
  return listed;
}
