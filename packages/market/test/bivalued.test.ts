import { judge, randomTable, ratesProve, sequence } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { marketAllocation } from "../src/index.js";
import { replay } from "./replay.js";

const traced = (table, p, seed = 0) => replay(table, p, marketAllocation(table, { seed, trace: true }));
const counts = ({ assignments }, agents) =>
  agents.map((name) => assignments.reduce((sum, { agent, count }) => sum + (agent === name ? count : 0), 0));

test("seeded tables are EF1 and Pareto optimal by exhaustive search", () => {
  const seen = { fewerChores: 0, oneAgent: 0, noChores: 0, constantRow: 0 };
  for (let seed = 0; seed < 4000; seed++) {
    const features = { scaled: seed & 1, weights: seed & 2, quantities: seed & 4 };
    const table = randomTable(seed, { family: "bivalued", items: [0, seed & 4 ? 4 : 6], ...features });
    const { method, status, assignments, rates } = marketAllocation(table, { seed });
    const { complete, ef1, po } = judge(table, assignments);
    expect([method, status, complete, ef1, po], JSON.stringify(table)).toEqual([
      "bivalued-market",
      "solved",
      true,
      true,
      true,
    ]);
    expect(ratesProve(table, assignments, rates)).toBe(true);
    const { values } = table;
    seen.fewerChores += values[0].length < values.length;
    seen.oneAgent += values.length === 1;
    seen.noChores += values[0].length === 0;
    seen.constantRow += values[0].length > 2 && values.some((row) => new Set(row).size === 1);
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

/** Each chore is easy for exactly one agent, and most of them for the same one. */
function lopsided(seed, p) {
  const random = sequence(seed);
  const n = random.int(3, 7);
  const easyFor = Array.from({ length: random.int(10, 30) }, () =>
    random.chance(0.6) ? 0 : random.int(1, n - 1),
  );
  const values = Array.from({ length: n }, (_, i) => easyFor.map((agent) => (agent === i ? 1 : p)));
  return { values, weights: values.map(() => (seed % 3 === 0 ? random.int(1, 3) : 1)) };
}

test.each([2, "3/2", 7])("every invariant holds with p = %s, on tables that reach all four steps", (p) => {
  const reached = { transfer: 0, rebalance: 0, "price-cut": 0 };
  for (let seed = 0; seed < 80; seed++) {
    for (const [step, times] of Object.entries(traced(lopsided(seed, p), p, seed)))
      reached[step] += times > 0;
  }
  expect(Math.min(...Object.values(reached))).toBeGreaterThan(10);
});

test("every invariant holds where easy chores overlap", () => {
  let cuts = 0;
  for (let seed = 0; seed < 200; seed++) {
    const random = sequence(seed);
    const m = random.int(8, 20);
    const values = [0.9, 0.3, 0.15, 0.1, 0.1].map((easy) =>
      Array.from({ length: m }, (_, c) => (c === 0 || (c > 1 && random.chance(easy)) ? 1 : 3)),
    );
    cuts += traced({ values }, 3, seed)["price-cut"];
  }
  expect(cuts).toBeGreaterThan(50);
});

test("every transfer is from a nearest violator where paths are long", () => {
  let passedOn = 0;
  for (let seed = 0; seed < 150; seed++) {
    // People stand in a line, and each chore is easy for two neighbours, mostly at its head.
    const random = sequence(seed);
    const spots = Array.from({ length: 32 }, () => Math.floor(9 * random.next() ** 2));
    const values = Array.from({ length: 8 }, (_, i) =>
      spots.map((spot) => (spot === i || spot === i - 1 ? 1 : 2)),
    );
    const table = { values, weights: values.map(() => (seed & 1 ? random.int(1, 3) : 1)) };
    const result = marketAllocation(table, { seed, trace: true });
    replay(table, 2, result);
    passedOn += result.trace.filter(({ from }, k) => from && from === result.trace[k - 1].to).length;
  }
  expect(passedOn).toBeGreaterThan(40);
});

test("the search starts from all tied least spenders", () => {
  const values = [
    [2, 2, 1, 2, 2, 2],
    [1, 2, 2, 2, 1, 1],
    [2, 2, 2, 2, 2, 2],
    [2, 1, 2, 2, 2, 2],
  ];
  for (let seed = 0; seed < 24; seed++) traced({ values }, 2, seed);
});

test("old groups are rebalanced", () => {
  const values = [
    [1, 2, 2, 2, 2, 2, 2, 2, 2],
    [2, 1, 1, 2, 2, 2, 2, 2, 2],
    [2, 2, 2, 1, 1, 1, 1, 1, 1],
  ];
  expect(traced({ values }, 2)).toMatchObject({ rebalance: 1, "price-cut": 2 });
});

test("copies go through price cuts and rebalancing", () => {
  let rebalanced = 0;
  for (let seed = 0; seed < 300; seed++) {
    const table = lopsided(seed, 3);
    const random = sequence(seed);
    table.quantities = table.values[0].map(() => random.int(1, 9));
    const { assignments, rates, trace } = marketAllocation(table, { seed, trace: true });
    const { complete, ef1 } = judge(table, assignments);
    expect([complete, ef1, ratesProve(table, assignments, rates)]).toEqual([true, true, true]);
    rebalanced += trace.some(({ type }) => type === "rebalance");
  }
  expect(rebalanced).toBeGreaterThan(30);
});

test.each([
  [
    [
      [0.1, 0.1, 0.3],
      [0.1, 0.3, 0.3],
    ],
  ],
  [
    [
      [1, 1e12],
      [1, 1e12],
    ],
  ],
  [
    [
      ["1", "1e90", "1e90"],
      ["1e90", "1", "1"],
      ["1", "1", "1e90"],
    ],
  ],
])("%j is solved exactly", (values) => {
  const { assignments, method } = marketAllocation({ values });
  const { ef1, po } = judge({ values }, assignments);
  expect([method, ef1, po]).toEqual(["bivalued-market", true, true]);
});

test("three people with six equal chores get two each", () => {
  const agents = ["Ann", "Bo", "Cy"];
  expect(counts(marketAllocation({ agents, values: agents.map(() => [3, 3, 3, 3, 3, 3]) }), agents)).toEqual([
    2, 2, 2,
  ]);
});

test("the seed can move one chore to each of three people, and repeats its choice", () => {
  const holder = (seed) => marketAllocation({ values: [[1], [1], [1]] }, { seed }).assignments[0].agent;
  const seeds = [...new Array(12).keys()];
  expect(new Set(seeds.map(holder)).size).toBe(3);
  expect(seeds.map(holder)).toEqual(seeds.map(holder));
});

test("stopped early, it gives up with an allocation that is still Pareto optimal", () => {
  const table = lopsided(1, 2);
  const { status, stoppedBy, assignments, rates } = marketAllocation(table, { maxSteps: 1 });
  expect([status, stoppedBy, judge(table, assignments).complete]).toEqual(["gave-up", "steps", true]);
  expect(ratesProve(table, assignments, rates)).toBe(true);
});
