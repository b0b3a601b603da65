// Builds the product from its source with some of that changed, as a contributor would have it.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll } from "vitest";
import { root } from "./workspace.js";

export const scratch = mkdtempSync(join(tmpdir(), "evenhand-"));
afterAll(() => rmSync(scratch, { recursive: true }));
let built = 0;

/** Bundles `entry`, which is code, with each `[file, old text, new text]` applied. Returns the bundle's path. */
export async function variant(entry, edits = []) {
  const changed = new Map();
  for (const [file, before, after] of edits) {
    const path = join(root, file);
    const pieces = (changed.get(path) ?? readFileSync(path, "utf8")).split(before);
    if (pieces.length !== 2)
      throw new Error(`${file} has ${JSON.stringify(before)} ${pieces.length - 1} times.`);
    changed.set(path, pieces.join(after));
  }
  const outfile = join(scratch, `variant-${built++}.cjs`);
  const edit = ({ path }) => (changed.has(path) ? { contents: changed.get(path), loader: "ts" } : undefined);
  await build({
    stdin: { contents: entry, resolveDir: root },
    tsconfig: join(root, "tsconfig.base.json"),
    bundle: true,
    platform: "node",
    // The tables of these tests are too small for an integer program.
    external: ["highs", "highs/*"],
    outfile,
    logLevel: "error",
    plugins: [{ name: "edits", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, edit) }],
  });
  return outfile;
}
