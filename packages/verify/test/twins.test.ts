import { randomAllocation, randomRuledTable, randomTable, sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { FAST, scansFor } from "../src/fast/index.js";
import { problemOf } from "../src/input/problem.js";
import { PLAIN } from "../src/scans.js";
import { certified, forged, held, judgeTwice, mixed, rates, spoil } from "./support.js";

const list = (length, make) => Array.from({ length }, (_, k) => make(k));
const po = (table, allocation, certificate) =>
  judgeTwice(table, allocation, { po: certificate }).properties.po.status;

test("small tables are judged by the plain part alone, and large ones with the twins", () => {
  const scans = (n, m) => scansFor(problemOf({ values: list(n, () => list(m, () => 1)) }).table);
  expect(scans(5, 25)).toBe(PLAIN);
  expect(scans(8, 40)).toBe(FAST);
});

describe.each(["chores", "goods"])("%s", (kind) => {
  const [better, worse] = kind === "chores" ? [-1, 1] : [1, -1];

  test("envy is the same on larger tables, for fair and for spoilt allocations", () => {
    const seen = new Set();
    for (let seed = 0; seed < 64; seed++) {
      const table = mixed(seed, kind, { agents: [3, 6], items: [30, 45] });
      const even = held(table.values[0].map((_, c) => c % table.values.length));
      for (const allocation of [even, spoil(seed, table, randomAllocation(seed, table))])
        seen.add(judgeTwice(table, allocation).properties.ef1.status);
    }
    expect(seen.size).toBe(2);
  });

  // Eleven items a bundle fill two turns of four, and leave three.
  test.each([
    ["evenly spaced", 11],
    ["other", 20],
  ])("one cell decides envy at every place of a bundle, among %s values", (_, filler) => {
    const allocation = held(list(23, (c) => Math.floor(c / 11)));
    const table = (row) => ({
      kind,
      values: [
        row,
        ...[1, 2].map((i) => list(23, (c) => Number((Math.floor(c / 11) === i) === (kind === "goods")))),
      ],
    });
    const row = list(23, (c) => (c < 22 ? 10 : filler));
    const envied = (cells) =>
      judgeTwice({ ...table(cells), weights: [11, 11, kind === "chores" ? 1 : 11] }, allocation).properties.ef
        .witness?.envies;
    expect(envied(row)).toBeUndefined();
    for (let c = 0; c < 22; c++)
      expect(envied(row.with(c, 10 + (c < 11 ? worse : better))), `item ${c}`).toBe("agent 2");
  });

  // With 75 items one better cell is rare, and with 23 it is not. With a third value it is not her best either.
  test.each([
    [23, 10],
    [75, 10],
    [75, 10 + 2 * better],
  ])("one cell refutes rates at every place of %i, beside a %i", (m, own) => {
    const allocation = held(list(m, (c) => Number(c === m - 1)));
    const [first, second] = [list(m, () => 10), list(m, (c) => (c === m - 1 ? own : 10))];
    expect(po({ kind, values: [first, second] }, allocation, rates(1, 1))).toBe("holds");
    for (let c = 0; c < m - 1; c++)
      expect(
        po({ kind, values: [first, second.with(c, 10 + better)] }, allocation, rates(1, 1)),
        `item ${c}`,
      ).toBe("undecided");
  });

  test("rates far outside floating point are compared exactly", () => {
    const table = { kind, values: list(3, () => list(9, () => 1)) };
    const allocation = held(list(9, (c) => c % 3));
    for (const rate of [
      `1${"0".repeat(400)}`,
      `1/1${"0".repeat(400)}`,
      `${"7".repeat(400)}/${"3".repeat(400)}`,
    ]) {
      expect(po(table, allocation, rates(rate, rate, rate))).toBe("holds");
      expect(po(table, allocation, rates(rate, `${rate.slice(0, -1)}1`, rate))).toBe("undecided");
    }
  });

  test("levels are the same, true or corrupted", () => {
    const seen = { holds: 0, undecided: 0 };
    for (let seed = 0; seed < 100; seed++) {
      // Each item goes to someone for whom it is best, and its level follows its value.
      const random = sequence(seed);
      const drawn = randomTable(seed, {
        kind,
        agents: [2, 5],
        items: [10, 40],
        zeros: seed & 1,
        family: "factored-bivalued",
      });
      const table = { ...drawn, lexicographic: true };
      const holders = table.values[0].map((_, c) => {
        const column = table.values.map((row) => better * row[c]);
        return seed % 5 === 0 && random.chance(0.05) ? 0 : column.lastIndexOf(Math.max(...column));
      });
      const levels = held(holders)
        .map(({ agent, item }, c) => ({ agent, item, level: worse * table.values[holders[c]][c] }))
        .filter(({ level }) => level !== 0);
      const k = random.int(0, levels.length - 1);
      for (const stated of [
        levels,
        levels.with(k, { ...levels[k], level: levels[k].level + random.int(-4, 4) }),
      ])
        seen[po(table, held(holders), { type: "levels", levels: stated })]++;
    }
    expect(Math.min(seen.holds, seen.undecided)).toBeGreaterThan(35);
  });
});

test("envy is the same under rules, past work and mixed signs", () => {
  const seen = new Set();
  for (let seed = 0; seed < 100; seed++) {
    const table = randomRuledTable(seed, {
      agents: [3, 6],
      items: [10, 30],
      family: seed % 4 ? "any" : "extreme",
    });
    const { status, restricted } = judgeTwice(table, randomAllocation(seed, table)).properties.ef1;
    seen.add(restricted ?? status);
  }
  expect(seen.size).toBe(3);
});

test.each(["chores", "goods"])("excused pairs of %s are counted alike past those that are listed", (kind) => {
  // Fifty agents with at most one item, and thirty with three. The last of the fifty may have room, or an odd item.
  const holders = list(140, (c) => (c < 90 ? Math.floor(c / 3) : c - 60));
  const ef1 = (capped, row) => {
    const rules = [{ agents: list(capped, (i) => `agent ${i + 31}`), max: 1 }];
    const viewer = kind === "chores" ? 29 : 79;
    const values = list(80, (i) => list(140, (c) => (i === viewer && c === 139 ? row : 10)));
    return judgeTwice({ kind, values, rules }, held(holders)).properties.ef1;
  };
  expect(ef1(50, 10).excusedPairs).toBe(1500);
  expect(ef1(50, 25).excusedPairs).toBe(kind === "chores" ? 1499 : 1470);
  expect([ef1(50, 1).status, ef1(49, 10).status]).toEqual(["fails", "fails"]);
});

test.each(["chores", "goods", "mixed"])("multipliers on %s are the same, true or forged", (kind) => {
  const seen = { holds: 0, undecided: 0 };
  for (let seed = 0; seed < 24; seed++) {
    const { table, allocation, certificate } = certified(seed, { n: 7, m: 30, kind, top: seed % 2 ? 3 : 40 });
    expect(po(table, allocation, certificate)).toBe("holds");
    for (let k = 0; k < 4; k++) seen[po(table, allocation, forged(4 * seed + k, certificate))]++;
  }
  expect(Math.min(seen.holds, seen.undecided)).toBeGreaterThan(10);
});
