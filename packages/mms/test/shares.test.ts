import { createInstance } from "@evenhand/core";
import { maximinShares as exhaustiveShares, randomTable, refusal, sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { maximinShares } from "../src/index.js";
import { alike, expectAttained, expectPartition, indexOf, KINDS, runs, times } from "./helpers.js";

const sharesOf = (table, options) => maximinShares(table, options).shares.map((share) => share.maximinShare);

describe("known shares", () => {
  test.each([
    [[7, 5, 9, 9], 2, "16", "14"],
    [[5, 5, 4, 4, 3, 3, 3], 3, "9", "9"],
    [[0], 4, "0", "0"],
    [[], 2, "0", "0"],
    [[3, 5], 3, "5", "0"],
    [[3, 5, 7], 1, "15", "15"],
    // The greedy split gives 7 and 5.
    [[3, 3, 2, 2, 2], 2, "6", "6"],
  ])("%j among %i is %s for chores and %s for goods", (row, n, chores, goods) => {
    for (const [kind, share] of Object.entries({ chores, goods })) {
      const table = alike(n, row, kind);
      expect(sharesOf(table)).toEqual(Array(n).fill(share));
      expectAttained(table, maximinShares(table).shares[0]);
    }
  });

  test("are in the table's own units", () => {
    const values = [
      [0.7, 0.5, 0.9, 0.9],
      ["3", "3", "5/3", "7/3"],
    ];
    expect(sharesOf({ values })).toEqual(["8/5", "16/3"]);
  });

  // The first two are from Feige, Sapir and Tauber; the third is from Kurokawa, Procaccia and Wang.
  test.each([
    ["chores", "43", "6 15 22 26 10 7 12 19 12; 6 15 23 26 10 8 11 18 12; 6 16 22 27 10 7 11 18 12"],
    ["goods", "40", "1 16 23 26 4 10 12 19 9; 1 16 22 26 4 9 13 20 9; 1 15 23 25 4 10 13 20 9"],
    [
      "goods",
      "4055000",
      `1017003 1024999 1011999 1000999 1002000 1022000 1003000 1028000 1011000 1000000 1021000 1023000;
       1017003 1024999 1012000 1001000 1001999 1022000 1003000 1028000 1010999 1000000 1021000 1023000;
       1017003 1025000 1011999 1001000 1002000 1022000 1002999 1028000 1011000 1000000 1021000 1022999`,
    ],
  ])("a table of %s with no MMS allocation has the shares %s", (kind, share, rows) => {
    const table = { kind, values: rows.split(";").map((row) => row.trim().split(" ")) };
    expect(sharesOf(table)).toEqual([share, share, share]);
    for (const entry of maximinShares(table).shares) expectAttained(table, entry);
  });
});

describe.each(KINDS)("shares of %s", (kind) => {
  test.each(["any", "personalized-bivalued", "factored", "lexicographic", "extreme"])(
    "agree with exhaustive search on %s rows",
    (family) => {
      for (let seed = 0; seed < 1000; seed++) {
        const [zeros, quantities, scaled] = [seed & 1, seed & 2, seed & 4];
        const items = [0, quantities ? 4 : 6];
        const table = randomTable(seed, { kind, family, items, zeros, quantities, scaled });
        const { shares } = maximinShares(table);
        expect(shares.map((share) => share.maximinShare)).toEqual(exhaustiveShares(table));
        if (!scaled && family !== "extreme") expectAttained(table, shares[0]);
      }
    },
  );

  test("of rankings are the tier counts of the share under numbers that spread the tiers out", () => {
    for (let seed = 0; seed < 1000; seed++) {
      const options = { kind, items: [0, 5], zeros: seed & 1, quantities: seed % 4 === 0 };
      const table = { ...randomTable(seed, options), lexicographic: true };
      const expected = exhaustiveShares(table);
      maximinShares(table).shares.forEach(({ maximinShare, split }, agent) => {
        const row = table.values[agent];
        const falling = (values) => [...new Set(values)].filter(Boolean).sort((a, b) => b - a);
        const tiers = falling(row.filter((_, item) => table.quantities?.[item] !== 0));
        const spread = (value) => (value ? 1_000_003n ** BigInt(falling(row).reverse().indexOf(value)) : 0n);
        const load = (parts) =>
          parts.reduce((sum, [value, count]) => sum + spread(value) * BigInt(count), 0n);
        expect(String(load(maximinShare.map((count, tier) => [tiers[tier], count])))).toBe(expected[agent]);
        const loads = split.map((bundle) =>
          load(bundle.map(({ item, count }) => [row[indexOf(item)], count])),
        );
        expect(String(loads.sort((a, b) => Number(a - b)).at(kind === "goods" ? 0 : -1))).toBe(
          expected[agent],
        );
      });
    }
  });

  test("of a strict ranking of 5,000 items need no numbers", () => {
    const table = alike(
      4,
      times(5000, (item) => 5000 - item),
      kind,
      { lexicographic: true },
    );
    const [share] = maximinShares(table).shares;
    expect(share.maximinShare).toEqual(kind === "chores" ? runs([1, 1], [0, 4999]) : runs([0, 3], [1, 4997]));
    expectPartition(table, share.split);
  });

  test("of 30 values up to 1,000 among five take a small part of the budget", () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = sequence(seed);
      const table = alike(
        5,
        times(30, () => random.int(1, 1000)),
        kind,
      );
      const { shares, stoppedBy } = maximinShares(table, { maxSteps: 2_000_000 });
      expect(stoppedBy).toBeUndefined();
      expectAttained(table, shares[0]);
    }
  });

  test.each([
    [[4, 2, 1], [333_333, 333_333, 333_333], 7, "333333", "333333"],
    // 2,499,998 in all, which is 357,142 and four sevenths each.
    [[3, 2], [500_000, 499_999], 7, "357143", "357142"],
    // Someone takes 1,001 of the 3s, and someone else has 1,000 of them and no 2.
    [[3, 2], [99_001, 1], 99, "3003", "3000"],
  ])("of %j in quantities %j take few steps", (row, quantities, n, chores, goods) => {
    const table = alike(n, row, kind, { quantities });
    const [share] = maximinShares(table, { maxSteps: 10_000 }).shares;
    expect(share.maximinShare).toBe({ chores, goods }[kind]);
    expectAttained(table, share);
  });
});

test("items of value 0 are spread evenly over a split", () => {
  const [{ split }] = maximinShares(alike(3, [0], "chores", { quantities: [6] })).shares;
  expect(split).toEqual(times(3, () => [{ item: "item 1", count: 2 }]));
});

test("only a share that counting does not prove rests on search", () => {
  const basis = (row) => maximinShares(alike(2, row)).shares[0].basis;
  expect([basis([4, 2, 1]), basis([3, 3, 2, 2, 2]), basis([9, 6, 4, 3])]).toEqual([
    undefined,
    undefined,
    "search",
  ]);
});

describe("the budget", () => {
  const random = sequence(1);
  const hard = () => times(60, () => random.int(1e8, 1e9) * 1000 + random.int(0, 999));
  const easy = runs([5, 2], [4, 2], [3, 7], [0, 49]);
  const table = createInstance({ values: [hard(), hard(), hard(), hard(), easy] });

  test("leaves bounds for hard rows, and is not all spent on them", () => {
    const { shares, stoppedBy } = maximinShares(table, { maxSteps: 500_000 });
    expect(stoppedBy).toBe("steps");
    expect(shares.map((share) => share.maximinShare)).toEqual([...Array(4), "9"]);
    for (const { shareBounds, basis } of shares.slice(0, 4)) {
      expect(shareBounds.upper / shareBounds.lower).toBeLessThan(1.01);
      expect(basis).toBeUndefined();
    }
  });

  test("has a default, and gives the same result each time", () => {
    expect(maximinShares(table).stoppedBy).toBe("steps");
    expect(maximinShares(table, { maxSteps: 300_000 })).toEqual(maximinShares(table, { maxSteps: 300_000 }));
  });

  test("reports progress, and stops when told to", () => {
    const steps = [];
    const onProgress = (progress) => steps.push(progress.steps);
    const options = { maxSteps: Number.POSITIVE_INFINITY, onProgress, shouldStop: () => steps.length === 3 };
    expect(maximinShares(table, options).stoppedBy).toBe("time");
    expect(steps).toHaveLength(3);
  });

  test("is spent once on rows that differ only in order and unit", () => {
    const row = times(20, () => random.int(1, 1000));
    const values = times(6, (agent) =>
      [...row.slice(agent), ...row.slice(0, agent)].map((v) => v * (agent + 1)),
    );
    const leastSteps = (table) =>
      times(40, (k) => Math.round(1000 * 1.3 ** k)).find(
        (maxSteps) => !maximinShares(table, { maxSteps }).stoppedBy,
      );
    const alone = leastSteps({ values: [row, ...times(5, () => Array(20).fill(1))] });
    expect(alone).toBeGreaterThan(2000);
    expect(leastSteps({ values })).toBe(alone);
    const shares = sharesOf({ values });
    expect(shares).toEqual(times(6, (agent) => String(shares[0] * (agent + 1))));
  });

  test("is not needed for factored and weakly lexicographic rows", () => {
    const values = [
      [4, 2, 2, 1],
      [11, 5, 3, 1],
    ];
    expect(sharesOf({ values }, { maxSteps: 0 })).toEqual(["5", "11"]);
  });
});

test("the splits can be left out, and must be for a large table", () => {
  expect(maximinShares({ values: [[1, 2]] }, { splits: false })).toEqual({
    shares: [{ name: "agent 1", maximinShare: "3" }],
  });
  const large = createInstance(alike(4000, [1], "chores", { quantities: [8000] }));
  expect(refusal(() => maximinShares(large)).code).toBe("limit");
  expect(sharesOf(large, { splits: false })).toEqual(Array(4000).fill("2"));
});

test.each([
  [{ weights: [1, 2] }, "unequal weights"],
  [{ crews: [1, 2] }, '"item 2" needs a crew'],
  [
    {
      values: [
        [1, 2],
        [null, 2],
      ],
    },
    '"agent 2" cannot take "item 1"',
  ],
])("shares are not defined with %j", (more, reason) => {
  const error = refusal(() => maximinShares(alike(2, [1, 2], "chores", more)));
  expect([error.code, error.message]).toEqual(["not-defined", expect.stringContaining(reason)]);
});
