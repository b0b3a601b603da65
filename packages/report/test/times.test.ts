import { readAllocation, readTable } from "@evenhand/io";
import { audit } from "@evenhand/solve";
import ICAL from "ical.js";
import { afterEach, describe, expect, test, vi } from "vitest";
import { toCsv, toHtml, toIcs, toText, toView, toXlsx } from "../src/index.js";
import { held, household, section, solved } from "./helpers.js";

const festival = {
  agents: ["Ann", "Bo; \\ Jr,\nEND:VEVENT"],
  items: ["<bar>", "gate", "on call", "accounts"],
  values: [
    [1, 1, 1, 1],
    [1, 1, 1, 1],
  ],
  crews: [2, 2, 1, 1],
  // Clocks in Europe go forward at 02:00 on 28 March 2027.
  times: [
    ["2027-03-27T22:00", "2027-03-28T02:30"],
    ["2027-03-27T10:00", "14:00"],
    ["2027-03-29", "2027-03-30"],
    null,
  ],
};
const [ann, bo] = festival.agents;
const division = held({ [ann]: ["<bar>", "gate", "accounts"], [bo]: ["<bar>", "on call"] });

const eventsOf = (text) =>
  new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent").map((part) => {
    const { uid, summary, description, startDate, endDate } = new ICAL.Event(part);
    return { uid, summary, description, start: startDate.toString(), end: endDate.toString() };
  });

afterEach(() => vi.unstubAllEnvs());

test("a timetable goes by day and by person, and marks a short crew", async () => {
  const table = { ...festival, agents: ["Ann", "Bo"] };
  const text = toText(
    table,
    await audit(table, held({ Ann: ["<bar>", "gate", "accounts"], Bo: ["<bar>", "on call"] })),
  );
  expect(text.split("\n\n").slice(1, 4).join("\n\n")).toMatchInlineSnapshot(`
    "Timetable
      Day              Time                Shift     Short         People
      Sat 27 Mar 2027  10:00–14:00         gate      needs 1 more  Ann
                       22:00–02:30         <bar>                   Ann, Bo
      Mon 29 Mar 2027  through Tue 30 Mar  on call                 Bo
      No set time                          accounts                Ann

      1 shift is short of people.

    Who does what
      Person  Hours  Load  Shifts
      Ann       8.5     3  Sat 27 Mar 10:00–14:00 gate, Sat 27 Mar 22:00–02:30 <bar>, accounts
      Bo       52.5     2  Sat 27 Mar 22:00–02:30 <bar>, Mon 29 Mar through Tue 30 Mar on call"
  `);
});

test("the page's timeline places each shift on one axis", () => {
  const table = { ...festival, times: festival.times.with(2, null) };
  const html = toHtml(table, division);
  // The axis runs from 10:00 to 03:00, which is 17 hours.
  expect(html).toContain('<i class="short" style="left:0.00%;width:23.53%">');
  expect(html).toContain('<i style="left:70.59%;width:26.47%">');
  expect(html).toContain("(needs 1 more)");
  expect(html).not.toContain("<bar>");
});

test("a poll's slots go by their times alone", () => {
  const table = {
    items: ["ma 16 13:00"],
    values: [[1]],
    times: [["Mon 13:00", "21:00"]],
    about: { slots: true },
  };
  const { timetable, division } = toView(table, held({ "agent 1": table.items }));
  expect(timetable.byDay.rows).toMatchObject([{ name: "Mon", figures: ["13:00–21:00"] }]);
  expect(division.rows[0].entries).toEqual([{ name: "ma 16 13:00", text: "Mon 13:00–21:00" }]);
});

test("sheets have the times, and still read back", async () => {
  const table = { ...festival, agents: ["Ann", "Bo"] };
  const { assignments } = await audit(table, held({ Ann: ["<bar>", "accounts"], Bo: ["gate"] }));
  expect(toCsv(table, assignments)).toContain(
    "person,item,count,start,end\nAnn,<bar>,1,2027-03-27 22:00,2027-03-28 02:30\n",
  );
  for (const file of [toCsv(table, assignments), await toXlsx(table, assignments)])
    expect((await readAllocation(file)).allocation.assignments).toEqual(assignments);
});

describe("calendars", () => {
  test("everyone's has an event for each timed item, and names stay text", async () => {
    expect(eventsOf(await toIcs(festival, division))).toMatchObject([
      { summary: "gate: Ann (needs 1 more)", start: "2027-03-27T10:00:00", end: "2027-03-27T14:00:00" },
      {
        summary: "<bar>: Ann, Bo; \\ Jr, END:VEVENT",
        start: "2027-03-27T22:00:00",
        end: "2027-03-28T02:30:00",
      },
      { start: "2027-03-29", end: "2027-03-31" },
    ]);
  });

  test("one person's has only their own", async () => {
    const events = eventsOf(await toIcs(festival, division, { person: bo }));
    expect(events).toMatchObject([{ summary: "<bar>", description: "With Ann." }, { summary: "on call" }]);
  });

  test("an event keeps its id when its crew, its hours or the table's order change", async () => {
    const ids = async (table, assignments) => eventsOf(await toIcs(table, assignments)).map(({ uid }) => uid);
    const before = await ids(festival, division);
    const moved = festival.times.with(1, ["2027-03-27T11:00", "15:00"]);
    const turned = {
      ...festival,
      items: festival.items.toReversed(),
      crews: [1, 1, 2, 2],
      times: moved.toReversed(),
    };
    expect(await ids(turned, held({ [bo]: ["gate"] }))).toEqual(before);
    expect(new Set(before).size).toBe(3);
    expect(before[0]).toMatchInlineSnapshot(`"9bb5a1ac375eecf7@evenhand"`);
  });

  test("the bytes do not depend on the time zone or the day", async () => {
    const [files, offsets] = [new Set(), new Set()];
    for (const [year, zone] of [
      "UTC",
      "Europe/Berlin",
      "Pacific/Kiritimati",
      "America/Los_Angeles",
    ].entries()) {
      vi.stubEnv("TZ", zone);
      vi.useFakeTimers({ toFake: ["Date"], now: new Date(2030 + year, 0) });
      offsets.add(new Date().getTimezoneOffset());
      files.add(
        (await toIcs(festival, division).finally(() => vi.useRealTimers())) + toText(festival, division),
      );
    }
    expect([offsets.size, files.size]).toEqual([4, 1]);
  });

  test("no dates, no times and a stranger are refused with a remedy", async () => {
    const weekly = { values: [[1]], times: [["Fri 18:00", "22:00"]] };
    await expect(toIcs(weekly, [])).rejects.toThrow(/needs dates, but the times are like "Fri 18:00"/);
    await expect(toIcs(household, [])).rejects.toThrow(/needs times/);
    await expect(toIcs(festival, division, { person: "Cy" })).rejects.toMatchObject({ code: "unknown-name" });
  });
});

test("shifts of one name do not say their times twice, and a name with brackets stays whole", async () => {
  const { instance } = await readTable(
    "shift,start,end,Ann\ngate,2027-06-04 10:00,14:00,1\ngate,2027-06-05 10:00,14:00,1\ngate (north),2027-06-06 10:00,14:00,1\n",
  );
  const assignments = held({ Ann: instance.items });
  const { timetable, division } = toView(instance, assignments);
  expect(timetable.days.map(({ shifts }) => shifts[0].name)).toEqual(["gate", "gate", "gate (north)"]);
  expect(division.rows[0].entries[0].text).toBe("Fri 4 Jun 10:00–14:00 gate");
  const events = eventsOf(await toIcs(instance, assignments));
  expect(events.map(({ summary }) => summary)).toEqual(["gate: Ann", "gate: Ann", "gate (north): Ann"]);
  expect((await readAllocation(toCsv(instance, assignments), { table: instance })).allocation).toMatchObject({
    assignments,
  });
});

test("a must that takes a team's only place is worded as two rules", async () => {
  const { instance } = await readTable("shift,Ann,Eli\ntidy,1,must 1\nteam,first aid,\n", {
    team: "first aid=1+",
  });
  expect(section(await solved(instance), "impossible")).toMatch(
    /^No division .* can keep the rule of at least 1 person from "first aid" .*and the rule that Eli must have tidy\./,
  );
});
