import { anyLayout, lessWithdrawn } from "@evenhand/core/internal";
import {
  bestEnvy,
  efficientAllocations,
  fewestWithdrawals,
  judgeUnderRules,
  leastCost,
  legalAllocations,
  mostPlaces,
  randomRuledTable,
  signedCosts,
  totalCost,
} from "@evenhand/oracle";
import { checkCertificate, checkShortage } from "@evenhand/verify";
import { describe, expect, test } from "vitest";
import { cheapestBySearch, optimalImprovement, searchUnderRules, withdrawalsBySearch } from "../src/index.js";

const COUNT = Number(process.env.TABLES ?? 12);

const MIXES = {
  "every mix": {},
  times: { always: ["times"] },
  hours: { always: ["within"] },
  "a past": { always: ["done"], maybe: ["history", "weights", "limits"] },
  "mixed signs alone": { kinds: ["mixed"], maybe: ["weights", "forbidden", "zeros"] },
  "extreme numbers": { always: ["crossing"], family: "extreme" },
};

/** Seeded tables of up to five agents, with or without a legal allocation. */
function* tables(mix, isLegal, count = COUNT) {
  for (let seed = 0, found = 0; found < count; seed++) {
    const table = randomRuledTable(seed, mix);
    if (legalAllocations(table).length > 0 !== isLegal) continue;
    found++;
    yield { table, seed, where: JSON.stringify(table) };
  }
}

const isValid = (table, { assignments, certificate }) =>
  certificate === undefined || checkCertificate(table, assignments, certificate).valid;

describe.each([
  ["with the solver", true],
  ["without it", false],
])("%s, agrees with exhaustive search", (_, solver) => {
  test.each(Object.entries(MIXES))("on the least envy: %s", async (_, mix) => {
    for (const { table, seed, where } of tables(mix, true)) {
      const found = await searchUnderRules(table, { seed, solver });
      const truth = judgeUnderRules(table, found.assignments);
      const least = bestEnvy(table);
      expect({ legal: truth.legal, po: truth.po, envy: truth.envy }, where).toEqual({
        legal: true,
        po: true,
        envy: least,
      });
      expect(found.envy, where).toBe(least === "envious" ? "remains" : least);
      expect(found.impossible?.what, where).toBe(least === "envious" ? "fairness" : undefined);
      expect([found.po === "undecided", found.stoppedBy, isValid(table, found)], where).toEqual([
        false,
        undefined,
        true,
      ]);
    }
  });

  test("on the highest level", async () => {
    const levels = new Set();
    for (const { table, seed, where } of tables({ always: ["limits"] }, true, 2 * COUNT)) {
      const found = await searchUnderRules(table, { seed, solver, guarantee: "best" });
      const truths = efficientAllocations(table).map((each) => judgeUnderRules(table, each));
      const level = ["ef", "efx", "ef1"].find((name) => truths.some((truth) => truth[name]));
      const truth = judgeUnderRules(table, found.assignments);
      expect([found.level, truth.po, truth[level ?? "legal"]], where).toEqual([level, true, true]);
      expect(found.higher, where).toBe(level && level !== "ef" ? "ruled-out" : undefined);
      levels.add(level);
    }
    expect([...levels]).toEqual(expect.arrayContaining(["ef", "efx", "ef1"]));
  });

  test("where no allocation is legal", async () => {
    for (const { table, seed, where } of tables({}, false, 2 * COUNT)) {
      const { assignments, impossible, po } = await searchUnderRules(table, { seed, solver });
      expect([impossible?.what, po], where).toEqual(["rules", "undecided"]);
      const { witness, basis } = impossible;
      expect(witness ? checkShortage(table, witness) : basis, where).toEqual(
        witness ? { valid: true } : "search",
      );
      expect(judgeUnderRules(table, assignments).keepsMaxima, where).toBe(true);
      expect(filled(table, assignments), where).toBe(mostPlaces(table));
    }
  });

  test("on improving an allocation", async () => {
    for (const { table, seed, where } of tables({ always: ["crossing"] }, true, 2 * COUNT)) {
      const all = legalAllocations(table);
      const start = all[seed % all.length];
      const found = await optimalImprovement(table, start, { solver });
      const { assignments = start } = found;
      expect(found.assignments === undefined, where).toBe(judgeUnderRules(table, start).po);
      const { legal, po } = judgeUnderRules(table, assignments);
      expect([legal, po, found.stoppedBy, isValid(table, { ...found, assignments })], where).toEqual([
        true,
        true,
        undefined,
        true,
      ]);
      const [before, after] = [start, assignments].map((each) => signedCosts(table, each).map(toNumber));
      expect(
        after.filter((cost, i) => cost > before[i]),
        where,
      ).toEqual([]);
    }
  });

  test("on the cheapest allocation", async () => {
    for (const { table, where } of tables({ always: ["hours"] }, true, 2 * COUNT)) {
      const found = await cheapestBySearch(table, { solver });
      expect(judgeUnderRules(table, found.assignments).legal, where).toBe(true);
      expect(totalCost(table, found.assignments), where).toBe(leastCost(table));
      expect([found.basis === "undecided", isValid(table, found)], where).toEqual([false, true]);
    }
  });

  test("on the fewest withdrawals", async () => {
    const counts = new Set();
    for (let seed = 0; seed < 3 * COUNT; seed++) {
      const table = randomRuledTable(seed, { always: ["kept", "times"] });
      const fewest = fewestWithdrawals(table);
      if (fewest === undefined) continue;
      const { withdrawn } = await withdrawalsBySearch(table, { solver });
      expect(
        withdrawn.reduce((sum, { count }) => sum + count, 0),
        JSON.stringify(table),
      ).toBe(fewest);
      expect(legalAllocations({ ...table, kept: lessWithdrawn(table.kept, withdrawn) })).not.toEqual([]);
      counts.add(fewest);
    }
    expect(counts.size).toBeGreaterThan(1);
  });
});

function toNumber(text) {
  const [numerator, denominator = 1] = text.split("/");
  return numerator / denominator;
}

/** The places that are filled, of those that must be. */
function filled(table, assignments) {
  const { items, leastPlaces } = anyLayout(table);
  const held = (name) => assignments.reduce((sum, { item, count }) => sum + (item === name ? count : 0), 0);
  return items.reduce((sum, name, k) => sum + Math.min(held(name), leastPlaces[k]), 0);
}
