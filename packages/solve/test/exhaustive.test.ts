import { judge, maximinShares, randomAllocation, values } from "@evenhand/oracle";
import { improve as trade } from "@evenhand/pareto";
import { checkWitness } from "@evenhand/verify";
import { afterAll, describe, expect, test } from "vitest";
import { audit, improve, outcome, solve } from "../src/index.js";
import {
  expectCleanAudit,
  heaviestLoad,
  level,
  MIXES,
  optimalAllocations,
  quotient,
  shareRatio,
  tables,
  worse,
} from "./truth.js";

const COUNT = Number(process.env.TABLES ?? 40);

/** A crew that is too large is all who may take the item. */
function withThoseWhoCan(table) {
  const able = (c) => table.values.filter((row) => row[c] !== null).length;
  return { ...table, crews: table.crews?.map((crew, c) => Math.min(crew, able(c) || crew)) };
}

describe("best agrees with exhaustive search", () => {
  let searched = 0;
  test.each(Object.entries(MIXES))("%s", async (_, mix) => {
    for (const { seed, table: stated } of tables(mix, COUNT)) {
      const where = `seed ${seed}: ${JSON.stringify(stated)}`;
      const [table, result] = [withThoseWhoCan(stated), await solve(stated, { seed })];
      const optimal = optimalAllocations(table).map((each) => ({ each, level: level(table, each) }));
      const top = Math.max(...optimal.map(({ level }) => level));
      const truth = judge(table, result.assignments);
      expect([truth.complete, truth.po, result.properties.po.status], where).toEqual([true, true, "holds"]);
      expect(level(table, result.assignments), where).toBe(top);
      expect([result.higher, result.stoppedBy], where).toEqual([
        top < 3 ? "ruled-out" : undefined,
        undefined,
      ]);
      expect(outcome(result), where).toBe(top > 0 && result.unassigned.length === 0 ? "holds" : "fails");

      expect(
        [result.agents.map((agent) => agent.maximinShare), result.properties.mms?.status],
        where,
      ).toEqual(
        truth.mms === undefined
          ? [table.values.map(() => undefined), undefined]
          : [maximinShares(table), truth.mms ? "holds" : "fails"],
      );
      const keepsMarket = top === 0 || (top < 3 && result.properties.ef1.restricted);
      const load = heaviestLoad(table, result.assignments);
      const lighter = optimal.filter(
        ({ each, level }) =>
          !keepsMarket && level === top && worse(table, load, heaviestLoad(table, each)) > 0,
      );
      expect(lighter, where).toEqual([]);
      await expectCleanAudit(stated, result);
      if (result.method === "search") searched++;
    }
  });

  afterAll(() => expect(searched).toBeGreaterThan(COUNT / 2));
});

describe("ef1 holds wherever it can", () => {
  test.each(Object.entries(MIXES))("%s", async (_, mix) => {
    for (const { seed, table: stated } of tables(mix, COUNT / 2)) {
      const [table, result] = [withThoseWhoCan(stated), await solve(stated, { seed, guarantee: "ef1" })];
      const truth = judge(table, result.assignments);
      expect([truth.complete, truth.po, result.stoppedBy]).toEqual([true, true, undefined]);
      expect(truth.ef1 || !optimalAllocations(table).some((each) => judge(table, each).ef1)).toBe(true);
      expect(outcome(result)).toBe(truth.ef1 && result.unassigned.length === 0 ? "holds" : "fails");
      await expectCleanAudit(stated, result);
    }
  });
});

describe("mms agrees with exhaustive search", () => {
  const families = [
    "any",
    "personalized-bivalued",
    "factored",
    "factored-bivalued",
    "lexicographic",
    "extreme",
  ];
  test.each(families)("%s", async (family) => {
    for (const { seed, table } of tables(
      { family, zeros: family !== "factored-bivalued", quantities: true, items: [1, 5] },
      COUNT,
    )) {
      const result = await solve(table, { seed, guarantee: "mms" });
      const truth = judge(table, result.assignments);
      expect([truth.complete, truth.mms, truth.po, outcome(result)], JSON.stringify(table)).toEqual([
        true,
        true,
        true,
        "holds",
      ]);
      expect(result.agents.map((agent) => agent.maximinShare)).toEqual(maximinShares(table));
      const ratio = table.lexicographic ? [0n, 1n] : shareRatio(table, result.assignments);
      expect(worse(table, quotient(result.mmsRatio ?? 0), ratio)).toBe(0);
      await expectCleanAudit(table, result);
    }
  });
});

describe("audit and improve agree with exhaustive search", () => {
  test.each(Object.entries(MIXES))("%s", async (_, mix) => {
    const seen = new Set();
    for (const { seed, table } of tables(mix, COUNT)) {
      // Trading first leaves the allocations that only a search can judge.
      const random = randomAllocation(seed, table);
      for (const start of [random, trade(table, random).assignments]) {
        const where = JSON.stringify({ table, start });
        const { properties } = await audit(table, start);
        const truth = judge(table, start);
        for (const name of ["ef", "efx", "ef1", "proportional", "mms", "po"]) {
          const status = truth[name] === undefined ? undefined : truth[name] ? "holds" : "fails";
          expect(properties[name]?.status, `${name} ${where}`).toBe(status);
          expect(checkWitness(table, start, name, properties[name]?.witness).valid).toBe(status === "fails");
        }
        seen.add(properties.po.status);
      }

      const improved = await improve(table, random, { seed });
      expect([judge(table, improved.assignments).po, improved.properties.po.status]).toEqual([true, "holds"]);
      expect(improved.moves.length === 0).toBe(judge(table, random).po);
      const before = values(table, random);
      for (const [i, { value }] of improved.agents.entries()) {
        expect(worse(table, quotient(value), quotient(before[i]))).toBeLessThan(1);
      }
      await expectCleanAudit(table, improved);
    }
    expect([...seen].sort()).toEqual(["fails", "holds"]);
  });
});
