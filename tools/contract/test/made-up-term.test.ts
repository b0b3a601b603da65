// Adds terms as a contributor would: one file for core and one for the checker, each entered in its list.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { scratch, variant } from "./variant.js";
import { here } from "./workspace.js";

const entered = (name) => {
  const list = `packages/${name}/src/terms/index.ts`;
  const file = JSON.stringify(join(here, "test/made-up", name, "area.ts"));
  return [[list, "],\n];", `], area, allBusy];\nimport { allBusy, area } from ${file};`]];
};
const COMMAND = `import { createProgram } from "./apps/cli/src/program.ts";
  createProgram().parseAsync().catch((error) => {
    if (error.exitCode !== 0) [process.exitCode] = [2, console.error(error.message)];
  });`;

const runner =
  (bundle) =>
  (...args) =>
    spawnSync(process.execPath, [bundle, ...args], { cwd: scratch, encoding: "utf8" });
const evenhand = runner(await variant(COMMAND, [...entered("core"), ...entered("verify")]));
beforeAll(() => {
  const rows =
    "chore,area,Ann,Bo,Cy\ndishes,kitchen,0,2,3\noven,kitchen,0,3,4\nweeds,garden,0,3,4\nlawn,garden,0,2,3\n";
  writeFileSync(join(scratch, "areas.csv"), rows);
  writeFileSync(join(scratch, "limited.csv"), `${rows}max per area,,1,,\n`);
  writeFileSync(join(scratch, "by-hand.csv"), "person,item\nAnn,dishes\nAnn,oven\nBo,weeds\nCy,lawn\n");
});

const itemsOfAnn = ({ stdout }) =>
  JSON.parse(stdout)
    .assignments.filter(({ agent }) => agent === "Ann")
    .map(({ item }) => item);

test("a term is read from a heading or a flag, and kept", () => {
  expect(itemsOfAnn(evenhand("solve", "areas.csv", "--json"))).toHaveLength(4);
  for (const args of [["limited.csv"], ["areas.csv", "--max", "area=1"]]) {
    const answer = evenhand("solve", ...args, "--json");
    expect([answer.status, itemsOfAnn(answer)]).toEqual([0, ["oven", "weeds"]]);
    expect(JSON.parse(answer.stdout).rules.map(({ origin }) => origin)).toEqual(["table", "area", "area"]);
  }
  expect(itemsOfAnn(evenhand("solve", "areas.csv", "--all-busy", "--json"))).toHaveLength(2);
});

test("it is worded, and has its help", () => {
  const { stdout } = evenhand("solve", "limited.csv", "--all-busy");
  expect(stdout).toContain("Ann may have at most 1 chore an area.");
  expect(stdout).toContain("Nobody goes without a chore.");
  expect(stdout).toMatch(/^Checked: /m);
  expect(evenhand("solve", "--help").stdout).toMatch(
    /weekends=6, area=6;[\s\S]*--all-busy +everyone takes something/,
  );
});

test("it is checked, also from what a result records", () => {
  const { status, stdout } = evenhand("verify", "limited.csv", "by-hand.csv");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/Ann has 2 .*"kitchen"/)]);
  evenhand("solve", "areas.csv", "--max", "area=1", "--all-busy", "--out", "result.json");
  const again = evenhand("verify", "areas.csv", "result.json");
  expect([again.status, again.stderr]).toEqual([0, expect.stringContaining('--max "area=1" --all-busy')]);
});

test("a rota, and a checker that lacks its file, refuse it", async () => {
  expect(evenhand("rota", "areas.csv", "--all-busy").stderr).toContain('A rota cannot keep "allBusy"');
  expect(evenhand("rota", "limited.csv").stderr).toContain(
    "A rota does not cover tables with limits on other things",
  );
  const unchecked = runner(await variant(COMMAND, entered("core")));
  expect(unchecked("solve", "limited.csv").stderr).toContain('The checker does not cover tables with "area"');
});

test("the playground has its column and control, and keeps them in a plan", async () => {
  const entry = ["fields", "from-table", "schema", "table"].map(
    (name) => `export * from "./apps/docs/src/model/${name}.ts";`,
  );
  const page = createRequire(import.meta.url)(await variant(entry.join(""), entered("core")));
  expect(page.FIELDS.area).toMatchObject({ of: "item", title: "Area" });
  expect(page.CONTROLLED.map(({ control }) => control.label)).toContain("Nobody idle");
  const terms = { area: ["kitchen"], allBusy: true, rules: [{ of: "area", agents: ["Ann"], max: "1" }] };
  const plan = page.planOfTable({
    kind: "chores",
    agents: ["Ann"],
    items: ["oven"],
    values: [[1]],
    ...terms,
  });
  expect(page.PlanSchema["~standard"].validate(plan).issues).toBeUndefined();
  expect(page.readPlan(plan)).toMatchObject({ table: terms, faults: [] });
});
