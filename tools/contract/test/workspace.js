import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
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

/** What a library can be imported as, with the source of that entry and the name of its types among a release's. */
export function entriesOf(name) {
  const { exports } = JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8"));
  return Object.entries(exports).map(([path, conditions]) => ({
    specifier: `@evenhand/${name}${path.slice(1)}`,
    source: join(root, "packages", name, "src", `${path.slice(2) || "index"}.ts`),
    types: `${name}/${basename(conditions.import.types)}`,
  }));
}
