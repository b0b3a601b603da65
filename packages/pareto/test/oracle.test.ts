import { classify } from "@evenhand/core";
import { fraction, parseExact } from "@evenhand/core/internal";
import { judge, randomAllocation, randomTable, ratesProve, values } from "@evenhand/oracle";
import { checkCertificate, checkWitness } from "@evenhand/verify";
import { describe, expect, test } from "vitest";
import { testFractionalPareto, testPareto, tradeUp } from "../src/index.js";

const exact = (text) => parseExact(text, () => "A test", 10_000);

/** Each mix of features, by the bits of the seed. Tables with quantities or crews are smaller, for the oracle's sake. */
function tableOf(seed, kind, family) {
  const plain = family === "bivalued";
  const orders = family === "orders";
  const table = randomTable(seed, {
    kind,
    family: { orders: "any", "bivalued-and-more": "bivalued" }[family] ?? family,
    agents: [1 + (seed % 3), 4],
    items: [seed % 5, seed & 12 ? 4 : 6],
    zeros: seed & 1 && !plain,
    forbidden: seed & 2 && !plain,
    quantities: seed & 4,
    crews: seed & 8 && !plain && !orders,
    weights: seed & 16 && !orders,
    scaled: seed & 32,
  });
  return { ...table, lexicographic: orders };
}

function expectTruth(table, allocation, { status, certificate, witness }) {
  if (status === "holds") {
    expect(judge(table, allocation).po).toBe(true);
    expect(checkCertificate(table, allocation, certificate)).toEqual({ valid: true });
  } else if (status === "fails") {
    expect(judge(table, allocation).po).toBe(false);
    expect(checkWitness(table, allocation, "po", witness)).toEqual({ valid: true });
  } else {
    const { bivalued, weaklyLexicographic } = classify(table);
    expect(weaklyLexicographic || (bivalued && !table.crews)).toBe(false);
  }
}

/** Counts by agent and item, after the moves. */
function counts(assignments, moves = []) {
  const held = new Map(assignments.map(({ agent, item, count }) => [`${agent}, ${item}`, count]));
  const add = (key, count) => held.set(key, (held.get(key) ?? 0) + count);
  for (const { from, to, item, count } of moves) {
    add(`${from}, ${item}`, -count);
    add(`${to}, ${item}`, count);
  }
  return Object.fromEntries([...held].filter(([, count]) => count !== 0));
}

const FAMILIES = [
  "bivalued",
  "lexicographic",
  "orders",
  "bivalued-and-more",
  "personalized-bivalued",
  "any",
  "extreme",
];

describe.each(["chores", "goods"])("%s", (kind) => {
  test.each(FAMILIES)("verdicts and improvements on %s tables agree with exhaustive search", (family) => {
    const seen = new Set();
    const seeds = Number(process.env.SEEDS ?? (FAMILIES.indexOf(family) < 3 ? 1000 : 400));
    for (let seed = 0; seed < seeds; seed++) {
      const table = tableOf(seed, kind, family);
      const start = randomAllocation(seed, table);
      const verdict = testPareto(table, start);
      expectTruth(table, start, verdict);

      const { assignments, moves, po, stoppedBy } = tradeUp(table, start, { seed });
      expect([judge(table, assignments).complete, stoppedBy]).toEqual([true, undefined]);
      expect(counts(start, moves)).toEqual(counts(assignments));
      expect(verdict.status).not.toBe(moves.length > 0 ? "holds" : "fails");
      expect(po.status).not.toBe("fails");
      expectTruth(table, assignments, po);
      const before = values(table, start);
      const changes = values(table, assignments).map((value, i) => exact(value).compare(exact(before[i])));
      const gain = moves.length === 0 ? 0 : kind === "chores" ? -1 : 1;
      expect(new Set([0, ...changes])).toEqual(new Set([0, gain]));
      seen.add(verdict.status).add(po.certificate?.type);
    }
    expect([...seen]).toEqual(
      expect.arrayContaining(["holds", "fails", family === "orders" ? "levels" : "rates"]),
    );
    expect([family, seen.has("levels")]).not.toEqual(["lexicographic", false]);
    expect([family, seen.has("levels")]).not.toEqual(["bivalued", true]);
  });

  test("the fractional test gives rates, or parts that improve", () => {
    const seen = new Set();
    for (let seed = 0; seed < 1500; seed++) {
      const table = tableOf(seed, kind, seed % 5 === 0 ? "extreme" : "any");
      const allocation = randomAllocation(seed, table);
      const verdict = testFractionalPareto(table, allocation);
      seen.add(verdict.moves?.length ?? 0);
      expect(verdict.status === "fails" || ratesProve(table, allocation, verdict.rates)).toBe(true);
      if (verdict.status === "holds") continue;
      const index = (name) => Number(name.split(" ")[1]) - 1;
      const changes = table.values.map(() => fraction(0n));
      for (const { from, to, item, part } of verdict.moves) {
        expect(exact(part).gt(0) && exact(part).lte(1)).toBe(true);
        expect(counts(allocation)[`${from}, ${item}`]).toBeGreaterThan(0);
        const worth = (agent) => exact(table.values[index(agent)][index(item)]).mul(exact(part));
        changes[index(from)] = changes[index(from)].sub(worth(from));
        changes[index(to)] = changes[index(to)].add(worth(to));
      }
      expect(new Set([0, ...changes.map((change) => change.compare(0))])).toEqual(
        new Set([0, kind === "chores" ? -1 : 1]),
      );
    }
    expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
  });
});
