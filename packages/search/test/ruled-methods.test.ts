import {
  efficientAllocations,
  judgeUnderRules,
  legalAllocations,
  randomRuledTable,
  rosters,
  sequence,
  someAllocations,
} from "@evenhand/oracle";
import { expect, test } from "vitest";
import { Goal } from "../src/goals/goal.js";
import { ask } from "../src/model/ask.js";
import { exactSum, inDigits } from "../src/model/exact.js";
import { loadsOf } from "../src/model/model.js";
import { keeps } from "../src/model/system.js";
import { plainShortage } from "../src/proofs/shortage.js";
import { Search } from "../src/search.js";

// A whole search settles a tiny table by branch and bound, so here the solver is compared with exhaustive search alone.
const COUNT = Number(process.env.TABLES ?? 12);
const BY_SOLVER = { method: "program", steps: 1e9 };
const searchOn = (table) => Search.of(table, { maxSteps: Number.POSITIVE_INFINITY }, "");

test.each([100, 1e4, 1e6, 1e7])(
  "the solver decides Pareto optimality on nearly equal costs of about %i",
  async (size) => {
    const answers = new Set();
    for (let seed = 0; seed < COUNT; seed++) {
      const { int } = sequence(seed);
      const common = Array.from({ length: 6 }, () => size + int(0, seed % 2 ? 3 : size));
      const table = {
        kind: seed % 4 < 2 ? "goods" : "chores",
        values: [0, 1, 2].map(() => common.map((value) => value + int(-2, 2))),
        hours: common.map(() => int(1, 3)),
        within: "50%",
      };
      const search = searchOn(table);
      const all = seed % 3 === 0 ? efficientAllocations(table) : legalAllocations(table);
      const start = all[int(0, all.length - 1)];
      const answer = await ask(
        search,
        { caps: loadsOf(search.model, search.counts(start)), gain: true },
        BY_SOLVER,
      );
      const verdict = typeof answer === "string" ? answer : "better";
      expect(verdict, JSON.stringify(table)).toBe(judgeUnderRules(table, start).po ? "none" : "better");
      answers.add(verdict);
    }
    expect(answers.size).toBe(2);
  },
);

test("the solver finds an envy-free, Pareto optimal allocation, or rules it out", async () => {
  const answers = new Set();
  for (let seed = 0; seed < 3 * COUNT; seed++) {
    const table = randomRuledTable(seed, {
      always: ["crossing"],
      maybe: ["weights", "forbidden", "crews", "ranges"],
      agents: [2, 3],
    });
    const search = searchOn(table);
    const goal = new Goal(search, {
      envy: "ef",
      isFair: (counts) => judgeUnderRules(table, search.assignments(counts)).ef,
    });
    await goal.pursue(BY_SOLVER);
    const exists = efficientAllocations(table).some((each) => judgeUnderRules(table, each).ef);
    expect([goal.best !== undefined, goal.settled], JSON.stringify(table)).toEqual([exists, true]);
    answers.add(exists);
  }
  expect(answers.size).toBe(2);
});

test("a limit in two digits admits exactly what it does in one", () => {
  const { int } = sequence(1);
  const verdicts = new Set();
  for (let trial = 0; trial < 2000; trial++) {
    const upper = [int(1, 30), int(1, 3), 1];
    const counts = upper.map((most) => int(0, most));
    const sum = { columns: [0, 1, 2], factors: [int(-9, 9), int(-2000, 2000), int(0, 20_000)].map(BigInt) };
    const slack = int(0, 1) ? int(-2, 2) : int(-30_000, 30_000);
    const rows = inDigits(
      { ...sum, max: exactSum(sum, counts) + BigInt(slack) },
      upper,
      2000,
      (most) => upper.push(most) - 1,
    );
    const carries = Array.from({ length: (upper[3] ?? 0) + 1 }, (_, carry) => carry);
    const isAdmitted = carries.some((carry) =>
      keeps({ upper, rows }, [...counts, carry].slice(0, upper.length)),
    );
    expect(isAdmitted).toBe(slack >= 0);
    verdicts.add(`${isAdmitted} ${rows.length}`);
  }
  expect(verdicts.size).toBe(4);
});

test("under rules about days, the solver decides what is legal and what is Pareto optimal", async () => {
  const answers = new Set();
  const maybe = ["crews", "copies", "ranges", "weights", "forbidden", "history", "overlap"];
  for (const { table, seed, where } of rosters(3 * COUNT, undefined, { maybe })) {
    if (!judgeUnderRules(table, []).ruled) continue;
    const search = searchOn(table);
    if (plainShortage(search.model) || search.model.cells.length === 0) continue;
    const [, start] = someAllocations(seed, table, 2);
    const truth = judgeUnderRules(table, start);
    const question = truth.legal ? { caps: loadsOf(search.model, search.counts(start)), gain: true } : {};
    const answer = await ask(search, question, BY_SOLVER);
    const verdict =
      typeof answer === "string" ? answer : judgeUnderRules(table, search.assignments(answer)).legal;
    expect(verdict, where).toBe(truth.legal && !truth.po ? true : "none");
    answers.add(`${truth.legal} ${verdict}`);
  }
  expect(answers.size).toBe(3);
});
