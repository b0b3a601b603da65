import * as fs from "node:fs";
import { dirname, extname } from "node:path";
import { fileError, UsageError } from "./failure.js";
import { holdsRatings } from "./holds-ratings.js";
import { replace } from "./replace.js";
import { print, tell } from "./terminal.js";

/** A file that `--out` names, checked before the work starts. */
export interface Destination {
  format: string;
  exists: boolean;
  /** Refuses to go on if the file holds ratings, which cannot be made again, unless it is forced. */
  check(): Promise<void>;
  /** Writes the file whole, or leaves what was there. */
  write(content: string | Uint8Array): Promise<void>;
}

/** Refuses a path of another format, one that cannot be written, and any name or link of an input. */
export function destination(
  path: string,
  formats: readonly string[],
  inputs: readonly string[],
  { force = false, format: upload }: { force?: boolean; format?: string } = {},
): Destination {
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
    const failed = (error: unknown): never => {
      throw fileError("write", path, error);
    };
    return {
      format,
      exists: existing !== undefined,
      async check() {
        const verdict = existing && !force && (await holdsRatings(target, format, upload).catch(failed));
        if (!verdict) return;
        throw new UsageError(
          `--out ${path} ${verdict} ratings, which would be lost. Choose another name, or add --force to replace it.`,
        );
      },
      async write(content) {
        await replace(target, content, existing).catch(failed);
        tell(`Wrote ${path}`);
      },
    };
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

/** Prints a result and saves it. Whichever of the two fails, the other is still done. */
export async function printAndSave(text: string, save: (() => Promise<void>) | undefined): Promise<void> {
  const steps = [() => print(text), save];
  // A pipe may stall for ever, so the file goes first. On a terminal, "Wrote" reads best last.
  const [first, second] = process.stdout.isTTY ? steps : steps.reverse();
  try {
    await first?.();
  } finally {
    await second?.();
  }
}
