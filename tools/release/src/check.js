// Installs the packages as the manual says, outside the checkout, and proves that what a user then has works.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkAlgorithms } from "./algorithms.js";
import { checkBundlers } from "./bundlers.js";
import { checkCommand } from "./command.js";
import { blockWith, type } from "./manual.js";
import { checkService } from "./service.js";
import { copyOfRepository, PACKAGES, root, run, scratch, step } from "./shell.js";
import { checkTarball } from "./tarball.js";

const [clone, app] = [join(scratch, "evenhand"), join(scratch, "app")];
const NPM = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };

await step("a clone made with core.autocrlf has the same line ends", () => {
  run(scratch, "git", [
    "clone",
    "--quiet",
    "--config",
    "core.autocrlf=true",
    copyOfRepository("origin"),
    clone,
  ]);
  const files = run(clone, "git", ["ls-files", "--eol"]).trim().split("\n");
  assert.deepEqual(
    files.filter((line) => !/^i\/(\S+)\s+w\/\1\s/.test(line)),
    [],
  );
});

const installed = await step("the manual's steps install the packages, and its first program runs", () => {
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), '{ "private": true, "type": "module" }');
  // With the checkout's cache, the clone builds only what the checkout has not.
  const cache = process.env.TURBO_CACHE_DIR ?? join(root, ".turbo", "cache");
  type(app, blockWith("getting-started", "run tarballs"), { ...NPM, TURBO_CACHE_DIR: cache });
  writeFileSync(join(app, "first.js"), blockWith("getting-started", 'from "@evenhand/solve"'));
  assert.match(run(app, "node", ["first.js"]), /holds holds/);
});
// Every later step needs them.
if (!installed) process.exit();

const tarballs = {};
for (const name of Object.keys(PACKAGES)) {
  const file = readdirSync(join(clone, "tarballs")).find((each) => each.startsWith(`evenhand-${name}-`));
  tarballs[name] = join(clone, "tarballs", file);
  await step(`${name} passes publint and attw, and its README's links work`, () =>
    checkTarball(tarballs[name], join(app, "node_modules", "@evenhand", name)),
  );
}

await checkAlgorithms(tarballs);
await step("the command works, installed from tarballs", () => checkCommand(app));
await step("the example service works", () => checkService(app));
await checkBundlers(app);

await step("the command works, installed from a git URL as the manual says", () => {
  const prefix = join(scratch, "prefix");
  type(clone, blockWith("getting-started", "git+file"), { ...NPM, npm_config_prefix: prefix });
  checkCommand(prefix, join(prefix, "bin", "evenhand"));
});
