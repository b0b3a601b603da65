// Records the types of the built packages as those of a release: node tools/contract/record-exports.js NAME
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { entriesOf, here, libraries, root } from "./test/workspace.js";

const [release] = process.argv.slice(2);
if (!release) throw new Error("Name the release, as in: node tools/contract/record-exports.js 1.1");
const target = join(here, "exports", release);
// A release's record is never rewritten, so this fails if the folder exists.
mkdirSync(target);

const printer = ts.createPrinter({ removeComments: true });
const entries = Object.fromEntries(
  libraries.flatMap(entriesOf).map(({ specifier, types }) => [specifier, types]),
);
for (const name of libraries) {
  const dist = join(root, "packages", name, "dist");
  mkdirSync(join(target, name));
  for (const file of readdirSync(dist).filter((each) => each.endsWith(".d.ts"))) {
    const source = ts.createSourceFile(file, readFileSync(join(dist, file), "utf8"), ts.ScriptTarget.Latest);
    const text = printer
      .printFile(source)
      .replace(
        /['"](@evenhand\/[\w/]+)['"]/g,
        (_, specifier) => `"../${entries[specifier].replace(".d.ts", ".js")}"`,
      );
    writeFileSync(join(target, name, file), text);
  }
}
writeFileSync(join(target, "entries.json"), `${JSON.stringify(entries, null, 2)}\n`);
