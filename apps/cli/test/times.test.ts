import { expect, test } from "vitest";
import { folder } from "./helpers.js";

const ACROSS = "name,Tue 9:00-11:00,Tue 10:00-12:00,Wed 9:00-11:00,Thu 9:00-11:00\nAnn,1,1,3,3\nBo,3,3,1,1\n";
const ZONES = `shift,start,end,Ann,Bo
europe,2027-01-04T14:00+01:00,2027-01-04T22:00+01:00,1,x
america,2027-01-04T08:00-05:00,2027-01-04T14:00-05:00,1,x
`;
const CHANGE = `shift,start,end,Ann,Bo
late,2027-03-27T15:00+01:00,2027-03-27T23:00+01:00,1,5
early,2027-03-28T07:00+02:00,2027-03-28T15:00+02:00,1,x
`;
const LOCAL = CHANGE.replace(/\+0\d:00/g, "");
const FRAMADATE =
  ',"05/03/2027","05/03/2027",\n,"9h-12h","11h-14h",\n"Ann","Oui","Oui",\n"Bo","Non","Non",\n';

test.concurrent.each([
  ["headings", ACROSS, "", 0, ["Ann", "Ann", "Bo", "Bo"]],
  ["two zones", ZONES, "", 1, ["Ann"]],
  ["offsets", CHANGE, " --rest 8h", 0, ["Ann", "Bo"]],
  ["a zone", LOCAL, " --rest 8h --zone Europe/Berlin", 0, ["Ann", "Bo"]],
  ["dates in either order", FRAMADATE, "", 1, ["Ann"]],
])("times in %s keep items apart, and the result verifies", async (_, table, flags, code, holders) => {
  const { run, read } = folder({ table });
  expect(await run(`solve table${flags} --out r.json`)).toMatchObject({ code });
  const { assignments } = JSON.parse(read("r.json"));
  expect(assignments.map(({ agent }) => agent).sort()).toEqual(holders);
  expect(
    assignments.filter(({ agent, item }) => agent === "Ann" && item.startsWith("Tue")).length,
  ).toBeLessThan(2);
  expect(await run("verify table r.json")).toMatchObject({ code });
});

test.concurrent.each([
  [CHANGE, ""],
  [LOCAL, " --zone Europe/Berlin"],
])("a calendar has the instants of %j%s", async (table, flags) => {
  const { run, read } = folder({ table });
  await run(`solve table${flags} --out r.ics`);
  expect(read("r.ics").match(/^DTSTART:\w+/gm)).toEqual([
    "DTSTART:20270327T140000Z",
    "DTSTART:20270328T050000Z",
  ]);
});

test("a date with no year is shown as a date", async () => {
  const { run } = folder({ table: "shift,start,end,Ann\na,31 Dec 22:00,06:00,1\nb,1 Jan 05:00,09:00,1\n" });
  const { stdout } = await run("solve table");
  expect(stdout).toMatch(/31 Dec +22:00–06:00.*\n +1 Jan +05:00–09:00/);
  expect(stdout).not.toMatch(/day \d/i);
});
