import { allocations, judge, randomAllocation, randomTable, sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { TRUSTED_TOTAL } from "../src/engines/program/program.js";
import { BundleTree } from "../src/engines/trees/by-bundle.js";
import { ItemTree } from "../src/engines/trees/by-item.js";
import { Goal } from "../src/goals/goal.js";
import { ask } from "../src/model/ask.js";
import { loadsOf } from "../src/model/model.js";
import { dominates } from "../src/model/question.js";
import { Search } from "../src/search.js";

const BY_SOLVER = { method: "program", steps: 1e9 };
const COUNT = Number(process.env.TABLES ?? 20);
const UNBOUNDED = { maxSteps: Number.POSITIVE_INFINITY };

const MIXES = {
  plain: { zeros: true },
  "extreme numbers": { family: "extreme", weights: true },
  quantities: { quantities: true, weights: true, items: [1, 3] },
  "crews and cannot": { crews: true, forbidden: true, zeros: true, items: [1, 3] },
  "copies with crews": { crews: true, quantities: true, agents: [3, 3], items: [1, 2] },
};

function* searches(mix, count = COUNT) {
  for (let seed = 0; seed < count; seed++) {
    const table = randomTable(seed, {
      kind: seed % 2 ? "goods" : "chores",
      agents: seed % 5 === 4 ? [4, 5] : [2, 3],
      items: [1, seed % 5 === 4 ? 4 : 5],
      ...mix,
    });
    const start = randomAllocation(seed, table);
    const search = Search.from(table, start, { seed, ...UNBOUNDED }, "");
    if (search.model.m === 0) continue;
    const loose = search.model.agents.map(({ total }) => (search.model.chores ? total : 0n));
    yield { table, start, search, loose, where: JSON.stringify(table) };
  }
}

const isFair = (table, assignments, envy) => {
  const truth = judge(table, assignments);
  return envy === "ef" ? truth.strongEf : truth.strongEf1;
};
const isGood = (table, assignments, envy) => isFair(table, assignments, envy) && judge(table, assignments).po;

// In a whole search one method can hide another's fault, so each is compared with exhaustive search alone.
describe.each([
  ["by bundle", BundleTree],
  ["by item", ItemTree],
])("the tree %s", (_, Tree) => {
  test.each(Object.entries(MIXES))("agrees with exhaustive search: %s", (_, mix) => {
    for (const { table, start, search, loose, where } of searches(mix)) {
      const { model, effort } = search;
      const caps = loadsOf(model, search.counts(start));
      const better = new Tree(model, { caps }, effort, (_, loads) => dominates(loads, caps)).search();
      expect(better === "none", where).toBe(judge(table, start).po);

      for (const envy of ["ef", "ef1"]) {
        const accept = (counts) => isGood(table, search.assignments(counts), envy);
        const answer = new Tree(model, { caps: loose, envy }, effort, accept).search();
        expect(answer !== "none", `${envy} ${where}`).toBe(
          allocations(table).some((each) => isGood(table, each, envy)),
        );
      }
    }
  });
});

describe("the integer program", () => {
  test.each(Object.entries(MIXES).filter(([, mix]) => !mix.family))(
    "agrees with exhaustive search: %s",
    async (_, mix) => {
      for (const { table, start, search, loose, where } of searches(mix, COUNT / 2)) {
        const { model } = search;
        const better = await ask(
          search,
          { caps: loadsOf(model, search.counts(start)), gain: true },
          BY_SOLVER,
        );
        expect(better === "none", where).toBe(judge(table, start).po);

        for (const envy of ["ef", "ef1"]) {
          const scales = model.agents.map(({ total }) => total);
          const aim = {
            caps: loose,
            scales,
            envy,
            isFair: (counts) => isFair(table, search.assignments(counts), envy),
          };
          const [bySolver, byBranch] = [new Goal(search, aim), new Goal(search, aim)];
          await bySolver.pursue({ method: "program", steps: 1e9 });
          await byBranch.pursue({ method: "branch", steps: 1e9 });
          expect([bySolver.settled, byBranch.settled], where).toEqual([true, true]);
          expect(bySolver.best !== undefined, where).toBe(
            allocations(table).some((each) => isGood(table, each, envy)),
          );
          // Neither is lighter than the other.
          expect(bySolver.caps, where).toEqual(byBranch.caps);
        }
      }
    },
  );

  test("never rules out an allocation that exists, with totals up to the trusted size", async () => {
    const answers = new Set();
    for (let seed = 0; seed < COUNT; seed++) {
      const { int } = sequence(seed);
      const common = Array.from({ length: 8 }, () => TRUSTED_TOTAL / 8 - int(3, seed % 2 ? 30 : 3000));
      const table = {
        kind: seed % 4 < 2 ? "goods" : "chores",
        values: [0, 1, 2].map(() => common.map((value) => value + int(-2, 2))),
      };
      const search = Search.from(table, randomAllocation(seed, table), UNBOUNDED, "");
      const { model, effort } = search;
      // Each question is one level from the edge: the caps are met exactly, and the last gain may be 1.
      for (let counts = search.counts(randomAllocation(seed, table)); counts !== "none"; ) {
        const caps = loadsOf(model, counts);
        expect(await ask(search, { caps }, BY_SOLVER)).not.toBe("none");
        const answer = await ask(search, { caps, gain: true }, BY_SOLVER);
        counts = new BundleTree(model, { caps }, effort, (_, loads) => dominates(loads, caps)).search();
        expect(answer === "none", JSON.stringify(table)).toBe(counts === "none");
        answers.add(answer === "none");
      }
    }
    expect(answers.size).toBe(2);
  });

  test.each([
    [TRUSTED_TOTAL - 1, "none"],
    [TRUSTED_TOTAL, "unknown"],
  ])("with values of 1 and %i, infeasible means %s", async (large, expected) => {
    const table = {
      values: [
        [1, large],
        [1, large],
      ],
    };
    const search = Search.from(table, randomAllocation(0, table), {}, "");
    const caps = search.model.agents.map(({ total }) => total);
    expect(await ask(search, { caps, envy: "ef" }, BY_SOLVER)).toBe(expected);
  });
});
