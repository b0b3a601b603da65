import { InputError } from "@evenhand/core";
import { quote } from "@evenhand/core/internal";
import { checkBytes, joined, peek } from "../bytes/blocks.js";
import { some } from "../notes.js";
import type { Reading } from "../reading.js";
import { detached, folded, tidy } from "../text.js";
import { Archive } from "./archive.js";
import { dateStyles } from "./dates.js";
import { filledCells, type Sheet, type SheetRow } from "./sheet.js";
import { addressOf, type Shared, sharedStrings, worksheetRows } from "./worksheet.js";

interface Tab {
  name: string;
  path: string;
  hidden: boolean;
}

/** The rows of the sheet that was asked for, or else of the first visible one with more than a column of text. */
export async function workbookSheet(blocks: AsyncIterable<Uint8Array>, reading: Reading): Promise<Sheet> {
  const { tabs, archive, shared } = openWorkbook(await collect(blocks));
  const wanted = reading.options.sheet;
  reading.used.add("sheet");
  if (tabs.length > 1) reading.summary.sheets = tabs.map(({ name }) => name);
  const candidates = wanted === undefined ? tabs.filter((tab) => !tab.hidden) : [findTab(tabs, wanted)];
  for (const tab of candidates) {
    let seen = 0;
    const isWide = ([row]: SheetRow[]): boolean => filledCells(row).length > 1;
    const { first, all } = await peek(
      worksheetRows(archive, tab.path, shared),
      (rows) => isWide(rows) || ++seen > 60,
    );
    if (first.length === 0 || (!first.some(isWide) && tab !== candidates.at(-1))) continue;
    if (candidates.length > 1) {
      const others = candidates.filter((other) => other !== tab).map(({ name }) => quote(name));
      reading.notes.say(`Read the sheet ${quote(tab.name)}, not ${some(others)}.`);
      reading.notes.onRefusal = `This is the sheet ${quote(tab.name)}. The workbook also has ${some(others)}; --sheet chooses a table's.`;
    }
    return {
      batches: all,
      place: (line, column) => (column === undefined ? `row ${line}` : `cell ${addressOf(line, column)}`),
      unguarded: (text) => text,
      name: (text) => detached(tidy(text)),
    };
  }
  const what = wanted === undefined ? "The workbook" : `The sheet ${quote(wanted)}`;
  throw new InputError(
    "bad-table",
    `${what} holds no table. Fill one in, or name another sheet with --sheet.`,
  );
}

async function collect(blocks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const block of blocks) {
    size += block.length;
    checkBytes(size, "The workbook");
    kept.push(block);
  }
  return joined(kept);
}

function openWorkbook(bytes: Uint8Array): { tabs: Tab[]; archive: Archive; shared: Shared } {
  const archive = new Archive(bytes);
  if (!archive.has("xl/workbook.xml")) {
    throw new InputError(
      "bad-table",
      "The file is a zip archive but no .xlsx workbook. Save the table as .xlsx or CSV.",
    );
  }
  const parts: { id?: string; type: string; path: string }[] = [];
  archive.read("xl/_rels/workbook.xml.rels", {
    open(tag, attribute) {
      if (tag !== "Relationship") return;
      const target = attribute("Target") ?? "";
      const type = attribute("Type")?.split("/").at(-1) ?? "";
      parts.push({ id: attribute("Id"), type, path: target.startsWith("/") ? target : `xl/${target}` });
    },
  });
  const worksheets = new Map(
    parts.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]),
  );
  const tabs: Tab[] = [];
  let from1904 = false;
  archive.read("xl/workbook.xml", {
    open(tag, attribute) {
      if (tag === "workbookPr") from1904 ||= ["1", "true"].includes(attribute("date1904") ?? "");
      const path = tag === "sheet" && worksheets.get(attribute(":id"));
      if (path)
        tabs.push({ name: attribute("name") ?? "", path, hidden: /hidden/i.test(attribute("state") ?? "") });
    },
  });
  const pathOf = (type: string): string => parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`;
  const strings = sharedStrings(archive, pathOf("sharedStrings"));
  return { tabs, archive, shared: { strings, isDate: dateStyles(archive, pathOf("styles")), from1904 } };
}

function findTab(tabs: readonly Tab[], wanted: string): Tab {
  const tab = tabs.find(({ name }) => folded(name) === folded(wanted));
  if (tab) return tab;
  const names = tabs.map(({ name }) => quote(name));
  throw new InputError(
    "bad-option",
    `The workbook has no sheet ${quote(wanted)}. Give --sheet one of ${some(names, names.length, 12)}.`,
  );
}
