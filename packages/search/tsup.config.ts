import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { defineConfig, type Options } from "tsup";
import library from "../../tsup.config.js";

const wasm = createRequire(join(process.cwd(), "package.json")).resolve("highs/runtime");

/** HiGHS's script asks Node for its modules in ways that bundlers try to follow. These ways they leave alone. */
const REWRITES = [
  [
    'const{createRequire}=await import("node:module");var require=createRequire(import.meta.url)',
    "var builtin=name=>globalThis.process.getBuiltinModule(name)",
  ],
  ['require("node:', 'builtin("node:'],
  ["import.meta.url", '""'],
];

function portableScript(): string {
  const licence = readFileSync(join(dirname(wasm), "../LICENSE"), "utf8");
  let script = readFileSync(join(dirname(wasm), "highs.mjs"), "utf8");
  for (const [from, to] of REWRITES) {
    if (!script.includes(from)) throw new Error(`HiGHS's script does not have ${from}. Update the rewrites.`);
    script = script.replaceAll(from, to);
  }
  return `/*! highs\n${licence}*/\n${script}`;
}

/** Builds the library with HiGHS inside, in chunks that load on first use, so that bundling needs no set-up. */
export default defineConfig({
  ...(library as Options),
  noExternal: ["highs"],
  splitting: true,
  define: { PACKED_WASM: JSON.stringify(gzipSync(readFileSync(wasm), { level: 9 }).toString("base64")) },
  esbuildPlugins: [
    {
      name: "portable-highs",
      setup(build) {
        build.onLoad({ filter: /[\\/]highs\.mjs$/ }, () => ({ contents: portableScript() }));
      },
    },
  ],
});
