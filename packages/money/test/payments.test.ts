import {
  fairPayments,
  judgePayments,
  leastCost,
  legalAllocations,
  randomRuledTable,
  totalCost,
} from "@evenhand/oracle";
import { checkCertificate, checkPayments } from "@evenhand/verify";
import { expect, test } from "vitest";
import { payments, paymentsFor } from "../src/index.js";

const paid = ({ agents }) => agents.map(({ payment }) => payment);
const holders = ({ assignments }) => assignments.map(({ agent, item }) => `${agent}: ${item}`);
const estate = {
  kind: "goods",
  values: [
    [18000, 2000],
    [16000, 800],
    [15000, 1200],
  ],
  cash: 6000,
};

test("the heir who values both most takes them, and pays in", () => {
  const settled = payments(estate);
  expect(holders(settled)).toEqual(["agent 1: item 1", "agent 1: item 2"]);
  expect(paid(settled)).toEqual(["-34000/3", "26000/3", "26000/3"]);
});

test("rent leaves both equally well off", () => {
  const settled = payments({
    values: [
      [700, 300],
      [500, 500],
    ],
    rent: 1000,
  });
  expect([holders(settled), paid(settled)]).toEqual([
    ["agent 1: item 1", "agent 2: item 2"],
    ["-600", "-400"],
  ]);
});

test("who does the one chore is paid for it, also if the table does not say that it is money", () => {
  const settled = payments({ values: [[10], [30]] });
  expect([holders(settled), paid(settled)]).toEqual([["agent 1: item 1"], ["5", "-5"]]);
});

test("seeded tables agree with exhaustive search", () => {
  const maybe = [
    "zeros",
    "forbidden",
    "quantities",
    "crews",
    "scaled",
    "limits",
    "groups",
    "must",
    "ranges",
    "even",
    "kept",
  ];
  const tables = Array.from({ length: 250 }, (_, seed) =>
    randomRuledTable(seed, { always: ["money"], maybe }),
  );
  const possible = tables.filter((table) => legalAllocations(table).length > 0);
  expect(possible.length).toBeGreaterThan(150);
  for (const table of possible) {
    const { assignments, agents, certificate } = payments(table);
    const where = JSON.stringify(table);
    expect(totalCost(table, assignments), where).toBe(leastCost(table));
    expect(paid({ agents }), where).toEqual(fairPayments(table, assignments));
    expect(judgePayments(table, assignments, paid({ agents })), where).toEqual({ balanced: true, ef: true });
    expect(
      [checkCertificate(table, assignments, certificate), checkPayments(table, assignments, agents)],
      where,
    ).toEqual([{ valid: true }, { valid: true }]);
  }
  const impossible = tables.filter((table) => !possible.includes(table)).map((table) => payments(table));
  expect(new Set(impossible.map(({ shortage, agents }) => `${shortage.type} ${agents}`))).toEqual(
    new Set(["shortage undefined"]),
  );
});

test("no payments mend a division that a swap would improve", () => {
  const swapped = [
    { agent: "agent 1", item: "item 2" },
    { agent: "agent 2", item: "item 1" },
  ];
  expect(
    paymentsFor(
      {
        values: [
          [700, 300],
          [500, 500],
        ],
        rent: 1000,
      },
      swapped,
    ),
  ).toBeUndefined();
});

test("an incomplete division is refused", () => {
  expect(() => paymentsFor(estate, [])).toThrow(/complete/);
});

test("a result's payments are among those whom it did not leave out", () => {
  const result = { assignments: [{ agent: "agent 1", item: "item 1" }], input: { without: ["agent 3"] } };
  expect(paymentsFor({ values: [[10], [30], [1]] }, result)).toEqual([
    { name: "agent 1", payment: "5" },
    { name: "agent 2", payment: "-5" },
  ]);
});
