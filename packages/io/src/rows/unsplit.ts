import type { SheetRow } from "./row.js";

/**
 * A line without quotation marks. It is split only when someone asks for its cells, because making a string of each
 * cell is most of the cost of a large table, and a `Grid` can number them straight from the text.
 */
export class UnsplitRow implements SheetRow {
  private split: string[] | undefined;

  constructor(
    readonly line: number,
    readonly text: string,
    readonly separator: string,
  ) {}

  get cells(): string[] {
    this.split ??= this.text.split(this.separator);
    return this.split;
  }

  get firstCell(): string {
    const end = this.text.indexOf(this.separator);
    return end < 0 ? this.text : this.text.slice(0, end);
  }
}
