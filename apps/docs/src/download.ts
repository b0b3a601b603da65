import type { Result } from "@evenhand/core";
import { type Sheet, tableOf } from "./plan";

export const FORMATS = {
  html: "Page to print",
  xlsx: "Workbook",
  csv: "CSV",
  md: "Markdown",
  json: "JSON",
  table: "The table",
};

export type Format = keyof typeof FORMATS;

/** Saves the result, or the table that the command needs to check it. */
export async function download(format: Format, sheet: Sheet, answer: Result): Promise<void> {
  const report = await import("@evenhand/report");
  const table = tableOf(sheet);
  // The cells are scores by now, so the command must not read them as ranks again.
  const result = { ...answer, trace: undefined, ...(format === "json" && { input: undefined }) };
  const writers = {
    html: () => report.toHtml(table, result),
    xlsx: () => report.toXlsx(table, result),
    csv: () => report.toCsv(table, result),
    md: () => report.toMarkdown(table, result, { explain: true }),
    json: () => report.toJson(result),
    table: () => `${JSON.stringify(table)}\n`,
  };
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([(await writers[format]()) as BlobPart]));
  link.download = format === "table" ? "table.json" : `division.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
