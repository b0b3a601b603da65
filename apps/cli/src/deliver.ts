import type { ReadOptions, Result } from "@evenhand/core";
import type { TableFile } from "@evenhand/io";
import { destination } from "./destination.js";
import { EXIT } from "./failure.js";
import type { Flags } from "./flags.js";
import { print, textStyle } from "./terminal.js";

const FORMATS = [".json", ".csv", ".md", ".xlsx", ".html"] as const;

/** Checks `--out`, does the work, prints and saves its result, and sets the exit code. */
export async function deliver(
  flags: Flags,
  inputs: readonly string[],
  work: () => Promise<{ table: TableFile; result: Result }>,
): Promise<void> {
  const out = flags.out === undefined ? undefined : destination(flags.out, FORMATS, inputs);
  const { table, result: bare } = await work();
  const { instance } = table;
  const result = withInput(bare, table.input);
  const [report, { outcome }] = await Promise.all([import("@evenhand/report"), import("@evenhand/solve")]);
  const { explain } = flags;
  // Printed first, so that a file that cannot be written does not lose the result.
  await print(
    flags.json ? report.toJson(result) : report.toText(instance, result, { explain, ...textStyle() }),
  );
  const writers = {
    ".json": () => report.toJson(result),
    ".csv": () => report.toCsv(instance, result),
    ".md": () => report.toMarkdown(instance, result, { explain }),
    ".xlsx": () => report.toXlsx(instance, result),
    ".html": () => report.toHtml(instance, result),
  };
  out?.write(await writers[out.format]());
  process.exitCode = EXIT[outcome(result)];
}

/** Records how the table was read, if there is anything to record. */
export function withInput<T extends { input?: ReadOptions }>(result: T, input: ReadOptions): T {
  return Object.keys(input).length > 0 ? { ...result, input } : result;
}
