import { expect } from "vitest";

export const KINDS = ["chores", "goods"];

/** n equal rows. */
export const alike = (n, row, kind = "chores", more = {}) => ({ kind, values: Array(n).fill(row), ...more });

/** A row from pairs of value and count. */
export const runs = (...pairs) => pairs.flatMap(([value, count]) => Array(count).fill(value));

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** The index in a default name such as `item 3`. */
export const indexOf = (name) => Number(name.split(" ")[1]) - 1;

/** What some portions come to in a row of whole numbers. */
export const loadOf = (row, portions) =>
  portions.reduce((sum, { item, count }) => sum + BigInt(row[indexOf(item)]) * BigInt(count), 0n);

/** Each agent's portions. */
export function bundlesOf(table, assignments) {
  const bundles = table.values.map(() => []);
  for (const assignment of assignments) bundles[indexOf(assignment.agent)].push(assignment);
  return bundles;
}

/** Asserts that there is a bundle an agent, and that they hold every copy once. */
export function expectPartition(table, bundles) {
  const held = Array.from(table.values[0], () => 0);
  for (const { item, count } of bundles.flat()) held[indexOf(item)] += count > 0 ? count : Number.NaN;
  expect([bundles.length, held]).toEqual([table.values.length, table.quantities ?? held.map(() => 1)]);
}

/** Asserts that a split of a table of whole numbers attains the share, or the bound that the agent likes less. */
export function expectAttained(table, { name, maximinShare, shareBounds, split }) {
  expectPartition(table, split);
  const loads = split
    .map((bundle) => loadOf(table.values[indexOf(name)], bundle))
    .sort((a, b) => Number(a - b));
  const goods = table.kind === "goods";
  expect(String(loads.at(goods ? 0 : -1))).toBe(maximinShare ?? shareBounds[goods ? "lower" : "upper"]);
}
