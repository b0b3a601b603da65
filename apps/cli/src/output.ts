import { type Instance, outcome, type Result, type Rota, rotaOutcome, type Status } from "@evenhand/core";
import type { Flags } from "./flags.js";
import { textStyle } from "./terminal.js";

export const FORMATS = [".json", ".csv", ".md", ".xlsx", ".html", ".ics"] as const;

export type Writer = () => string | Uint8Array | Promise<string | Uint8Array>;

/** An answer in each of its forms. */
export interface Output {
  status: Status;
  words: () => string;
  writers: Record<(typeof FORMATS)[number], Writer> & { ".json": () => string };
}

export async function resultOutput(instance: Instance, result: Result, flags: Flags): Promise<Output> {
  const report = await import("@evenhand/report");
  const { explain } = flags;
  return {
    status: outcome(result),
    words: () => report.toText(instance, result, { explain, ...textStyle() }),
    writers: {
      ".json": () => report.toJson(result),
      ".csv": () => report.toCsv(instance, result),
      ".md": () => report.toMarkdown(instance, result, { explain }),
      ".xlsx": () => report.toXlsx(instance, result),
      ".html": () => report.toHtml(instance, result),
      ".ics": () => report.toIcs(instance, result, { person: flags.for }),
    },
  };
}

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
