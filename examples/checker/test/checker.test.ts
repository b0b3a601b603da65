import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { judgeUnderRules, randomRuledTable } from "@evenhand/oracle";
import { audit, outcome, solve } from "@evenhand/solve";
import { afterAll, expect, test } from "vitest";

const at = (...path) => join(fileURLToPath(new URL("..", import.meta.url)), ...path);
const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const tableOf = (file) => at("tables", `${file.split(".")[0]}.json`);
const check = (...paths) => spawnSync(process.execPath, [at("check.mjs"), ...paths], { encoding: "utf8" });

const scratch = mkdtempSync(join(tmpdir(), "evenhand-"));
afterAll(() => rmSync(scratch, { recursive: true }));
function checkData(...data) {
  const paths = data.map((_, k) => join(scratch, `${k}.json`));
  for (const [k, path] of paths.entries()) writeFileSync(path, JSON.stringify(data[k]));
  return check(...paths);
}

test.each(readdirSync(at("accept")))("%s is confirmed", async (file) => {
  expect(check(tableOf(file), at("accept", file))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Confirmed/),
  });
  expect((await audit(read(tableOf(file)), read(at("accept", file)))).falseClaims).toEqual([]);
});

test.each(readdirSync(at("reject")))(
  "%s is rejected for the reason in its notes, and by Evenhand too",
  async (file) => {
    const forged = read(at("reject", file));
    const { status, stdout } = check(tableOf(file), at("reject", file));
    expect([status, stdout]).toEqual([1, expect.stringContaining(forged.notes[0])]);
    const objections = await audit(read(tableOf(file)), forged).then(
      ({ falseClaims }) => falseClaims,
      (error) => [error.code],
    );
    expect(objections).not.toEqual([]);
  },
);

test("what it does not know is undecided", () => {
  const [table, result] = [read(at("tables/even.json")), read(at("accept/even.json"))];
  for (const fields of [{ done: [1, 0] }, { even: "true" }, { rules: [{ of: "weekends", max: 1 }] }])
    expect(checkData({ ...table, ...fields }, result).status).toBe(3);
});

test("on seeded tables it confirms Evenhand's answers, and after a move none that exhaustive search faults", async () => {
  const seen = { 0: 0, 1: 0, 3: 0 };
  for (let seed = 0; seed < Number(process.env.TABLES ?? 50); seed++) {
    const { done, history, ...table } = randomRuledTable(seed);
    const result = await solve(table, { guarantee: "ef1" });
    if (outcome(result) !== "holds" && !result.impossible?.witness) continue;
    const { status, stdout } = checkData(table, result);
    expect([seed, stdout]).toEqual([seed, expect.not.stringContaining("Rejected")]);
    seen[status]++;
    if (status !== 0 || result.impossible || result.assignments.length === 0) continue;

    const assignments = result.assignments.with(0, { ...result.assignments[0], agent: table.agents.at(-1) });
    const { legal, envy, po } = judgeUnderRules(table, assignments);
    if (legal && envy !== "envious" && po) continue;
    expect([seed, checkData(table, { ...result, assignments }).stdout]).toEqual([
      seed,
      expect.not.stringContaining("Confirmed"),
    ]);
    seen[1]++;
  }
  expect(Math.min(seen[0], seen[1])).toBeGreaterThan(10);
});
