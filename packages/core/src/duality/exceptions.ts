import type { Holdings } from "../allocations/holdings.js";
import type { Layout } from "../model/layout.js";
import type { Row } from "../rows/row.js";

/**
 * In some rows nearly every cell has one code. The few others can be found four cells at a time, and only their
 * holders' bundles then need reading.
 */
export class Exceptions {
  /** The holders of an item are a list: its last entry in the holdings, and for each entry the one before, or −1. */
  private readonly last: Int32Array;
  private readonly before: Int32Array;
  private readonly holder: Int32Array;
  private readonly marked: Uint8Array;

  constructor(
    private readonly layout: Layout,
    { start, item }: Holdings,
  ) {
    this.last = new Int32Array(layout.m).fill(-1);
    this.before = new Int32Array(item.length);
    this.holder = new Int32Array(item.length);
    this.marked = new Uint8Array(layout.n);
    for (let agent = 0; agent < layout.n; agent++) this.holder.fill(agent, start[agent], start[agent + 1]);
    for (let k = 0; k < item.length; k++) {
      this.before[k] = this.last[item[k]];
      this.last[item[k]] = k;
    }
  }

  /** Returns the code that all but a few of the row's cells have, if there is one, and finds those few. */
  find({ codes, counts }: Row): number | undefined {
    const { n, m, copies } = this.layout;
    if (!(codes instanceof Uint8Array) || codes.byteOffset % 4 !== 0 || m < 8 * n) return undefined;
    const usual = counts.findIndex((count) => copies - count <= n);
    if (usual < 0) return undefined;
    this.marked.fill(0);
    const words = new Int32Array(codes.buffer, codes.byteOffset, m >> 2);
    const four = Math.imul(usual, 0x01010101);
    for (let word = 0; word <= words.length; word++) {
      while (word < words.length && words[word] === four) word++;
      for (let item = 4 * word; item < Math.min(m, 4 * word + 4); item++) {
        if (codes[item] === usual) continue;
        for (let k = this.last[item]; k >= 0; k = this.before[k]) this.marked[this.holder[k]] = 1;
      }
    }
    return usual;
  }

  areHeldBy(agent: number): boolean {
    return this.marked[agent] === 1;
  }
}
