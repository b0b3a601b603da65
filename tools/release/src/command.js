import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MANY_COPIES } from "../app/tables.js";
import { root, run } from "./shell.js";

/** Leaves a file behind once a WebAssembly module has been started. */
const WATCH_WASM = `const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const started = await instantiate(...args);
    require("node:fs").writeFileSync("wasm.txt", "started");
    return started;
  };`;

/** Runs an installed command in `folder`, so that each lazily loaded part is needed once. */
export function checkCommand(folder, command = join(folder, "node_modules", ".bin", "evenhand")) {
  const evenhand = (...args) => run(folder, command, args);
  const household = join(root, "examples", "household.csv");
  const { properties } = JSON.parse(evenhand("solve", household, "--json"));
  assert.deepEqual([properties.ef.status, properties.po.status], ["holds", "holds"]);

  evenhand("solve", household, "--out", "rota.xlsx");
  assert.match(evenhand("verify", household, "rota.xlsx"), /Envy-free/);

  writeFileSync(join(folder, "many.json"), JSON.stringify(MANY_COPIES));
  writeFileSync(join(folder, "watch.cjs"), WATCH_WASM);
  run(folder, "node", ["--require", "./watch.cjs", command, "solve", "many.json"]);
  assert.equal(readFileSync(join(folder, "wasm.txt"), "utf8"), "started");
}
