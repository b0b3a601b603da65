import { judge, randomAllocation, randomTable, ratesProve } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { exactRates, holdingsOf, inTableUnits, layoutOf, namedRates, wholeValue } from "../src/internal.js";

test.each(["chores", "goods"])("rates, zero moves and cycles for %s are what they claim to be", (kind) => {
  const seen = { rates: [], "zero-move": [], cycle: [] };
  for (let seed = 0; seed < 3000; seed++) {
    const table = randomTable(seed, {
      kind,
      family: seed % 5 === 0 ? "extreme" : "any",
      items: [0, 4],
      scaled: true,
      zeros: seed & 1,
      forbidden: seed & 2,
      quantities: seed & 4,
      crews: seed & 8,
    });
    const allocation = randomAllocation(seed, table);
    const layout = layoutOf(table);
    const outcome = exactRates(layout, holdingsOf(layout, allocation));
    seen[outcome.type].push({ table, allocation, layout, ...outcome });
  }
  expect(Math.min(...Object.values(seen).map((cases) => cases.length))).toBeGreaterThan(100);

  for (const { table, allocation, layout, rates } of seen.rates)
    expect(ratesProve(table, allocation, namedRates(layout, rates))).toBe(true);
  for (const { table, allocation } of seen["zero-move"]) expect(judge(table, allocation).po).toBe(false);
  for (const { layout, cycle } of seen.cycle) {
    const value = (i, c) => inTableUnits(layout.rows[i], wholeValue(layout.rows[i], layout.rows[i].codes[c]));
    const product = cycle
      .map(({ from, to, item }) => value(to, item).div(value(from, item)))
      .reduce((a, b) => a.mul(b));
    expect(product.compare(1)).toBe(kind === "chores" ? -1 : 1);
    expect(cycle.map(({ to }) => to)).toEqual(cycle.map((_, k) => cycle[(k + 1) % cycle.length].from));
  }
});
