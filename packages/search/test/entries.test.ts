import { judge, randomAllocation, sequence } from "@evenhand/oracle";
import { verify } from "@evenhand/verify";
import { expect, test, vi } from "vitest";
import { fairestAllocation, maximinAllocation, optimalImprovement, searchUnderRules } from "../src/index.js";

const load = vi.hoisted(() => vi.fn(() => Promise.reject(new Error("no such file"))));
vi.mock("highs", () => ({ default: load }));

const toFirst = (m) => Array.from({ length: m }, (_, c) => ({ agent: "agent 1", item: `item ${c + 1}` }));
const twins = {
  values: [
    [3, 3, 2, 2, 2],
    [3, 3, 2, 2, 2],
  ],
};

// Nearly equal rows of large numbers, on which nothing is settled quickly.
const { int } = sequence(1);
const common = Array.from({ length: 60 }, () => int(1e8, 1e9));
const hard = { values: Array.from({ length: 8 }, () => common.map((value) => value + int(0, 1000))) };

test("a small table is settled without the solver", async () => {
  const found = await fairestAllocation(twins, toFirst(5));
  expect(found).toEqual({ level: "ef", assignments: expect.any(Array) });
  expect(judge(twins, found.assignments).ef).toBe(true);
  expect(load).not.toHaveBeenCalled();
});

test("a share known only by its bounds is met at the harder, and ruled out at the easier", async () => {
  const table = {
    values: [
      [3, 3, 3],
      [3, 3, 3],
    ],
  };
  const search = (lower, upper) => {
    const shares = ["agent 1", "agent 2"].map((name) => ({ name, shareBounds: { lower, upper }, split: [] }));
    return fairestAllocation(table, toFirst(3), { shares });
  };
  expect(await search("6", "7")).toMatchObject({ level: "mms", higher: "ruled-out" });
  expect(await search("5", "6")).toMatchObject({ level: "ef1", higher: "not-found" });
  expect(await search("4", "5")).toMatchObject({ level: "ef1", higher: "ruled-out" });
});

test("an estate with much cash gets everyone her share", async () => {
  const table = {
    kind: "goods",
    values: [
      [18000, 2000, 1],
      [16000, 800, 1],
      [15000, 1200, 1],
    ],
    quantities: [1, 1, 6000],
  };
  const shares = ["4000", "3400", "3600"].map((maximinShare, i) => ({
    name: `agent ${i + 1}`,
    maximinShare,
    split: [],
  }));
  const start = [...toFirst(2), { agent: "agent 1", item: "item 3", count: 6000 }];
  const { level, higher, assignments } = await fairestAllocation(table, start, { shares, solver: false });
  expect([level, higher]).toEqual(["mms", "ruled-out"]);
  const { agents, properties } = verify(table, assignments);
  expect(agents.filter(({ value }, i) => Number(value) < Number(shares[i].maximinShare))).toEqual([]);
  expect(properties.ef1.status).toBe("holds");
});

test("loads that cannot come out even rule out envy-freeness at once", async () => {
  const { int } = sequence(2);
  const common = Array.from({ length: 25 }, (_, k) => (k === 0 ? 2 : 5 * int(1, 20)));
  const table = { values: Array.from({ length: 5 }, () => common.map((cost) => 100 * cost + int(0, 2))) };
  const found = await fairestAllocation(table, toFirst(25), { maxSteps: 1e6 });
  expect(found.higher).toBe("ruled-out");
});

test("running out is a status, repeats, and reports progress", async () => {
  const start = randomAllocation(0, hard);
  const onProgress = vi.fn();
  const found = await optimalImprovement(hard, start, { maxSteps: 1e6, solver: false, onProgress });
  expect(found.stoppedBy).toBe("steps");
  expect(onProgress.mock.calls.length).toBeGreaterThan(2);
  expect(await optimalImprovement(hard, start, { maxSteps: 1e6, solver: false })).toEqual(found);
  expect(await optimalImprovement(hard, start, { shouldStop: () => true, solver: false })).toEqual({
    stoppedBy: "time",
  });
});

test("the solver is looked for where locateWasm says, and without it the search goes on and says so", async () => {
  load.mockClear();
  const start = randomAllocation(0, hard);
  const without = await optimalImprovement(hard, start, { maxSteps: 2e7, solver: false });
  expect(load).not.toHaveBeenCalled();
  const found = await optimalImprovement(hard, start, {
    maxSteps: 2e7,
    locateWasm: () => "/assets/solver.wasm",
  });
  expect(found).toEqual({ ...without, notes: [expect.stringContaining("highs.wasm could not be loaded")] });
  expect(load.mock.calls[0][0].locateFile("highs.wasm")).toBe("/assets/solver.wasm");

  expect(await searchUnderRules({ ...twins, rules: [{ max: 3 }] })).toMatchObject({
    envy: "plain",
    po: "search",
    notes: found.notes,
  });
});

test.each([
  ["not-defined", () => fairestAllocation({ ...twins, lexicographic: true }, toFirst(5))],
  ["bad-allocation", () => optimalImprovement(twins, toFirst(4))],
  ["limit", () => fairestAllocation({ values: [Array(2001).fill(1)] }, toFirst(2001))],
  ["bad-option", () => maximinAllocation(twins, toFirst(5), { shares: [] })],
])("refuses with %s", async (code, call) => {
  await expect(call()).rejects.toMatchObject({ code });
});
