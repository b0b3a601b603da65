import { readTable } from "@evenhand/io";
import { audit, solve } from "@evenhand/solve";
import { expect, test } from "vitest";
import { describeRule, summariseRules, toView } from "../src/index.js";
import { figures, held, section, statements } from "./helpers.js";

const NAMES = { agents: ["Ann", "Bo", "Cy"], items: ["day", "night", "bar"] };
const NIGHT = { name: "nights", items: ["night"] };

test.each([
  [{ of: "running", max: 5 }, "Nobody may work more than 5 days running."],
  [{ of: "running", min: 2, max: 5, agents: ["Bo"] }, "A run of work must last 2 to 5 days, for Bo."],
  [{ of: "running", min: 2, ...NIGHT }, 'A run of "nights" must last at least 2 days.'],
  [{ of: "off", min: 2 }, "A run of days off must last at least 2 days."],
  [{ of: "off", max: 3, ...NIGHT }, 'Nobody may have more than 3 days off in a row from "nights".'],
  [{ of: "weekends", max: 1, agents: ["Ann"] }, "Ann may work at most 1 weekend."],
  [{ of: "weekends", whole: true }, "Everyone must work both days of a weekend, or neither."],
  [
    { of: "rest", min: 36, ...NIGHT },
    'Everyone must have at least 36 hours of rest after "nights", before any other chore.',
  ],
  [{ of: "hours", max: 48, each: "week" }, "Nobody may have more than 48 hours a week."],
  [{ min: 1, each: "day" }, "Everyone must have at least 1 chore a day."],
  [{ per: "item", min: 2, max: 2, orNone: true }, "Each chore must have either none, or exactly 2 people."],
  [{ per: "all", max: 6, ...NIGHT }, 'All people together may have at most 6 places of "nights".'],
  [
    { turns: true, ...NIGHT },
    'Everyone must take their turn at "nights": as many as their part, rounded up or down.',
  ],
  [{ of: "hours", within: 0.1, ...NIGHT }, `Hours of "nights" must be within 10% of each person's part.`],
  [{ max: 1, wish: true }, "If possible: Nobody may have more than 1 chore."],
])("%j is worded", (rule, sentence) => {
  expect(describeRule(rule, NAMES)).toBe(sentence);
});

/** A day and a night on each of some days from Monday 1 February 2027. */
async function ward(days, people, options) {
  const lines = Array.from({ length: days }, (_, k) => {
    const [date, ratings] = [`2027-02-${String(k + 1).padStart(2, "0")}`, people.map(() => 1)];
    return [`day,,${date} 08:00,16:00,${ratings}`, `night,nights,${date} 22:00,06:00,${ratings}`];
  });
  return (await readTable([`shift,group,start,end,${people}`, ...lines.flat()].join("\n"), options)).instance;
}
const on = (table, kind, ...days) => days.map((day) => table.items[2 * (day - 1) + Number(kind === "night")]);

test("rules that differ only in a mark are each said", () => {
  const rules = [{ max: 2 }, { max: 2, wish: true }, { min: 2, max: 2, orNone: true }];
  expect(summariseRules({ ...NAMES, values: NAMES.agents.map(() => [1, 2, 3]), rules })).toHaveLength(3);
});

test("a broken rule about days has its date and its figures, and no column takes it for a limit on all", async () => {
  const table = await ward(7, ["Ann", "Bo"], {
    max: "running=3,a day=1",
    wholeWeekends: true,
    rest: "nights=30h",
  });
  const division = held({
    Ann: [...on(table, "day", 1, 2, 3, 4, 6), ...on(table, "night", 1)],
    Bo: [...on(table, "day", 5, 7), ...on(table, "night", 2, 3, 4, 5, 6, 7)],
  });
  const view = toView(table, await audit(table, division));
  const text = section(view, "guarantee");
  expect(text).toContain("Ann has 2 shifts on Mon 1 Feb but may have at most 1 shift");
  expect(text).toContain("Ann works 4 days running from Mon 1 Feb but may work at most 3 days running");
  expect(text).toContain("Ann works only one day in the weekend from Sat 6 Feb");
  expect(text).toContain(
    "Ann has 2 hours of rest between night (Mon 1 Feb 22:00–06:00) and day (Tue 2 Feb 08:00–16:00)",
  );
  expect(figures(view.division)[0].Limits).toBeUndefined();
});

test("a broken total names no owner", async () => {
  const table = {
    ...NAMES,
    values: NAMES.agents.map(() => [1, 2, 3]),
    rules: [{ per: "all", agents: ["Ann", "Bo"], max: 1 }],
  };
  const view = toView(table, await audit(table, held({ Ann: ["day"], Bo: ["night"], Cy: ["bar"] })));
  expect(section(view, "guarantee")).toContain(
    "Ann and Bo together have 2 places but may have at most 1 place.",
  );
});

test("wishes that are not met are listed, and counted in the last line", async () => {
  const text = "shift,crew,Amy,Ben,Cy\ngate,2,1,3,1\nbar,2,3,x,1";
  const { instance } = await readTable(text, { together: ["Amy,Ben"], ifPossible: "together" });
  const view = toView(instance, await solve(instance));
  expect(statements(view, "wishes")).toEqual([
    "For Amy and Ben: bar has only some of Amy and Ben, which go together.",
  ]);
  expect(view.summary).toMatchObject({
    status: "holds",
    text: expect.stringMatching(/ 1 wish is not met\.$/),
  });
});

test("a conflict has figures, and says of each remedy whether it is enough", async () => {
  const table = await ward(3, ["Ann"], { max: "running=2" });
  const result = await solve(table);
  const said = (remedies) =>
    section(toView(table, { ...result, impossible: { ...result.impossible, remedies } }), "impossible");
  const rule = "the rule of at most 2 days running";
  expect(said(result.impossible.remedies)).toMatch(/room for \d|fills 4 of the 6 places/);
  expect(said(result.impossible.remedies)).toContain(`Dropping ${rule} is enough`);
  expect(said([{ rules: [0], works: false }])).toContain(`Dropping only ${rule} is not enough.`);
  for (const untried of [[{ rules: [0] }], undefined]) {
    expect(said(untried)).toContain(`Whether it is enough to drop ${rule} is undecided.`);
    expect(said(untried)).not.toContain("Dropping");
  }
});

test("copies that may have nobody are dealt full crews", async () => {
  const text = "class,quantity,crew,A,B,C,D,E,F,G\nart,3,0 or 3 to 4,1,1,1,1,1,1,1";
  const { instance } = await readTable(text, { min: 1, max: 1 });
  const { rota } = toView(instance, await solve(instance));
  expect(rota.rows.map(({ entries }) => entries.length)).toEqual([4, 3, 0]);
});
