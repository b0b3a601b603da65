import { randomTable, refusal } from "@evenhand/oracle";
import { describe, expect, test, vi } from "vitest";
import { createInstance, isEvenhandError, toTable } from "../src/index.js";
import { layoutOf, parseExact, unassignable, writtenLayoutOf } from "../src/internal.js";

const exactly = (list) =>
  list.map((cell) => (cell === null ? null : parseExact(cell, () => "").toFraction()));

describe("an instance", () => {
  test("needs only values", () => {
    expect(
      toTable({
        values: [
          [1, "7/2"],
          [3n, null],
        ],
      }),
    ).toEqual({
      kind: "chores",
      agents: ["agent 1", "agent 2"],
      items: ["item 1", "item 2"],
      values: [
        [1, 3.5],
        [3, null],
      ],
      weights: [1, 1],
      quantities: [1, 1],
      crews: [1, 1],
      lexicographic: false,
    });
  });

  test("may have no items, typed rows and any names", () => {
    expect(toTable({ values: [[], []] }).values).toEqual([[], []]);
    const table = {
      agents: ["__proto__"],
      items: ["__proto__", "constructor"],
      values: [Uint8Array.of(1, 2)],
    };
    expect(toTable(table)).toMatchObject({ ...table, values: [[1, 2]] });
  });

  test("is built once, and does not change with its table", () => {
    const table = { agents: ["Ann"], values: [[1]], quantities: [2] };
    const instance = createInstance(table);
    const before = toTable(instance);
    table.agents[0] = "Bo";
    table.values[0][0] = 5;
    table.quantities[0] = 3;
    expect(createInstance(instance)).toBe(instance);
    expect(toTable(instance)).toEqual(before);
    expect([instance, instance.agents, instance.items].every(Object.isFrozen)).toBe(true);
  });

  test("reads chores that are all negative as utilities", () => {
    expect(
      toTable({
        values: [
          [-1, 0, "-1/3"],
          [-2, null, -2],
        ],
      }).values,
    ).toEqual([
      [1, 0, "1/3"],
      [2, null, 2],
    ]);
  });

  test("works with another copy of the package, and so does an error", async () => {
    vi.resetModules();
    const other = await import("../src/index.js");
    expect(other.createInstance).not.toBe(createInstance);
    expect(toTable(other.createInstance({ values: [["1/3", 2]] })).values).toEqual([["1/3", 2]]);
    expect(isEvenhandError(refusal(() => other.createInstance({})))).toBe(true);
  });
});

describe("toTable", () => {
  test("gives back every field exactly, also through JSON", () => {
    const features = {
      zeros: true,
      forbidden: true,
      weights: true,
      quantities: true,
      crews: true,
      scaled: true,
    };
    for (let seed = 0; seed < 1000; seed++) {
      const kind = seed & 1 ? "goods" : "chores";
      const table = randomTable(seed, { kind, family: seed & 2 ? "extreme" : "any", ...features });
      const plain = toTable(table);
      expect(plain.values.map(exactly)).toEqual(table.values.map(exactly));
      expect(plain).toMatchObject({
        kind,
        weights: table.weights,
        quantities: table.quantities,
        crews: table.crews,
      });
      expect(toTable(JSON.parse(JSON.stringify(plain)))).toEqual(plain);
    }
  });

  test.each([
    "1e-100",
    "9".repeat(100),
    `0.${"1234567891".repeat(10)}`,
    `1/${2n ** 320n}`,
    `${"9".repeat(99)}/4`,
  ])("keeps a number of 100 digits within the limit (%#)", (value) => {
    expect(exactly(toTable(toTable({ values: [[value]] })).values[0])).toEqual(exactly([value]));
  });

  test("keeps the order of a lexicographic row", () => {
    const { values, lexicographic } = toTable({ values: [[50, 0, 0.5, 50, null, 7]], lexicographic: true });
    expect([values, lexicographic]).toEqual([[[3, 0, 1, 3, null, 2]], true]);
  });
});

describe("the layout", () => {
  test("leaves out what has no copy or too few takers, and the values that only those had", () => {
    const table = createInstance({
      items: ["none", "nobody", "too few", "kept", "also kept"],
      values: [
        [7, null, 5, 2, 4],
        [7, null, null, 3, 3],
      ],
      quantities: [0, 2, 3, 4, 1],
      crews: [1, 1, 2, 1, 1],
    });
    const layout = layoutOf(table);
    expect(layout).toMatchObject({
      items: ["kept", "also kept"],
      m: 2,
      copies: 5,
      hasCrews: false,
      hasForbidden: false,
    });
    expect([[...layout.rows[0].levels], [...layout.rows[0].counts]]).toEqual([
      [0, 0, 1, 2],
      [0, 0, 4, 1],
    ]);
    expect(unassignable(layout)).toEqual([
      { item: "nobody", count: 2 },
      { item: "too few", count: 3 },
    ]);
    expect(writtenLayoutOf(table)).toMatchObject({ m: 5, copies: 10, hasCrews: true, hasForbidden: true });
  });

  test("has weights in lowest terms", () => {
    const weighted = (weights) => layoutOf({ values: [[1], [1]], weights });
    expect(weighted([0.5, "3/4"])).toMatchObject({ weights: [2n, 3n], hasWeights: true });
    expect(weighted([2.5, "5/2"])).toMatchObject({ weights: [1n, 1n], hasWeights: false });
  });
});
