import { allocations, judge, sequence } from "@evenhand/oracle";
import { expect, test, vi } from "vitest";
import { audit, improve, outcome, shares, solve } from "../src/index.js";

function similar(n, m, kind = "chores", noise = 1000) {
  const { int } = sequence(n * m);
  const common = Array.from({ length: m }, () => int(1e8, 1e9));
  return { kind, values: Array.from({ length: n }, () => common.map((value) => value + int(0, noise))) };
}

test("a table above the stated size gets the market's answer, with no search", async () => {
  const table = similar(21, 25);
  const phases = new Set();
  const result = await solve(table, { onProgress: ({ phase }) => phases.add(phase) });
  expect(result).toEqual({ ...(await solve(table, { guarantee: "ef1" })), higher: "not-found" });
  expect([...phases].join()).not.toMatch(/fairest|shares/);
});

test("a search that runs out keeps the guarantee, says so, and repeats", async () => {
  const table = similar(7, 40);
  const onProgress = vi.fn();
  const result = await solve(table, { maxSteps: 2e6, onProgress });
  expect([outcome(result), result.higher, result.stoppedBy]).toEqual(["holds", "not-found", "steps"]);
  expect(onProgress).toHaveBeenCalledWith(
    expect.objectContaining({ phase: expect.stringMatching(/fairest/) }),
  );
  expect(await solve(table, { maxSteps: 2e6 })).toEqual(result);
  expect(await audit(table, result, { maxSteps: 2e6 })).toMatchObject({
    falseClaims: [],
    unconfirmedClaims: [],
  });
});

test("a time limit that cuts in says so, and leaves the guarantee", async () => {
  const result = await solve(similar(7, 40), { timeLimit: 0.001 });
  expect([outcome(result), result.stoppedBy]).toEqual(["holds", "time"]);
  const found = await shares(similar(7, 40), { timeLimit: 0.001 });
  expect([found.stoppedBy, found.agents[0].maximinShare]).toEqual(["time", undefined]);
});

test("ef1 reports the shares of a tiny table", async () => {
  const result = await solve(
    {
      values: [
        [7, 5, 9, 9],
        [5, 7, 9, 9],
      ],
    },
    { guarantee: "ef1" },
  );
  expect(result.agents.map((agent) => agent.maximinShare)).toEqual(["16", "16"]);
  expect(result.properties.mms.status).not.toBe("undecided");
});

test.each(["best", "ef1"])("under %s, EF1 fails only once it is proved impossible", async (guarantee) => {
  // Both must share every chore, and one is to carry a fifth of the other's load.
  const table = {
    values: [
      [1, 2, 3],
      [3, 2, 1],
    ],
    crews: [2, 2, 2],
    weights: [1, 5],
  };
  expect(allocations(table).some((each) => judge(table, each).ef1)).toBe(false);
  expect(outcome(await solve(table, { guarantee }))).toBe("fails");
  expect(outcome(await solve(table, { guarantee, maxSteps: 0 }))).toBe("undecided");
});

test("an audit that ran out of steps still fails on a witness", async () => {
  const table = similar(3, 12);
  const everything = table.values[0].map((_, c) => ({ agent: "agent 1", item: `item ${c + 1}` }));
  const result = await audit(table, everything, { maxSteps: 0 });
  expect([result.stoppedBy, outcome(result)]).toEqual(["steps", "fails"]);
});

test.each(["chores", "goods"])(
  "mms for a large table of %s outside the classes is never called impossible",
  async (kind) => {
    const result = await solve(similar(40, 90, kind), { guarantee: "mms", maxSteps: 1e6 });
    expect([outcome(result), result.properties.po.status]).toEqual(["undecided", "holds"]);
    const apart = await solve(similar(10, 300, kind, 1e9), { guarantee: "mms", maxSteps: 1e6 });
    expect([outcome(apart), apart.stoppedBy]).toEqual(["holds", undefined]);
  },
);

test("equal rows get the split of their share, at any size", async () => {
  const row = Array.from({ length: 150 }, (_, c) => (c < 60 ? 3 : 2));
  const result = await solve({ values: Array(60).fill(row) }, { guarantee: "mms" });
  expect([outcome(result), ...new Set(result.agents.map(({ value }) => value))]).toEqual(["holds", "6"]);
});

test("the trace is there on request", async () => {
  const table = {
    values: [
      [1, 1, 1],
      [2, 2, 2],
    ],
  };
  expect((await solve(table, { trace: true })).trace[0].type).toBe("start");
  expect(await solve(table)).not.toHaveProperty("trace");
});

const pair = {
  values: [
    [1, 2],
    [2, 1],
  ],
};
test.each([
  ["not-defined", () => solve({ ...pair, lexicographic: true }, { guarantee: "ef1" })],
  ["not-defined", () => solve({ ...pair, weights: [1, 2] }, { guarantee: "mms" })],
  [
    "not-defined",
    () =>
      solve({
        values: [
          [1, null],
          [1, 1],
        ],
        lexicographic: true,
      }),
  ],
  ["not-defined", () => audit({ ...pair, crews: [2, 1] }, [], { guarantee: "mms" })],
  ["not-defined", () => shares({ ...pair, weights: [1, 2] })],
  ["bad-option", () => solve(pair, { guarantee: "po" })],
  ["bad-option", () => audit(pair, [], { guarantee: "best" })],
  ["bad-option", () => solve(pair, { timeLimit: 0 })],
  ["bad-option", () => solve(pair, { seed: 0.5 })],
  ["bad-option", () => shares(pair, { maxSteps: -1 })],
  ["bad-allocation", () => improve(pair, [])],
  ["bad-allocation", () => audit(pair, null)],
])("refuses with %s: %s", async (code, call) => {
  await expect(call()).rejects.toMatchObject({ code });
});

test("thousands of agents get their shares without splits", async () => {
  const { agents } = await shares({ values: Array(4000).fill([7, 5, 9, 9, 4]) });
  expect(agents[3999]).toMatchObject({ maximinShare: "9", split: [] });
});

test.each([
  ["the market", () => similar(60, 3000, "goods"), { guarantee: "ef1", maxSteps: Infinity }],
  ["a search", () => similar(7, 40), { maxSteps: Infinity }],
])("a signal that a timer aborts ends %s", async (_, table, options) => {
  await expect(solve(table(), { ...options, signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
});

test("an aborted signal ends every call, and one that never is changes nothing", async () => {
  const signal = AbortSignal.abort(new Error("enough"));
  const { assignments } = await solve(pair);
  for (const call of [
    () => solve(pair, { signal }),
    () => audit(pair, assignments, { signal }),
    () => improve(pair, assignments, { signal }),
    () => shares(pair, { signal }),
  ])
    await expect(call()).rejects.toThrow("enough");
  const table = similar(4, 12);
  expect(await solve(table, { signal: new AbortController().signal })).toEqual(await solve(table));
});

test("a shouldStop that promises false lets the work go on", async () => {
  const table = similar(4, 12);
  expect(await solve(table, { shouldStop: async () => false })).toEqual(await solve(table));
});
