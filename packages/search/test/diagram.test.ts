import { sequence } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { Diagram } from "../src/engines/lines/diagram.js";

const COUNT = Number(process.env.TABLES ?? 300);
const ALL = [0, 1, 2, 3, 4, 5, 6, 7];
const sum = (list) => list.reduce((a, b) => a + b, 0);
const keeps = (ones, { columns, factors, min, max }) => {
  const count = sum(factors.filter((_, k) => ones.includes(columns[k])));
  return min <= count && count <= max;
};

test("a diagram has just the settings that keep the rows which it took, and finds the first cheapest", () => {
  const seen = new Set();
  for (let seed = 0; seed < COUNT; seed++) {
    const { int, chance, pick, next } = sequence(seed);
    const columns = ALL.filter(() => chance(0.8))
      .map((column) => [next(), column])
      .sort(([a], [b]) => a - b)
      .map(([, column]) => column);
    const diagram = new Diagram(columns);
    // In this order, of two settings the one that has a 0 first comes first.
    const every = columns.reduce((all, column) => all.flatMap((ones) => [ones, [...ones, column]]), [[]]);
    let legal = every;
    for (let step = 0; step < 6; step++) {
      const own = ALL.filter(() => chance(0.5));
      const edge = int(-2, 4);
      const row = {
        columns: own,
        factors: own.map(() => pick([1, 1, 1, -1, 2, -3, 8])),
        ...pick([
          { min: edge, max: Infinity },
          { min: -Infinity, max: edge },
          { min: edge, max: edge + int(0, 2) },
        ]),
      };
      const most = chance(0.2) ? int(0, 12) : Infinity;
      const made = diagram.refine(row, most);
      const left = legal.filter((ones) => keeps(ones, row));
      const where = `seed ${seed}, step ${step}`;
      if (most === Infinity || left.length === 0) expect(made === undefined, where).toBe(left.length === 0);
      expect(made ?? 0, where).toBeLessThanOrEqual(most);
      if (made !== undefined) legal = left;
      seen.add(`${made === undefined} ${left.length === 0}`);
      if (chance(0.5)) diagram.reduce();

      const costs = ALL.map(() => int(-3, 3));
      const costOf = (ones) => sum(ones.map((column) => costs[column]));
      const best = legal.reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
      expect(diagram.cheapest(costs), where).toEqual({ ones: best, cost: costOf(best) });
    }
    // A setting is in the diagram if it is the cheapest where only its own ones pay.
    const has = (ones) =>
      diagram.cheapest(ALL.map((column) => (ones.includes(column) ? -1 : 1))).cost + ones.length === 0;
    diagram.reduce();
    expect(every.filter(has), `seed ${seed}`).toEqual(legal);
  }
  expect(seen.size).toBe(3);
});
