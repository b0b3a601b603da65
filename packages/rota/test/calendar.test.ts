import { afterEach, expect, test, vi } from "vitest";
import { rota } from "../src/index.js";
import { alike, dates, START } from "./helpers.js";

const dueDates = async (every, weeks, start = START) =>
  dates(await rota(alike({ chore: 1 }, { every: [every] }), { start, weeks }), "chore");

afterEach(() => vi.unstubAllEnvs());

test.each([
  [[null, "", "week", "Weekly", "every week"], 2, "04 11"],
  [["day", "daily"], 1, "04 05 06 07 08 09 10"],
  [["Mon Thu", "mon, thurs", "Mondays and Thursdays", "Thu/Mon"], 2, "04 07 11 14"],
  [["weekdays", "Mon-Fri", "Monday to Friday"], 1, "04 05 06 07 08"],
  [["weekends", "Sat–Sun"], 1, "09 10"],
  [["Sat-Mon"], 1, "04 09 10"],
  [["2 weeks", "fortnightly", "every other week"], 4, "04 18"],
  [["2 weeks on Tue", "every other Tuesday", "Fortnightly on Tuesdays"], 4, "05 19"],
  [["weekly on Sat", "day on Sat"], 2, "09 16"],
  [["3 days"], 2, "04 07 10 13 16"],
])("%j over %i weeks", async (spellings, weeks, days) => {
  for (const every of spellings)
    expect(await dueDates(every, weeks)).toEqual(days.split(" ").map((day) => `2027-01-${day}`));
});

test("a monthly chore from 31 January is due once in each month", async () => {
  expect(await dueDates("month", 13, "2027-01-31")).toEqual([
    "2027-01-31",
    "2027-02-28",
    "2027-03-28",
    "2027-04-25",
  ]);
});

test.each(["2027-01-01", "2027-01-04", "2027-12-29", "2028-01-30", "2028-02-29"])(
  "from %s, no month is missed or doubled in three years",
  async (start) => {
    const months = (await dueDates("month", 156, start)).map(
      (date) => 12 * Number(date.slice(0, 4)) + Number(date.slice(5, 7)),
    );
    expect(months.slice(0, 35)).toEqual(Array.from({ length: 35 }, (_, k) => months[0] + k));
  },
);

test("chores that are seldom due take different weeks", async () => {
  const table = alike({ floors: 2, windows: 2 }, { every: ["2 weeks", "2 weeks"] });
  expect(
    (await rota(table, { start: START, weeks: 4 })).duties.map(({ week, item }) => `${week} ${item}`),
  ).toEqual(["1 floors", "2 windows", "3 floors", "4 windows"]);
});

test.each(["Pacific/Kiritimati", "America/Los_Angeles", "Europe/London"])(
  "a change of the clocks in %s moves no date",
  async (zone) => {
    vi.stubEnv("TZ", zone);
    expect(await dueDates("Sun", 4, "2027-03-10")).toEqual([
      "2027-03-14",
      "2027-03-21",
      "2027-03-28",
      "2027-04-04",
    ]);
  },
);

test("every other Friday goes on from the last one, whichever day the rota starts on", async () => {
  const table = alike({ bins: 1 }, { every: ["other Friday"] });
  const history = [[{ agent: "Ann", item: "bins", last: "2027-01-01" }]];
  for (const start of [START, "2027-01-08", "2027-01-09"])
    expect(dates(await rota(table, { start, weeks: 2, history }), "bins")).toEqual(["2027-01-15"]);
});

test.each(["month on Tue", "3 days on Tue", "Mon on Tue", "week on 2027-01-05"])("%s is refused", (every) =>
  expect(dueDates(every, 4)).rejects.toThrow(/not understood/),
);
