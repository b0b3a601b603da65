import type { ReadOptions, Result } from "@evenhand/core";
import type { TableFile } from "@evenhand/io";
import { type Destination, destination } from "./destination.js";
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
  await send(flags, out, () => report.toText(instance, result, { explain, ...textStyle() }), {
    ".json": () => report.toJson(result),
    ".csv": () => report.toCsv(instance, result),
    ".md": () => report.toMarkdown(instance, result, { explain }),
    ".xlsx": () => report.toXlsx(instance, result),
    ".html": () => report.toHtml(instance, result),
  });
  process.exitCode = EXIT[outcome(result)];
}

type Writer = () => string | Uint8Array | Promise<string | Uint8Array>;

/** Prints the words or the JSON, and saves the file that `--out` names. If either fails, the other is still done. */
export async function send<Format extends string>(
  { json }: Pick<Flags, "json">,
  out: Destination<Format> | undefined,
  words: () => string,
  writers: Record<Format, Writer> & { ".json": () => string },
): Promise<void> {
  try {
    await print(json ? writers[".json"]() : words());
  } finally {
    out?.write(await writers[out.format]());
  }
}

/** Records how the table was read, if there is anything to record. */
export function withInput<T extends { input?: ReadOptions }>(result: T, input: ReadOptions): T {
  return Object.keys(input).length > 0 ? { ...result, input: { ...input, ...result.input } } : result;
}
