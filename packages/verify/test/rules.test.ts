import {
  judgeUnderRules,
  legalAllocations,
  randomAllocation,
  randomRuledTable,
  sequence,
  signedCosts,
} from "@evenhand/oracle";
import { expect, test } from "vitest";
import { checkWitness, verify } from "../src/index.js";
import { held, judgeTwice, spoil } from "./support.js";

const ones = (n, m) => Array.from({ length: n }, () => new Array(m).fill(1));
const negated = (amount) => (amount === "0" ? amount : `-${amount}`.replace("--", ""));

test("completeness, rules and envy agree with their definitions", () => {
  const seen = new Set();
  for (let seed = 0; seed < 240; seed++) {
    const table = randomRuledTable(seed, {
      agents: [2, 3],
      always: [["limits", "groups", "must", "history", "done", "hours"][seed % 6]],
    });
    const legal = legalAllocations(table);
    const random = sequence(seed);
    const others = [randomAllocation(seed, table), spoil(seed, table, legal[0] ?? [])];
    for (const allocation of others) {
      const { complete, rules } = judgeTwice(table, allocation).properties;
      const truth = judgeUnderRules(table, allocation);
      expect(complete.status === "holds", `seed ${seed}`).toBe(truth.complete);
      expect(truth.complete && rules?.status !== "fails", `seed ${seed}`).toBe(truth.legal);
      seen.add(`rules ${rules?.status}`);
    }
    for (const allocation of legal.length > 0 ? [random.pick(legal), random.pick(legal)] : []) {
      const { properties, agents } = judgeTwice(table, allocation);
      const truth = judgeUnderRules(table, allocation);
      const { ef1 } = properties;
      const envy =
        ef1.status === "fails" ? "envious" : ef1.excused || ef1.strong === false ? "excused" : "plain";
      const isPlain = ({ status, strong }) => strong ?? status === "holds";
      expect([envy, isPlain(properties.ef), isPlain(properties.efx)], `seed ${seed}`).toEqual([
        truth.envy,
        truth.ef,
        truth.efx,
      ]);
      const costs = signedCosts(table, allocation);
      expect(agents.map(({ value }) => value)).toEqual(table.kind === "chores" ? costs : costs.map(negated));
      const failed = Object.entries(properties).filter(([, { witness }]) => witness);
      expect(
        failed.filter(([name, { witness }]) => !checkWitness(table, allocation, name, witness).valid),
      ).toEqual([]);
      for (const kind of [envy, ...(ef1.excused ?? []).map(({ reason }) => reason)]) seen.add(kind);
    }
  }
  expect([...seen].sort().join()).toBe(
    "envious,excused,forbidden,limits,pinned,plain,rules fails,rules holds,rules undefined",
  );
});

test("a broken rule is named with its count, and a false account of it is rejected", () => {
  const table = {
    values: ones(2, 3),
    hours: [2, 4, 4],
    rules: [
      { max: 2 },
      { of: "hours", max: 9 },
      { per: "item", agents: ["agent 2"], items: ["item 1"], min: 1 },
    ],
  };
  const { properties } = verify(table, held([0, 0, 0]));
  expect(Object.keys(properties)).toEqual(["complete", "rules", "ef", "efx", "ef1", "po"]);
  const { witness } = properties.rules;
  expect(witness.broken).toEqual([
    { rule: 0, agent: "agent 1", count: "3", max: "2" },
    { rule: 1, agent: "agent 1", count: "10", max: "9" },
    { rule: 2, item: "item 1", count: "0", min: "1" },
  ]);
  const reason = (change) =>
    checkWitness(table, held([0, 0, 0]), "rules", {
      type: "rules",
      broken: [{ ...witness.broken[0], ...change }],
    }).reason;
  expect(checkWitness(table, held([0, 0, 0]), "rules", witness)).toEqual({ valid: true });
  expect(reason({ agent: "agent 2" })).toBe('Rule 0 for "agent 2" is kept.');
  expect(reason({ count: "4" })).toMatch(/is 3, not "4"/);
  expect(reason({ max: "1" })).toMatch(/is 2, not "1"/);
  expect(reason({ min: "5" })).toMatch(/keeps its "min"/);
  expect(reason({ rule: 2 })).toMatch(/no rule 2 for "agent 1"/);
  expect(checkWitness(table, [], "rules", { type: "rules", broken: [] }).valid).toBe(false);
});

test("optional places are not unassigned, and needed ones are", () => {
  const rules = [
    { per: "item", items: ["item 1"], min: 0, max: 1 },
    { per: "item", items: ["item 2"], min: 2, max: 3 },
  ];
  const table = { values: ones(3, 2), rules };
  const second = [1, 2].map((i) => ({ agent: `agent ${i}`, item: "item 2" }));
  expect(verify(table, second)).toMatchObject({
    properties: { complete: { status: "holds" } },
    unassigned: [],
  });
  expect(verify(table, second.slice(1)).unassigned).toEqual([{ item: "item 2", count: 1 }]);
});

test.each([
  [
    "limits",
    {
      rules: [
        { agents: ["agent 2"], max: 3 },
        { agents: ["agent 1"], max: 1 },
      ],
    },
    [1],
  ],
  ["forbidden", { rules: [{ agents: ["agent 1"], items: ["item 2", "item 3", "item 4"], max: 0 }] }, [0]],
  ["pinned", { kept: [{ agent: "agent 2", item: "item 4" }] }, [0]],
])("one chore against three is excused as %s, with the rule that does it", (reason, terms, rules) => {
  const table = { values: ones(2, 4), ...terms };
  const { ef, ef1 } = verify(table, held([0, 1, 1, 1])).properties;
  expect(ef1).toEqual({
    status: "holds",
    restricted: true,
    excused: [{ agent: "agent 2", envies: "agent 1", reason, rules }],
  });
  const witness = { ...ef.witness, item: "item 2" };
  expect(checkWitness(table, held([0, 1, 1, 1]), "efx", witness).valid).toBe(true);
  expect(checkWitness(table, held([0, 1, 1, 1]), "ef1", witness).reason).toMatch(/rules excuse/);
});

test("equal counts excuse nothing", () => {
  const row = [10, 10, 21, 22];
  const table = { kind: "goods", values: [row, [0, 1, 6, 8]], rules: [{ min: 2, max: 2 }] };
  expect(verify(table, held([0, 0, 1, 1])).properties.ef1.witness).toMatchObject({
    own: "20",
    other: "43",
    item: "item 4",
  });
  expect(verify(table, held([0, 1, 0, 1])).properties.ef1).toEqual({ status: "holds" });
});

test("only the first 1,000 excused pairs are listed, and all are counted", () => {
  const agents = Array.from({ length: 80 }, (_, i) => `agent ${i + 1}`);
  const table = { values: ones(80, 1), quantities: [160], rules: [{ agents: agents.slice(40), max: 1 }] };
  const { ef1 } = judgeTwice(
    table,
    agents.map((agent, i) => ({ agent, item: "item 1", count: i < 40 ? 3 : 1 })),
  ).properties;
  expect([ef1.excused.length, ef1.excusedPairs]).toEqual([1000, 1600]);
});

test("past work counts on both sides, and is never what is dropped", () => {
  const table = { values: ones(2, 4), done: [3, 0] };
  expect(verify(table, held([0, 0, 1, 1])).properties.ef1.witness).toMatchObject({
    agent: "agent 1",
    own: "5",
    other: "2",
  });
  expect(verify(table, held([0, 1, 1, 1])).properties.ef1.status).toBe("holds");
  expect(verify({ ...table, done: [9, 0] }, held([1, 1, 1, 1])).properties.ef1.status).toBe("holds");
});

test("a trade must end in a legal allocation, and may change a crew within its range", () => {
  const values = [
    [0, 1],
    [1, 1],
  ];
  const changes = [
    { agent: "agent 1", before: "1", after: "1" },
    { agent: "agent 2", before: "1", after: "0" },
  ];
  const trade = {
    type: "trade",
    moves: [{ from: "agent 2", to: "agent 1", item: "item 1", count: 1 }],
    changes,
  };
  const check = (rules, witness) => checkWitness({ values, rules }, held([1, 0]), "po", witness);
  expect(check([{ agents: ["agent 2"], max: 1 }], trade)).toEqual({ valid: true });
  expect(check([{ max: 1 }], trade).reason).toBe(
    'After the trade, the allocation breaks rule 0 for "agent 1".',
  );

  const emptied = { type: "trade", moves: [{ ...trade.moves[0], to: "" }], changes: changes.slice(1) };
  expect(check([{ per: "item", min: 0, max: 1 }], emptied)).toEqual({ valid: true });
  expect(check([{ per: "item", min: 1, max: 2 }], emptied).reason).toMatch(/not complete/);
  expect(check([], emptied).reason).toMatch(/"" is not among/);
});
