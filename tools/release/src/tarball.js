import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";

/** Checks a tarball's manifest and types, and the links in its README. `installed` is where it was unpacked. */
export async function checkTarball(tarball, installed) {
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: "warning" });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
  // The command has no types, and so no list of problems.
  const { problems } = await checkPackage(createPackageFromTarballData(bytes));
  assert.deepEqual(problems, pkg.exports ? [] : undefined);

  const prose = readFileSync(join(installed, "README.md"), "utf8").replace(/```.*?```|`[^`]*`/gs, "");
  const links = [...prose.matchAll(/\]\(<?([^\s)>#]*)|^\[[^\]]+\]: *([^\s#]*)/gm)].map(
    (match) => match[1] ?? match[2],
  );
  const isBroken = (link) =>
    !/^https:/.test(link) && (link.startsWith("..") || !existsSync(join(installed, link)));
  assert.deepEqual(
    links.filter(isBroken),
    [],
    `The README of ${pkg.name} has links that its tarball cannot follow.`,
  );
}
