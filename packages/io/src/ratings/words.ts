import { allocateCodes, type Codes } from "@evenhand/core/internal";
import { detached } from "../text.js";

/** The id of the empty cell, which is what a new array of ids is filled with. */
export const BLANK = 0;

/** The index is started afresh at this size, so that a table of all-different cells does not fill a `Map`. */
const INDEX_SIZE = 1 << 20;

/** Numbers the distinct texts of a file's cells, so that each is kept and understood once. */
export class Words {
  readonly texts: string[] = [""];
  /** Whether the empty cell was asked for. A format that leaves cells at `BLANK` asks for it once. */
  hasBlank = false;
  private readonly index = new Map<string, number>();
  /** The latest id for each length and pair of end letters. Comparing one text costs far less than hashing it. */
  private readonly recent = new Int32Array(1024);
  /** A cell of up to four ASCII characters fits in one number, by which it is found without making a string of it. */
  private readonly shortKeys = new Int32Array(4096);
  private readonly shortIds = new Int32Array(4096);

  idOf(text: string): number {
    const { length } = text;
    if (length === 0) {
      this.hasBlank = true;
      return BLANK;
    }
    const slot = (31 * text.charCodeAt(0) + text.charCodeAt(length - 1) + 131 * length) & 1023;
    if (this.texts[this.recent[slot]] !== text) this.recent[slot] = this.index.get(text) ?? this.add(text);
    return this.recent[slot];
  }

  /** Numbers the cells of a line from `from` on, and returns how many there are. Those past `ids` are not looked at. */
  numberCells(line: string, from: number, separator: string, ids: Uint32Array): number {
    const { shortKeys, shortIds } = this;
    const between = separator.charCodeAt(0);
    let count = 0;
    for (let at = from; at <= line.length; at++) {
      if (count === ids.length) return count + 1;
      const start = at;
      let key = 0;
      let bits = 0;
      for (; at < line.length; at++) {
        const char = line.charCodeAt(at);
        if (char === between) break;
        key = (key << 8) | (char + 1);
        bits |= char;
      }
      if (at === start || at - start > 4 || bits > 127) {
        ids[count++] = this.idOf(line.slice(start, at));
        continue;
      }
      const slot = Math.imul(key, 0x9e3779b1) >>> 20;
      if (shortKeys[slot] !== key) {
        shortKeys[slot] = key;
        shortIds[slot] = this.idOf(line.slice(start, at));
      }
      ids[count++] = shortIds[slot];
    }
    return count;
  }

  /** A copy of some ids, in as few bytes as the words so far allow. */
  packed(ids: Uint32Array): Codes {
    const codes = allocateCodes(ids.length, this.texts.length);
    codes.set(ids);
    return codes;
  }

  private add(text: string): number {
    if (this.index.size >= INDEX_SIZE) this.index.clear();
    const kept = text.length === 1 ? text : detached(text);
    this.index.set(kept, this.texts.length);
    return this.texts.push(kept) - 1;
  }
}

/** Returns a reader of packed rows at one width, which reuses its array. What a row lacks is blank. */
export function unpacked(rows: readonly Codes[], width: number): (row: number) => Uint32Array {
  const ids = new Uint32Array(width);
  return (row) => {
    ids.fill(BLANK, rows[row].length).set(rows[row].subarray(0, width));
    return ids;
  };
}
