import { checkShortage, verify } from "@evenhand/verify";
import { describe, expect, test } from "vitest";
import {
  certify,
  cheapestAllocation,
  fairAllocation,
  fewestWithdrawals,
  improveUnderRules,
} from "../src/index.js";
import { generated, loads, places, VALID } from "./helpers.js";

// At this size only some cells have arcs, and the others are priced.
const [N, M] = [60, 180];
const crews = new Array(M).fill(3);
const names = (role, count, step) =>
  Array.from({ length: count / step }, (_, k) => `${role} ${step * k + 1}`);
const bid = ({ chance }) => (chance(0.02) ? null : chance(0.04) ? 1 : chance(0.1) ? 2 : 3);
const noisy = ({ next }, common) => Math.round(common * (70 + 60 * next()));

const TABLES = {
  "bids, even loads": generated(N, M, bid, { crews, even: true }),
  "bids, a loose maximum": generated(N, M, bid, { crews, rules: [{ max: 15 }] }),
  "common costs with noise": generated(N, M, noisy, { even: true }),
  "nearly identical rows": generated(N, M, ({ int }, common) => 100 * common + int(0, 2), { even: true }),
  "rows on different scales": generated(
    N,
    M,
    (random, common, agent) => (1 + (agent % 4)) * noisy(random, common),
  ),
  "goods with groups and teams": generated(N, M, noisy, {
    kind: "goods",
    crews,
    rules: [
      { items: names("item", M, 3), max: 4 },
      { per: "item", agents: names("agent", N, 2), min: 1, max: 2 },
    ],
  }),
  "mixed signs and weights": generated(N, M, ({ int }) => int(-100, 10), {
    kind: "mixed",
    weights: Array.from({ length: N }, (_, agent) => 1 + (agent % 2)),
  }),
  fractions: generated(N, M, ({ int }, common) => `${common * int(7, 13)}/${int(90, 110)}`, { even: true }),
  "huge numbers": generated(N, M, ({ int }) => BigInt(int(1, 9)) * 10n ** 80n + BigInt(int(0, 9)), {
    even: true,
  }),
};

function verdicts(table, result) {
  const { complete, rules = complete, po, ef1 } = verify(table, result).properties;
  return { legal: [complete.status, rules.status], po: po.status, ef1: ef1.status, excused: ef1.excused };
}
const PROVED = { legal: ["holds", "holds"], po: "holds" };

describe.each(Object.entries(TABLES))("%s", (_, table) => {
  test("the cheapest allocation is certified", () => {
    expect(verdicts(table, cheapestAllocation(table))).toMatchObject(PROVED);
  });

  test("the fair one is plainly EF1 too", () => {
    const result = fairAllocation(table);
    expect(result.envy).toBe("plain");
    expect(verdicts(table, result)).toEqual({ ...PROVED, ef1: "holds" });
  });
});

test("equal costs give even loads", () => {
  expect(new Set(loads(cheapestAllocation(generated(N, M, () => 1)).assignments))).toEqual(new Set([M / N]));
});

test("a shortage among cells that nobody wants is found, and all else is filled", () => {
  const table = generated(N, M, noisy, { crews, rules: [{ max: 10 }] });
  // Only three agents may take the first twelve items.
  table.values.forEach((row, agent) => {
    row.fill(agent < 3 ? 1e6 : null, 0, 12);
  });
  const { shortage, assignments } = cheapestAllocation(table);
  expect(shortage).toMatchObject({ needed: "36", room: "30" });
  expect(checkShortage(table, shortage)).toEqual(VALID);
  expect(places(assignments)).toBe(3 * M - 6);
});

test("a lowered maximum withdraws only what is over it", () => {
  const table = TABLES["bids, even loads"];
  const kept = fairAllocation(table).assignments;
  const withdrawn = fewestWithdrawals({
    ...table,
    even: false,
    kept,
    rules: [{ agents: ["agent 7"], max: 5 }],
  });
  expect(withdrawn.map(({ agent }) => agent)).toEqual(new Array(4).fill("agent 7"));
});

test("an allocation is certified again without its rates", () => {
  const table = TABLES["common costs with noise"];
  const { assignments } = fairAllocation(table);
  expect(verdicts(table, { assignments, certificate: certify(table, assignments) })).toMatchObject(PROVED);
});

test("taking turns is improved to a certified allocation", () => {
  const table = TABLES["common costs with noise"];
  const turns = names("item", M, 1).map((item, k) => ({ agent: `agent ${1 + (k % N)}`, item }));
  const better = improveUnderRules(table, turns);
  const [before, after] = [turns, better].map((one) =>
    verify(table, one).agents.map(({ value }) => Number(value)),
  );
  expect(verdicts(table, better)).toMatchObject(PROVED);
  expect(after.filter((cost, agent) => cost > before[agent])).toEqual([]);
});
