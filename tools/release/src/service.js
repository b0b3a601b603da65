import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { environment, root } from "./shell.js";

/** Copies the example service into a project, as its README says, and uses it on loopback. */
export async function checkService(app) {
  cpSync(join(root, "examples/service/src"), join(app, "src"), { recursive: true });
  const service = spawn("node", ["src/main.js"], {
    cwd: app,
    env: { ...environment, HOST: "127.0.0.1", PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(service, "exit");
  try {
    const [said] = await Promise.race([once(service.stdout, "data"), exited]);
    const url = /http:\S+/.exec(said)?.[0] ?? assert.fail("The service did not start.");
    const post = async (body) => (await fetch(`${url}/solve`, { method: "POST", body })).json();
    const { outcome, result } = await post(readFileSync(join(root, "examples/household.csv")));
    assert.deepEqual([outcome, result.properties.ef.status], ["holds", "holds"]);
    assert.equal((await post("chore,Ann\ndishes,zzz\n")).error.code, "bad-value");
    assert.deepEqual(await (await fetch(`${url}/health`)).json(), { running: 0, waiting: 0 });
  } finally {
    service.kill();
  }
  assert.deepEqual(await exited, [0, null]);
}
