import { ratesProve, sequence } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { createInstance, toTable } from "../src/index.js";
import { assignmentsOf, exactRates, HoldingsBuilder, layoutOf, namedRates } from "../src/internal.js";

test.each([
  ["whole numbers", ({ int }) => int(0, 2 ** 32 - 1)],
  [
    "whole numbers with cannots",
    ({ int }, item) => (item === 7 || int(1, 9) === 1 ? null : 3 * int(0, 9000)),
  ],
  ["decimals", ({ int }) => int(0, 900_000) / 100],
])("rows of many different %s keep every value", (_, cell) => {
  const random = sequence(1);
  const values = [0, 1, 2].map(() => Array.from({ length: 3000 }, (_, item) => cell(random, item)));
  const instance = createInstance({ values });
  const asNumber = (value) =>
    value &&
    String(value)
      .split("/")
      .reduce((above, below) => above / below) * 1;
  expect(toTable(instance).values.map((row) => row.map(asNumber))).toEqual(values);
  const { rows, items } = layoutOf(instance);
  const { codes, levels, scale } = rows[2];
  const written = items.map((item) => Math.round(100 * values[2][item.slice(5) - 1]));
  expect(Array.from(codes, (code) => Math.round(100 * levels[code] * scale))).toEqual(written);
});

test.each([
  ["many agents and few items", 60, 4, 30, ({ int }) => int(1, 50)],
  ["rows with few exceptions", 6, 203, 1, ({ int }) => (int(1, 60) === 1 ? 1 : 3)],
])("%s have rates exactly when no trade helps", (_, n, m, crew, cell) => {
  const types = new Set();
  for (let seed = 0; seed < 60; seed++) {
    const random = sequence(seed);
    const kind = seed % 2 ? "goods" : "chores";
    const values = Array.from({ length: n }, () => Array.from({ length: m }, () => cell(random)));
    const table = { kind, values, crews: new Array(m).fill(crew) };
    const layout = layoutOf(table);
    const held = new HoldingsBuilder(n);
    for (let item = 0; item < m; item++) {
      const order = [...values.keys()].map((agent) => (agent + item) % n);
      if (seed % 4 < 2) order.sort((a, b) => (values[a][item] - values[b][item]) * (seed % 2 ? -1 : 1));
      for (const agent of order.slice(0, crew)) held.add(agent, item, 1);
    }
    const holdings = held.finish();
    const { type, rates, cycle = [] } = exactRates(layout, holdings);
    const ratio = cycle.reduce(
      (product, { from, to, item }) => (product * values[to][item]) / values[from][item],
      1,
    );
    const isFeasible = cycle.every(
      ({ from, to, item }, k) =>
        from === cycle.at(k - 1).to && held.bundles[from].has(item) && !held.bundles[to].has(item),
    );
    expect(
      type === "rates"
        ? ratesProve(table, assignmentsOf(layout, holdings), namedRates(layout, rates))
        : seed % 4 >= 2 && isFeasible && (kind === "chores" ? ratio < 1 : ratio > 1),
    ).toBe(true);
    types.add(type);
  }
  expect(types).toEqual(new Set(["rates", "cycle"]));
});
