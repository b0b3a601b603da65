import assert from "node:assert/strict";
import { join } from "node:path";
import { root, run } from "./shell.js";

/** Runs the command that is installed in a project, so that each lazily loaded part is needed once. */
export function checkCommand(folder) {
  const evenhand = (...args) => run(folder, join(folder, "node_modules", ".bin", "evenhand"), args);
  const household = join(root, "examples", "household.csv");
  const { properties } = JSON.parse(evenhand("solve", household, "--json"));
  assert.deepEqual([properties.ef.status, properties.po.status], ["holds", "holds"]);

  evenhand("solve", household, "--out", "rota.xlsx");
  assert.match(evenhand("verify", household, "rota.xlsx"), /Envy-free/);
}
