import * as fs from "node:fs";
import { dirname, extname, join } from "node:path";
import { fileError, UsageError } from "./failure.js";
import { tell } from "./terminal.js";

/** A file that `--out` names, checked before the work starts. */
export interface Destination<Format extends string> {
  format: Format;
  exists: boolean;
  /** Writes the file whole, or leaves what was there. */
  write(content: string | Uint8Array): void;
}

/** Refuses a path of another format, one that cannot be written, and any name or link of an input. */
export function destination<Format extends string>(
  path: string,
  formats: readonly Format[],
  inputs: readonly string[],
): Destination<Format> {
  const format = formats.find((known) => known === extname(path).toLowerCase());
  if (!format) {
    throw new UsageError(
      `--out ${path} does not name a format that this command writes. End it in ${formats.join(", ").replace(/, (?!.*,)/, " or ")}.`,
    );
  }
  try {
    const existing = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    if (existing && inputs.some((input) => isSameFile(input, existing))) {
      throw new UsageError(
        `--out ${path} is an input of this command, and would be lost. Choose another name.`,
      );
    }
    if (existing && !existing.isFile())
      throw new UsageError(`--out ${path} is not an ordinary file. Choose another name.`);
    const target = existing ? fs.realpathSync(path) : path;
    fs.accessSync(dirname(target), fs.constants.W_OK);
    if (existing) fs.accessSync(target, fs.constants.W_OK);
    const write = (content: string | Uint8Array): void => {
      replace(target, content, existing && Number(existing.mode) & 0o777);
      tell(`Wrote ${path}`);
    };
    return { format, exists: existing !== undefined, write };
  } catch (error) {
    throw fileError("write", path, error);
  }
}

function isSameFile(input: string, { dev, ino }: fs.BigIntStats): boolean {
  try {
    const stats = input === "-" ? fs.fstatSync(0, { bigint: true }) : fs.statSync(input, { bigint: true });
    return stats.dev === dev && stats.ino === ino;
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** Writes beside the target, and then renames, which cannot half happen. */
function replace(target: string, content: string | Uint8Array, mode: number | undefined): void {
  const draft = join(dirname(target), `.evenhand-${process.pid}-${Date.now()}.tmp`);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", mode, flush: true });
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw fileError("write", target, error);
  }
}
