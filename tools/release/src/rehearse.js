// Rehearses two releases from a copy of the checkout, against a registry that it starts on loopback.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { checkCommand } from "./command.js";
import { commitAll, copyOfRepository, environment, PACKAGES, project, run, scratch, step } from "./shell.js";

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  probe.close();
  return port;
}

/** A registry with no upstream: it can hold our packages, and can pass nothing on. */
async function startRegistry() {
  const folder = project("verdaccio", ["verdaccio@6.8"]);
  const address = `127.0.0.1:${await freePort()}`;
  const config = { storage: "./storage", packages: { "@evenhand/*": { access: "$all", publish: "$all" } } };
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const server = spawn(
    join(folder, "node_modules", ".bin", "verdaccio"),
    ["--config", "config.yaml", "--listen", address],
    {
      cwd: folder,
      env: environment,
      stdio: "ignore",
    },
  );
  server.unref();
  process.prependListener("exit", () => server.kill());
  for (let tries = 0; tries < 120; tries++) {
    if (
      await fetch(`http://${address}/-/ping`).then(
        ({ ok }) => ok,
        () => false,
      )
    )
      return address;
    await setTimeout(500);
  }
  throw new Error("verdaccio did not start.");
}

const address = await startRegistry();
const registry = `http://${address}/`;
const repository = copyOfRepository("repository");
const pnpm = (args, env) => run(repository, "pnpm", args, env);
writeFileSync(
  join(repository, ".npmrc"),
  `@evenhand:registry=${registry}\n//${address}/:_authToken=rehearsal\n`,
);
pnpm(["install", "--frozen-lockfile"]);

async function release(message) {
  pnpm(["run", "release:version"]);
  commitAll(repository, message);
  pnpm(["run", "release:publish"], { npm_config_registry: registry });
  const latest = async (name) => {
    const response = await fetch(`${registry}@evenhand%2f${name}`, { headers: { connection: "close" } });
    return [name, (await response.json())["dist-tags"].latest];
  };
  return Object.fromEntries(await Promise.all(Object.keys(PACKAGES).map(latest)));
}

const first = await release("Release what is pending");
console.log("first release:", first);

appendFileSync(join(repository, PACKAGES.mms, "README.md"), "\nA rehearsal.\n");
writeFileSync(
  join(repository, ".changeset", "rehearsal.md"),
  '---\n"@evenhand/mms": minor\n---\n\nA rehearsal.\n',
);
const second = await release("Release a change to mms");
console.log("second release:", second);

await step("a change to mms alone releases mms alone", () => {
  assert.deepEqual(
    Object.keys(PACKAGES).filter((name) => first[name] !== second[name]),
    ["mms"],
  );
});
await step("the command installs from the registry, with the new mms", () => {
  const folder = project(
    "user",
    ["@evenhand/cli"],
    [`--@evenhand:registry=${registry}`, `--cache=${join(scratch, "cache")}`],
  );
  assert.match(run(folder, "npm", ["ls", "@evenhand/mms"]), new RegExp(`mms@${second.mms}`));
  checkCommand(folder);
});
