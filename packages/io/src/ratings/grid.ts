import { allocateCodes, type Codes } from "@evenhand/core/internal";
import { UnsplitRow } from "../rows/row.js";
import type { SheetRow } from "../rows/sheet.js";
import { Words } from "./words.js";

/** A block of this many cells fits a processor's cache, which makes turning it round cheap. */
const BLOCK_CELLS = 1 << 17;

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
  add({ cells }: SheetRow): void {
    const { columns, ids, words } = this;
    for (let k = 0; k < ids.length; k++)
      ids[k] = words.idOf(columns[k] < cells.length ? cells[columns[k]] : "");
    this.append();
  }

  /** Appends a row without splitting it, if it is a line of just the grid's columns, perhaps after a name. */
  addIfRegular(row: SheetRow): boolean {
    const { columns, ids } = this;
    if (!(row instanceof UnsplitRow) || !(columns[0] <= 1) || columns.at(-1) !== columns[0] + ids.length - 1)
      return false;
    const from = columns[0] === 0 ? 0 : row.firstCell.length + 1;
    if (this.words.numberCells(row.text, from, row.separator, ids) !== ids.length) return false;
    this.append();
    return true;
  }

  private append(): void {
    const { ids, words, blocks, blockHeight } = this;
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
    for (const block of blocks) block.set(turned(block, blockHeight));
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

function turned(block: Codes, height: number): Codes {
  const result = block.slice();
  const width = block.length / height;
  for (let column = 0, to = 0; column < width; column++) {
    for (let from = column; from < block.length; from += width) result[to++] = block[from];
  }
  return result;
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
