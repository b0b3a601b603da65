import { detached } from "../text.js";

/** The id of the empty cell, which is what a new array of ids is filled with. */
export const BLANK = 0;

/** The index is started afresh at this size, so that a table of all-different cells does not fill a `Map`. */
const INDEX_SIZE = 1 << 20;

/** Numbers the distinct texts of a file's cells, so that each is kept and understood once. */
export class Words {
  readonly texts: string[] = [""];
  /** Whether the empty cell was asked for. A layout that leaves cells at `BLANK` asks for it once. */
  hasBlank = false;
  private readonly index = new Map<string, number>();
  /** The latest id for each length and pair of end letters. Comparing one text costs far less than hashing it. */
  private readonly recent = new Int32Array(1024);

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

  private add(text: string): number {
    if (this.index.size >= INDEX_SIZE) this.index.clear();
    const kept = text.length === 1 ? text : detached(text);
    this.index.set(kept, this.texts.length);
    return this.texts.push(kept) - 1;
  }
}
