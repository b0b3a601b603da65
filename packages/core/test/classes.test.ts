import { randomTable, refusal } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { classify } from "../src/index.js";
import { layoutOf, requireShares, sharesAreDefined } from "../src/internal.js";

/** The classes of a table of small whole numbers, straight from their definitions. */
function byDefinition({ values, quantities }) {
  const copiesOf = (item) => (values.every((row) => row[item] === null) ? 0 : (quantities?.[item] ?? 1));
  const rows = values.map((row) => row.flatMap((value, item) => Array(copiesOf(item)).fill(value)));
  const positives = rows.map((row) => row.filter(Boolean));
  const personalizedBivalued = positives.every((row) => new Set(row).size <= 2);
  const ratios = new Set(
    positives.map((row) => Math.max(...row) / Math.min(...row)).filter((ratio) => ratio > 1),
  );
  const sumBelow = (row, value) => row.reduce((sum, other) => sum + (other < value ? other : 0), 0);
  const types = new Map();
  rows.forEach((row, agent) => {
    types.set(JSON.stringify(row), [...(types.get(JSON.stringify(row)) ?? []), `agent ${agent + 1}`]);
  });
  return {
    bivalued: personalizedBivalued && ratios.size <= 1 && rows.flat().every(Boolean),
    personalizedBivalued,
    factored: positives.every((row) => row.every((a) => row.every((b) => a > b || b % a === 0))),
    weaklyLexicographic: positives.every((row) => row.every((value) => value > sumBelow(row, value))),
    types: [...types.values()],
  };
}

test("classes and types agree with their definitions", () => {
  const families = ["any", "bivalued", "personalized-bivalued", "factored", "lexicographic"];
  const seen = new Set();
  for (let seed = 0; seed < 4000; seed++) {
    const table = randomTable(seed, {
      family: families[seed % 5],
      zeros: seed & 1,
      forbidden: seed & 2,
      quantities: seed & 4,
    });
    const { ratio, ...classes } = classify(table);
    expect(classes).toEqual(byDefinition(table));
    expect(ratio !== undefined).toBe(classes.bivalued);
    for (const [name, holds] of Object.entries(classes)) if (name !== "types") seen.add(`${name} ${holds}`);
  }
  expect(seen.size).toBe(8);
});

test.each([
  [
    [
      [0.1, 0.1, 0.3],
      [7, 21, 21],
    ],
    "3",
  ],
  [
    [
      [2, 3],
      [5, 5],
      ["1/2", "1/3"],
    ],
    "3/2",
  ],
  [
    [
      [4, 4],
      [1, 1],
    ],
    "2",
  ],
  [
    [
      [1, "1e40"],
      [2, "2e40"],
    ],
    String(10n ** 40n),
  ],
  [
    [
      [1, "9007199254740992"],
      [1, "9007199254740993"],
    ],
    undefined,
  ],
])("the ratio of %j is %s", (values, ratio) => {
  expect(classify({ values }).ratio).toBe(ratio);
});

test("classes are exact past 2^53", () => {
  expect(classify({ values: [[3, "9007199254740993"]] }).factored).toBe(true);
  expect(classify({ values: [[3, "9007199254740992"]] }).factored).toBe(false);
  const lexicographic = (top) => classify({ values: [[1, 2n ** 60n, top]] }).weaklyLexicographic;
  expect([lexicographic(2n ** 60n + 1n), lexicographic(2n ** 60n + 2n)]).toEqual([false, true]);
});

test("agents are of one type when their values are equal, however written", () => {
  const values = [
    [0.5, 1],
    [1, 2],
    ["1/2", "1.0"],
    [1, "2.00000000000000000001"],
    [1n, "2e0"],
  ];
  expect(classify({ agents: [..."abcde"], values }).types).toEqual([["a", "c"], ["b", "e"], ["d"]]);
});

test("a lexicographic table is judged by its orders alone", () => {
  expect(
    classify({
      values: [
        [3, 2, 2],
        [9, 1, 1],
      ],
      lexicographic: true,
    }),
  ).toMatchObject({
    bivalued: false,
    weaklyLexicographic: true,
    types: [["agent 1", "agent 2"]],
  });
});

test.each([
  [{ weights: [2, 1] }, '"agent 1" and "agent 2" have unequal weights'],
  [{ crews: [1, 2] }, '"item 2" needs a crew'],
  [
    {
      values: [
        [1, 2],
        [2, null],
      ],
    },
    '"agent 2" cannot take "item 2"',
  ],
])("shares are not defined with %j", (more, words) => {
  const plain = {
    values: [
      [1, 2],
      [2, 1],
    ],
    weights: [3, 3],
  };
  const layout = layoutOf({ ...plain, ...more });
  expect([sharesAreDefined(layoutOf(plain)), sharesAreDefined(layout)]).toEqual([true, false]);
  const error = refusal(() => requireShares(layout));
  expect([error.code, error.message]).toEqual(["not-defined", expect.stringContaining(words)]);
});
