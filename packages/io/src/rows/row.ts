/** A row that is not empty. Lines count from 1, columns from 0. */
export interface SheetRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** A workbook's cells that are written as times here, and may be durations. */
  readonly lengths?: readonly Length[];
}

export interface Length {
  column: number;
  /** Like "90 min". */
  text: string;
  /** Its format is no time of day. */
  isSure: boolean;
}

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
