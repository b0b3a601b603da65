import { type Instance, outcome, type Result, type Rota, rotaOutcome, type Status } from "@evenhand/core";
import type { Flags } from "./flags.js";
import { textStyle } from "./terminal.js";

export const FORMATS = [".json", ".csv", ".md", ".xlsx", ".html", ".ics"];

/** An answer in each of its forms. */
interface Output {
  status: Status;
  /** The words, or with `--json` the JSON. */
  printed: () => string;
  /** One for each of the formats. */
  writers: Record<string, () => string | Uint8Array | Promise<string | Uint8Array>>;
}

export function isRota(file: object): file is Rota {
  return "format" in file && String(file.format).startsWith("evenhand-rota/");
}

export async function outputOf(table: Instance, answer: Result | Rota, flags: Flags): Promise<Output> {
  const report = await import("@evenhand/report");
  const { explain, for: person } = flags;
  const json = (): string => report.toJson(answer);
  if (isRota(answer)) {
    return {
      status: rotaOutcome(answer),
      printed: flags.json ? json : () => report.rotaToText(table, answer, textStyle()),
      writers: {
        ".json": json,
        ".csv": () => report.rotaToCsv(answer),
        ".md": () => report.rotaToMarkdown(table, answer),
        ".xlsx": () => report.rotaToXlsx(table, answer),
        ".html": () => report.rotaToHtml(table, answer),
        ".ics": () => report.rotaToIcs(answer, { person }),
      },
    };
  }
  return {
    status: outcome(answer),
    printed: flags.json ? json : () => report.toText(table, answer, { explain, ...textStyle() }),
    writers: {
      ".json": json,
      ".csv": () => report.toCsv(table, answer),
      ".md": () => report.toMarkdown(table, answer, { explain }),
      ".xlsx": () => report.toXlsx(table, answer),
      ".html": () => report.toHtml(table, answer),
      ".ics": () => report.toIcs(table, answer, { person }),
    },
  };
}
