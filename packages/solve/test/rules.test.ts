import { anyLayout } from "@evenhand/core/internal";
import {
  bestEnvy,
  efficientAllocations,
  fewestWithdrawals,
  judgePayments,
  judgeUnderRules,
  leastCost,
  legalAllocations,
  mostPlaces,
  randomRuledTable,
  sequence,
  signedCosts,
  totalCost,
} from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { audit, improve, outcome, solve } from "../src/index.js";
import { compare, expectCleanAudit, quotient } from "./truth.js";

const COUNT = Number(process.env.TABLES ?? 60);
const FIRST = Number(process.env.FIRST_SEED ?? 0);
const places = (assignments) => assignments.reduce((sum, { count = 1 }) => sum + count, 0);
const seeded = (options, count = COUNT) =>
  Array.from({ length: count }, (_, k) => randomRuledTable(FIRST + k, options)).map((table, seed) => {
    return { table, seed, where: `seed ${seed}: ${JSON.stringify(table)}` };
  });
const withTerms = ({ table }) => judgeUnderRules(table, []).ruled;

describe("under every mix of rules", () => {
  test.each(["ef1", "best"])("%s agrees with exhaustive search, also that none exists", async (guarantee) => {
    const seen = new Set();
    // Fairness is seldom impossible, unless two people must take alternate shifts.
    const times = [8, 10, 12, 14].map((hour) => [`${hour}:00`, `${hour + 3}:00`]);
    const harsh = Array.from({ length: 20 }, (_, seed) => {
      const { int } = sequence(seed);
      const values = [0, 1].map(() => [int(1, 3), int(2, 9), int(1, 3), int(2, 9)]);
      return { table: { values, times }, seed, where: `alternate shifts: ${JSON.stringify(values)}` };
    });
    for (const { table, seed, where } of [
      ...seeded({}, 2 * COUNT),
      ...seeded({ always: ["together"] }),
      ...harsh,
    ].filter(withTerms)) {
      const result = await solve(table, { seed, guarantee });
      const truth = judgeUnderRules(table, result.assignments);
      const best = bestEnvy(table);
      const expected = {
        undefined: { outcome: "fails", impossible: "rules", legal: false },
        envious: { outcome: "fails", impossible: "fairness", legal: true },
      }[best] ?? { outcome: "holds", impossible: undefined, legal: true };
      expect(
        { outcome: outcome(result), impossible: result.impossible?.what, legal: truth.legal },
        where,
      ).toEqual(expected);
      expect([truth.keepsMaxima, truth.legal && truth.po, truth.legal && truth.ef1], where).toEqual([
        true,
        expected.legal,
        expected.outcome === "holds",
      ]);
      const missing = (result.properties.complete.witness?.faults ?? []).filter(
        ({ problem }) => problem === "missing",
      );
      const due = anyLayout(table).leastPlaces.reduce((sum, count) => sum + count);
      expect(due - places(missing), where).toBe(mostPlaces(table));
      const hasEf =
        guarantee === "best" && efficientAllocations(table).some((each) => judgeUnderRules(table, each).ef);
      expect(!hasEf || truth.ef, where).toBe(true);
      await expectCleanAudit(table, result);
      seen.add(best);
    }
    expect(seen).toEqual(new Set([undefined, "plain", "excused", "envious"]));
  });

  test("audit and improve agree with exhaustive search", async () => {
    const seen = new Set();
    for (const { table, seed, where } of seeded({}, 2 * COUNT).filter(
      ({ table }) => legalAllocations(table).length > 0,
    )) {
      const start = sequence(seed).pick(legalAllocations(table));
      const { properties } = await audit(table, start);
      const truth = judgeUnderRules(table, start);
      expect([properties.ef1.status === "holds", properties.po.status], where).toEqual([
        truth.ef1,
        truth.po ? "holds" : "fails",
      ]);
      const improved = await improve(table, start);
      const after = judgeUnderRules(table, improved.assignments);
      expect([after.legal, after.po, outcome(improved), improved.moves.length === 0], where).toEqual([
        true,
        true,
        "holds",
        truth.po,
      ]);
      const [was, is] = [start, improved.assignments].map((each) => signedCosts(table, each).map(quotient));
      expect(Math.max(...is.map((cost, i) => compare(cost, was[i]))), where).toBeLessThan(1);
      await expectCleanAudit(table, improved);
      seen.add(truth.po);
    }
    expect(seen.size).toBe(2);
  });

  test("keep withdraws the fewest, and leaves the rest in place", async () => {
    const counts = new Set();
    for (const { table: whole, seed, where } of seeded({ always: ["kept"] }, 2 * COUNT)) {
      const { kept, ...table } = whole;
      if (legalAllocations(table).length === 0) continue;
      const result = await solve(table, { seed, keep: kept, guarantee: "ef1" });
      const { withdrawn, added } = result.changes;
      expect([places(withdrawn), judgeUnderRules(table, result.assignments).legal], where).toEqual([
        fewestWithdrawals(whole),
        true,
      ]);
      expect(places(kept) - places(withdrawn) + places(added), where).toBe(places(result.assignments));
      expect(result.ignoringPins.status === "holds", where).toBe(
        judgeUnderRules(table, result.assignments).ef1,
      );
      await expectCleanAudit(table, result);
      counts.add(Math.min(places(withdrawn), 1));
    }
    expect(counts.size).toBe(2);
  });

  test("payments make the cheapest division envy-free", async () => {
    const maybe = ["forbidden", "quantities", "crews", "limits", "ranges", "crossing", "hours", "times"];
    const tables = seeded({ always: ["money"], maybe }).filter(
      ({ table }) => legalAllocations(table).length > 0,
    );
    expect(tables.length).toBeGreaterThan(COUNT / 3);
    for (const { table, where } of tables) {
      const result = await solve(table);
      const paid = result.agents.map(({ payment }) => payment);
      expect([outcome(result), result.guarantee, totalCost(table, result.assignments)], where).toEqual([
        "holds",
        "ef",
        leastCost(table),
      ]);
      expect(judgePayments(table, result.assignments, paid), where).toEqual({ balanced: true, ef: true });
      await expectCleanAudit(table, result);
    }
  });
});
