import { rulesOf } from "@evenhand/core";
import { legalAllocations, randomRuledTable, sequence, signedCosts } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { checkCertificate, checkGap, verify } from "../src/index.js";

const COUNT = Number(process.env.TABLES ?? 150);
const number = (text) => text.split("/").reduce((a, b) => a / b) * 1;

test("no trade saves more than any bound says, and one that proves Pareto optimality is right", () => {
  const seen = { holds: 0, undecided: 0 };
  for (let seed = 0; seed < COUNT; seed++) {
    const table = randomRuledTable(seed);
    const all = legalAllocations(table).map((assignments) => ({
      assignments,
      costs: signedCosts(table, assignments).map(number),
    }));
    if (all.length === 0) continue;
    const { int, chance } = sequence(seed);
    const total = ({ costs }) => costs.reduce((a, b) => a + b);
    const own = chance(0.5) ? all.toSorted((a, b) => total(a) - total(b))[0] : all[int(0, all.length - 1)];
    const harmless = all.filter(({ costs }) => costs.every((cost, i) => cost <= own.costs[i]));
    const saving = total(own) - Math.min(...harmless.map(total));
    const sign = table.kind === "chores" ? 1 : -1;
    for (let trial = 0; trial < 10; trial++) {
      const rates = table.agents.map((agent) => ({
        agent,
        rate: trial < 3 ? "1" : `${int(1, 9)}/${int(1, 4)}`,
      }));
      // An item's price is near its lowest cost, so that some bounds are tight.
      const places = table.items.map((item, k) => {
        const costs = table.values.flatMap((row) => (row[k] === null ? [] : [sign * number(String(row[k]))]));
        return { item, multiplier: String(-Math.round(Math.min(...costs, 1e6)) + (trial % 2) * int(-1, 1)) };
      });
      const ruled = rulesOf(table).flatMap((_, rule) =>
        trial > 5 && chance(0.4) ? [{ rule, agent: table.agents[0], multiplier: String(int(-3, 3)) }] : [],
      );
      const { status, gap, certificate } = verify(table, own.assignments, {
        po: { type: "bound", rates, multipliers: [...places, ...ruled] },
      }).properties.po;
      if (!gap && !certificate) continue;
      seen[status]++;
      expect(number(gap?.most ?? "0"), JSON.stringify(table)).toBeGreaterThanOrEqual(saving - 1e-9);
    }
  }
  expect(Math.min(seen.holds, seen.undecided)).toBeGreaterThan(COUNT / 5);
});

// Swapping the two chores would save Ann 3 and Bo 2.
const table = {
  agents: ["Ann", "Bo"],
  items: ["mop", "bins"],
  values: [
    [4, 1],
    [1, 3],
  ],
  rules: [{ min: 1 }],
};
const swapped = [
  { agent: "Ann", item: "mop" },
  { agent: "Bo", item: "bins" },
];
const rates = (...list) => list.map((rate, i) => ({ agent: table.agents[i], rate }));
const prices = (...list) => list.map((multiplier, k) => ({ item: table.items[k], multiplier }));
const certificate = { type: "bound", rates: rates("1", "1"), multipliers: prices("-1", "-1") };

test("a bound's gap is stated in the table's units, whatever the scale of the rates", () => {
  for (const po of [
    certificate,
    { type: "bound", rates: rates("1/7", "1/7"), multipliers: prices("-1/7", "-1/7") },
  ])
    expect(verify(table, swapped, { po }).properties.po).toEqual({
      status: "undecided",
      gap: { most: "5", of: "7", certificate: po },
    });
  expect(checkGap(table, swapped, { most: "6", of: "7", certificate })).toEqual({ valid: true });
  expect(checkCertificate(table, swapped, certificate).reason).toContain("saves 5");
});

test.each([
  ["too small a gap", { most: "4" }, "saves 5"],
  ["too large a whole", { of: "70" }, '"of" is 7'],
  ["a rate of 0", { certificate: { ...certificate, rates: rates("0", "1") } }, "must be positive"],
  ["a missing rate", { certificate: { ...certificate, rates: rates("1") } }, "has no rate"],
  [
    "prices that are too high",
    { most: "0", certificate: { ...certificate, multipliers: prices("-4", "-3") } },
    "saves 5",
  ],
  [
    "a multiplier on a side that is open",
    { certificate: { ...certificate, multipliers: [{ rule: 0, agent: "Ann", multiplier: "1" }] } },
    "has no maximum",
  ],
  [
    "a rule that is not there",
    { certificate: { ...certificate, multipliers: [{ rule: 1, agent: "Ann", multiplier: "-1" }] } },
    "no rule 1",
  ],
  ["another type", { certificate: { ...certificate, type: "rates" } }, 'not "bound"'],
])("rejects %s", (_, forged, reason) => {
  expect(checkGap(table, swapped, { most: "5", of: "7", certificate, ...forged }).reason).toContain(reason);
});

test("an allocation that breaks a rule has no gap", () => {
  const greedy = swapped.map(({ item }) => ({ agent: "Ann", item }));
  expect(verify(table, greedy, { po: certificate }).properties.po).toEqual({ status: "undecided" });
});

test("with payments the rates must be equal, and only the table's unit is too little", () => {
  // Bo's unit is 10 and Ann's 3, but passing the item on gains 1 in all.
  const money = {
    kind: "goods",
    agents: ["Ann", "Bo"],
    items: ["vase"],
    values: [[9], [10]],
    payments: true,
  };
  const held = {
    assignments: [{ agent: "Ann", item: "vase" }],
    agents: [
      { name: "Ann", payment: "-5" },
      { name: "Bo", payment: "5" },
    ],
  };
  const bound = { type: "bound", rates: rates("1", "1"), multipliers: [{ item: "vase", multiplier: "10" }] };
  expect(verify(money, held, { po: bound }).properties.po.gap).toMatchObject({ most: "1", of: "9" });
  expect(checkCertificate(money, held, { ...bound, rates: rates("2", "1") }).reason).toContain(
    "must be equal",
  );
});
