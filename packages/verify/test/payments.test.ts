import {
  fairPayments,
  judgePayments,
  leastCost,
  legalAllocations,
  randomRuledTable,
  sequence,
  totalCost,
} from "@evenhand/oracle";
import { expect, test } from "vitest";
import { checkCertificate, checkPayments, checkWitness, verify } from "../src/index.js";
import { held, judgeTwice, rates } from "./support.js";

const paying = (...list) => list.map((payment, i) => ({ name: `agent ${i + 1}`, payment }));
const shifted = (payment, by) => {
  const [top, bottom = 1n] = payment.split("/").map(BigInt);
  return `${top * 10n ** 20n + by * bottom}/${bottom * 10n ** 20n}`;
};

test("payments are judged as their definition has it, fair or forged", () => {
  const seen = new Set();
  for (let seed = 0; seed < 80; seed++) {
    const maybe = ["zeros", "forbidden", "quantities", "crews", "scaled", "limits", "groups", "must"];
    const table = randomRuledTable(seed, { agents: [2, 3], items: [2, 4], always: ["money"], maybe });
    const least = leastCost(table);
    const cheapest = legalAllocations(table).filter((allocation) => totalCost(table, allocation) === least);
    for (const allocation of cheapest.slice(0, 1)) {
      const fair = fairPayments(table, allocation);
      const by = sequence(seed).pick([1n, -1n, 10n ** 20n]);
      const unbalanced = fair.with(0, shifted(fair[0], by));
      for (const list of [fair, unbalanced, unbalanced.with(1, shifted(fair[1], -by))]) {
        const { balanced, ef } = judgePayments(table, allocation, list);
        const { status } = judgeTwice(table, allocation, { payments: paying(...list) }).properties.ef;
        expect(status, `seed ${seed}`).toBe(balanced ? (ef ? "holds" : "fails") : "undecided");
        expect(checkPayments(table, allocation, paying(...list)).valid).toBe(balanced && ef);
        seen.add(status);
      }
    }
  }
  expect(seen.size).toBe(3);
});

const ROOMS = {
  kind: "goods",
  rent: 1000,
  values: [
    [700, 300],
    [500, 500],
  ],
};
const result = (...payments) => ({
  assignments: held([0, 1]),
  agents: paying(...payments),
  properties: { po: { certificate: rates(1, 1) } },
});

test("a result's own payments are checked, and stated again", () => {
  const { properties, agents } = verify(ROOMS, result("-600", "-400"));
  expect([properties.ef.status, properties.po.status]).toEqual(["holds", "holds"]);
  expect(agents[0]).toEqual({ name: "agent 1", value: "700", payment: "-600" });
  const { witness } = verify(ROOMS, result("-750", "-250")).properties.ef;
  expect(witness).toEqual({ type: "envy", agent: "agent 1", envies: "agent 2", own: "-50", other: "50" });
  expect(checkWitness(ROOMS, result("-750", "-250"), "ef", witness)).toEqual({ valid: true });
  expect(checkWitness(ROOMS, result("-600", "-400"), "ef", witness).valid).toBe(false);
});

test.each([
  [["-600", "-399.99"], "The payments add up to -99999/100, not to -1000."],
  [["-1000"], '"agent 2" has no payment.'],
  [["-600", null], 'The payment of "agent 2" is null, where a number should stand.'],
])("with the payments %j nothing is claimed", (payments, reason) => {
  expect(checkPayments(ROOMS, result(...payments))).toEqual({ valid: false, reason });
  const { ef, po } = verify(ROOMS, result(...payments)).properties;
  expect([ef.status, po.status]).toEqual(["undecided", "undecided"]);
});

test("with money, only equal rates certify, and any trade that raises the total refutes", () => {
  const table = { values: [[10], [30]] };
  expect(checkCertificate(table, held([1]), rates(3, 1)).valid).toBe(true);
  expect(checkCertificate({ ...table, payments: true }, held([1]), rates(3, 1)).reason).toMatch(
    /must be equal/,
  );
  const trade = (from, to, changes) => ({
    type: "trade",
    moves: [{ from, to, item: "item 1", count: 1 }],
    changes,
  });
  const gain = trade("agent 2", "agent 1", [
    { agent: "agent 1", before: "0", after: "10" },
    { agent: "agent 2", before: "30", after: "0" },
  ]);
  expect(checkWitness({ ...table, payments: true }, held([1]), "po", gain)).toEqual({ valid: true });
  expect(
    checkWitness({ ...table, payments: true }, held([0]), "po", trade("agent 1", "agent 2", [])).reason,
  ).toMatch(/does not raise/);
  expect(checkPayments(table, held([0]), paying("5", "-5")).reason).toBe("The table has no payments.");
});
