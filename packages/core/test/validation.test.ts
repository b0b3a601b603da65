import { refusal } from "@evenhand/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createInstance,
  EvenhandError,
  InputError,
  isEvenhandError,
  LIMITS,
  LimitError,
  UnsupportedError,
} from "../src/index.js";
import { checkSize, grouped, printable, quote } from "../src/internal.js";

const table = (more) => ({
  agents: ["Ann", "Bo"],
  items: ["dishes", "bins"],
  values: [
    [1, 2],
    [3, 4],
  ],
  ...more,
});
const withCell = (cell) =>
  table({
    values: [
      [1, 2],
      [3, cell],
    ],
  });

test.each([
  ["bad-table", 'no list of "values"', null],
  ["bad-table", 'no list of "values"', "a,b"],
  ["bad-table", 'no list of "values"', [[1, 2]]],
  ["bad-table", "no agents", { values: [] }],
  ["bad-table", 'Row 2 ("Bo") has 1 values. Give a list of 2', table({ values: [[1, 2], [3]] })],
  ["bad-table", 'Row 1 ("agent 1") is 1.', { values: [1, 2] }],
  ["bad-table", '"agents" has 1 entries. Give a list of 2', table({ agents: ["Ann"] })],
  ["bad-table", '"items" is "ab"', table({ items: "ab" })],
  ["bad-table", 'Row 1 ("Ann") has 2 values. Give a list of 1', table({ items: ["dishes"] })],
  ["bad-table", 'The name of agent 2 is " "', table({ agents: ["Ann", " "] })],
  ["bad-table", "The name of item 1 is 7", table({ items: [7, "bins"] })],
  ["bad-table", '"kind" is "bads"', table({ kind: "bads" })],
  ["bad-table", '"lexicographic" is "yes"', table({ lexicographic: "yes" })],
  ["bad-table", '"weights" has 3 entries', table({ weights: [1, 1, 1] })],
  ["bad-table", '"quantities" is 2', table({ quantities: 2 })],
  ["bad-table", '"crews" is an object', table({ crews: {} })],
  ["duplicate-name", '"Ann" names both agent 1 and agent 2', table({ agents: ["Ann", "Ann"] })],
  ["duplicate-name", '"bins" names both item 1 and item 2', table({ items: ["bins", "bins"] })],
  ["bad-value", 'The value of "bins" for "Bo": "hard" is not a number', withCell("hard")],
  ["bad-value", "NaN is not a number", withCell(Number.NaN)],
  ["bad-value", "undefined is not a number", withCell(undefined)],
  ["bad-value", "a list is not a number", withCell([1])],
  ["bad-value", 'the value of "item 2" for "agent 1" is negative', { kind: "goods", values: [[0, -1]] }],
  ["bad-value", 'The weight of "Bo" is 0.', table({ weights: [1, 0] })],
  ["bad-value", 'The weight of "Ann" is -1/2.', table({ weights: ["-1/2", 1] })],
  ["bad-value", 'The weight of "Bo": "half" is not a number', table({ weights: [1, "half"] })],
  ["bad-value", 'The quantity of "bins" is 1.5.', table({ quantities: [1, 1.5] })],
  ["bad-value", 'The quantity of "dishes" is -1.', table({ quantities: [-1, 1] })],
  ["bad-value", 'The crew of "bins" is 0. Give a whole number from 1 up', table({ crews: [1, 0] })],
  [
    "mixed-signs",
    '"bins" for "Bo" is negative, but the value of "dishes" for "Ann" is positive',
    withCell(-4),
  ],
  ["not-defined", "cannot have unequal weights", table({ lexicographic: true, weights: [1, 2] })],
  ["not-defined", "cannot have crews", table({ lexicographic: true, crews: [1, 2] })],
  ["limit", 'The value of "bins" for "Bo": "1e100" is past the limit of 100 digits', withCell("1e100")],
  ["limit", 'The quantity of "bins" is 4294967297', table({ quantities: [1, 2 ** 32 + 1] })],
  ["limit", "add up to 1,000,001", table({ quantities: [1, LIMITS.items] })],
  ["limit", "5,000 agents", { values: Array(LIMITS.agents + 1).fill([]) }],
  ["limit", "1,000,000 items", { values: [new Uint8Array(LIMITS.items + 1)] }],
  ["limit", "200,000,000 cells", { values: Array(201).fill(new Uint8Array(LIMITS.items)) }],
  [
    "limit",
    'The row of "agent 1": the common denominator',
    { values: [Array.from({ length: 200 }, (_, k) => `1/${10n ** 50n + BigInt(k)}`)] },
  ],
])("a table is refused as %s: %s", (code, words, input) => {
  const error = refusal(() => createInstance(input));
  expect(isEvenhandError(error)).toBe(true);
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
});

test("a table may be at each limit", () => {
  expect(createInstance({ values: Array(LIMITS.agents).fill([1]) }).agents).toHaveLength(5000);
  expect(createInstance(table({ quantities: [1, LIMITS.items - 1] })).items).toHaveLength(2);
  expect(() => checkSize(200, LIMITS.items)).not.toThrow();
});

test("anything in any field gives an instance or a typed error", () => {
  const field = fc.constantFrom(
    "kind",
    "agents",
    "items",
    "values",
    "weights",
    "quantities",
    "crews",
    "lexicographic",
  );
  const anything = fc.anything({
    withBigInt: true,
    withTypedArray: true,
    withNullPrototype: true,
    maxDepth: 2,
  });
  const pair = (element) => fc.tuple(element, element);
  const property = fc.property(
    field,
    fc.oneof(anything, pair(anything), pair(pair(anything))),
    (name, value) => {
      try {
        return createInstance(table({ [name]: value })).format === "evenhand-instance/1";
      } catch (error) {
        return isEvenhandError(error);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

describe("errors", () => {
  test("carry a name and a code", () => {
    const errors = [
      new InputError("ambiguous", "a"),
      new UnsupportedError("outside-class", "b"),
      new LimitError("c"),
    ];
    expect(errors.map((error) => [String(error), error.code, error instanceof EvenhandError])).toEqual([
      ["InputError: a", "ambiguous", true],
      ["UnsupportedError: b", "outside-class", true],
      ["LimitError: c", "limit", true],
    ]);
  });

  test("of others are not taken for ours", () => {
    const others = [Object.assign(new Error("gone"), { code: "ENOENT" }), "limit", null, undefined];
    expect(others.filter(isEvenhandError)).toEqual([]);
  });
});

describe("text in messages", () => {
  test("cannot steer a terminal", () => {
    expect(printable("a\u001b[2J\n\u202eé")).toBe("a\\u001b[2J \\u202eé");
    for (const more of [
      { agents: ["\r", "\r"] },
      { weights: [1, "\r0"] },
      { weights: [1, "0\r/2"] },
      { quantities: [1, "1.5\r"] },
    ]) {
      expect(refusal(() => createInstance(table(more))).message).not.toContain("\r");
    }
  });

  test("is cut when long, but not inside a character", () => {
    expect(quote("a".repeat(100))).toBe(`"${"a".repeat(57)}..."`);
    expect(quote("🧹".repeat(40))).toBe(`"${"🧹".repeat(28)}..."`);
  });

  test("has commas between thousands", () => {
    expect([0, 999, 1000, 12_345_678].map(grouped)).toEqual(["0", "999", "1,000", "12,345,678"]);
  });
});
