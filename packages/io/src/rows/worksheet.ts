import { LIMITS } from "@evenhand/core";
import { checkSize } from "@evenhand/core/internal";
import { detached, isBlank } from "../text.js";
import { type Archive, damaged, type XmlVisitor } from "./archive.js";
import { dateText } from "./dates.js";
import type { SheetRow } from "./sheet.js";

/** What the sheets of a workbook have in common. */
export interface Shared {
  strings: readonly string[];
  /** By style. */
  isDate: readonly boolean[];
  from1904: boolean;
}

const LAST_ROW = 1_048_576;
const LAST_COLUMN = 16_383;

/** Gathers the text of a cell or a shared string, without its formula and its phonetic guide. */
class TextCollector {
  private text = "";
  private inText = false;
  private inGuide = false;

  /** Follows a tag that opens or closes. */
  follow(tag: string, opens: boolean): void {
    if (tag === "rPh") this.inGuide = opens;
    this.inText = opens && !this.inGuide && (tag === "t" || tag === "v");
  }

  add(text: string): void {
    if (this.inText) this.text += text;
  }

  /** XML cannot hold control characters, so a workbook writes them as `_x000D_`. */
  take(): string {
    const { text } = this;
    this.text = "";
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
}

export function sharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const collector = new TextCollector();
  archive.read(path, {
    open: (tag) => collector.follow(tag, true),
    text: (text) => collector.add(text),
    close(tag) {
      collector.follow(tag, false);
      // Room for the names of the largest table several times over.
      if (tag === "si") checkSize(1, strings.push(detached(collector.take())) / 4);
    },
  });
  return strings;
}

/** The rows of a sheet. Only cells that hold something count, whatever range the sheet claims. */
export async function* worksheetRows(
  archive: Archive,
  path: string,
  shared: Shared,
): AsyncGenerator<SheetRow[]> {
  const rows: { line: number; columns: number[]; texts: string[] }[] = [];
  const collector = new TextCollector();
  let row: (typeof rows)[number] = { line: 0, columns: [], texts: [] };
  let cell = { column: -1, type: "n", style: 0, hasFormula: false };
  const visitor: XmlVisitor = {
    open(tag, attribute) {
      collector.follow(tag, true);
      if (tag === "row") {
        const line = Number(attribute("r") ?? row.line + 1);
        if (!(line > row.line && line <= LAST_ROW)) throw damaged();
        row = { line, columns: [], texts: [] };
        cell.column = -1;
      } else if (tag === "c") {
        const address = attribute("r");
        const column = address ? columnOf(address) : cell.column + 1;
        if (column <= cell.column || column > LAST_COLUMN) throw damaged();
        cell = { column, type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0), hasFormula: false };
      } else if (tag === "f") {
        cell.hasFormula = true;
      }
    },
    text: (text) => collector.add(text),
    close(tag) {
      collector.follow(tag, false);
      if (tag === "row" && row.texts.length > 0) rows.push(row);
      if (tag !== "c") return;
      const stored = collector.take();
      const isUncalculated = stored === "" && cell.hasFormula && cell.type !== "str";
      const text = isUncalculated ? "#UNCALCULATED!" : shownText(stored, cell.type, cell.style, shared);
      if (isBlank(text)) return;
      row.columns.push(cell.column);
      row.texts.push(text);
    },
  };

  let spanned = 0;
  for (const _ of archive.steps(path, visitor)) {
    for (const { line, columns, texts } of rows.splice(0)) {
      const cells = new Array<string>((columns.at(-1) as number) + 1).fill("");
      for (let k = 0; k < columns.length; k++) cells[columns[k]] = texts[k];
      spanned += cells.length;
      checkSize(LIMITS.agents, spanned / LIMITS.agents);
      yield [{ line, cells }];
    }
  }
}

function shownText(stored: string, type: string, style: number, shared: Shared): string {
  if (stored === "") return "";
  if (type === "b") return stored === "0" ? "FALSE" : "TRUE";
  if (type === "s") {
    if (shared.strings[Number(stored)] === undefined) throw damaged();
    return shared.strings[Number(stored)];
  }
  const number = Number(stored);
  if (type !== "n" || !Number.isFinite(number)) return stored;
  if (shared.isDate[style]) return dateText(number, shared.from1904);
  // A spreadsheet shows 15 digits, so 0.30000000000000004 is the 0.3 that its user sees.
  return String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(15)));
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = 26 * column + (address.charCodeAt(at) & 31);
  return column - 1;
}

export function addressOf(line: number, column: number): string {
  let letters = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters + line;
}
