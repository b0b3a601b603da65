import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { MANY_COPIES } from "../app/tables.js";
import { root, run } from "./shell.js";

const WATCH = `import { writeFileSync } from "node:fs";
  import { watchSolver } from "${new URL("../app/watch-solver.js", import.meta.url)}";
  watchSolver(() => writeFileSync("wasm.txt", "started"));`;

/** Runs an installed command in `folder`, so that each lazily loaded part is needed once. */
export function checkCommand(folder, command = join(folder, "node_modules", ".bin", "evenhand")) {
  const evenhand = (...args) => run(folder, command, args);
  const household = join(root, "examples", "household.csv");
  const { properties } = JSON.parse(evenhand("solve", household, "--json"));
  assert.deepEqual([properties.ef.status, properties.po.status], ["holds", "holds"]);

  evenhand("solve", household, "--out", "rota.xlsx");
  assert.match(evenhand("verify", household, "rota.xlsx"), /Envy-free/);

  writeFileSync(join(folder, "many.json"), JSON.stringify(MANY_COPIES));
  writeFileSync(join(folder, "watch.mjs"), WATCH);
  run(folder, "node", ["--import", "./watch.mjs", command, "solve", "many.json"]);
  assert.equal(readFileSync(join(folder, "wasm.txt"), "utf8"), "started");
}
