import { type CellObject, read, type WorkBook } from "@e965/xlsx";
import type { LimitError } from "@evenhand/core";
import { grouped, refuse } from "@evenhand/core/internal";
import { type Archive, damaged } from "./archive.js";
import { shownAs } from "./number-styles.js";
import { RowBuilder } from "./row-builder.js";
import type { SheetRow, Tab } from "./sheet.js";

/** The library holds a workbook whole, with an object for each cell. */
const MOST = { bytes: 50e6, cells: 2e6 };
/** How an `.xls` file starts. */
const COMPOUND = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];

/** The sheets of an `.xls`, `.ods` or Excel 2003 XML workbook, through SheetJS. `archive` is that of an `.ods` file. */
export function otherTabs(bytes: Uint8Array, archive?: Archive): Tab[] {
  if ((archive?.size ?? bytes.length) > MOST.bytes) throw tooLarge(`${MOST.bytes / 1e6} MB`);
  if (archive) checkRepeats(archive);
  // The library would take anything else for text.
  if (bytes[0] === COMPOUND[0] && COMPOUND.some((byte, at) => bytes[at] !== byte)) throw damaged();
  const book = open(bytes);
  const from1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name];
    async function* rows(): AsyncGenerator<SheetRow[]> {
      for (const [at, cells] of ((sheet?.["!data"] ?? []) as CellObject[][]).entries()) {
        const row = new RowBuilder(at + 1, from1904);
        cells?.forEach((cell, column) => {
          if (cell?.t === "n") row.addNumber(column, cell.v as number, shownAs(cell.z));
          else if (cell) row.add(column, textOf(cell));
        });
        const built = row.finish();
        if (built) yield [built];
      }
    }
    return {
      name,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      rows,
      merges: () =>
        (sheet?.["!merges"] ?? []).map(({ s, e }) => ({
          top: s.r + 1,
          bottom: e.r + 1,
          left: s.c,
          right: e.c,
        })),
    };
  });
}

function open(bytes: Uint8Array): WorkBook {
  try {
    return read(bytes, { type: "array", dense: true, cellNF: true, cellHTML: false, cellText: false });
  } catch (error) {
    if (!/password|encrypt/i.test(String(error))) throw damaged();
    throw refuse.badTable`The workbook has a password. Save it without one, as .xlsx or CSV.`;
  }
}

function textOf({ t: type, v: value, f: formula }: CellObject): string {
  if (type === "e") return "#ERROR!";
  if (value === undefined) return formula ? "#UNCALCULATED!" : "";
  return type === "b" ? String(value).toUpperCase() : String(value);
}

/** An `.ods` file may say in a few bytes that a cell stands a billion times. */
function checkRepeats(archive: Archive): void {
  let [cells, rows] = [0, 1];
  archive.read("content.xml", {
    open(tag, attribute) {
      if (tag === "table-row") rows = Number(attribute(":number-rows-repeated") ?? 1);
      else if (tag === "table-cell" && (attribute(":value-type") ?? attribute(":formula")))
        cells += rows * Number(attribute(":number-columns-repeated") ?? 1);
      if (!(cells <= MOST.cells)) throw tooLarge(`${grouped(MOST.cells)} cells`);
    },
  });
}

function tooLarge(limit: string): LimitError {
  return refuse.limit`The workbook is past the limit of ${limit} for its format. Save it as .xlsx or CSV.`;
}
