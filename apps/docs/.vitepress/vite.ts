import { createRequire } from "node:module";
import type { UserConfig } from "vitepress";

/** The solver's binary must be of the version that `@evenhand/search` pins, so it is taken from there. */
const wasm = createRequire(new URL("../../../packages/search/", import.meta.url)).resolve("highs/runtime");

/** How the playground is bundled. */
export const vite: UserConfig["vite"] = {
  resolve: { alias: [{ find: /^highs\/runtime\?url$/, replacement: `${wasm}?url` }] },
  worker: { format: "es" },
  build: { target: "es2022" },
};
