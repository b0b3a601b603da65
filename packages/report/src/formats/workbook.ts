import type { Row } from "write-excel-file/universal";
import type { Cell } from "./csv.js";

export interface Sheet {
  name: string;
  /** The first row is the header. Text is stored as text, and never as a formula. */
  rows: readonly Cell[][];
  hidden?: boolean;
  /** Its first column stays in sight, and its headings may have two lines, so that many columns fit. */
  isGrid?: boolean;
}

type Attributes = Record<string, string | number>;

/** In characters. */
const WIDEST_COLUMN = 90;
const WIDEST_UPRIGHT = 70;
/** In points. No row may be higher than 409. */
const LINE_HEIGHT = 15;
const MOST_LINES = 27;
/** The most characters that a spreadsheet takes in a cell. */
const LONGEST_TEXT = 32_767;

/** Writes an .xlsx file. The library is loaded on first use. */
export async function workbookOf(sheets: readonly Sheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const { default: write } = await import("write-excel-file/universal");
  const transformElementAttributes = (tag: string, attributes: Attributes, index?: number): Attributes =>
    tag === "sheet" && sheets[index ?? -1]?.hidden ? { ...attributes, state: "hidden" } : attributes;
  const blob = await write(
    sheets.map(({ name, rows, isGrid }) => {
      const measured = isGrid
        ? [...[0, 1].map((line) => rows[0].map((text) => String(text).split("\n")[line])), ...rows.slice(1)]
        : rows;
      const widths = rows[0].map((_, column) => widthOf(measured, column, isGrid ? 4 : 8));
      return {
        sheet: name,
        stickyRowsCount: 1,
        ...(isGrid && { stickyColumnsCount: 1 }),
        ...(widths.reduce((a, b) => a + b) > WIDEST_UPRIGHT && { orientation: "landscape" as const }),
        columns: widths.map((width) => ({ width })),
        data: rows.map((row, index) => styled(row, index === 0, isGrid && index === 0)),
      };
    }),
    // Without a font, a spreadsheet picks one for bold text and another for the rest.
    {
      fontFamily: "Calibri",
      fontSize: 11,
      features: [{ files: { transform: { "xl/workbook.xml": { transformElementAttributes } } } }],
    },
  ).toBlob();
  return undated(new Uint8Array(await blob.arrayBuffer()));
}

/** A figure as a number, where it is just one. */
export function figureCell(text: string): Cell {
  const digits = text.replaceAll(",", "");
  return String(Number(digits)) === digits ? Number(digits) : text || null;
}

/** A row that wraps states its height, since LibreOffice would print its lines over each other. */
function styled(row: readonly Cell[], isHeader: boolean, wraps = false): Row {
  const longest = row.reduce((most: number, value) => Math.max(most, String(value).length), 0);
  const lines = wraps ? 2 : Math.min(MOST_LINES, Math.ceil(longest / WIDEST_COLUMN));
  const tall = lines > 1 && { alignVertical: "top" as const, height: LINE_HEIGHT * lines };
  return row.map((value) => {
    if (value === null) return value;
    if (typeof value === "number") return { type: Number, value, align: "center", ...tall };
    return {
      type: String,
      value: stored(value),
      // The text format keeps a name such as =1+1 from becoming a formula when its cell is edited.
      format: "@",
      ...tall,
      ...(isHeader && { fontWeight: "bold" as const }),
      ...((wraps || value.length > WIDEST_COLUMN) && { wrap: true, format: undefined }),
    };
  });
}

/** Text in the form that the library must be given for a spreadsheet to show it as it is. */
function stored(text: string): string {
  // The library keeps its strings as the keys of an object, so "constructor" needs a NUL, which it then drops.
  if (text in Object.prototype) return `${text}\0`;
  const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text;
  return short.replace(
    /(?![\t\n])[\p{Cc}\ufffd-\uffff]|_(?=x[\da-fA-F]{4}_)/gu,
    (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

function widthOf(rows: readonly Cell[][], column: number, least: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? "").length), least);
  return Math.min(longest + 2, WIDEST_COLUMN);
}

/** Dates every file in the archive 1 January 1980, so that the same result always gives the same bytes. */
function undated(zip: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  const view = new DataView(zip.buffer);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  const epoch = 0x0021_0000;
  // Offsets are those of the ZIP format's end record, central headers and local headers.
  const end = zip.length - 22;
  for (let at = long(end + 16); at < end; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    view.setUint32(at + 12, epoch, true);
    view.setUint32(long(at + 42) + 10, epoch, true);
  }
  return zip;
}
