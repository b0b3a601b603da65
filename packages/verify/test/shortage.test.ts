import { createInstance } from "@evenhand/core";
import { rulesOf } from "@evenhand/core/internal";
import { legalAllocations, randomRuledTable, sequence } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { checkShortage, checkWitness } from "../src/index.js";

const ROW = [1, 1, 1];
const ONE_EACH = { values: [ROW, ROW], rules: [{ max: 1 }] };
const SHORTAGE = {
  type: "shortage",
  needs: [1, 2, 3].map((c) => ({ item: `item ${c}` })),
  limits: [1, 2].map((i) => ({ rule: 0, agent: `agent ${i}` })),
  needed: "3",
  room: "2",
};

test("three chores are too many for two people with one each", () => {
  expect(checkShortage(ONE_EACH, SHORTAGE)).toEqual({ valid: true });
  expect(checkWitness(ONE_EACH, [], "rules", SHORTAGE)).toEqual({ valid: true });
  expect(checkShortage({ ...ONE_EACH, rules: [{ max: 2 }] }, SHORTAGE).reason).toMatch(
    /room for 4, which is no shortage/,
  );
});

test.each([
  [{ limits: SHORTAGE.limits.slice(1), room: "1" }, /room for 4/],
  [{ needs: SHORTAGE.needs.slice(1) }, /no shortage/],
  [{ needs: [...SHORTAGE.needs, SHORTAGE.needs[0]], needed: "4" }, /room for 4/],
  [{ limits: SHORTAGE.limits.map((term) => ({ ...term, times: "1/2" })), room: "1" }, /room for 4/],
  [{ limits: SHORTAGE.limits.map((term) => ({ ...term, times: "-1" })) }, /from 0 up/],
  [{ limits: [{ agent: "agent 1" }] }, /names no rule/],
  [{ needed: "4" }, /"needed" is 3, not "4"/],
  [{ room: "1" }, /"room" is 2, not "1"/],
  [{ needs: null }, /where a list/],
])("the shortage is rejected with %j", (change, reason) => {
  expect(checkShortage(ONE_EACH, { ...SHORTAGE, ...change }).reason).toMatch(reason);
});

test("a minimum is no limit", () => {
  expect(checkShortage({ ...ONE_EACH, rules: [{ min: 1 }] }, SHORTAGE).reason).toMatch(/has no maximum/);
});

test("hours count as written, and an item that is too long for everyone has no room", () => {
  const table = { values: [ROW, ROW], hours: [1.5, 1.5, 3], rules: [{ of: "hours", max: 2 }] };
  const needs = SHORTAGE.needs.map((term, c) => ({ ...term, times: String(table.hours[c]) }));
  expect(checkShortage(table, { ...SHORTAGE, needs, needed: "6", room: "3" })).toEqual({ valid: true });
  expect(
    checkShortage(table, { ...SHORTAGE, needs: SHORTAGE.needs.slice(2), limits: [], needed: "1", room: "0" }),
  ).toEqual({ valid: true });
});

test("no combination of terms shows a shortage where exhaustive search finds an allocation", () => {
  let shown = 0;
  for (let seed = 0; seed < 100; seed++) {
    const table = randomRuledTable(seed, { agents: [2, 3], always: ["limits"] });
    const instance = createInstance(table);
    const random = sequence(seed);
    const terms = [
      ...table.items.map((item) => ({ item, min: 1, max: 1 })),
      ...rulesOf(table).flatMap(({ per, agents, items, min, max }, rule) =>
        (per === "agent" ? (agents ?? table.agents) : agents ? (items ?? table.items) : []).map((owner) => ({
          rule,
          [per]: owner,
          min,
          max,
        })),
      ),
    ];
    const some = (side, chance) =>
      terms
        .filter((term) => term[side] && random.chance(chance))
        .map(({ min, max, ...term }) => ({ ...term, times: random.pick(["1", "1", "1", "3/2"]) }));
    // With its sums left out, a true shortage fails on them alone.
    const isShown = Array.from({ length: 12 }, () => ({
      needs: some("min", 0.7),
      limits: some("max", random.next()),
    })).some((shortage) => checkShortage(instance, shortage).reason.startsWith('"needed"'));
    expect(isShown && legalAllocations(table).length > 0, `seed ${seed}`).toBe(false);
    shown += Number(isShown);
  }
  expect(shown).toBeGreaterThan(5);
});
