import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const here = fileURLToPath(new URL("..", import.meta.url));
export const root = join(here, "..", "..");
export const libraries = readdirSync(join(root, "packages"));

/** Runs the built command from the root of the repository. */
export function evenhand(...args) {
  return spawnSync(process.execPath, [join(root, "apps/cli/dist/main.js"), ...args], {
    cwd: root,
    encoding: "utf8",
  });
}
