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
