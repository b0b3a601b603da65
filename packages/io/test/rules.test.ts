import { describe, expect, test } from "vitest";
import { read, refusal, tableOf, turned, workbook } from "./helpers.js";

const SHIFTS = `shift,group,start,end,crew,Ann,Bo,Cy
gate,day,2027-06-04 10:00,2027-06-04 14:00,2,1,2,must
bar,night; bar,2027-06-04 20:00,2027-06-05 02:00,1 to 2,3,1,x
min,,,,,1,1,
max,,,,,2,2,1
max night,,,,,1,1,0
team,,,,,first aid,,first aid
done,,,,,3,,1
`;
const TEAM = { team: "first aid=1+" };
const TABLE = {
  kind: "chores",
  agents: ["Ann", "Bo", "Cy"],
  items: ["gate", "bar"],
  values: [
    [1, 3],
    [2, 1],
    [1, null],
  ],
  weights: [1, 1, 1],
  quantities: [1, 1],
  crews: [2, 1],
  lexicographic: false,
  times: [
    ["2027-06-04T10:00", "2027-06-04T14:00"],
    ["2027-06-04T20:00", "2027-06-05T02:00"],
  ],
  done: ["3", 0, "1"],
  rules: [
    { agents: ["Ann", "Bo"], min: 1, max: 2 },
    { agents: ["Cy"], max: 1 },
    { name: "night", items: ["bar"], agents: ["Ann", "Bo"], max: 1 },
    { name: "night", items: ["bar"], agents: ["Cy"], max: 0 },
    { per: "item", items: ["bar"], min: 1, max: 2 },
    { name: "first aid", per: "item", agents: ["Ann", "Cy"], min: 1 },
    { agents: ["Cy"], items: ["gate"], min: 1 },
  ],
};
const rulesOf = async (text, options) => (await tableOf(text, options)).rules;

describe("every heading", () => {
  const cells = SHIFTS.trim()
    .split("\n")
    .map((line) => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell || null)));
  test.each([
    ["with people as columns", SHIFTS],
    ["with people as rows", turned(SHIFTS).replace("shift", "name")],
    ["in capitals", SHIFTS.replace(/group|start|end|min|max|team|done|must/g, (word) => word.toUpperCase())],
    ["in a workbook", workbook({ Shifts: cells })],
    [
      "in a list",
      `person,shift,cost,group,start,end,crew,min,max,max night,team,done
Ann,gate,1,day,2027-06-04 10:00,2027-06-04 14:00,2,1,2,1,first aid,3
Ann,bar,3,night; bar,2027-06-04 20:00,2027-06-05 02:00,1 to 2,1,2,1,first aid,3
Bo,gate,2,,,,,1,2,1,,
Bo,bar,1,,,,,,,,,
Cy,gate,must,,,,,,1,0,first aid,1
Cy,bar,x,,,,,,,,,
`,
    ],
  ])("%s", async (_, source) => {
    expect(await read(source, TEAM)).toEqual({ ...TABLE, notes: "", input: { ...TEAM, reading: 2 } });
  });

  test("in JSON", async () => expect(await tableOf(JSON.stringify(TABLE))).toEqual(TABLE));

  test("a list of times in JSON is not taken for rows of people", async () => {
    const times = Array.from({ length: 5001 }, () => ["10:00", "11:00"]);
    const json = JSON.stringify({ times, values: [times.map(() => 1)], allowOverlap: true });
    expect((await tableOf(json)).times).toHaveLength(5001);
  });

  test("hours, minutes and every", async () => {
    expect(await tableOf("task,hours,every,Ann\na,2.5,Mon Thu,1\nb,1:20,,1\nc,45 min,day,1\n")).toMatchObject(
      {
        hours: ["5/2", "4/3", "3/4"],
        every: ["Mon Thu", "", "day"],
      },
    );
    expect((await tableOf("task,Duration (min),Ann\na,90,1\n")).hours).toEqual(["3/2"]);
    expect((await tableOf("chore,frequency,Ann\na,weekly,1\n")).every).toEqual(["weekly"]);
    expect(await rulesOf("task,hours,Ann,Bo\na,2,1,1\nmax_hours,,7.5,\n", { min: "hours=1" })).toEqual([
      { of: "hours", agents: ["Ann"], min: 1, max: "15/2" },
      { of: "hours", agents: ["Bo"], min: 1 },
    ]);
  });

  test("in a poll and a form", async () => {
    const poll = ",Mon 9:00,Tue 9:00,max\nAnn,Yes,Yes,1\nBo,Yes,Ifneedbe,\ncrew,2,1,\n";
    const form = "Timestamp,Name,max, [Mon 9:00], [Tue 9:00]\nt,Ann,1,1,1\nt,Bo,,1,2\n";
    const both = {
      agents: ["Ann", "Bo"],
      items: ["Mon 9:00", "Tue 9:00"],
      rules: [{ agents: ["Ann"], max: 1 }],
    };
    expect(await tableOf(poll)).toMatchObject({ ...both, crews: [2, 1] });
    expect(await tableOf(form)).toMatchObject(both);
  });
});

describe("names that look like headings", () => {
  test("Max and Min are people", async () => {
    expect(await tableOf("chore,Max,Min\na,1,1\nb,1,1\nmax,0,2\n")).toMatchObject({
      agents: ["Max", "Min"],
      items: ["a", "b"],
      rules: [
        { agents: ["Max"], max: 0 },
        { agents: ["Min"], max: 2 },
      ],
    });
  });

  test("a person's heading does not say which side the people are on", async () => {
    expect((await refusal(",Ann,Bo\ndishes,1,2\nmax,1,1\n")).message).toContain("--rows people");
  });
});

describe("flags", () => {
  const PLAIN = "chore,group,Ann,Bo\na,night,1,2\nb,,2,1\nmax,,,0\nteam,,p,q\n";

  test("count for those who state none, and give way to their own limits", async () => {
    const { rules, notes } = await read(PLAIN, { min: 1, max: "2,night=1,b=1" });
    expect(rules).toEqual([
      { agents: ["Ann"], min: 1, max: 2 },
      { agents: ["Bo"], max: 0 },
      { name: "night", items: ["a"], max: 1 },
      { name: "b", items: ["b"], max: 1 },
    ]);
    expect(notes).toMatch(/--min gives way/);
  });

  test("--team without a name holds for every team", async () => {
    expect((await rulesOf(PLAIN, { team: "0-1,q=1" })).slice(1)).toEqual([
      { name: "p", per: "item", agents: ["Ann"], min: 0, max: 1 },
      { name: "q", per: "item", agents: ["Bo"], min: 1, max: 1 },
    ]);
  });

  test.each([
    ["a bare matrix", "1,2\n2,1\n"],
    ["PrefLib", "# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 2\n2: 1,2\n"],
    ["a poll", ",a,b\nAnn,Yes,Ifneedbe\nBo,Yes,Yes\n"],
    ["a form", "Timestamp,Name, [a], [b]\nt,Ann,1,2\nt,Bo,2,1\n"],
    ["a list", "person,item,cost\nAnn,a,1\nAnn,b,1\nBo,a,1\nBo,b,2\n"],
    ["JSON", '{"values":[[1,2],[2,1]]}'],
  ])("hold for %s", async (_, text) => {
    expect(await rulesOf(text, { min: 1, max: 1, crew: "0-1" })).toEqual([
      { min: 1, max: 1 },
      { per: "item", min: 0, max: 1 },
    ]);
    expect((await tableOf(text, { even: true })).even).toBe(true);
  });

  test("leave the rules of a JSON file as they are", async () => {
    const own = { name: "nights", agents: ["agent 1"], items: ["item 2"], max: 0 };
    const json = JSON.stringify({
      values: [
        [1, 2],
        [2, 1],
      ],
      rules: [own],
    });
    expect(await rulesOf(json, { max: "nights=1" })).toEqual([own, { ...own, agents: ["agent 2"], max: 1 }]);
  });

  test("on time", async () => {
    const text = "shift,start,end,Ann\na,10:00,14:00,1\n";
    expect(await tableOf(text, { rest: "90 min", within: "10%" })).toMatchObject({
      rest: "3/2",
      within: "1/10",
    });
    expect((await tableOf(text, { allowOverlap: true })).allowOverlap).toBe(true);
  });
});

describe("crews", () => {
  const text = "chore,Ann,Bo,Cy,crew\na,1,1,x,all\nb,1,1,1,0\nc,1,1,1,2+\nd,1,1,1,2–3\n";

  test("may be ranges, nobody, or all who can", async () => {
    const { crews, rules } = await tableOf(text);
    expect(crews[0]).toBe(2);
    expect(rules).toEqual([
      { per: "item", items: ["b"], min: 0, max: 0 },
      { per: "item", items: ["c"], min: 2 },
      { per: "item", items: ["d"], min: 2, max: 3 },
    ]);
    expect((await tableOf(text, { without: ["Bo"] })).crews[0]).toBe(1);
  });

  test("may stand in two columns", async () => {
    expect(await rulesOf("lab,min_ta,max_ta,Ann,Bo\na,1,2,1,1\n", { rows: "items" })).toEqual([
      { per: "item", min: 1, max: 2 },
    ]);
  });
});

describe("must", () => {
  const row = async (cells, options) => (await tableOf(`name,a,b,c\nAnn,${cells}\n`, options)).values[0];

  test("carries a rating, or counts at her lowest", async () => {
    expect(await row("must 7,must (hard),2")).toEqual([7, 3, 2]);
    expect(await row("must,5,4")).toEqual([4, 5, 4]);
    expect(await row("must,5,4", { goods: true })).toEqual([4, 5, 4]);
    expect(await row("must,5,4", { higherIsBetter: true })).toEqual([1, 1, 2]);
    expect(await row("must,1,2", { ranks: true, goods: true })).toEqual([1, 2, 1]);
  });

  test("is a plain word where the scale names it", async () => {
    const table = await tableOf("name,a\nAnn,must\n", { scale: "must=9" });
    expect([table.values, table.rules]).toEqual([[[9]], undefined]);
  });
});

describe("money and signs", () => {
  const ESTATE = "item,Ann,Bo\ncar,€18000,€16000\nring,€900,€1200\n";

  test("flags become terms", async () => {
    expect(await tableOf(ESTATE, { goods: true, cash: "€6 000" })).toMatchObject({
      kind: "goods",
      cash: "6000",
    });
    expect(await tableOf(ESTATE, { rent: 1000 })).toMatchObject({ kind: "goods", rent: "1000" });
    expect(await tableOf(ESTATE, { payments: true })).toMatchObject({ kind: "chores", payments: true });
  });

  test.each([
    ["item,Ann\na,easy\n", {}, /words like "easy"/],
    ["item,Ann\na,1\n", { ranks: true }, /a ranking/],
    ["# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 1\n1: 1\n", {}, /a ranking/],
    ["item,Ann\na,1\n", { higherIsBetter: true }, /turned round/],
  ])("payments are not defined on %j", async (text, options, message) => {
    expect(await refusal(text, { ...options, payments: true })).toMatchObject({
      code: "not-defined",
      message: expect.stringMatching(message),
    });
  });

  test("three digits after a mark are thousands in a sum of money", async () => {
    const row = async (cells, options) => (await tableOf(`name\ta\tb\nAnn\t${cells}\n`, options)).values[0];
    expect(await row("€18,000\t1.200 €")).toEqual([18000, 1200]);
    expect(await row("18,000\t1.200", { payments: true })).toEqual([18000, 1200]);
    expect(await row("€1.250\t€0.50")).toEqual([1.25, 0.5]);
    expect((await tableOf(ESTATE, { goods: true, cash: "6,000" })).cash).toBe("6000");
  });

  test("mixed signs have two readings", async () => {
    const text = "course,Ann\na,5\nb,-6\n";
    expect((await refusal(text)).message).toMatch(/--mixed .*\n.*--higher-is-better/);
    expect(await tableOf(text, { mixed: true })).toMatchObject({ kind: "mixed", values: [[5, -6]] });
    expect((await tableOf(text, { mixed: true, lowerIsBetter: true })).values).toEqual([[-5, 6]]);
    expect(await tableOf(text, { higherIsBetter: true })).toMatchObject({
      kind: "chores",
      values: [[1, 12]],
    });
  });
});

test.each([
  ["chore,Ann\na,1\nmin,3\nmax,2\n", {}, /Line 3, column 2 \(the min of "Ann"\) is 3, but line 4, column 2/],
  ["chore,Ann\na,1\nmax,1.5\n", {}, /Line 3, column 2 \(the max of "Ann"\) is "1.5"\. Give a whole/],
  ["chore,Ann\na,1\nmax,-1\n", {}, /Line 3, column 2 /],
  ["chore,Ann\na,1\nmax,1\nmaximum,2\n", {}, /Line 3 and line 4 both give the max/],
  ["chore,Ann,group\na,1,night\nmax nigth,1,\n", {}, /line 3, column 2.*"nigth".*groups are "night"/],
  ["chore,Ann\na,1\nmax night,1\n", {}, /no item is in it\. Put items in it/],
  ["chore,Ann\na,1\nmax hours,1\n", {}, /"max hours" .*line 3.* needs each item's hours/],
  ["chore,Ann,crew\na,1,4-2\n", {}, /Line 2, column 3 \(the crew of "a"\) is "4-2"/],
  ["chore,Ann,crew\na,1,2027-02-04\n", {}, /Line 2, column 3 .* a date\..* write 2 to 4/],
  ["chore,Ann,crew\na,1,4-Feb\n", {}, /a date/],
  ["chore,Ann,crew\na,1,46422\n", {}, /a date/],
  ["chore,Ann,conflicts\na,1,Zed\n", {}, /Line 2, column 3 .* "Zed" is none of the people/],
  ["chore,Ann,conflicts\na,must,Ann\n", {}, /Line 2, column 2 .* both a must and a cannot/],
  ["chore,Ann\na,1\n", { min: 2, max: 1 }, /--min asks for 2, but --max allows 1/],
  ["chore,Ann\na,1\n", { max: "many" }, /--max is "many"/],
  ["chore,Ann\na,1\n", { max: "night=1" }, /"night", but no item is in that group/],
  ["chore,Ann\na,1\n", { within: "10%" }, /--within needs each item's hours/],
  ["chore,Ann,hours\na,1,2\nb,1,\n", { within: "10%" }, /"b" has none/],
  ["chore,Ann,hours\na,1,2\n", { within: 10 }, /Give a percentage/],
  ["chore,Ann\na,1\n", { rest: "8h" }, /has no times/],
  ["chore,Ann\na,1\n", { team: "0-1" }, /the table has none/],
  ["chore,Ann\na,1\nteam,p\n", { team: "q=1+" }, /"q", but nobody is in it\. The teams are "p"/],
  ["chore,Ann\na,£1\n", { cash: "$5" }, /--cash is in \$, but the ratings are in £/],
  ["chore,Ann\na,1\n", { cash: "plenty" }, /--cash is "plenty"/],
  ["chore,Ann\na,1\n", { mixed: true, goods: true }, /do not go together/],
  ["chore,Ann\na,easy\n", { mixed: true }, /"easy" is a cost of 1/],
])("%j with %j is refused", async (text, options, message) => {
  expect((await refusal(text, options)).message).toMatch(message);
});

test("a JSON table's rules count under the first reading too, but its remarks do not", async () => {
  const json = (fields) =>
    tableOf(JSON.stringify({ values: [[1, 1]], hours: [1, 2], ...fields }), { reading: 1 });
  expect(await json({ rules: [{ of: "hours", max: 2 }] })).toMatchObject({
    rules: [{ of: "hours" }],
    hours: expect.any(Array),
  });
  expect((await json({})).hours).toBeUndefined();
});

test("items called Start and End do not turn a table round, unless they hold times", async () => {
  expect(await tableOf("person,Start,Middle,End\nAnn,1,2,3\nBo,2,1,1\n")).toMatchObject({
    agents: ["Ann", "Bo"],
    items: ["Start", "Middle", "End"],
  });
  await expect(read("person,Start,Middle,End\nAnn,10:00,2,14:00\nBo,12:00,1,16:00\n")).rejects.toThrow(
    /by the column "end"/,
  );
});

test("a number under conflicts may be a count, and is not taken for a conflict", async () => {
  const list = "person,chore,rating,conflicts\nAnn,a,1,2\nAnn,b,2,1\nBo,a,2,3\nBo,b,1,3\n";
  await expect(read(list)).rejects.toThrow('--skip "conflicts"');
  expect((await tableOf(list, { skip: ["conflicts"] })).values.flat()).not.toContain(null);
});
