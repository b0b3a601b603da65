import { createInstance } from "@evenhand/core";
import { marketAllocation } from "@evenhand/market";
import { judge, randomAllocation, randomTable } from "@evenhand/oracle";
import { audit } from "@evenhand/solve";
import { expect, test } from "vitest";
import { afterMoves } from "../src/model/moves";
import { marketAt } from "../src/model/replay";
import { findMend } from "../src/work/mend";

test("a mend that is offered restores EF1 and PO, by exhaustive search", async () => {
  let mended = 0;
  for (let seed = 0; seed < 80; seed++) {
    const plain = randomTable(seed, { agents: [2, 3], items: [3, 5], kind: seed % 2 ? "goods" : "chores" });
    const table = createInstance(plain);
    const check = (assignments) => audit(table, assignments);
    const result = await check(randomAllocation(seed, plain));
    const mend = await findMend(table, result, undefined, check);
    if (!mend) continue;
    expect(judge(plain, afterMoves(result.assignments, mend.moves))).toMatchObject({
      complete: true,
      ef1: true,
      po: true,
    });
    mended++;
  }
  expect(mended).toBeGreaterThan(30);
});

test("a mend under a rule keeps the rule", async () => {
  const table = createInstance({
    values: [
      [1, 1, 1, 1],
      [9, 9, 9, 1],
    ],
    rules: [{ max: 2 }],
  });
  const check = (assignments) => audit(table, assignments);
  const holders = [1, 1, 1, 2].map((agent, k) => ({ agent: `agent ${agent}`, item: `item ${k + 1}` }));
  const mend = await findMend(table, await check(holders), undefined, check);
  expect(mend.moves).toEqual([{ from: "agent 1", to: "agent 2", item: "item 1", count: 1 }]);
});

test("replaying a trace ends in the market's own division, at prices where everyone holds only best buys", () => {
  let repriced = 0;
  for (let seed = 0; seed < 200; seed++) {
    const table = randomTable(seed, { agents: [2, 4], items: [4, 9], kind: seed % 2 ? "goods" : "chores" });
    const { trace, assignments } = marketAllocation(table, { trace: true });
    const frame = marketAt(
      trace.map((event) => ({ text: "", event })),
      trace.length,
    );
    expect(new Set(frame.assignments)).toEqual(new Set(assignments));
    // The prices of a group that was set aside are settled only at the end, outside the trace.
    if (trace.some(({ type }) => type === "set-aside")) continue;
    for (const { agent, item } of assignments) {
      const row = table.values[agent.at(-1) - 1];
      const perBuck = row.map((value, c) => value / frame.prices.get(`item ${c + 1}`));
      const best = table.kind === "goods" ? Math.max(...perBuck) : Math.min(...perBuck);
      expect(perBuck[item.at(-1) - 1] / best, `seed ${seed}`).toBeCloseTo(1, 2);
    }
    repriced += trace.some(({ type }) => type.startsWith("price"));
  }
  expect(repriced).toBeGreaterThan(30);
});
