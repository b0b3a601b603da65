import { NO_MMS_CHORES, sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { audit, improve, outcome, shares, solve } from "../src/index.js";

const x = null;
const SEEDS = [...Array(12).keys()];
const filled = (n, m, cell) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: m }, (_, c) => cell(i, c)));
const held = (result, { name }) => result.assignments.filter(({ agent }) => agent === name);
const sizes = (result) =>
  result.agents.map((agent) => held(result, agent).reduce((sum, { count }) => sum + count, 0));
const bundles = (result) =>
  result.agents.map((agent) => held(result, agent).map(({ item }) => Number(item.slice(5))));
const loads = (result) => result.agents.map(({ value }) => value);

describe.each(["best", "ef1"])("under %s", (guarantee) => {
  test.each([
    [
      "dishes and bins",
      {
        values: [
          [30, 30],
          [30, x],
        ],
        quantities: [4, 2],
      },
      loads,
      ["90", "90"],
    ],
    [
      "quantities 3 and 4",
      { values: filled(2, 2, () => 3), quantities: [3, 4] },
      (result) => sizes(result).sort(),
      [3, 4],
    ],
    [
      "one cannot",
      {
        values: [
          [2, 2],
          [x, 1],
        ],
      },
      bundles,
      [[1], [2]],
    ],
    [
      "zeros and cannot",
      {
        values: [
          [x, 0],
          [0, x],
        ],
      },
      bundles,
      [[2], [1]],
    ],
    [
      "a free chore",
      {
        values: [
          [0, 1],
          [1, 1],
        ],
      },
      (result) => bundles(result)[0][0],
      1,
    ],
    ["weights 2 and 1", { values: filled(2, 6, () => 1), weights: [2, 1] }, sizes, [4, 2]],
    [
      "no choice",
      {
        values: [
          [1, x, x, x, x],
          [x, 1, 1, 1, 1],
        ],
      },
      sizes,
      [1, 4],
    ],
    ["all zeros", { values: filled(3, 6, () => 0) }, sizes, [2, 2, 2]],
    ["a crew of two", { values: [[1], [5], [9]], crews: [2] }, sizes, [1, 1, 0]],
    ["six equal chores", { values: filled(3, 6, () => 1) }, sizes, [2, 2, 2]],
    [
      "tenths",
      {
        values: [
          [0.1, 0.1, 0.3],
          [0.1, 0.3, 0.3],
        ],
      },
      (result) => bundles(result)[0].includes(2),
      true,
    ],
    [
      "a trillion to one",
      {
        values: [
          [1, 1e12],
          [1, 1e12],
        ],
      },
      sizes,
      [1, 1],
    ],
    ["no chores", { values: [[], []] }, sizes, [0, 0]],
    ["one person", { values: [[4, 0, 7]] }, loads, ["11"]],
    [
      "twelve chores ranked alike",
      { values: filled(4, 12, (_, c) => c + 1) },
      (result) => sizes(result).every((size) => size >= 2 && size <= 4),
      true,
    ],
  ])("%s", async (_, table, view, expected) => {
    for (const seed of SEEDS) {
      const result = await solve(table, { guarantee, seed });
      expect(view(result)).toEqual(expected);
      expect(outcome(result)).toBe("holds");
    }
  });

  test("what nobody can take is unassigned, and the rest is divided", async () => {
    const result = await solve(
      {
        values: [
          [1, x],
          [1, x],
        ],
      },
      { guarantee },
    );
    expect(bundles(result).flat()).toEqual([1]);
    expect(result.unassigned).toEqual([{ item: "item 2", count: 1 }]);
    expect(outcome(result)).toBe("fails");
  });

  test("a bad weight or quantity is named", async () => {
    const table = { agents: ["Ann", "Bo"], items: ["bins"], values: [[1], [1]] };
    await expect(solve({ ...table, weights: [1, 0] }, { guarantee })).rejects.toThrow(/weight of "Bo"/);
    await expect(solve({ ...table, quantities: [1.5] }, { guarantee })).rejects.toThrow(/quantity of "bins"/);
  });

  test("a million copies", async () => {
    const table = {
      values: [
        [1, 2, 5],
        [3, 1, 4],
        [2, 2, 3],
      ],
      quantities: [400_000, 300_001, 299_999],
    };
    const result = await solve(table, { guarantee });
    expect(outcome(result)).toBe("holds");
    expect(sizes(result).reduce((a, b) => a + b)).toBe(1_000_000);
  });
});

test.each(["best", "ef1", "mms"])(
  "under %s the seed can move one chore to each of three people",
  async (guarantee) => {
    const holders = new Set();
    for (const seed of SEEDS)
      holders.add((await solve({ values: [[1], [1], [1]] }, { guarantee, seed })).assignments[0].agent);
    expect(holders.size).toBe(3);
  },
);

test("the seed also decides the ties of a search", async () => {
  const row = [3, 3, 2, 2, 2];
  const results = await Promise.all(SEEDS.map((seed) => solve({ values: [row, row] }, { seed })));
  expect(new Set(results.map((result) => loads(result).join()))).toEqual(new Set(["6,6"]));
  expect(new Set(results.map((result) => sizes(result).join()))).toEqual(new Set(["2,3", "3,2"]));
});

test("free chores are spread evenly after a search", async () => {
  const free = Array(6).fill(0);
  const values = [
    [3, 3, 2, 2, 2, ...free],
    [3, 3, 2, 2, 2, ...free],
    [90, 90, 90, 90, 90, ...free.map(() => 1)],
  ];
  for (const seed of SEEDS) {
    const [first, second] = sizes(await solve({ values }, { seed }));
    expect(Math.abs(first - second)).toBeLessThan(2);
  }
});

// The first two tables are by Feige, Sapir and Tauber, and the third by Kurokawa, Procaccia and Wang.
test.each([
  [
    "goods",
    "40",
    "39/40",
    [
      [1, 16, 23, 26, 4, 10, 12, 19, 9],
      [1, 16, 22, 26, 4, 9, 13, 20, 9],
      [1, 15, 23, 25, 4, 10, 13, 20, 9],
    ],
  ],
  ["chores", "43", "44/43", NO_MMS_CHORES],
  [
    "goods",
    "4055000",
    "4054999/4055000",
    [
      [
        1017003, 1024999, 1011999, 1000999, 1002000, 1022000, 1003000, 1028000, 1011000, 1000000, 1021000,
        1023000,
      ],
      [
        1017003, 1024999, 1012000, 1001000, 1001999, 1022000, 1003000, 1028000, 1010999, 1000000, 1021000,
        1023000,
      ],
      [
        1017003, 1025000, 1011999, 1001000, 1002000, 1022000, 1002999, 1028000, 1011000, 1000000, 1021000,
        1022999,
      ],
    ],
  ],
])("no division of these %s meets the shares of %s", async (kind, share, ratio, values) => {
  const table = { kind, values };
  expect((await shares(table)).agents.map((agent) => agent.maximinShare)).toEqual([share, share, share]);
  const result = await solve(table, { guarantee: "mms" });
  expect([result.mmsRatio, result.properties.mms.status, result.properties.po.status]).toEqual([
    ratio,
    "fails",
    "holds",
  ]);
  expect(outcome(result)).toBe("fails");
  expect(await audit(table, result)).toMatchObject({
    falseClaims: [],
    unconfirmedClaims: [],
    mmsRatio: ratio,
  });
  const best = await solve(table);
  expect([best.higher, outcome(best)]).toEqual(["ruled-out", "holds"]);
});

test.each([
  [[7, 5, 9, 9], 2, "14", "16"],
  [[5, 5, 4, 4, 3, 3, 3], 3, "9", "9"],
  [[0], 4, "0", "0"],
])("the shares of %j for %i", async (row, n, goods, chores) => {
  for (const [kind, share] of Object.entries({ goods, chores })) {
    const result = await shares({ kind, values: Array(n).fill(row) });
    expect(result).toMatchObject({
      format: "evenhand-shares/1",
      kind,
      agents: Array(n).fill({ maximinShare: share }),
    });
  }
});

test.each([
  [
    "goods",
    [
      [4, 1, 1],
      [2, 1, 1],
    ],
    [1, 0, 0],
    ["4", "2"],
  ],
  [
    "chores",
    [
      [1, 3, 1],
      [1, 2, 1],
    ],
    [1, 0, 1],
    ["2", "2"],
  ],
])("%s that no cycle improves are still improved", async (kind, values, holders, after) => {
  const start = holders.map((i, c) => ({ agent: `agent ${i + 1}`, item: `item ${c + 1}` }));
  expect(outcome(await audit({ kind, values }, start, { guarantee: "po" }))).toBe("fails");
  const result = await improve({ kind, values }, start);
  expect([loads(result), result.moves.length, outcome(result)]).toEqual([after, 3, "holds"]);
});

test.each(["chores", "goods"])("people who rate %s alike get the most even loads", async (kind) => {
  for (const seed of SEEDS) {
    const result = await solve({ kind, values: filled(4, 12, (_, c) => c + 1) }, { seed });
    expect(loads(result).sort()).toEqual(["19", "19", "20", "20"]);
  }
});

test.each(["chores", "goods"])("a ranking of 400 %s by 20 people gets MMS and PO", async (kind) => {
  const random = sequence(1);
  const ranking = () =>
    [...Array(400).keys()]
      .map((c) => [random.next(), c + 1])
      .sort(([a], [b]) => a - b)
      .map(([, rank]) => rank);
  const table = { kind, lexicographic: true, values: Array.from({ length: 20 }, ranking) };
  const result = await solve(table);
  expect(result).toMatchObject({
    guarantee: "mms",
    properties: { mms: { status: "holds" }, po: { certificate: { type: "levels" } } },
  });
  const audited = await audit(table, result);
  expect([outcome(result), outcome(audited), audited.falseClaims]).toEqual(["holds", "holds", []]);
});
