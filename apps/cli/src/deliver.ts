import type { Instance, ReadOptions, Result, Rota } from "@evenhand/core";
import type { TableFile } from "@evenhand/io";
import { type Destination, destination, printAndSave } from "./destination.js";
import { EXIT, UsageError } from "./failure.js";
import type { Flags } from "./flags.js";
import { FORMATS, isRota, resultOutput, rotaOutput, type Writer } from "./output.js";
import { sendUpload } from "./upload.js";

/**
 * Checks `--out`, does the work, prints and saves its result, and sets the exit code.
 *
 * @param work is given a check to run on the table before it divides it, so that no long search ends in a refusal.
 */
export async function deliver(
  flags: Flags,
  inputs: readonly string[],
  work: (
    requireWritable: (table: Instance) => Promise<void>,
  ) => Promise<{ table: TableFile; result: Result | Rota }>,
): Promise<void> {
  const { format } = flags;
  if (format && flags.json && flags.out === undefined)
    throw new UsageError("--json and --format would both be printed. Add --out to save the upload.");
  const formats = format ? [(await import("@evenhand/report")).UPLOADS[format].extension] : FORMATS;
  const out = flags.out === undefined ? undefined : destination<string>(flags.out, formats, inputs, flags);
  if (flags.for !== undefined && out?.format !== ".ics")
    throw new UsageError("--for chooses whose calendar is saved. Add --out with a name that ends in .ics.");
  await out?.check();
  const { table, result: bare } = await work(async (instance) => {
    if (out?.format === ".ics")
      await (await import("@evenhand/report")).toIcs(instance, [], { person: flags.for });
  });
  const { instance } = table;
  const result = withInput(bare, table.input);
  const { status, words, writers } = await (isRota(result)
    ? rotaOutput(instance, result, flags)
    : resultOutput(instance, result, flags));
  if (!format) await send<string>(flags, out, words, writers);
  else if (isRota(result)) throw new UsageError("A rota is no assignment of reviewers. Leave out --format.");
  else
    await sendUpload({ table: instance, result, status }, format, out, flags.json ? writers[".json"] : words);
  process.exitCode = EXIT[status];
}

/** Prints the words or the JSON, and saves the file that `--out` names. If either fails, the other is still done. */
export function send<Format extends string>(
  { json }: Pick<Flags, "json">,
  out: Destination<Format> | undefined,
  words: () => string,
  writers: Record<Format, Writer> & { ".json": () => string },
): Promise<void> {
  const save = out && (async () => out.write(await writers[out.format]()));
  return printAndSave(json ? writers[".json"]() : words(), save);
}

/** Records how the table was read, if there is anything to record. */
export function withInput<T extends { input?: ReadOptions }>(result: T, input: ReadOptions): T {
  return Object.keys(input).length > 0 ? { ...result, input: { ...input, ...result.input } } : result;
}
