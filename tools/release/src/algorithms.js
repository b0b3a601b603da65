import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { project, run, step } from "./shell.js";

const TABLE = "{ values: [[1, 3, 3], [3, 1, 3]] }";
const SWAPPED =
  '[{ agent: "agent 2", item: "item 1" }, { agent: "agent 1", item: "item 2" }, { agent: "agent 1", item: "item 3" }]';

const CORE = ["fastest-levenshtein", "fraction.js"];

/** What each algorithm brings with it, and a call whose answer is a string. */
const ALGORITHMS = {
  market: { beside: CORE, entry: "marketAllocation", call: `(${TABLE}).status`, answer: "solved" },
  mms: {
    beside: CORE,
    entry: "maximinShares",
    call: `(${TABLE}).shares[0].maximinShare + ""`,
    answer: "4",
  },
  pareto: {
    beside: [...CORE, "events", "graphology", "graphology-types"].sort(),
    entry: "testPareto",
    call: `(${TABLE}, ${SWAPPED}).status`,
    answer: "fails",
  },
};

/** Installs each algorithm alone. `tarballs` are by package name. */
export async function checkAlgorithms(tarballs) {
  const projects = {};
  for (const [name, { beside, entry, call, answer }] of Object.entries(ALGORITHMS)) {
    await step(`${name} works with only core and ${beside.join(", ")}, from ESM and CJS, with types`, () => {
      const folder = project(name, [tarballs.core, tarballs[name]]);
      projects[name] = folder;
      const installed = (path) =>
        readdirSync(join(folder, "node_modules", path)).filter((file) => !file.startsWith("."));
      assert.deepEqual(installed("."), ["@evenhand", ...beside]);
      assert.deepEqual(installed("@evenhand"), ["core", name]);

      const source = `import { ${entry} } from "@evenhand/${name}";
      const answer: string = ${entry}${call};
      console.log(answer);
      // @ts-expect-error: this is an error only if the types were found.
      export const misuse = () => ${entry}(1);`;
      writeFileSync(join(folder, "use.mts"), source);
      writeFileSync(join(folder, "use.cts"), source);
      run(folder, "tsc", ["--strict", "--module", "node16", "--target", "es2022", "use.mts", "use.cts"]);
      for (const file of ["use.mjs", "use.cjs"]) assert.equal(run(folder, "node", [file]), `${answer}\n`);
    });
  }

  await step("an instance, and an error, from one copy of core work with another", () => {
    const script = `import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    import * as core from "@evenhand/core";
    import { marketAllocation } from "@evenhand/market";
    const other = createRequire(${JSON.stringify(join(projects.mms, "use.cjs"))})("@evenhand/core");
    assert.notEqual(other.createInstance, core.createInstance);
    for (const values of [[[0.1, 0.3, 0.3], [3, 1, 3]], [["1/3", 2, 5], [3, null, "1e30"]]]) {
      assert.deepEqual(marketAllocation(other.createInstance({ values })), marketAllocation({ values }));
    }
    assert.throws(() => other.createInstance({ values: [] }), core.isEvenhandError);`;
    run(projects.market, "node", ["--input-type=module", "--eval", script]);
  });
}
