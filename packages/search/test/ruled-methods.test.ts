import { holdingsOf } from "@evenhand/core/internal";
import {
  efficientAllocations,
  judgeUnderRules,
  legalAllocations,
  randomRuledTable,
  sequence,
} from "@evenhand/oracle";
import { expect, test } from "vitest";
import { addLimit, exactSum } from "../src/program/exact.js";
import { keeps, Program } from "../src/program/program.js";
import { ask } from "../src/rules/ask.js";
import { Context } from "../src/rules/context.js";
import { Incumbents } from "../src/rules/incumbents.js";
import { bidsAt, countsIn, loadsIn, ratedSum } from "../src/rules/model.js";
import { Pursuit } from "../src/rules/pursuit.js";

// A whole search settles a tiny table by branch and bound, so here the solver is compared with exhaustive search alone.
const COUNT = Number(process.env.TABLES ?? 12);
const BY_SOLVER = { method: "program", steps: 1e9 };
const contextOf = (table) => Context.of(table, { maxSteps: Number.POSITIVE_INFINITY }, "");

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
      const context = contextOf(table);
      const { model } = context;
      const all = seed % 3 === 0 ? efficientAllocations(table) : legalAllocations(table);
      const start = all[int(0, all.length - 1)];
      const counts = countsIn(model, holdingsOf(model.layout, start));
      const sum = ratedSum(model, [1n, 1n, 1n]);
      const caps = loadsIn(model, counts).map((max, i) => ({ ...model.loads[i], max }));
      const limits = [...caps, { ...sum, max: exactSum(sum, counts) - 1n }];
      const answer = await ask(
        context,
        { system: model, limits, costs: bidsAt(model, model.equalRates) },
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
    const context = contextOf(table);
    const incumbents = new Incumbents(context, "ef");
    const pursuit = new Pursuit(context, incumbents, "ef");
    await pursuit.pursue(BY_SOLVER);
    const exists = efficientAllocations(table).some((each) => judgeUnderRules(table, each).ef);
    expect([incumbents.best?.grade === "ef", pursuit.isRuledOut], JSON.stringify(table)).toEqual([
      exists,
      !exists,
    ]);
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
    const program = Program.of({ upper, rows: [] }, [], true);
    addLimit(program, { ...sum, max: exactSum(sum, counts) + BigInt(slack) }, 3, 2000);
    const carries = Array.from({ length: (program.upper[3] ?? 0) + 1 }, (_, carry) => carry);
    const isAdmitted = carries.some((carry) =>
      keeps(program, [...counts, carry].slice(0, program.upper.length)),
    );
    expect(isAdmitted).toBe(slack >= 0);
    verdicts.add(`${isAdmitted} ${program.rows.length}`);
  }
  expect(verdicts.size).toBe(4);
});
