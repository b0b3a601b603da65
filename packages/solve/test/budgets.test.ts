import {
  bestSettlement,
  hasAffordableImprovement,
  leastCost,
  legalAllocations,
  measureSettlement,
  randomRuledTable,
  sequence,
} from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { audit, outcome, solve } from "../src/index.js";
import { compare, expectCleanAudit, quotient } from "./truth.js";

const COUNT = Number(process.env.TABLES ?? 80);
const FIRST = Number(process.env.FIRST_SEED ?? 0);
const paid = ({ agents }) => agents.map(({ payment }) => payment);
const held = ({ assignments }) => assignments.map(({ agent, item }) => `${agent} ${item}`);
const budget = (name, max) => ({ of: "payment", agents: [name], max });
const rooms = (...rules) => ({
  agents: ["A", "B"],
  items: ["first", "second"],
  values: [
    [700, 300],
    [500, 500],
  ],
  rent: 1000,
  rules,
});
const twoGoods = {
  kind: "goods",
  agents: ["A", "B"],
  values: [
    [60, 60],
    [50, 50],
  ],
  payments: true,
  rules: [budget("A", 0)],
};

describe("worked examples", () => {
  test("an heir with half takes both things, and the others get a quarter each", async () => {
    const values = [
      [18000, 2000],
      [16000, 800],
      [15000, 1200],
    ];
    const result = await solve({ kind: "goods", values, weights: ["1/2", "1/4", "1/4"], cash: 6000 });
    expect([held(result), paid(result), outcome(result), result.compromise]).toEqual([
      ["agent 1 item 1", "agent 1 item 2"],
      ["-7000", "6500", "6500"],
      "holds",
      undefined,
    ]);
  });

  test("a budget moves the rent", async () => {
    const result = await solve(rooms(budget("A", 550)));
    expect([held(result), paid(result), outcome(result)]).toEqual([
      ["A first", "B second"],
      ["-550", "-450"],
      "holds",
    ]);
    expect(result.compromise).toEqual({
      cost: "0",
      basis: "search",
      binding: [{ name: "A", wouldPay: "600" }],
    });
  });

  test("a budget that is too small leaves the least envy, and says what would be enough", async () => {
    const result = await solve(rooms(budget("A", 450)));
    expect([held(result), paid(result), outcome(result)]).toEqual([
      ["A first", "B second"],
      ["-450", "-550"],
      "fails",
    ]);
    expect(result.properties.ef.witness).toMatchObject({ agent: "B", own: "-50", other: "50" });
    expect([result.impossible.what, result.compromise.enough]).toEqual([
      "fairness",
      [{ name: "A", budget: "500" }],
    ]);
  });

  test("a budget may cost worth", async () => {
    const result = await solve(twoGoods);
    expect([result.assignments.map(({ agent }) => agent), paid(result), outcome(result)]).toEqual([
      ["A", "B"],
      ["0", "0"],
      "holds",
    ]);
    expect([result.compromise.cost, result.properties.po]).toEqual([
      "10",
      { status: "holds", basis: "search" },
    ]);
  });

  test("budgets below the rent cannot be kept", async () => {
    const result = await solve(rooms({ of: "payment", max: 400 }));
    expect([outcome(result), result.impossible.what, result.properties.rules.status]).toEqual([
      "fails",
      "rules",
      "fails",
    ]);
    expect(result.compromise.enough.map((each) => each.budget)).toEqual(["500", "500"]);
  });

  test("a couple get the same room, at the same rent", async () => {
    const result = await solve({
      agents: ["Ann", "Bo", "Cy", "Di"],
      items: ["double", "attic", "box"],
      crews: [2, 1, 1],
      values: [
        [500, 600, 300],
        [400, 500, 400],
        [700, 500, 300],
        [600, 400, 400],
      ],
      rent: 1600,
      rules: [{ per: "item", agents: ["Ann", "Bo"], together: true }],
    });
    expect([held(result), outcome(result)]).toEqual([
      ["Ann double", "Bo double", "Cy attic", "Di box"],
      "holds",
    ]);
    expect(paid(result)[0]).toBe(paid(result)[1]);
  });
});

describe("forgeries", () => {
  const forged = async (table, change) => {
    const file = structuredClone(await solve(table));
    change(file);
    const audited = await audit(table, file);
    expect(outcome(audited)).not.toBe("holds");
    return [...audited.falseClaims, ...audited.unconfirmedClaims].join("\n");
  };
  const pay = (file, ...payments) => {
    for (const [i, payment] of payments.entries()) file.agents[i].payment = payment;
  };

  test("payments beyond a budget", async () => {
    expect(await forged(rooms(budget("A", 550)), (file) => pay(file, "-600", "-400"))).toContain(
      "keeping the rules holds, but it fails",
    );
  });

  test("equal payments where the shares are not", async () => {
    const table = { kind: "goods", values: [[90], [90]], weights: [2, 1], payments: true };
    const halves = (file) => pay(file, ...file.agents.map(({ value }) => (value === "90" ? "-45" : "45")));
    expect(await forged(table, halves)).toContain("envy-freeness holds, but it fails");
  });

  test("a cost that would excuse waste", async () => {
    const wasteful = await solve(twoGoods);
    const audited = await audit(
      { ...twoGoods, rules: [budget("A", 500)] },
      { ...wasteful, rules: undefined },
    );
    expect([outcome(audited), audited.compromise, audited.properties.po.status]).toEqual([
      "fails",
      undefined,
      "fails",
    ]);
    expect(audited.falseClaims.join()).toContain("there is a division with less envy, or with more worth");
  });

  test("a false cost, false budgets, and more envy than need be", async () => {
    expect(await forged(twoGoods, (file) => Object.assign(file.compromise, { cost: "5" }))).toContain(
      "gives up 10",
    );
    expect(await forged(twoGoods, (file) => Object.assign(file.compromise, { binding: [] }))).toContain(
      "other figures",
    );
    expect(await forged(rooms(budget("A", 450)), (file) => pay(file, "-400", "-600"))).toContain(
      "other payments",
    );
  });

  test("the claim that nothing is affordable", async () => {
    const claim = (file) => Object.assign(file, { impossible: { what: "fairness", basis: "search" } });
    expect(await forged(rooms(budget("A", 550)), claim)).toContain("but there is one");
  });
});

describe("against exhaustive search", () => {
  const maybe = [
    "zeros",
    "forbidden",
    "weights",
    "quantities",
    "crews",
    "limits",
    "groups",
    "must",
    "teams",
    "hours",
    "together",
  ];
  const ruled = (always) => (seed) =>
    randomRuledTable(seed, {
      always,
      maybe: seed % 2 ? maybe : ["weights"],
      agents: [2, seed % 10 ? 3 : 4],
      items: [2, seed % 10 ? 4 : 2],
    });
  const rented = (seed) => {
    const { int, chance } = sequence(seed);
    const agents = ["A", "B", "C"];
    const rules = agents.filter(() => chance(0.7)).map((name) => budget(name, int(2, 9)));
    return { kind: "goods", agents, values: agents.map(() => agents.map(() => int(0, 12))), rent: 18, rules };
  };

  test.each([
    ["budgets", ruled(["money", "budgets"]), ["envy-free", "costly", "envious"]],
    ["shares", ruled(["money", "weights", "limits"]), ["envy-free"]],
    [
      "shares of rooms",
      (seed) => ({ ...rented(seed), weights: [3, 2, 2], rules: [] }),
      ["envy-free", "envious"],
    ],
    [
      "ties",
      (seed) =>
        randomRuledTable(seed, {
          always: ["money", "limits", "forbidden"],
          maybe: ["must"],
          family: "bivalued",
          agents: [3, 3],
          items: [3, 4],
        }),
      ["envy-free"],
    ],
    ["rents", rented, ["envy-free", "envious", "unaffordable"]],
  ])("%s", async (_, tableFor, kinds) => {
    const seen = new Set();
    for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
      const table = tableFor(seed);
      if (legalAllocations(table).length === 0) continue;
      const where = `seed ${seed}: ${JSON.stringify(table)}`;
      const result = await solve(table, { seed });
      const { more, ...best } = bestSettlement(table);
      const { compromise, assignments } = result;
      const kind =
        best.envy === undefined
          ? "unaffordable"
          : best.envy !== "0"
            ? "envious"
            : compromise?.cost > "0"
              ? "costly"
              : "envy-free";
      seen.add(kind);
      const impossible = { unaffordable: "rules", envious: "fairness" }[kind];
      expect([outcome(result), result.impossible?.what], where).toEqual([
        impossible ? "fails" : "holds",
        impossible,
      ]);

      if (kind !== "unaffordable") {
        expect(measureSettlement(table, assignments, paid(result)), where).toEqual(best);
        const isWasteful = hasAffordableImprovement(table, assignments, paid(result));
        expect(result.properties.po.status, where).toBe(isWasteful ? "fails" : "holds");
        const [[a, b], [c, d]] = [leastCost(table), best.worth].map(quotient);
        expect(compare(quotient(compromise?.cost ?? 0), [-a * d - c * b, b * d]), where).toBe(0);
      }
      const raised = compromise?.enough?.map(({ name, budget }) => {
        const [[a, b], [c, d]] = [
          budget,
          table.rules.find((rule) => rule.of === "payment" && rule.agents[0] === name).max * 2,
        ].map(quotient);
        return [2n * a * d - c * b, 2n * b * d];
      });
      const most = raised?.sort(compare).at(-1);
      expect(more === undefined || more === "0" ? most : compare(most, quotient(more)), where).toBe(
        more === undefined || more === "0" ? undefined : 0,
      );
      await expectCleanAudit(table, result);
    }
    expect([...seen]).toEqual(expect.arrayContaining(kinds));
  });
});
