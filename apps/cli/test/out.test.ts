import {
  closeSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { expect, test } from "vitest";
import { CHORES, finished, folder } from "./helpers.js";

const AGENTS = ["=SUM(A1)", "'=x", "__proto__", ' Li, "Jr" ', "Zoe\u0308 😀", "total", "idle"];
const ITEMS = ["a\r\nb", "\t@x", "007", "<b>&amp;", "\x1b[31m;|", "_x000A_"];
const AWKWARD = JSON.stringify({
  agents: AGENTS,
  items: ITEMS,
  values: AGENTS.map((_, i) => ITEMS.map((_, j) => (i === j ? 1 : null))),
  quantities: [1, 2, 1, 1, 1, 1],
});

test.each(["csv", "xlsx", "json"])(
  "a .%s result reads back into verify, whatever the names",
  async (format) => {
    const { run } = folder({ "t.json": AWKWARD });
    const solved = await run(`solve t.json --guarantee ef1 --json --out r.${format}`);
    const checked = await run(`verify t.json r.${format} --json`);
    expect([solved.code, checked.code]).toEqual([0, 0]);
    expect(JSON.parse(checked.stdout).assignments).toEqual(
      ITEMS.map((item, k) => ({ agent: AGENTS[k], item, count: k === 1 ? 2 : 1 })),
    );
  },
);

test.each([
  ["r.md", /^# .*dishes/s],
  ["r.HTML", /^<!doctype html>.*dishes/is],
])("%s is written by its extension", async (name, content) => {
  const { run, read, path } = folder({ "t.csv": CHORES });
  expect((await run(`solve t.csv --guarantee ef1 --out ${name}`)).code).toBe(0);
  expect(read(name)).toMatch(content);
  expect(readdirSync(path(".")).sort()).toEqual([name, "t.csv"]);
});

test("an input is never written over, by any name", async () => {
  const allocation = "person,item\nAnn,dishes\nBo,bins\n";
  const { run, read, path, start } = folder({ "t.csv": CHORES, "a.csv": allocation });
  symlinkSync("t.csv", path("soft.csv"));
  linkSync(path("t.csv"), path("hard.csv"));
  const stdin = openSync(path("t.csv"), "r");
  const runs = await Promise.all([
    ...["./t.csv", "soft.csv", "hard.csv"].map((out) => run(`solve t.csv --out ${out}`)),
    run("improve t.csv a.csv --out a.csv"),
    finished(start(["solve", "-", "--out", "t.csv"], stdin)),
  ]);
  closeSync(stdin);
  for (const each of runs)
    expect(each).toMatchObject({ code: 2, stderr: expect.stringContaining("is an input") });
  expect([read("t.csv"), read("a.csv")]).toEqual([CHORES, allocation]);
});

test.each([
  ["r.pdf", /End it in \.json, \.csv, \.md, \.xlsx, \.html or \.ics/],
  ["nowhere/r.csv", /Cannot write nowhere/],
])("--out %s is refused before the table is read", async (out, message) => {
  expect(await folder().run(`solve missing.csv --out ${out}`)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test("a refusal leaves the old file, and a result replaces it through its link, as private as it was", async () => {
  const { run, read, path } = folder({ "t.csv": CHORES });
  writeFileSync(path("old.csv"), "old", { mode: 0o600 });
  symlinkSync("old.csv", path("r.csv"));
  expect((await run("solve - --out r.csv", "")).code).toBe(2);
  expect(read("old.csv")).toBe("old");
  await run("solve t.csv --guarantee ef1 --out r.csv");
  expect(read("old.csv")).toContain("Ann,dishes,1");
  expect([lstatSync(path("r.csv")).isSymbolicLink(), statSync(path("old.csv")).mode & 0o777]).toEqual([
    true,
    0o600,
  ]);
});
