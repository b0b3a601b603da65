import { createInstance } from "@evenhand/core";
import { DOMINATED, judge, randomAllocation, randomTable, sequence } from "@evenhand/oracle";
import { checkCertificate, checkWitness } from "@evenhand/verify";
import { expect, test } from "vitest";
import { improve, testFractionalPareto, testPareto, tradeUp } from "../src/index.js";

/** The allocation in which item c goes to `holders[c]`, counting from 0. */
const held = (holders) =>
  holders.map((i, c) => ({ agent: `agent ${i + 1}`, item: `item ${c + 1}`, count: 1 }));
const holding = (i, c, count) => ({ agent: `agent ${i}`, item: `item ${c}`, count });
const x = null;

test.each(DOMINATED)(
  "with %s, an allocation with no improving exchange is still shown to be dominated",
  (_, table, holders) => {
    const { status, witness } = testPareto(table, held(holders));
    expect([status, checkWitness(table, held(holders), "po", witness)]).toEqual(["fails", { valid: true }]);
    expect(judge(table, tradeUp(table, held(holders)).assignments).po).toBe(true);
  },
);

test("what is PO but not fPO has levels within the classes, and is undecided outside them", () => {
  const ranked = {
    values: [
      [2, 1],
      [3, 1],
    ],
  };
  expect(testFractionalPareto(ranked, held([1, 0]))).toEqual({
    status: "fails",
    moves: [
      { from: "agent 2", to: "agent 1", item: "item 1", part: "1/2" },
      { from: "agent 1", to: "agent 2", item: "item 2", part: "1" },
    ],
  });
  expect(testPareto(ranked, held([1, 0])).certificate.type).toBe("levels");
  expect(
    testPareto(
      {
        values: [
          [4, 3, 2],
          [5, 3, 2],
        ],
      },
      held([1, 0, 1]),
    ),
  ).toEqual({ status: "undecided" });
});

test("a witness is a swap where a swap cuts a longer cycle short", () => {
  const table = {
    lexicographic: true,
    values: [
      [3, 1, 2],
      [2, 3, 1],
      [1, 2, 3],
    ],
  };
  expect(testPareto(table, held([0, 1, 2])).witness.moves).toHaveLength(2);
});

test("a million copies change hands in one trade", () => {
  const table = {
    values: [
      [1, 2],
      [2, 1],
    ],
    quantities: [500_000, 500_000],
  };
  const { assignments, po } = tradeUp(table, [holding(1, 2, 500_000), holding(2, 1, 500_000)], {
    maxSteps: 1,
  });
  expect([assignments, po.status]).toEqual([[holding(1, 1, 500_000), holding(2, 2, 500_000)], "holds"]);
});

test("an uneven trade moves as many copies as it can", () => {
  const table = {
    values: [
      [2, 3],
      [3, 5],
    ],
    quantities: [3000, 1000],
  };
  const { changes } = testPareto(table, [holding(1, 1, 3000), holding(2, 2, 1000)]).witness;
  expect(changes).toEqual([
    { agent: "agent 1", before: "6000", after: "5668" },
    { agent: "agent 2", before: "5000", after: "4998" },
  ]);
});

test("chores that cost several people nothing are spread among them", () => {
  const table = {
    values: [
      [1, 1, 1, 1],
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ],
  };
  const { assignments } = tradeUp(table, held([0, 0, 0, 0]));
  expect(assignments.map(({ agent }) => agent)).toEqual(["agent 2", "agent 2", "agent 3", "agent 3"]);
});

test("a chain of 20,000 tiers gets 20,000 levels, and its reverse is traded back", () => {
  const row = Array.from({ length: 20_000 }, (_, c) => c + 1);
  const allocation = held(row.map((c) => c % 2));
  const agreed = createInstance({ lexicographic: true, values: [row, row] });
  const { certificate } = testPareto(agreed, allocation);
  expect(new Set(certificate.levels.map(({ level }) => level)).size).toBe(20_000);
  expect(checkCertificate(agreed, allocation, certificate)).toEqual({ valid: true });
  const opposed = { lexicographic: true, values: [row, row.toReversed()] };
  expect(tradeUp(opposed, allocation).assignments).toEqual(held(row.map((c) => (c <= 10_000 ? 0 : 1))));
});

test("a cycle through 600 agents is found whole", () => {
  const agents = Array.from({ length: 600 }, (_, i) => i);
  const values = agents.map((i) =>
    agents.map((c) => (c === i ? 2 : c === (i + 1) % 600 ? (i === 0 ? 1 : 2) : x)),
  );
  expect(testPareto({ lexicographic: true, values }, held(agents)).witness.moves).toHaveLength(600);
});

test.each(["chores", "goods"])(
  "tables of %s too large to search end with a certificate that checks",
  (kind) => {
    for (let seed = 0; seed < Number(process.env.SEEDS ?? 150); seed++) {
      const sizes = { kind, agents: [5, 30], items: [10, 60], quantities: seed & 4 };
      const features = { zeros: seed & 1, forbidden: seed & 2, crews: seed & 8 };
      const plain = randomTable(
        seed,
        [
          { ...sizes, family: "bivalued" },
          { ...sizes, ...features },
        ][seed % 3 ? 1 : 0],
      );
      // Powers of 1,000 keep the order, and make the rows weakly lexicographic with crews too.
      const table =
        seed % 3
          ? { ...plain, values: plain.values.map((row) => row.map((v) => v && `1e${3 * (v % 20)}`)) }
          : plain;
      const start = randomAllocation(seed, table);
      const instance = createInstance(table);
      const { witness, certificate } = testPareto(instance, start);
      expect(
        witness
          ? checkWitness(instance, start, "po", witness)
          : checkCertificate(instance, start, certificate),
      ).toEqual({ valid: true });
      const { assignments, po } = tradeUp(instance, start, { seed });
      expect(checkCertificate(instance, assignments, po.certificate), `seed ${seed}`).toEqual({
        valid: true,
      });
    }
  },
);

test("a stopped improvement says so, and names the next trade", () => {
  const table = randomTable(1, { family: "bivalued", agents: [6, 6], items: [40, 40] });
  const start = randomAllocation(1, table);
  for (const [options, stoppedBy] of [
    [{ maxSteps: 1 }, "steps"],
    [{ shouldStop: () => true }, "time"],
  ]) {
    const result = tradeUp(table, start, options);
    expect([result.stoppedBy, result.po.status]).toEqual([stoppedBy, "fails"]);
    expect(checkWitness(table, result, "po", result.po.witness)).toEqual({ valid: true });
  }
  expect(tradeUp(table, start, { seed: 5 })).toEqual(tradeUp(table, start, { seed: 5 }));
});

test.each([
  [[holding(1, 1, 1)], /"item 2" add up to 0, and should to 2. Assign the rest/],
  [[holding(1, 1, 2)], /"item 1" add up to 2, and should to 1. Remove the surplus/],
  [[holding(2, 1, 1)], /"agent 2" holds "item 1", but cannot take it/],
  [[holding(1, 2, 2)], /two places in one crew of "item 2"/],
  [[holding(2, 4, 1)], /"item 4", which has no copies, or too few/],
])("the allocation %j is refused", (allocation, message) => {
  const table = {
    values: [
      [1, 1, 1, x],
      [x, 1, x, x],
    ],
    crews: [1, 2, 2, 1],
  };
  for (const entry of [testPareto, testFractionalPareto, improve])
    expect(() => entry(table, allocation)).toThrow(
      expect.objectContaining({ code: "bad-allocation", message: expect.stringMatching(message) }),
    );
});

test.each(["chores", "goods"])("random divisions of %s are traded up to ones with rates", (kind) => {
  for (let seed = 0; seed < 10; seed++) {
    const { int } = sequence(seed);
    const table = {
      kind,
      values: Array.from({ length: 10 }, () => Array.from({ length: 100 }, () => int(50, 100))),
    };
    const { assignments, po } = tradeUp(table, randomAllocation(seed, table));
    expect(checkCertificate(table, assignments, po.certificate)).toEqual({ valid: true });
  }
});

test("the released name still works, and unknown options are named", () => {
  expect(improve).toBe(tradeUp);
  const { notes } = tradeUp({ values: [[1]] }, [{ agent: "agent 1", item: "item 1" }], { sead: 1 });
  expect(notes).toEqual([expect.stringContaining('"seed"')]);
});
