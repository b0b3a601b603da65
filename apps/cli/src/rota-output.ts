import { type Instance, type Rota, rotaOutcome } from "@evenhand/core";
import type { Output } from "./deliver.js";
import type { Flags } from "./flags.js";
import { textStyle } from "./terminal.js";

export function isRota(file: object): file is Rota {
  return "format" in file && String(file.format).startsWith("evenhand-rota/");
}

export async function rotaOutput(table: Instance, rota: Rota, flags: Flags): Promise<Output> {
  const report = await import("@evenhand/report");
  return {
    status: rotaOutcome(rota),
    words: () => report.rotaToText(table, rota, textStyle()),
    writers: {
      ".json": () => report.toJson(rota),
      ".csv": () => report.rotaToCsv(rota),
      ".md": () => report.rotaToMarkdown(table, rota),
      ".xlsx": () => report.rotaToXlsx(table, rota),
      ".html": () => report.rotaToHtml(table, rota),
      ".ics": () => report.rotaToIcs(rota, { person: flags.for }),
    },
  };
}
