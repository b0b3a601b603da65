import { judgeUnderRules, legalAllocations, randomRuledTable, refusal, sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { amend, createInstance, rulesOf, tableOfResult, toTable } from "../src/index.js";
import { anyLayout, envyBetween, holdingsOf, movesBetween, Tally } from "../src/internal.js";

const ones = (n, m) => Array.from({ length: n }, () => Array(m).fill(1));
const features = (table) => [...anyLayout(table).features];
const limits = (table, origin) =>
  rulesOf(table)
    .filter((rule) => rule.origin === origin)
    .map(({ agents, min, max }) => `${agents?.join() ?? "all"}: ${min} to ${max}`);

test("legality and envy agree with their definitions", () => {
  const seen = new Set();
  for (let seed = 0; seed < 250; seed++) {
    const table = randomRuledTable(seed);
    const layout = anyLayout(table, "written");
    const { agents, items, quantities = items.map(() => 1), crews = items.map(() => 1) } = table;
    const random = sequence(seed);
    const scattered = items.flatMap((item, c) =>
      Array.from({ length: quantities[c] * crews[c] }, () => ({ agent: random.pick(agents), item })),
    );
    expect(new Tally(layout, holdingsOf(layout, scattered)).isLegal()).toBe(
      judgeUnderRules(table, scattered).legal,
    );
    for (const assignments of legalAllocations(table).slice(0, 4)) {
      const tally = new Tally(layout, holdingsOf(layout, assignments));
      const pairs = agents.map((_, i) =>
        agents.map((_, j) => (i === j ? "plain" : envyBetween(tally, i, j))),
      );
      expect([tally.isLegal(), pairs], JSON.stringify(table)).toEqual([
        true,
        judgeUnderRules(table, assignments).pairs,
      ]);
      for (const verdict of pairs.flat()) seen.add(verdict);
    }
  }
  expect([...seen].sort()).toEqual(["envious", "excused", "plain"]);
});

test("a table with terms comes back whole, also amended", () => {
  for (let seed = 0; seed < 60; seed++) {
    const instance = createInstance(randomRuledTable(seed));
    const again = JSON.parse(JSON.stringify(toTable(instance)));
    expect([rulesOf(again), features(again), toTable(again)]).toEqual([
      rulesOf(instance),
      features(instance),
      again,
    ]);
    expect(toTable(amend(instance, {}))).toEqual(toTable(instance));
  }
});

test.each([
  [{}, ["chores"]],
  [{ rules: [{ max: 3 }], hours: [1, 2, 3], done: [0, 0] }, ["chores"]],
  [{ rules: [{ per: "item", min: 2, max: 2 }] }, ["chores", "crews"]],
  [{ rules: [{ max: 2 }] }, ["chores", "rules"]],
  [{ rules: [{ per: "item", max: 1 }], kind: "goods" }, ["goods", "rules"]],
  [{ hours: [1, 2, 3], within: "10%" }, ["chores", "rules", "hours"]],
  [
    {
      times: [
        ["9:00", "11:00"],
        ["10:00", "13:00"],
        ["12:00", "14:00"],
      ],
    },
    ["chores", "rules", "crossing"],
  ],
  [{ times: [["9:00", "11:00"], ["10:00", "13:00"], null], allowOverlap: true }, ["chores"]],
  [{ done: [1, 0], kind: "mixed" }, ["mixed", "past"]],
  [{ cash: 5 }, ["chores", "money"]],
])("%j has the features %j", (terms, expected) => {
  expect(features({ values: ones(2, 3), ...terms })).toEqual(expected);
});

describe("parts", () => {
  test("are held within each one's own limits, and the others share the difference by weight", () => {
    const table = { agents: ["a", "b", "c"], values: ones(3, 12), weights: [1, 1, 2], even: true };
    expect(limits(table, "even")).toEqual(["a,b: 3 to 3", "c: 6 to 6"]);
    expect(limits({ ...table, rules: [{ agents: ["a"], max: 1 }] }, "even")).toEqual([
      "a: 1 to 1",
      "b: 3 to 4",
      "c: 7 to 8",
    ]);
    expect(limits({ ...table, rules: [{ agents: ["a"], min: 6 }] }, "even")).toEqual([
      "a: 6 to 6",
      "b: 2 to 2",
      "c: 4 to 4",
    ]);
  });

  test("are held within what each can take", () => {
    expect(
      limits(
        {
          values: [
            [1, null, null, null],
            [1, 1, 1, 1],
          ],
          even: true,
        },
        "even",
      ),
    ).toEqual(["agent 1: 1 to 1", "agent 2: 3 to 3"]);
  });

  test("of hours are held within limits that the items' lengths can meet", () => {
    const rules = [{ agents: ["agent 1"], of: "hours", max: 5 }];
    const table = { values: ones(2, 4), hours: [4, 4, 4, 4], rules, within: 0 };
    expect(limits(table, "within")).toEqual(["agent 1: 4 to 4", "agent 2: 12 to 12"]);
    expect(legalAllocations(table)).toHaveLength(4);
  });

  test("of hours are exact", () => {
    const table = { values: ones(2, 4), hours: [4, 4, 2, "5/2"], weights: [2, 1], within: 0.1 };
    expect(limits(table, "within")).toEqual(["agent 1: 15/2 to 55/6", "agent 2: 15/4 to 55/12"]);
  });
});

test.each([
  [
    [
      ["10:00", "14:00"],
      ["14:00", "18:00"],
    ],
    {},
    [],
  ],
  [
    [
      ["10:00", "14:00"],
      ["14:00", "18:00"],
    ],
    { rest: 1 },
    ["14:00"],
  ],
  [
    [
      ["2027-06-04T22:00", "02:00"],
      ["2027-06-05 01:00", "05:00"],
    ],
    {},
    ["2027-06-05T01:00"],
  ],
  [
    [
      ["2027-06-04T22:00", "02:00"],
      ["2027-06-04 01:00", "05:00"],
    ],
    {},
    [],
  ],
  [
    [
      ["Sun 22:00", "Mon 02:00"],
      ["Mon 01:00", "05:00"],
    ],
    {},
    ["Mon 01:00"],
  ],
  [
    [
      ["day 1 22:00", "02:00"],
      ["day 2 01:00", "05:00"],
    ],
    {},
    ["day 2 01:00"],
  ],
  [
    [
      ["2027-06-04", "2027-06-05"],
      ["2027-06-05T23:00", "24:00"],
    ],
    {},
    ["2027-06-05T23:00"],
  ],
  [[["10:00", "11:00"], null], { quantities: [2, 2] }, ["10:00"]],
])("the times %j with %j clash at %j", (times, terms, moments) => {
  expect(rulesOf({ values: ones(2, 2), times, ...terms }).map(({ name }) => name)).toEqual(moments);
});

test.each([
  [{ rules: [{ min: 3, max: 2 }] }, /Rule 1 asks for at least 3 and at most 2/],
  [
    { rules: [{ name: "nights", max: 1, items: ["night"] }] },
    /Rule 1 \("nights"\) names "night", which is not among/,
  ],
  [{ rules: [{ maks: 1 }] }, /unknown field "maks". The nearest known name is "max"/],
  [{ rules: [{ max: 1.5 }] }, /whole number/],
  [{ rules: [{ max: -1 }] }, /from 0 up/],
  [{ rules: [{}] }, /neither "min" nor "max"/],
  [{ rules: { max: 1 } }, /Give a list of rules/],
  [{ rules: [{ per: "item", of: "hours", max: 1 }] }, /They are bounded for each agent/],
  [
    {
      rules: [
        { per: "item", min: 2 },
        { per: "item", max: 1 },
      ],
    },
    /a crew of at least 2 and at most 1/,
  ],
  [{ rules: [{ of: "hours", max: 1 }], hours: [1, null] }, /"item 2" has none/],
  [{ rules: Array(200_001).fill({ max: 1 }) }, /limit of 200,000 rules/],
  [{ rules: [{ per: "item", max: 1 }], even: true }, /"item 1" has a crew range/],
  [{ within: "10%" }, /the items have none/],
  [{ within: 10, hours: [1, 1] }, /like "10%"/],
  [{ rest: 8 }, /have no times/],
  [{ times: [["2027-06-04T14:00", "2027-06-04T10:00"], null] }, /"item 1" ends at .* not after its start/],
  [{ times: [["2027-02-30T14:00", "15:00"], null] }, /start of "item 1" .* a time that exists/],
  [
    {
      times: [
        ["Fri 14:00", "15:00"],
        ["14:00", "15:00"],
      ],
    },
    /Write all times in one way/,
  ],
  [{ rules: [{ max: 1 }], lexicographic: true }, /lexicographic table cannot have rules/],
  [{ payments: true, done: [1, 0, 0] }, /not defined with past work/],
  [{ rules: [{ of: "payment", max: 5 }] }, /is a budget, but the table has no payments/],
  [{ payments: true, rules: [{ of: "payment", min: 5 }] }, /neither "min" nor "items"/],
  [{ payments: true, rules: [{ of: "payment", max: -5 }] }, /Give a number from 0 up/],
  [{ rules: [{ together: true }] }, /needs the "items" that go together/],
  [{ rules: [{ together: "yes", items: [] }] }, /Write true/],
  [{ rules: [{ together: true, items: ["item 1", "item 2"], max: 1 }] }, /no "of", "min" or "max"/],
  [
    {
      quantities: [2, 1],
      crews: [2, 2],
      rules: [{ per: "item", together: true, agents: ["agent 1", "agent 2"] }],
    },
    /could be split among them/,
  ],
  [{ rent: 100 }, /2 rooms for 3 people/],
  [{ rent: 100, cash: 5 }, /both cash and rent/],
  [
    {
      quantities: [2, 1],
      rules: [
        ["agent 1", "agent 2"],
        ["agent 2", "agent 3"],
      ].map((agents) => ({ per: "item", agents, min: 1 })),
    },
    /teams that overlap/,
  ],
])("bad terms are refused, case %#", (terms, message) => {
  expect(refusal(() => createInstance({ values: ones(3, 2), ...terms }))).toMatchObject({
    evenhand: true,
    message: expect.stringMatching(message),
  });
});

test("the table of a result has its circumstances in it, once", () => {
  const table = {
    agents: ["a", "b", "c"],
    items: ["x", "y"],
    values: ones(3, 2),
    rules: [{ agents: ["c"], max: 0 }],
  };
  const keep = [
    { agent: "a", item: "x" },
    { agent: "b", item: "y" },
    { agent: "c", item: "y" },
  ];
  const result = {
    input: { keep, without: ["c"], history: [{ assignments: keep }] },
    changes: { withdrawn: keep.slice(1) },
  };
  const instance = tableOfResult(table, result);
  expect(toTable(instance)).toMatchObject({
    agents: ["a", "b"],
    rules: [{ agents: [], max: 0 }],
    kept: [{ agent: "a", item: "x", count: 1 }],
    history: [{ assignments: keep.slice(0, 2) }],
  });
  expect(tableOfResult(instance, result)).toBe(instance);
});

test("moves are net, and name nobody for a place that is filled or emptied", () => {
  const layout = anyLayout({
    agents: ["a", "b"],
    items: ["x", "y", "z"],
    values: ones(2, 3),
    quantities: [3, 1, 1],
  });
  const held = (...list) =>
    holdingsOf(
      layout,
      list.map(([agent, item, count]) => ({ agent, item, count })),
    );
  expect(
    movesBetween(
      layout,
      held(["a", "x", 3], ["a", "y", 1]),
      held(["a", "x", 1], ["b", "x", 2], ["b", "z", 1]),
    ),
  ).toEqual([
    { item: "x", count: 2, from: "a", to: "b" },
    { item: "y", count: 1, from: "a", to: "" },
    { item: "z", count: 1, from: "", to: "b" },
  ]);
});
