import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { shownAfter } from "../../../packages/report/test/calendar-app.js";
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

test("after solve --keep, the calendars are updated, also for someone whom the table no longer has", async () => {
  const { run, read } = folder({
    "t.csv": shifts("2027-06-04"),
    "later.csv": "shift,start,end,Ann,Cy\ngate,2027-06-04 11:00,14:00,1,3\n",
  });
  const calendar = async (line) => {
    expect(await run(`${line} --strict --out t.ics`)).toMatchObject({ code: 0 });
    return read("t.ics");
  };
  await run("solve t.csv --out first.json");
  await run("solve later.csv --keep first.json --out second.json");
  for (const [flags, shown] of [
    ["", ["2027-06-04T11:00:00 | 2027-06-04T14:00:00 | gate: Ann"]],
    ["--for bo", []],
  ]) {
    const [before, after] = [
      await calendar(`solve t.csv ${flags}`),
      await calendar(`solve later.csv --keep first.json ${flags}`),
    ];
    expect(shownAfter(before).join()).toContain("bar");
    expect(shownAfter(before, after)).toEqual(shown);
    expect(await calendar(`verify later.csv second.json ${flags}`)).toBe(after);
  }
  for (const line of ["solve later.csv", "solve later.csv --keep first.json"])
    expect(await run(`${line} --for Di --out di.ics`)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"Di", who is not in this division'),
    });
});

test("after rota --keep, the calendar of someone who left has only what she did before", async () => {
  const { run, read } = folder({
    "t.csv": "chore,every,Ann,Bo\nbins,Mon,1,3\ndishes,Tue,3,1\n",
    "later.csv": "chore,every,Ann,Cy\nbins,Mon,1,3\ndishes,Tue,3,1\n",
  });
  await run("rota t.csv --start 2027-01-04 --weeks 3 --out first.json");
  await run("verify t.csv first.json --for Bo --out first.ics");
  await run("rota later.csv --keep first.json --from 2027-01-11 --for Bo --out second.ics");
  expect(shownAfter(read("first.ics"))).toHaveLength(3);
  expect(shownAfter(read("first.ics"), read("second.ics"))).toEqual(["2027-01-05 | 2027-01-06 | dishes: Bo"]);
});
