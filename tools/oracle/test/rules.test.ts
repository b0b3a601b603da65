import fc from "fast-check";
import { expect, test } from "vitest";
import {
  allocations,
  bestEnvy,
  efficientAllocations,
  fairPayments,
  fewestWithdrawals,
  judge,
  judgePayments,
  judgeUnderRules,
  leastCost,
  legalAllocations,
  mostPlaces,
  ruledTables,
  totalCost,
} from "../src/index.js";

const given = (...holders) =>
  holders.map((i, c) => ({ agent: `agent ${i + 1}`, item: `item ${c + 1}`, count: 1 }));
const alike = (n, m) => Array.from({ length: n }, () => Array(m).fill(1));
const loads = (table) =>
  new Set(
    legalAllocations(table).map((assignments) =>
      table.values
        .map((_, i) => assignments.filter(({ agent }) => agent === `agent ${i + 1}`).length)
        .join(""),
    ),
  );

test("with no rule, the two searches agree", () => {
  const maybe = ["zeros", "forbidden", "weights", "quantities", "crews", "scaled"];
  fc.assert(
    fc.property(ruledTables({ kinds: ["chores", "goods"], maybe, agents: [1, 3] }), (table) => {
      const all = allocations(table);
      expect(legalAllocations(table)).toHaveLength(all.length);
      for (const assignments of all.filter((_, k) => k % 7 === 0).slice(0, 8)) {
        const [plain, ruled] = [judge(table, assignments), judgeUnderRules(table, assignments)];
        expect([ruled.legal, ruled.ef1, ruled.envy === "plain", ruled.ef, ruled.po]).toEqual([
          true,
          plain.ef1,
          plain.strongEf1,
          plain.strongEf,
          plain.po,
        ]);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("limits excuse envy, and equal counts do not", () => {
  const limited = {
    values: alike(2, 4),
    rules: [
      { agents: ["agent 1"], max: 1 },
      { agents: ["agent 2"], max: 3 },
    ],
  };
  expect(judgeUnderRules(limited, given(0, 1, 1, 1)).pairs).toEqual([
    ["plain", "plain"],
    ["excused", "plain"],
  ]);
  const even = {
    values: [
      [1, 1, 9, 9],
      [1, 1, 9, 9],
    ],
    even: true,
  };
  expect(judgeUnderRules(even, given(0, 0, 1, 1)).envy).toBe("envious");
});

test("even parts follow weights, within each person's limits", () => {
  expect(loads({ values: alike(3, 7), even: true, rules: [{ agents: ["agent 1"], max: 1 }] })).toEqual(
    new Set(["133"]),
  );
  expect(loads({ values: alike(2, 5), even: true, weights: [2, 1] })).toEqual(new Set(["32", "41"]));
  expect(loads({ values: alike(3, 6), even: true, rules: [{ agents: ["agent 3"], min: 4 }] })).toEqual(
    new Set(["114"]),
  );
});

test("clashes, rest and a week that repeats", () => {
  const hour = (h) => `0${h}:00`;
  const times = [
    [0, 2],
    [1, 2],
    [1, 5],
    [3, 7],
    [4, 8],
    [6, 9],
    [7, 8],
  ].map((span) => span.map(hour));
  const values = [
    [2, 3, 5, 6, 4, 2, 4],
    [3, 9, 5, 5, 8, 3, 8],
    [3, 4, 6, 5, 5, 1, 5],
    [4, 2, 9, 5, 6, 4, 8],
  ];
  expect(leastCost({ values, times })).toBe("26");
  const touching = {
    values: [[1, 1]],
    times: [
      ["Sun 20:00", "Mon 02:00"],
      ["Mon 02:00", "Mon 04:00"],
    ],
  };
  expect([mostPlaces(touching), mostPlaces({ ...touching, rest: 1 })]).toEqual([2, 1]);
});

test("hours within a tenth of each part", () => {
  expect(loads({ values: alike(2, 4), hours: [1, 1, 1, 3], within: "10%" })).toEqual(new Set(["13", "31"]));
});

test("a pin that blocks the only way is withdrawn", () => {
  const table = {
    values: [
      [1, 2],
      [1, null],
    ],
    rules: [{ max: 1 }],
    kept: given(0),
  };
  expect([legalAllocations(table), fewestWithdrawals(table)]).toEqual([[], 1]);
});

test("past work counts on both sides, between those who were there", () => {
  const values = alike(2, 2);
  expect(judgeUnderRules({ values, done: [3, 0] }, given(0, 1)).envy).toBe("envious");
  expect(judgeUnderRules({ values, done: [3, 0] }, given(1, 1)).envy).toBe("plain");
  const assignments = given(0, 0);
  expect(judgeUnderRules({ values, history: [{ assignments }] }, given(0, 1)).envy).toBe("envious");
  expect(judgeUnderRules({ values, history: [{ assignments, agents: ["agent 1"] }] }, given(0, 1)).envy).toBe(
    "plain",
  );
});

test("a mixed table with 11 fair and efficient allocations", () => {
  const table = {
    kind: "mixed",
    values: [
      [5, -6, -1, -3],
      [7, -8, -1, -5],
      [8, -11, -1, -1],
    ],
  };
  expect(efficientAllocations(table).filter((each) => judgeUnderRules(table, each).ef1)).toHaveLength(11);
  expect(bestEnvy(table)).toBe("plain");
});

test("rent is split so that both gain alike", () => {
  const table = {
    kind: "goods",
    values: [
      [700, 300],
      [600, 400],
    ],
    rent: 1000,
  };
  expect(fairPayments(table, given(0, 1))).toEqual(["-650", "-350"]);
  expect(fairPayments(table, given(1, 0))).toBeUndefined();
  expect(judgePayments(table, given(0, 1), [-500, -400])).toEqual({ balanced: false, ef: false });
});

test("whatever is listed as legal is judged so, and a cheapest allocation is PO", () => {
  fc.assert(
    fc.property(ruledTables({ legal: true }), (table) => {
      const least = leastCost(table);
      const cheapest = legalAllocations(table).find((each) => totalCost(table, each) === least);
      const { legal, po } = judgeUnderRules(table, cheapest);
      expect([legal, po, fewestWithdrawals(table)]).toEqual([true, true, 0]);
    }),
    { seed: 2, numRuns: 200 },
  );
});
