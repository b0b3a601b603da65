import { randomAllocation, randomTable, refusal, values } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { assignmentsOf, bundleAmount, HoldingsBuilder, holdingsOf, layoutOf } from "../src/internal.js";

const layout = layoutOf({
  agents: ["Ann", "Bo"],
  items: ["dishes", "bins", "roof"],
  values: [
    [1, 0.5, null],
    [3, null, null],
  ],
  quantities: [4, 2, 1],
});

test("holdings keep an allocation in any order, and its values", () => {
  for (let seed = 0; seed < 1000; seed++) {
    const features = {
      zeros: seed & 1,
      forbidden: seed & 2,
      quantities: seed & 4,
      crews: seed & 8,
      scaled: true,
    };
    const table = randomTable(seed, { family: seed % 3 ? "any" : "extreme", ...features });
    const assignments = randomAllocation(seed, table);
    const layout = layoutOf(table);
    const holdings = holdingsOf(layout, { assignments: assignments.toReversed() });
    expect(assignmentsOf(layout, holdings)).toEqual(assignments);
    expect(layout.agents.map((_, agent) => bundleAmount(layout, holdings, agent))).toEqual(
      values(table, assignments),
    );
  }
});

test("counts default to 1 and add up; counts of 0 and items that nobody may take are passed over", () => {
  const holdings = holdingsOf(layout, [
    { agent: "Ann", item: "bins" },
    { agent: "Bo", item: "dishes", count: 0 },
    { agent: "Bo", item: "roof" },
    { agent: "Ann", item: "dishes", count: 3 },
    { agent: "Ann", item: "dishes" },
  ]);
  expect(assignmentsOf(layout, holdings)).toEqual([
    { agent: "Ann", item: "dishes", count: 4 },
    { agent: "Ann", item: "bins", count: 1 },
  ]);
  expect([0, 1].map((viewer) => bundleAmount(layout, holdings, 0, viewer))).toEqual(["9/2", "12"]);
});

test("a negative count takes copies away from a builder", () => {
  const builder = new HoldingsBuilder(2);
  const held = [builder.add(1, 0, 3), builder.add(0, 1, 2), builder.add(1, 0, -1), builder.add(0, 1, -2)];
  expect(held).toEqual([3, 2, 2, 0]);
  expect(assignmentsOf(layout, builder.finish())).toEqual([{ agent: "Bo", item: "dishes", count: 2 }]);
});

const one = (more) => [{ agent: "Ann", item: "bins", ...more }];

test.each([
  ["bad-allocation", 'no list of "assignments"', null],
  ["bad-allocation", 'no list of "assignments"', { Ann: ["bins"] }],
  ["bad-allocation", "Assignment 2 is malformed", [...one(), null]],
  ["bad-allocation", "Assignment 1 is malformed", one({ agent: 0 })],
  ["bad-allocation", "Assignment 1 is malformed", one({ count: -1 })],
  ["bad-allocation", "Assignment 1 is malformed", one({ count: 1.5 })],
  ["unknown-name", 'names "Cy", which is not among the table\'s agents ("Ann", "Bo")', one({ agent: "Cy" })],
  [
    "unknown-name",
    'names "constructor", which is not among the table\'s items',
    one({ item: "constructor" }),
  ],
  ["limit", "Assignment 1 is past the limit", one({ count: 2 ** 32 })],
])("an allocation is refused as %s: %s", (code, words, allocation) => {
  const error = refusal(() => holdingsOf(layout, allocation));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
});
