import type { Instance, ReadOptions, Result, Rota } from "@evenhand/core";
import type { TableFile } from "@evenhand/io";
import { destination, printAndSave } from "./destination.js";
import { EXIT, UsageError } from "./failure.js";
import type { Flags } from "./flags.js";
import { inputsOf } from "./input.js";
import { FORMATS, isRota, outputOf } from "./output.js";
import { sendUpload } from "./upload.js";

/**
 * Checks `--out`, does the work, prints and saves its result, and sets the exit code.
 *
 * @param paths the files that the command's arguments name.
 * @param work is given a check to run on the table before it divides it, so that no long search ends in a refusal.
 */
export async function deliver(
  flags: Flags,
  paths: readonly string[],
  work: (
    requireWritable: (table: Instance) => Promise<void>,
  ) => Promise<{ table: TableFile; result: Result | Rota }>,
): Promise<void> {
  const { format } = flags;
  const inputs = inputsOf(paths, flags);
  if (format && flags.json && flags.out === undefined)
    throw new UsageError("--json and --format would both be printed. Add --out to save the upload.");
  const formats = format ? [(await import("@evenhand/report")).UPLOADS[format].extension] : FORMATS;
  const out = flags.out === undefined ? undefined : destination(flags.out, formats, inputs, flags);
  if (flags.for !== undefined && out?.format !== ".ics")
    throw new UsageError("--for chooses whose calendar is saved. Add --out with a name that ends in .ics.");
  await out?.check();
  const { table, result: bare } = await work(async (instance) => {
    // An earlier division may know someone whom the table no longer has.
    const person = paths.length > 1 || flags.keep !== undefined ? undefined : flags.for;
    if (out?.format === ".ics") await (await import("@evenhand/report")).toIcs(instance, [], { person });
  });
  const { instance } = table;
  const result = withInput(bare, table.input);
  const { status, printed, writers } = await outputOf(instance, result, flags);
  if (!format) await printAndSave(printed(), out && (async () => out.write(await writers[out.format]())));
  else if (isRota(result)) throw new UsageError("A rota is no assignment of reviewers. Leave out --format.");
  else await sendUpload({ table: instance, result, status }, format, out, printed);
  process.exitCode = EXIT[status];
}

/** Records how the table was read, if there is anything to record. */
export function withInput<T extends { input?: ReadOptions }>(result: T, input: ReadOptions): T {
  return Object.keys(input).length > 0 ? { ...result, input: { ...input, ...result.input } } : result;
}
