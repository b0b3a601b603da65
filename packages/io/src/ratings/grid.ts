import { allocateCodes, type Codes } from "@evenhand/core/internal";
import { Words } from "./words.js";

/** A block of this many cells fits a processor's cache, which makes turning it round cheap. */
const BLOCK_CELLS = 1 << 18;

/** Some columns of a sheet as word ids, at a byte a cell while the words are few. It reads by row or by column. */
export class Grid {
  readonly words = new Words();
  height = 0;
  private readonly blocks: Codes[] = [];
  private readonly blockHeight: number;
  private readonly ids: Uint32Array;
  /** Whether each block holds its cells column by column. */
  private turned = false;

  constructor(private readonly columns: readonly number[]) {
    this.blockHeight = Math.min(1024, Math.ceil(BLOCK_CELLS / (columns.length || 1)));
    this.ids = new Uint32Array(columns.length);
  }

  /** Appends a row of the sheet. */
  add(cells: readonly string[]): void {
    const { columns, ids, words, blocks, blockHeight } = this;
    for (let k = 0; k < ids.length; k++) {
      const column = columns[k];
      ids[k] = words.idOf(column < cells.length ? cells[column] : "");
    }
    const index = Math.floor(this.height / blockHeight);
    const block: Codes | undefined = blocks[index];
    if (!block || words.texts.length > 256 ** block.BYTES_PER_ELEMENT) {
      blocks[index] = allocateCodes(blockHeight * ids.length, words.texts.length);
      if (block) blocks[index].set(block);
    }
    blocks[index].set(ids, (this.height++ % blockHeight) * ids.length);
  }

  text(row: number, column: number): string {
    const { blockHeight } = this;
    const within = row % blockHeight;
    const at = this.turned ? column * blockHeight + within : within * this.ids.length + column;
    return this.words.texts[this.blocks[Math.floor(row / blockHeight)][at]];
  }

  /** Returns a reader of whole rows. It reuses its array. */
  byRow(): (row: number) => Uint32Array {
    const { ids, blocks, blockHeight } = this;
    return (row) => {
      const from = (row % blockHeight) * ids.length;
      ids.set(blocks[Math.floor(row / blockHeight)].subarray(from, from + ids.length));
      return ids;
    };
  }

  /** Returns a reader of whole columns, which reuses its array. Rows can then no longer be added or read whole. */
  byColumn(): (column: number) => Uint32Array {
    const { blocks, blockHeight } = this;
    const before = new Uint32Array(blockHeight * this.ids.length);
    for (const block of blocks) turn(block, before, blockHeight);
    this.turned = true;
    const ids = new Uint32Array(blocks.length * blockHeight);
    return (column) => {
      const from = column * blockHeight;
      for (let k = 0; k < blocks.length; k++)
        ids.set(blocks[k].subarray(from, from + blockHeight), k * blockHeight);
      return ids.subarray(0, this.height);
    };
  }
}

function turn(block: Codes, before: Uint32Array, height: number): void {
  before.set(block);
  const width = block.length / height;
  for (let row = 0, from = 0; row < height; row++) {
    for (let column = 0; column < width; column++) block[column * height + row] = before[from++];
  }
}

/** Narrows a reader of rows or columns to some of them, and to some cells of each. Both lists are in rising order. */
export function narrowed(
  read: (index: number) => Uint32Array,
  indexes: readonly number[],
  cells: readonly number[],
): (index: number) => Uint32Array {
  const isPrefix = cells.length === 0 || cells.at(-1) === cells.length - 1;
  return (index) => {
    const ids = read(indexes[index]);
    if (!isPrefix) for (let k = 0; k < cells.length; k++) ids[k] = ids[cells[k]];
    return ids.subarray(0, cells.length);
  };
}
