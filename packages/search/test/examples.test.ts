import { withFeature } from "@evenhand/core/internal";
import { judgeUnderRules, randomRuledTable, sequence, totalCost } from "@evenhand/oracle";
import { checkShortage, verify } from "@evenhand/verify";
import { expect, test, vi } from "vitest";
import * as search from "../src/index.js";

const { cheapestBySearch, doubleRoundRobin, optimalImprovement, searchUnderRules } = search;

const at = (hour) => `day 1 ${String(hour).padStart(2, "0")}:00`;
const between = (...spans) => spans.map(([start, end]) => [at(start), at(end)]);
const alike = (n, row) => new Array(n).fill(row);
const values = (table, found) => verify(table, found).agents.map(({ value }) => value);

test("neighbours that clash force 2 against 6, and two of the three clashes are enough", async () => {
  const table = { values: alike(2, [1, 3, 1, 3]), times: between([0, 2], [1, 4], [3, 6], [5, 7]) };
  const found = await searchUnderRules(table);
  expect(values(table, found).sort()).toEqual(["2", "6"]);
  expect(found).toMatchObject({ envy: "remains", po: "certificate" });
  expect(found.impossible).toEqual({ what: "fairness", basis: "search", rules: [1, 2] });
});

test("hours follow the weights", async () => {
  const table = { values: alike(2, [1, 1, 1, 1]), hours: [4, 4, 2, 2], weights: [2, 1], within: 0 };
  const { assignments, envy } = await searchUnderRules(table);
  const hours = assignments
    .filter(({ agent }) => agent === "agent 1")
    .map(({ item }) => table.hours[item.at(-1) - 1]);
  expect([hours.reduce((a, b) => a + b), envy]).toEqual([8, "plain"]);
});

test("a moment with too few people is named, and all other places are filled", async () => {
  const table = {
    items: ["gate", "bar", "stage", "tidy"],
    values: [...alike(7, [1, 2, 3, 1]), [null, null, null, 1]],
    crews: [3, 3, 3, 2],
    times: between([18, 21], [19, 22], [20, 23], [8, 9]),
  };
  const { impossible, assignments } = await searchUnderRules(table);
  const { witness } = impossible;
  expect(witness).toMatchObject({
    needs: [{ item: "gate" }, { item: "bar" }, { item: "stage" }],
    needed: "9",
    room: "7",
  });
  expect([impossible.rules, checkShortage(table, witness), assignments.length]).toEqual([
    [0],
    { valid: true },
    9,
  ]);
});

test("a shortage names no rule that it can do without", async () => {
  const table = {
    values: alike(4, [1, 1]),
    hours: [2, 2],
    rules: [
      { agents: ["agent 2", "agent 3"], items: ["item 1"], min: 1 },
      { of: "hours", min: 1 },
    ],
  };
  const { witness, rules } = (await searchUnderRules(table)).impossible;
  expect([rules, witness.needed, witness.room]).toEqual([[0], "2", "1"]);
  expect(checkShortage(table, witness)).toEqual({ valid: true });
});

test("where split items could keep the rules, the fewest rules that conflict are named", async () => {
  const apart = (...items) => ({ items, max: 1 });
  const table = {
    items: ["a", "b", "c", "d"],
    values: alike(2, [1, 2, 3, 4]),
    rules: [apart("a", "d"), apart("a", "b"), { max: 3 }, apart("b", "c"), apart("a", "c")],
  };
  const { impossible, assignments } = await searchUnderRules(table);
  expect(impossible).toEqual({ what: "rules", basis: "search", rules: [1, 3, 4] });
  expect(assignments).toHaveLength(3);
});

test("the cheapest allocation has only a bound when split items would cost less", async () => {
  const table = {
    values: [
      [2, 3, 5, 6, 4, 2, 4],
      [3, 9, 5, 5, 8, 3, 8],
      [3, 4, 6, 5, 5, 1, 5],
      [4, 2, 9, 5, 6, 4, 8],
    ],
    times: between([0, 2], [1, 2], [1, 5], [3, 7], [4, 8], [6, 9], [7, 8]),
  };
  const { assignments, basis, bound } = await cheapestBySearch(table);
  expect([totalCost(table, assignments), basis]).toEqual(["26", "search"]);
  expect(verify(table, { assignments, bound }).properties.po.certificate.type).toBe("bound");
  expect(await optimalImprovement(table, assignments)).toEqual({ bound: expect.any(Object) });
});

test("a mixed table with no EF1 allocation at any rates gets one by search", async () => {
  const table = {
    kind: "mixed",
    values: [
      [5, -6, -1, -3],
      [7, -8, -1, -5],
      [8, -11, -1, -1],
    ],
  };
  const found = await searchUnderRules(table);
  expect(found).toMatchObject({ envy: "plain", po: "search", method: "search" });
  expect(judgeUnderRules(table, found.assignments)).toMatchObject({ ef1: true, po: true });
  expect(await searchUnderRules(table, { maxSteps: 0 })).toMatchObject({
    stoppedBy: "steps",
    po: "undecided",
  });
});

test("the double round robin is EF1", () => {
  for (let seed = 0; seed < 300; seed++) {
    const table = randomRuledTable(seed, {
      always: ["quantities"],
      maybe: ["zeros", "scaled"],
      items: [1, 12],
    });
    const { complete, envy } = judgeUnderRules(table, doubleRoundRobin(table).assignments);
    expect([complete, envy], JSON.stringify(table)).toEqual([true, "plain"]);
  }
});

/** Sixty shifts over three days, with crews of one to three. */
function festival(seed) {
  const { int, chance } = sequence(seed);
  const common = Array.from({ length: 60 }, () => int(1, 100));
  return {
    values: Array.from({ length: 40 }, () => common.map((cost) => (chance(0.2) ? null : cost * int(7, 13)))),
    crews: common.map(() => int(1, 3)),
    times: common.map((_, k) =>
      [int(8, 18)]
        .flatMap((hour) => [hour, hour + 3])
        .map((hour) => at(hour).replace("day 1", `day ${1 + (k % 3)}`)),
    ),
  };
}

test("past exhaustive search, the checker confirms the answer, and it repeats", async () => {
  const table = festival(1);
  const onProgress = vi.fn();
  const found = await searchUnderRules(table, { onProgress });
  const { complete, rules, ef1, po } = verify(table, found).properties;
  expect([complete, rules, ef1, po].map(({ status }) => status)).toEqual(alike(4, "holds"));
  expect(onProgress).toHaveBeenCalled();
  expect(await searchUnderRules(table)).toEqual(found);
});

test("a search that is stopped at once still breaks no maximum", async () => {
  const table = festival(2);
  const found = await searchUnderRules(table, { shouldStop: () => true });
  expect(found).toMatchObject({ stoppedBy: "time", po: "undecided" });
  expect(found.impossible).toBeUndefined();
  expect(verify(table, found).properties.rules.status).toBe("holds");
});

test("a signal that a timer aborts ends the search, and the solver can be used again", async () => {
  const { int } = sequence(3);
  const common = Array.from({ length: 60 }, () => int(1e8, 1e9));
  const hard = {
    values: Array.from({ length: 8 }, () => common.map((value) => value + int(0, 1000))),
    even: true,
  };
  const endless = { guarantee: "best", maxSteps: Number.POSITIVE_INFINITY };
  await expect(searchUnderRules(hard, { ...endless, signal: AbortSignal.timeout(50) })).rejects.toMatchObject(
    {
      name: "TimeoutError",
    },
  );

  // This one is aborted wherever the work stands, inside the solver too.
  for (const steps of [1e6, 4e6, 9e6]) {
    const controller = new AbortController();
    const onProgress = (progress) => progress.steps > steps && controller.abort("enough");
    await expect(searchUnderRules(hard, { ...endless, signal: controller.signal, onProgress })).rejects.toBe(
      "enough",
    );
  }
  expect((await searchUnderRules({ values: alike(2, [1, 2]), rules: [{ max: 1 }] })).po).toBe("certificate");
});

test("unknown fields and options are named", async () => {
  const { notes } = await searchUnderRules({ values: [[1]], rule: [] }, { sead: 1 });
  expect(notes).toEqual([expect.stringContaining('"rules"'), expect.stringContaining('"seed"')]);
});

const one = [{ agent: "agent 1", item: "item 1" }];
const ruled = { values: alike(2, [1, 1]), rules: [{ max: 1 }] };

test.each(Object.entries(search).filter(([, entry]) => typeof entry === "function"))(
  "%s refuses a feature that it does not know",
  async (name, entry) => {
    const table = withFeature({ values: [[1]] }, "made-up");
    const takesStart = /Allocation|Improvement|settle/.test(name);
    await expect(async () =>
      entry(table, ...(takesStart ? [one, { shares: [] }] : [])),
    ).rejects.toMatchObject({
      code: "outside-class",
    });
  },
);

test.each([
  ["outside-class", () => search.fairestAllocation(ruled, one)],
  ["outside-class", () => searchUnderRules({ ...ruled, payments: true })],
  ["bad-allocation", () => optimalImprovement(ruled, [...one, { agent: "agent 1", item: "item 2" }])],
  ["bad-option", () => searchUnderRules(ruled, { guarantee: "mms" })],
  ["limit", () => searchUnderRules({ values: alike(1001, [1]), done: [1, ...alike(1000, 0)] })],
])("refuses with %s", async (code, call) => {
  await expect(call()).rejects.toMatchObject({ code });
});
