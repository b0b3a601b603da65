import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { folder } from "./helpers.js";

const shifts = (day) => `shift,start,end,Ann,Bo\ngate,${day} 10:00,14:00,1,3\nbar,${day} 12:00,16:00,3,1\n`;

test("--out saves a calendar for everyone, or with --for, for one person", async () => {
  const { run, read } = folder({ "t.csv": shifts("2027-06-04") });
  const summaries = async (flags) => {
    expect(await run(`solve t.csv --out t.ics ${flags}`)).toMatchObject({ code: 0 });
    return read("t.ics").match(/(?<=^SUMMARY:).*/gm);
  };
  expect(await summaries("")).toEqual(["gate: Ann", "bar: Bo"]);
  expect(await summaries("--for bo")).toEqual(["bar"]);
});

test("times without dates are refused for a calendar before any work", async () => {
  const { run, path } = folder({ "t.csv": shifts("Fri") });
  const { code, stdout, stderr } = await run("solve t.csv --out t.ics");
  expect([code, existsSync(path("t.ics"))]).toEqual([2, false]);
  expect(stdout).toBe("");
  expect(stderr).toContain("A calendar needs dates");
});

test("--for without a calendar is refused", async () => {
  const { run } = folder({ "t.csv": shifts("2027-06-04") });
  expect(await run("solve t.csv --for Bo")).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(".ics"),
  });
});

test("a second drop-out does not bring the first back, nor leave a crew of all short", async () => {
  const { run } = folder({ "t.csv": "shift,crew,Ann,Bo,Cy,Di\ngate,1,1,3,2,2\nbriefing,all,3,1,2,2\n" });
  expect(await run("solve t.csv --without ann --out first.json")).toMatchObject({ code: 0 });
  const { code, stdout } = await run("solve t.csv --keep first.json --without Bo --json");
  expect([code, JSON.parse(stdout).agents.map(({ name }) => name)]).toEqual([0, ["Cy", "Di"]]);
});
