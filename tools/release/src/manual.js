import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.js";

/** The fenced blocks of a page of the guide, as `{ language, file, text }`. A first line like `// a.ts` names the file. */
export function blocksOf(page) {
  const text = readFileSync(join(root, "apps/docs/guide", `${page}.md`), "utf8");
  return [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, text]) => ({
    language,
    file: /^\/\/ ([\w.-]+)\n/.exec(text)?.[1],
    text,
  }));
}

/** The text of the one block of a page that contains `words`. */
export function blockWith(page, words) {
  const found = blocksOf(page).filter(({ text }) => text.includes(words));
  assert.equal(found.length, 1, `guide/${page}.md should have one block with "${words}".`);
  return found[0].text;
}

/** Runs shell lines as a reader would type them. */
export function type(folder, lines, env) {
  return run(folder, "sh", ["-ec", lines], env);
}
