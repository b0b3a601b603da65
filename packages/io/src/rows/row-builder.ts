import { isBlank } from "../text.js";
import { dateText, minutesText, type Shown } from "./number-styles.js";
import type { Length, SheetRow } from "./sheet.js";

/** Gathers a workbook's row from left to right. Only cells that hold something count. */
export class RowBuilder {
  private readonly cells: string[] = [];
  private lengths: Length[] | undefined;

  constructor(
    readonly line: number,
    private readonly from1904: boolean,
  ) {}

  add(column: number, text: string): void {
    if (isBlank(text)) return;
    while (this.cells.length < column) this.cells.push("");
    this.cells.push(text);
  }

  addNumber(column: number, number: number, shown: Shown = "number"): void {
    if (shown === "number") {
      // A spreadsheet shows 15 digits, so 0.30000000000000004 is the 0.3 that its user sees.
      this.add(column, String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(15))));
      return;
    }
    this.add(column, dateText(number, this.from1904));
    if (shown === "date" || !(number >= 0 && number < 1000)) return;
    this.lengths ??= [];
    this.lengths.push({ column, text: minutesText(number), isSure: shown === "duration" || number > 1 });
  }

  finish(): SheetRow | undefined {
    const { line, cells, lengths } = this;
    return cells.length > 0 ? { line, cells, lengths } : undefined;
  }
}
