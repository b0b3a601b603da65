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

/** Pins excuse envy, so a file that brings its own chooses how it is judged. */
function withPinsNoted(result: Result, { keep }: Flags): Result {
  if (keep !== undefined || !result.input?.keep?.length) return result;
  const note =
    "It is the file itself that says which assignments were kept. To judge the division with none kept, verify it as a sheet of person and item.";
  return { ...result, notes: [...(result.notes ?? []), note] };
}

export async function outputOf(table: Instance, found: Result | Rota, flags: Flags): Promise<Output> {
  const answer = isRota(found) ? found : withPinsNoted(found, flags);
  const report = await import("@evenhand/report");
  const { explain, title, for: person } = flags;
  const json = (): string => report.toJson(answer);
  if (isRota(answer)) {
    return {
      status: rotaOutcome(answer),
      printed: flags.json ? json : () => report.rotaToText(table, answer, { title, ...textStyle() }),
      writers: {
        ".json": json,
        ".csv": () => report.rotaToCsv(answer),
        ".md": () => report.rotaToMarkdown(table, answer, { title }),
        ".xlsx": () => report.rotaToXlsx(table, answer, { title }),
        ".html": () => report.rotaToHtml(table, answer, { title }),
        ".ics": () => report.rotaToIcs(answer, { person, table }),
      },
    };
  }
  return {
    status: outcome(answer),
    printed: flags.json ? json : () => report.toText(table, answer, { explain, title, ...textStyle() }),
    writers: {
      ".json": json,
      ".csv": () => report.toCsv(table, answer),
      ".md": () => report.toMarkdown(table, answer, { explain, title }),
      ".xlsx": () => report.toXlsx(table, answer, { title }),
      ".html": () => report.toHtml(table, answer, { explain, title }),
      ".ics": () => report.toIcs(table, answer, { person }),
    },
  };
}
