import { toTable } from "@evenhand/core";
import { readTable } from "@evenhand/io";
import { strToU8, zipSync } from "fflate";

export const bytes = (text) => new TextEncoder().encode(text);

/** The plain table of a file, with its notes as one text, and the options in its `input`. */
export async function read(source, options) {
  const { instance, notes, input } = await readTable(source, options);
  const { record: _, ...flags } = input;
  return { ...toTable(instance), notes: notes.join("\n"), input: flags };
}

export async function tableOf(source, options) {
  return toTable((await readTable(source, options)).instance);
}

/** The error of a file that must be refused. */
export async function refusal(source, options) {
  const error = await readTable(source, options).then(
    () => undefined,
    (thrown) => thrown,
  );
  if (!error?.evenhand) throw error ?? new Error("The file was read.");
  return error;
}

export async function* inChunks(data, size) {
  for (let at = 0; at < data.length; at += size) yield data.subarray(at, at + size);
}

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A sheet's XML. A number is a number cell, text an inline string, and text that starts with "<c" the cell itself. */
export function sheetXml(rows, before = "") {
  const cell = (value) => {
    if (value === null) return "<c/>";
    if (typeof value === "number") return `<c><v>${value}</v></c>`;
    return value.startsWith("<c") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const body = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  return `<worksheet>${before}<sheetData>${body}</sheetData></worksheet>`;
}

/** A workbook of sheets by name, each given as rows or as XML. A name that starts with "_" is hidden. */
export function workbook(sheets, parts = {}) {
  const names = Object.keys(sheets);
  const tabs = names.map(
    (name, k) => `<sheet name="${name}" r:id="r${k}" ${name[0] === "_" ? 'state="hidden"' : ""}/>`,
  );
  const links = names.map(
    (_, k) => `<Relationship Id="r${k}" Type="${RELATIONS}/worksheet" Target="worksheets/s${k}.xml"/>`,
  );
  const files = {
    ...Object.fromEntries(
      Object.values(sheets).map((sheet, k) => [
        `xl/worksheets/s${k}.xml`,
        Array.isArray(sheet) ? sheetXml(sheet) : sheet,
      ]),
    ),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    ...parts,
  };
  const entries = Object.entries(files).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(entries), { mtime: "2024-01-01" });
}

/** A CSV text without quotes, with its rows as columns. */
export function turned(text) {
  const rows = text
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows[0].map((_, k) => `${rows.map((row) => row[k]).join(",")}\n`).join("");
}
