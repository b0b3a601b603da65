import { rotaOutcome } from "@evenhand/core";
import { describe, expect, test } from "vitest";
import { rota, verifyRota } from "../src/index.js";
import { alike, dateAfter, dates, holders, PEOPLE, START } from "./helpers.js";

const DAY = ["08:00", "16:00"];
const NIGHT = ["22:00", "06:00"];
const WEEK = { start: START, weeks: 1 };
const hers = ({ duties }, name) => duties.filter(({ agent }) => agent === name).map(({ date }) => date);

/** Ann would gladly do all of it, and fairness does not hold her back. */
const eager = (items, terms) => ({
  agents: ["Ann", "Bo"],
  items,
  values: [items.map(() => 0), items.map(() => 1)],
  ...terms,
});

async function planned(table, options) {
  const plan = await rota(table, options);
  const { faults, parts } = await verifyRota(table, JSON.parse(JSON.stringify(plan)));
  expect([...faults, ...parts.flatMap(({ result }) => result.falseClaims)]).toEqual([]);
  return plan;
}

describe.each([
  ["a rota", {}],
  ["a roster", { rules: [{ of: "running", max: 5 }] }],
])("in %s", (_, terms) => {
  test.each([
    ["2nd Saturday", 10, ["2027-01-09", "2027-02-13", "2027-03-13"]],
    ["last Friday of the month", 9, ["2027-01-29", "2027-02-26"]],
    ["the 5th", 9, ["2027-01-05", "2027-02-05", "2027-03-05"]],
    ["the 31st", 9, ["2027-01-31", "2027-02-28"]],
    ["twice a week", 2, ["2027-01-04", "2027-01-07", "2027-01-11", "2027-01-14"]],
  ])("every %s falls on its days", async (every, weeks, expected) => {
    const plan = await planned(alike({ bins: 1 }, { every: [every], ...terms }), { start: START, weeks });
    expect([dates(plan, "bins"), rotaOutcome(plan)]).toEqual([expected, "holds"]);
  });
});

test("a daily chore by the week stays with one person, and each has a week", async () => {
  const plan = await planned(alike({ dishes: 1 }, { every: ["day, by the week"] }), {
    start: START,
    weeks: 3,
  });
  const weeks = [0, 7, 14].map((day) => [...new Set(holders(plan, "dishes").slice(day, day + 7))].join());
  expect([weeks.sort(), plan.duties.length]).toEqual([PEOPLE, 21]);
});

test("a shift with times is daily, and a night ends on the next date", async () => {
  const plan = await planned(
    alike({ night: 1 }, { times: [NIGHT], rules: [{ of: "running", max: 1 }] }),
    WEEK,
  );
  expect(plan.duties.map(({ start, end }) => [start, end])).toEqual(
    [0, 1, 2, 3, 4, 5, 6].map((day) => [`${dateAfter(day)}T22:00`, `${dateAfter(day + 1)}T06:00`]),
  );
  expect(holders(plan, "night").filter((name, day, all) => name === all[day + 1])).toEqual([]);
});

test("limits on hours hold in each week, and days running across the weeks", async () => {
  const rules = [
    { of: "hours", max: 40, agents: ["Ann"] },
    { of: "running", max: 5, agents: ["Ann"] },
  ];
  const away = [
    { agent: "Ann", from: dateAfter(0), until: dateAfter(1) },
    { agent: "Ann", from: dateAfter(12), until: dateAfter(13) },
  ];
  const table = eager(["desk"], { times: [DAY], rules });
  const [free, pressed] = [
    await planned(table, { start: START, weeks: 2 }),
    await planned(table, { start: START, weeks: 2, away }),
  ];
  expect([hers(free, "Ann").length, hers(pressed, "Ann").length]).toEqual([10, 9]);
});

describe("requests", () => {
  const table = eager(["desk"], { times: [DAY] });
  const asking = (...list) => ({
    ...WEEK,
    requests: list.map(([agent, day, rating]) => ({ agent, date: dateAfter(day), rating })),
  });

  test.each([
    ["x", [["Ann", 2, "x"]]],
    ["off", [["Ann", 2, "off"]]],
    ["must", [["Bo", 2, "must"]]],
    [
      "a rating",
      [
        ["Ann", 2, 5],
        ["Bo", 2, 0],
      ],
    ],
  ])("%s decides who has that day", async (_, list) => {
    const plan = await planned(table, asking(...list));
    expect([hers(plan, "Bo"), rotaOutcome(plan)]).toEqual([[dateAfter(2)], "holds"]);
  });

  test("where all would rather be off, one wish is listed as not met", async () => {
    const plan = await planned(table, asking(["Ann", 2, "off"], ["Bo", 2, "off"]));
    expect(plan.parts[0].result.unmet).toMatchObject([{ agent: holders(plan, "desk")[2] }]);
  });

  test("where nobody can, the place stays open", async () => {
    const plan = await planned(table, asking(["Ann", 2, "x"], ["Bo", 2, "x"]));
    expect([plan.unfilled, plan.duties.length, rotaOutcome(plan)]).toMatchObject([
      [{ date: dateAfter(2), count: 1 }],
      6,
      "fails",
    ]);
  });
});

describe("history", () => {
  const after = (item, ...days) => ({
    ...WEEK,
    history: [{ assignments: [{ agent: "Ann", item, count: days.length, dates: days.map(dateAfter) }] }],
  });

  test.each([
    ["all work", {}],
    ["a group", { items: ["night"] }],
  ])("continues a run of %s", async (_, scope) => {
    const table = eager(["night"], { times: [NIGHT], rules: [{ of: "running", max: 7, ...scope }] });
    const counts = [];
    for (const days of [
      [-2, -1],
      [-3, -2],
    ])
      counts.push(hers(await planned(table, after("night", ...days)), "Ann").length);
    expect(counts).toEqual([6, 7]);
  });

  test("continues a rest after nights", async () => {
    const table = eager(["desk", "night"], {
      times: [DAY, NIGHT],
      rules: [{ of: "rest", items: ["night"], min: 36 }],
    });
    table.values[0][1] = null;
    table.values[1][1] = 0;
    table.rules[0].agents = ["Ann"];
    const plan = await planned(table, after("night", -1));
    expect(holders(plan, "desk")).toEqual(["Bo", "Bo", "Ann", "Ann", "Ann", "Ann", "Ann"]);
  });
});

describe("leave", () => {
  const away = [{ agent: "Cy", from: dateAfter(0), until: dateAfter(6) }];

  test("shrinks a part in proportion, and is no run of days off or week with too little", async () => {
    const rules = [{ turns: true }, { of: "off", max: 4 }, { min: 2 }];
    const plan = await planned(alike({ desk: 1 }, { times: [DAY], rules }), { start: START, weeks: 2, away });
    expect([PEOPLE.map((name) => hers(plan, name).length).sort(), rotaOutcome(plan)]).toEqual([
      expect.toBeOneOf([
        [2, 6, 6],
        [3, 5, 6],
      ]),
      "holds",
    ]);
    expect(hers(plan, "Cy").filter((date) => date < dateAfter(7))).toEqual([]);
  });

  test("for the whole roster does not make a crew of two mean everyone", async () => {
    const table = alike({ desk: 1 }, { times: [DAY], crews: [2], rules: [{ of: "running", max: 7 }] });
    const plan = await planned(table, {
      ...WEEK,
      away: [...away, { agent: "Bo", from: dateAfter(2), until: dateAfter(2) }],
    });
    expect(plan.unfilled).toMatchObject([{ date: dateAfter(2), count: 1 }]);
  });

  test("for the whole roster leaves a crew of everyone to those who are there", async () => {
    const table = alike({ desk: 1 }, { times: [DAY], crews: [3], rules: [{ of: "running", max: 7 }] });
    const plan = await planned(table, { ...WEEK, away });
    expect([plan.unfilled, plan.duties.length]).toEqual([undefined, 14]);
  });
});

test("a roster that was edited against a rule is found out", async () => {
  const table = alike({ desk: 1 }, { times: [DAY], rules: [{ of: "running", max: 2 }] });
  const { parts: _, ...plan } = await rota(table, WEEK);
  const duties = plan.duties.map((duty, day) => ({ ...duty, agent: PEOPLE[day < 3 ? 0 : 1 + (day % 2)] }));
  const { parts } = await verifyRota(table, { ...plan, duties });
  expect(parts[0].result.properties.rules.witness.broken).toEqual([
    { rule: 0, agent: "Ann", day: 0, count: "3", max: "2" },
  ]);
});

test("a roster is planned again from a date, with its past and its items that go together", async () => {
  const rules = [{ together: true, items: ["open", "close"] }, { of: "running", max: 3 }, { min: 2 }];
  const times = [
    ["08:00", "09:00"],
    ["17:00", "18:00"],
  ];
  const table = alike({ open: 1, close: 1 }, { times, rules });
  const keep = await planned(table, { start: START, weeks: 2 });
  const from = dateAfter(4);
  const plan = await planned(table, { keep, from, away: [{ agent: "Cy", from, until: dateAfter(8) }] });
  const past = ({ duties }) => duties.filter(({ date }) => date < from);
  expect([past(plan), holders(plan, "open"), plan.unfilled]).toEqual([
    past(keep),
    holders(plan, "close"),
    undefined,
  ]);
  expect(holders(plan, "open").slice(4, 9)).not.toContain("Cy");
});
