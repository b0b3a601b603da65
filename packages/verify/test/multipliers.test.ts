import { judgeUnderRules, leastCost, legalAllocations, totalCost } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { checkCertificate } from "../src/index.js";
import { certified, forged, held, rates } from "./support.js";

test.each(["chores", "goods", "mixed"])(
  "a certificate for %s is accepted only for a cheapest legal allocation",
  (kind) => {
    let [accepted, rejected] = [0, 0];
    for (let seed = 0; seed < 60; seed++) {
      const { table, allocation, certificate } = certified(seed, { n: 3, m: 3, kind });
      expect(checkCertificate(table, allocation, certificate), `seed ${seed}`).toEqual({ valid: true });
      const others = legalAllocations(table)
        .filter((_, k) => k % 7 === seed % 7)
        .slice(0, 4);
      const claims = [allocation, ...others].flatMap((other, k) =>
        [certificate, forged(9 * seed + k, certificate)].map((proof) => [other, proof]),
      );
      const believed = claims.filter(([other, proof]) => checkCertificate(table, other, proof).valid);
      for (const [other, proof] of believed) {
        expect(totalCost(table, other, proof.rates), `seed ${seed}`).toBe(leastCost(table, proof.rates));
        expect(judgeUnderRules(table, other).po).toBe(true);
      }
      accepted += believed.length;
      rejected += claims.length - believed.length;
    }
    expect(Math.min(accepted, rejected)).toBeGreaterThan(70);
  },
);

// The first agent would take everything, were it not for her maximum.
const VALUES = [
  [1, 1, 1],
  [2, 3, 4],
];
const CAPPED = { values: VALUES, rules: [{ agents: ["agent 1"], max: 2 }, { min: 1 }] };
const on = (multiplier, rule = 0, agent = "agent 1") => ({ rule, agent, multiplier });
const check = (table, holders, ...multipliers) =>
  checkCertificate(table, held(holders), { ...rates(1, 1), multipliers });

test("a multiplier must be great enough, and no greater than the next bid allows", () => {
  const valid = ["0.99", "1", "2", "2.01"].map(
    (multiplier) => check(CAPPED, [1, 0, 0], on(multiplier)).valid,
  );
  expect(valid).toEqual([false, true, true, false]);
  expect(check(CAPPED, [1, 0, 0], on("-1", 1, "agent 2"))).toEqual({ valid: true });
});

test.each([
  [[1, 1, 0], [on("2")], /above 0, but is not at its most/],
  [[1, 1, 0], [on("-2", 1, "agent 2")], /below 0, but is not at its least/],
  [[1, 0, 0], [on("1", 1, "agent 2")], /above 0, but is not at its most/],
  [[1, 0, 0], [on("1/2"), on("1/2")], /two multipliers/],
  [[1, 0, 0], [on("1", 0, "agent 2")], /no rule 0 for "agent 2"/],
  [[1, 0, 0], [on("1", "0")], /no rule "0"/],
  [[1, 0, 0], [{ ...on("1"), item: "item 1" }], /either an "agent" or an "item"/],
  [[1, 0, 0], [on("much")], /where a number should stand/],
  [[0, 0, 0], [], /breaks rule 0 for "agent 1"/],
])("for the holders %j, the multipliers %j are rejected", (holders, multipliers, reason) => {
  expect(check(CAPPED, holders, ...multipliers).reason).toMatch(reason);
});

test("a multiplier on hours counts for each hour, at the most that the hours can reach", () => {
  const table = { values: VALUES, hours: [4, 4, 4], rules: [{ agents: ["agent 1"], of: "hours", max: 9 }] };
  expect(["1/5", "1/4", "1/2", "1"].map((each) => check(table, [1, 0, 0], on(each)).valid)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test("an optional place is filled for a bid below 0, and left for one above", () => {
  const table = (kind) => ({ kind, values: [[1], [1]], rules: [{ per: "item", min: 0, max: 1 }] });
  expect([check(table("chores"), []).valid, check(table("goods"), [0]).valid]).toEqual([true, true]);
  expect(check(table("chores"), [0]).reason).toMatch(/bids above 0/);
  expect(check(table("goods"), []).reason).toMatch(/bids below 0/);
});

test("levels prove nothing under rules", () => {
  const levels = held([1, 0, 0]).map((holding) => ({ ...holding, level: 0 }));
  expect(checkCertificate(CAPPED, held([1, 0, 0]), { type: "levels", levels }).reason).toBe(
    "Levels prove nothing for a table with rules.",
  );
});
