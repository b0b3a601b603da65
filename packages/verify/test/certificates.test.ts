import { exactRates, holdingsOf, layoutOf, namedRates } from "@evenhand/core/internal";
import {
  allocations,
  DOMINATED,
  judge,
  randomAllocation,
  randomTable,
  ratesProve,
  sequence,
} from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { checkCertificate, checkPrices, verify } from "../src/index.js";
import { held, judgeTwice, mixed, rates } from "./support.js";

const levels = (allocation, list) => ({
  type: "levels",
  levels: allocation.flatMap(({ agent, item }, k) =>
    list[k] === null ? [] : [{ agent, item, level: list[k] }],
  ),
});
const prices = (...list) => list.map((price, c) => ({ item: `item ${c + 1}`, price: String(price) }));
const index = (name) => Number(name.split(" ")[1]) - 1;

/** Every list of `length` numbers below `size`. */
const lists = (length, size) =>
  Array.from({ length: size ** length }, (_, k) =>
    Array.from({ length }, (_, place) => Math.floor(k / size ** place) % size),
  );

describe.each(["chores", "goods"])("%s", (kind) => {
  test("rates are accepted exactly when they prove, before and after corruption", () => {
    const seen = { true: 0, false: 0 };
    for (let seed = 0; seed < 320; seed++) {
      const table = { ...mixed(seed, kind, { agents: [2, 4], items: [1, 3] }), lexicographic: false };
      const allocation = randomAllocation(seed, table);
      const layout = layoutOf(table);
      const outcome = exactRates(layout, holdingsOf(layout, allocation));
      if (outcome.type !== "rates") continue;
      const random = sequence(seed);
      const i = random.int(0, layout.n - 1);
      const nudge = random.pick([2, 10, 30]);
      const factor = `${10n ** BigInt(nudge) + random.pick([1n, -1n])}/${10n ** BigInt(nudge)}`;
      const good = namedRates(layout, outcome.rates);
      const changed = namedRates(layout, outcome.rates.with(i, outcome.rates[i].mul(factor)));
      const check = (assignments, list) =>
        judgeTwice(table, assignments, { po: list }).properties.po.status === "holds";
      expect(check(allocation, good)).toBe(true);
      for (const [assignments, list] of [
        [allocation, changed],
        [randomAllocation(seed + 1, table), good],
      ]) {
        const truth = ratesProve(table, assignments, list);
        expect(check(assignments, list), `seed ${seed}`).toBe(truth);
        seen[truth]++;
      }
      if (allocation.length === 0) continue;
      expect([check(allocation.slice(1), good), check([...allocation, allocation[0]], good)]).toEqual([
        false,
        false,
      ]);
    }
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(40);
  });

  test.each(["bivalued", "lexicographic"])(
    "on %s tables some levels are accepted exactly when PO holds",
    (family) => {
      const seen = new Set();
      for (let seed = 0; seed < 100; seed++) {
        const more = family === "lexicographic" && { zeros: seed & 1, forbidden: seed & 2, crews: seed & 8 };
        const table = randomTable(seed, {
          kind,
          family,
          agents: [2, 3],
          items: [2, 3],
          quantities: seed & 4,
          ...more,
        });
        const allocation = randomAllocation(seed, table);
        const counted = allocation.filter(({ agent, item }) => table.values[index(agent)][index(item)] > 0);
        if (counted.length > 4) continue;
        const { po } = judge(table, allocation);
        const accepted = (list) => checkCertificate(table, allocation, levels(counted, list)).valid;
        expect(lists(counted.length, counted.length).some(accepted), `seed ${seed}`).toBe(po);
        seen.add(po);
      }
      expect(seen.size).toBe(2);
    },
  );

  test("an equilibrium is PO, and with pEF1 it is EF1", () => {
    const seen = new Set();
    for (let seed = 0; seed < 60; seed++) {
      const options = { kind, family: "bivalued", agents: [2, 3], items: [2, 3] };
      const table = randomTable(seed, {
        ...options,
        zeros: seed & 1,
        forbidden: seed & 2,
        weights: seed & 4,
      });
      for (const allocation of allocations(table)) {
        const own = allocation.map(({ agent, item }) => ({
          item,
          price: String(table.values[index(agent)][index(item)]),
        }));
        const { equilibrium, pef1 } = checkPrices(table, allocation, own);
        const truth = judge(table, allocation);
        expect(equilibrium.valid || !ratesProve(table, allocation, rates(1, 1, 1).rates)).toBe(true);
        expect(truth.po || !equilibrium.valid).toBe(true);
        expect(truth.ef1 || !(equilibrium.valid && pef1.valid)).toBe(true);
        seen.add(`${equilibrium.valid} ${pef1.valid}`);
      }
    }
    expect(seen.size).toBe(4);
  });
});

test.each(DOMINATED)("no levels prove a dominated allocation with %s", (name, table, holders) => {
  const reason = name === "a zero move" ? /helps one agent and harms nobody/ : /prove nothing/;
  const allocation = held(holders);
  expect(judge(table, allocation).po).toBe(false);
  for (const list of lists(holders.length, holders.length))
    expect(checkCertificate(table, allocation, levels(allocation, list)).reason).toMatch(reason);
});

test("rates of 5,000 digits are told apart by the last", () => {
  const table = {
    values: [
      [1, 1],
      [1, 1],
    ],
  };
  const long = "7".repeat(5000);
  expect(checkCertificate(table, held([0, 1]), rates(`${long}/3`, `${long}0/30`))).toEqual({ valid: true });
  expect(checkCertificate(table, held([0, 1]), rates(`${long}/3`, `${long}1/30`))).toEqual({
    valid: false,
    reason: '"agent 2" holds "item 2", but rate × value is lower for "agent 1".',
  });
});

const TABLE = {
  values: [
    [1, 2],
    [2, 1],
  ],
};
const GOOD = held([0, 1]);

test.each([
  [null, /is null, where an object/],
  [{ type: "trust me" }, /type is "trust me"/],
  [{ type: "rates" }, /"rates" is undefined, where a list/],
  [{ type: "rates", rates: [1, 1] }, /An entry of "rates" is 1/],
  [rates("1"), /"agent 2" has no rate/],
  [rates("1", "1", "1"), /"agent 3" is not among/],
  [{ type: "rates", rates: [...rates("1").rates, ...rates("1", "1").rates] }, /two rates/],
  [rates("0", "0"), /must be positive/],
  [rates("-1", "-1"), /from 0 up/],
  [rates("1", "1/0"), /from 0 up/],
  [rates("1", "1e999999999"), /too many digits/],
  [levels(GOOD, [0, null]), /has no level/],
  [levels(GOOD, [0, "0"]), /not a whole number/],
  [levels([...GOOD, GOOD[0]], [0, 0, 1]), /two levels/],
  [levels([...GOOD, ...held([1])], [0, 0, 0]), /do not hold/],
])("the certificate %j is invalid, and leaves PO undecided", (certificate, reason) => {
  expect(checkCertificate(TABLE, GOOD, certificate).reason).toMatch(reason);
  expect(verify(TABLE, GOOD, { po: certificate }).properties.po).toEqual({ status: "undecided" });
});

test("a certificate holds for its table, and not for one with a changed value", () => {
  for (const certificate of [rates("1", "1.5"), levels(GOOD, [-3, 7])]) {
    expect(verify(TABLE, GOOD, { po: certificate }).properties.po).toEqual({ status: "holds", certificate });
    expect(
      checkCertificate(
        {
          values: [
            [4, 2],
            [2, 1],
          ],
        },
        GOOD,
        certificate,
      ).valid,
    ).toBe(false);
  }
  expect(checkCertificate({ ...TABLE, lexicographic: true }, GOOD, rates("1", "1")).reason).toMatch(
    /only orders/,
  );
});

test("prices are checked against values, and spending against weights", () => {
  const table = {
    values: [
      [1, 1, 1],
      [1, 1, 1],
    ],
  };
  const allocation = held([0, 0, 0]);
  expect(checkPrices(table, allocation, prices(2, 2, 2))).toEqual({
    equilibrium: { valid: true },
    pef1: {
      valid: false,
      reason: 'Without its dearest item, the bundle of "agent 1" is still dearer than that of "agent 2".',
    },
  });
  expect(checkPrices(table, allocation, prices(2, 2, 3)).equilibrium.reason).toMatch(/"item 3".*differs/);
  expect(checkPrices(table, allocation, prices(0, 0, 0)).equilibrium.reason).toMatch(/only one is 0/);
  expect(checkPrices(table, allocation, prices(2, 2)).pef1.reason).toMatch(/"item 3" has no price/);
  expect(checkPrices(table, held([0, 0, 1]), prices(1, 1, 1)).pef1.valid).toBe(true);
  expect(checkPrices({ ...table, weights: [1, 2] }, held([0, 0, 1]), prices(1, 1, 1)).pef1.valid).toBe(false);
  expect(() => checkPrices({ ...table, crews: [2, 1, 1] }, allocation, [])).toThrow(/crews/);
});
