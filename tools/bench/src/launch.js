// Runs the command on temporary files.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const bundle = fileURLToPath(new URL("../../../dist/evenhand.js", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "evenhand-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function writeCsv(values) {
  const path = join(folder, "table.csv");
  const file = openSync(path, "w");
  writeSync(file, `person,${Array.from(values[0], (_, item) => `chore ${item + 1}`).join()}\n`);
  for (const [agent, row] of values.entries()) writeSync(file, `person ${agent + 1},${row.join()}\n`);
  closeSync(file);
  return path;
}

/** Exit code 0 says that the checker agreed. Returns the last line on stderr. */
export function node(...args) {
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 1 << 30 });
  assert.equal(status, 0, stderr);
  return stderr.trim().split("\n").at(-1);
}
