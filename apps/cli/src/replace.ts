import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes beside the target, and then renames, which cannot half happen. The file keeps the mode and owner of `old`. */
export async function replace(
  target: string,
  content: string | Uint8Array,
  old?: fs.BigIntStats,
): Promise<void> {
  const draft = join(dirname(target), `.evenhand-${process.pid}-${Date.now()}.tmp`);
  const tidy = (): void => {
    fs.rmSync(draft, { force: true });
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.on(signal, interrupt);
  try {
    const file = fs.openSync(draft, "wx", old ? 0o600 : 0o666);
    try {
      if (old) inherit(file, old);
      await promisify(fs.writeFile)(file, content);
      await promisify(fs.fsync)(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(draft, target);
  } finally {
    tidy();
  }
}

/** A mode given to `open` would pass through the umask. Only root may give a file away, and some disks have no modes. */
function inherit(file: number, { uid, gid, mode }: fs.BigIntStats): void {
  for (const change of [
    () => fs.fchownSync(file, -1, Number(gid)),
    () => fs.fchmodSync(file, Number(mode) & 0o777),
    () => fs.fchownSync(file, Number(uid), -1),
  ]) {
    try {
      change();
    } catch {
      // The content matters more.
    }
  }
}
