import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { finished, folder } from "./helpers.js";

const FLAT = "chore,Ann,Bo,Cy,every\nbathroom,6,6,6,\nbins,3,3,3,Mon\nfloor,3,3,3,week\n";
const PLAN = "rota flat.csv --start 2027-01-04 --weeks 6";

test("a rota is planned, checked under the same flags, and planned again from a date", async () => {
  const { run, read, path } = folder({ "flat.csv": FLAT });
  const planned = await run(
    `${PLAN} --max 2 --turns Bathroom,floor --away Ann=2027-01-11..2027-01-17 --out rota.json`,
  );
  expect([planned.code, planned.stdout]).toEqual([
    0,
    expect.stringContaining("In turns: bathroom and floor."),
  ]);
  const checked = await run("verify flat.csv rota.json");
  expect([checked.code, checked.stderr]).toEqual([0, expect.stringContaining("--max 2")]);

  const file = JSON.parse(read("rota.json"));
  const again = await run("rota flat.csv --keep rota.json --from 2027-01-25 --away Bo=2027-02-08.. --json");
  const { duties, away, turns } = JSON.parse(again.stdout);
  expect([again.code, duties.slice(0, 9), turns]).toEqual([0, file.duties.slice(0, 9), file.turns]);
  expect(away).toEqual([...file.away, { agent: "Bo", from: "2027-02-08", until: "2027-02-14" }]);

  file.duties[3].agent = "Ann";
  writeFileSync(path("rota.json"), JSON.stringify(file));
  expect(await run("verify flat.csv rota.json")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("but is away"),
  });
});

test("a rota's workbook and CSV are checked, swapped in and kept", async () => {
  const { run, start, read } = folder({ "flat.csv": FLAT });
  await run(`${PLAN} --max 2 --turns floor --out rota.xlsx`);
  const checked = await run("verify flat.csv rota.xlsx --out rota.csv");
  expect([checked.code, checked.stderr]).toEqual([0, expect.stringContaining("--max 2")]);
  expect((await run("verify flat.csv rota.csv --turns floor")).code).toBe(0);
  expect((await run("verify flat.csv rota.xlsx --turns floor")).code).toBe(2);

  const swap = ["--swap", "bathroom 2027-01-06=bins 2027-01-04", "--out", "new.csv"];
  const swapped = await finished(start(["rota", "flat.csv", "--keep", "rota.xlsx", ...swap]));
  expect([swapped.code, swapped.stdout]).toEqual([0, expect.stringMatching(/load is 3 less[\s\S]*--from/)]);
  expect(read("new.csv")).toMatch(/^.?week,date,until,item,person,instead of/);
  const evened = await run("rota flat.csv --keep new.csv --from 2027-01-18");
  expect([evened.code, evened.stdout]).toEqual([0, expect.stringMatching(/efficient and envy-free\.\n$/)]);
});

test("two copies of one record count once, in solve too", async () => {
  const log = "Date,Chore,Person\n2026-12-01,bins,Ann\n2026-12-08,bins,Ann\n";
  const { run } = folder({ "flat.csv": FLAT, "a.csv": log, "b.csv": `${log}2026-12-15,bins,Ann\n` });
  const { input } = JSON.parse((await run("solve flat.csv --history a.csv --history b.csv --json")).stdout);
  expect(input.history).toEqual([{ assignments: [{ agent: "Ann", item: "bins", count: 3 }] }]);
});

test("a sheet of who did what moves the next rota", async () => {
  const log = `Date,Chore,Person\n${"2026-12-01,bathroom,Ann\n".repeat(6)}2026-12-08,bins,Bo\n2026-12-08,floor,Cy\n`;
  const { run } = folder({ "flat.csv": FLAT, "log.csv": log });
  const { parts } = JSON.parse((await run(`${PLAN} --history log.csv --json`)).stdout);
  const totals = parts[0].result.agents.map(({ value }, i) => Number(value) + [36, 3, 3][i]);
  expect(Math.max(...totals) - Math.min(...totals)).toBeLessThanOrEqual(6);
});

test("with no start it begins on a Monday, and says so", async () => {
  const { stdout, stderr } = await folder({ "flat.csv": FLAT }).run("rota flat.csv --json");
  const { start, weeks } = JSON.parse(stdout);
  expect([new Date(start).getUTCDay(), weeks, stderr]).toEqual([1, 8, expect.stringContaining(start)]);
});

test.each([
  ["rota flat.csv --start 2027-02-30", "not in the calendar"],
  [`${PLAN} --away Ann`, "Give a name and dates"],
  [`${PLAN} --min 2`, "at least 2 a week"],
  [`${PLAN} --keep split.csv --from 2027-01-11`, "is not a rota's JSON"],
  [`${PLAN} --swap bins=Ann`, "Give two duties"],
  [`${PLAN} --afresh`, "no rota to keep"],
  ["verify flat.csv split.csv --from 2027-01-11", "Leave out --from"],
  [`${PLAN} --for Ann`, "ends in .ics"],
])("%s is refused", async (line, words) => {
  const { run } = folder({ "flat.csv": FLAT, "split.csv": "person,item\nAnn,bins\n" });
  expect(await run(line)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(words) });
});
