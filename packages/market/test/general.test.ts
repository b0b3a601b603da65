import { judge, randomTable, ratesProve, sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { marketAllocation } from "../src/index.js";

const x = null;
const FEATURES = ["zeros", "forbidden", "weights", "quantities", "crews"];
const mix = (seed) => Object.fromEntries(FEATURES.map((feature, bit) => [feature, (seed >> bit) & 1]));

/** Checks all that needs no exhaustive search. */
function solved(table, options) {
  const result = marketAllocation(table, options);
  const { complete, ef1 } = judge(table, result.assignments);
  expect([result.status, complete, ef1, ratesProve(table, result.assignments, result.rates)]).toEqual([
    "solved",
    true,
    true,
    true,
  ]);
  return result;
}

/** By agent: the number of each item that she holds. */
function bundles(table, seed) {
  const held = table.values.map((row) => row.map(() => 0));
  for (const { agent, item, count } of solved(table, { seed }).assignments)
    held[agent.slice(6) - 1][item.slice(5) - 1] = count;
  return held;
}

const sizes = (table, seed) => bundles(table, seed).map((bundle) => bundle.reduce((a, b) => a + b));

describe.each(["chores", "goods"])("%s", (kind) => {
  test.each(["any", "extreme"])(
    "every mix of features agrees with exhaustive search, for %s values",
    (family) => {
      for (let seed = 0; seed < 1280; seed++) {
        const features = mix(seed);
        const table = randomTable(seed, {
          kind,
          family,
          items: [0, features.quantities ? 4 : 6],
          ...features,
        });
        const mayGiveUp = features.crews && (features.weights || kind === "goods");
        const { status, assignments, rates } = marketAllocation(table, {
          seed,
          maxSteps: mayGiveUp ? 500 : undefined,
        });
        const { complete, ef1, po } = judge(table, assignments);
        expect([complete, po, ef1], JSON.stringify(table)).toEqual([true, true, status === "solved"]);
        expect(ratesProve(table, assignments, rates)).toBe(true);
        expect(mayGiveUp ? ["solved", "gave-up"] : ["solved"]).toContain(status);
      }
    },
  );

  test("larger tables, with estimated rates and many items a transfer, are EF1 with valid rates", () => {
    for (let seed = 0; seed < 16; seed++) {
      solved(
        randomTable(seed, { kind, agents: [10, 14], items: [1000, 1100], scaled: true, ...mix(seed % 16) }),
        { seed },
      );
    }
  });

  test("a million copies of a few items need few steps", () => {
    const values = [
      [1, 4, 9, 2],
      [3, 5, 20, 7],
      [8, 8, 3, 50],
      [2, 7, x, 1],
    ];
    solved({ kind, values, quantities: [400_000, 300_000, 200_000, 100_000] }, { maxSteps: 5000 });
    solved(
      { kind, values, quantities: [400_000, 300_000, 200_000, 100_000], crews: [2, 3, 1, 2] },
      { maxSteps: 5000 },
    );
  });

  test("values too close for floating point are finished in exact arithmetic", () => {
    let reruns = 0;
    for (let seed = 0; seed < 20; seed++) {
      const random = sequence(seed);
      const values = [0, 1, 2, 3, 4].map(() =>
        Array.from({ length: 20 }, () => `1.${"0".repeat(30)}${random.int(1, 9)}`),
      );
      reruns +=
        solved({ kind, values }, { trace: true }).trace.filter(({ type }) => type === "start").length - 1;
    }
    expect(reruns).toBeGreaterThan(10);
  });

  test("the moves of a trace lead from its start to the allocation", () => {
    for (let seed = 0; seed < 200; seed++) {
      const table = randomTable(seed, { kind, agents: [2, 5], items: [5, 15], ...mix(seed), weights: false });
      const { trace, assignments } = marketAllocation(table, { trace: true });
      let held = {};
      const add = (agent, item, count) => {
        held[`${agent}, ${item}`] = (held[`${agent}, ${item}`] ?? 0) + count || undefined;
      };
      for (const event of trace) {
        if (event.type === "start") held = {};
        for (const { agent, item, count } of event.assignments ?? []) add(agent, item, count);
        if (event.from) add(event.from, event.item, -event.count);
        if (event.to) add(event.to, event.item, event.count);
      }
      expect(held).toEqual(
        Object.fromEntries(assignments.map(({ agent, item, count }) => [`${agent}, ${item}`, count])),
      );
    }
  });
});

describe.each([0, 1, 2, 3])("the answers that people expect, with seed %i", (seed) => {
  test("who cannot do the bins does more dishes", () => {
    expect(
      bundles(
        {
          values: [
            [30, 30],
            [30, x],
          ],
          quantities: [4, 2],
        },
        seed,
      ),
    ).toEqual([
      [1, 2],
      [3, 0],
    ]);
  });

  test("equal chores are shared by count, and by weight", () => {
    expect(
      sizes(
        {
          values: [
            [3, 3],
            [3, 3],
          ],
          quantities: [3, 4],
        },
        seed,
      ).sort(),
    ).toEqual([3, 4]);
    expect(sizes({ values: [[1], [1]], quantities: [6], weights: [2, 1] }, seed)).toEqual([4, 2]);
    expect(sizes({ values: [0, 1, 2].map(() => [0, 0, 0, 0, 0, 0]) }, seed)).toEqual([2, 2, 2]);
  });

  test("zeros and forbidden pairs decide first", () => {
    expect(
      bundles(
        {
          values: [
            [2, 2],
            [x, 1],
          ],
        },
        seed,
      ),
    ).toEqual([
      [1, 0],
      [0, 1],
    ]);
    expect(
      bundles(
        {
          values: [
            [x, 0],
            [0, x],
          ],
        },
        seed,
      ),
    ).toEqual([
      [0, 1],
      [1, 0],
    ]);
    expect(
      bundles(
        {
          values: [
            [0, 1],
            [1, 1],
          ],
        },
        seed,
      ),
    ).toEqual([
      [1, 0],
      [0, 1],
    ]);
    expect(
      sizes(
        {
          values: [
            [1, x, x, x, x],
            [x, 1, 1, 1, 1],
          ],
        },
        seed,
      ),
    ).toEqual([1, 4]);
  });

  test("a crew is the cheapest different people", () => {
    expect(sizes({ values: [[1], [5], [9]], crews: [2] }, seed)).toEqual([1, 1, 0]);
  });
});

test("what too few may take is unassigned, and the rest is divided", () => {
  const { unassigned, assignments } = solved({
    values: [
      [1, x, 2],
      [1, x, x],
    ],
    crews: [1, 1, 2],
    quantities: [1, 1, 3],
  });
  expect(unassigned).toEqual([
    { item: "item 2", count: 1 },
    { item: "item 3", count: 3 },
  ]);
  expect(assignments.map(({ item }) => item)).toEqual(["item 1"]);
});

test("where EF1 is impossible, the default budget ends the search", () => {
  // Both must take both chores, so the lighter-weighted agent is envious whatever she drops.
  const table = {
    values: [
      [1, 1],
      [1, 1],
    ],
    crews: [2, 2],
    weights: [1, 9],
  };
  expect(marketAllocation(table)).toMatchObject({ status: "gave-up", stoppedBy: "steps" });
});

test("a caller sees progress, and can stop the search", () => {
  const table = { values: [1, 20, 400].map((scale) => [1, 2, 3, 4, 5, 6].map((value) => scale * value)) };
  const phases = [];
  const result = marketAllocation(table, {
    onProgress: ({ phase }) => phases.push(phase),
    shouldStop: () => true,
  });
  expect([result.status, result.stoppedBy, phases.length]).toEqual(["gave-up", "time", 1]);
  expect(ratesProve(table, result.assignments, result.rates)).toBe(true);
});

test("a lexicographic table is refused", () => {
  expect(() => marketAllocation({ values: [[1]], lexicographic: true })).toThrow(
    expect.objectContaining({ code: "not-defined" }),
  );
});

/** Solves within so many steps. */
const within = (maxSteps, table) => solved(table, { maxSteps });

describe.each(["chores", "goods"])("large tables of %s", (kind) => {
  test.each([30, 3000])("rows that differ by a constant added to %i common values need few steps", (top) => {
    const { int } = sequence(top);
    const common = Array.from({ length: 600 }, () => int(1, top));
    const values = Array.from({ length: 40 }, (_, agent) =>
      common.map((value) => value + (agent * top) / 30),
    );
    within(30_000, { kind, values });
  });

  test("crews of three with weights are solved", () => {
    const { int } = sequence(1);
    const values = Array.from({ length: 40 }, () => Array.from({ length: 250 }, () => int(1, 100)));
    const weights = values.map((_, agent) => [1, 2, 4, 1][agent % 4]);
    within(100_000, { kind, values, weights, crews: values[0].map(() => 3) });
  });
});

test("a table with only one division gives up at once, even with no bound on steps", () => {
  const table = { kind: "goods", values: [[1], [1]], weights: [1, 2], quantities: [3], crews: [2] };
  expect(marketAllocation(table, { maxSteps: Infinity })).toMatchObject({
    status: "gave-up",
    stoppedBy: "steps",
  });
});

test("unknown fields and options are named", () => {
  const { notes } = marketAllocation({ values: [[1]], colour: "red" }, { sead: 1 });
  expect(notes).toEqual([expect.stringContaining('"colour"'), expect.stringContaining('"seed"')]);
  expect(marketAllocation({ values: [[1]] }, { seed: 1, trace: true })).not.toHaveProperty("notes");
});
