import { judge, maximinShares, randomAllocation, randomTable, sequence, values } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { checkWitness, verify } from "../src/index.js";
import { held, judgeTwice, mixed, spoil } from "./support.js";

function expectWitnessesToCheck(table, allocation, properties) {
  const failed = Object.entries(properties).filter(([, { status }]) => status === "fails");
  expect(
    failed.filter(([name, { witness }]) => !checkWitness(table, allocation, name, witness).valid),
  ).toEqual([]);
}

describe.each(["chores", "goods"])("%s", (kind) => {
  test("completeness, envy and proportionality agree with their definitions", () => {
    const seen = new Set();
    for (let seed = 0; seed < 400; seed++) {
      const table = mixed(seed, kind);
      const sound = randomAllocation(seed, table);
      const allocation = seed % 3 === 0 ? spoil(seed, table, sound) : sound;
      const truth = judge(table, allocation);
      const { properties, agents } = judgeTwice(table, allocation);
      for (const name of ["complete", "ef", "efx", "ef1", "proportional"]) {
        const status = properties[name]?.status;
        expect(status && status === "holds", `${name}, seed ${seed}`).toBe(truth[name]);
        seen.add(`${name} ${status}`);
      }
      if (kind === "goods") expect(properties.ef1.restricted).toBeUndefined();
      else {
        expect(properties.ef.strong ?? truth.ef).toBe(truth.strongEf);
        expect(properties.ef1.strong ?? truth.ef1).toBe(truth.strongEf1);
      }
      const amounts = table.lexicographic ? agents.map(() => expect.any(Array)) : values(table, allocation);
      expect(agents.map(({ value }) => value)).toEqual(amounts);
      expectWitnessesToCheck(table, allocation, properties);
    }
    expect(seen.size).toBe(11);
  });

  test.each(["factored", "factored-personalized-bivalued", "lexicographic", "orders"])(
    "shares and MMS of %s rows agree with exhaustive search",
    (family) => {
      const seen = new Set();
      for (let seed = 0; seed < 128; seed++) {
        const options = {
          kind,
          zeros: seed & 1,
          scaled: seed & 2,
          quantities: seed & 4,
          items: [0, seed & 4 ? 4 : 6],
        };
        const table =
          family === "orders"
            ? { ...randomTable(seed, options), lexicographic: true }
            : randomTable(seed, { ...options, family });
        const allocation = randomAllocation(seed, table);
        const { properties, agents } = judgeTwice(table, allocation);
        expect(properties.mms.status).toBe(judge(table, allocation).mms ? "holds" : "fails");
        const shares = family === "orders" ? agents.map(() => expect.any(Array)) : maximinShares(table);
        expect(agents.map((agent) => agent.maximinShare)).toEqual(shares);
        const { witness } = properties.mms;
        expect(witness?.worst).toEqual(agents.find(({ name }) => name === witness?.agent)?.maximinShare);
        expectWitnessesToCheck(table, allocation, properties);
        seen.add(properties.mms.status);
      }
      expect(seen.size).toBe(2);
    },
  );

  test("factored shares with many copies equal those of the greedy split", () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = sequence(seed);
      const n = random.int(2, 9);
      let value = 1;
      const row = Array.from({ length: 5 }, () => (value *= random.int(1, 5))).reverse();
      const quantities = row.map(() => random.int(1, random.pick([2, 8, 30])));
      const loads = new Array(n).fill(0);
      for (const item of row.flatMap((v, c) => new Array(quantities[c]).fill(v)))
        loads[loads.indexOf(Math.min(...loads))] += item;
      const share = String(kind === "chores" ? Math.max(...loads) : Math.min(...loads));
      const table = { kind, values: loads.map(() => row), quantities };
      const allToOne = quantities.map((count, c) => ({ agent: "agent 1", item: `item ${c + 1}`, count }));
      const { agents, properties } = judgeTwice(table, allToOne);
      expect([agents[0].maximinShare, properties.mms.witness?.worst ?? "0"]).toEqual([share, share]);
    }
  });

  test("MMS of other rows is never contradicted", () => {
    const seen = new Set();
    for (let seed = 0; seed < 300; seed++) {
      const table = mixed(seed, kind, { items: [0, 4] });
      const allocation = randomAllocation(seed, table);
      const status = verify(table, allocation).properties.mms?.status;
      const { mms } = judge(table, allocation);
      expect(mms === undefined ? [undefined] : ["undecided", mms ? "holds" : "fails"]).toContain(status);
      seen.add(status);
    }
    expect(seen.size).toBe(4);
  });
});

test("each fault is named, and copies without a full crew are unassigned", () => {
  const table = {
    agents: ["A", "B"],
    items: ["dishes", "bins", "sofa", "roof", "none"],
    values: [
      [1, null, 1, 1, 1],
      [1, 1, 1, null, 1],
    ],
    quantities: [3, 1, 2, 1, 0],
    crews: [1, 1, 2, 2, 1],
  };
  const { properties, unassigned } = verify(table, [
    { agent: "A", item: "dishes" },
    { agent: "A", item: "bins" },
    { agent: "A", item: "sofa", count: 3 },
    { agent: "B", item: "sofa" },
    { agent: "A", item: "roof" },
    { agent: "B", item: "none" },
  ]);
  expect(properties.complete.witness.faults).toEqual([
    { problem: "forbidden", agent: "A", item: "bins", count: 1 },
    { problem: "doubled", agent: "A", item: "sofa", count: 1 },
    { problem: "missing", item: "dishes", count: 2 },
    { problem: "surplus", item: "none", count: 1 },
  ]);
  expect(unassigned).toEqual([
    { item: "dishes", count: 2 },
    { item: "sofa", count: 1 },
    { item: "roof", count: 1 },
  ]);
});

test("what nobody can take is unassigned, and the rest is complete", () => {
  const { properties, unassigned } = verify(
    {
      values: [
        [1, null],
        [1, null],
      ],
    },
    held([0]),
  );
  expect(properties.complete).toEqual({ status: "holds" });
  expect(unassigned).toEqual([{ item: "item 2", count: 1 }]);
});

test("one bin against 100 dishes is envy-free only in the restricted sense", () => {
  const table = {
    values: [
      [1, null],
      [1, 1],
    ],
    quantities: [100, 1],
  };
  const allocation = [
    { agent: "agent 1", item: "item 1", count: 100 },
    { agent: "agent 2", item: "item 2" },
  ];
  expect(verify(table, allocation).properties.ef).toEqual({
    status: "holds",
    restricted: true,
    strong: false,
  });
});

test("an overfull allocation is compared exactly, past 2^53", () => {
  const row = [2 ** 51, 1];
  const allocation = [
    { agent: "agent 1", item: "item 1", count: 1000 },
    { agent: "agent 1", item: "item 2" },
    { agent: "agent 2", item: "item 1", count: 1000 },
  ];
  const { ef, efx } = judgeTwice({ values: [row, row] }, allocation).properties;
  expect(ef.witness).toMatchObject({ own: "2251799813685248001", other: "2251799813685248000" });
  expect(efx.status).toBe("holds");
});

test("weights that differ in the 60th digit decide envy", () => {
  const table = {
    values: [
      [1, 1],
      [1, 1],
    ],
    weights: [`1.${"0".repeat(59)}1`, 1],
  };
  expect(judgeTwice(table, held([0, 1])).properties.ef.witness).toMatchObject({ agent: "agent 2" });
});

test("a strict ranking of 20,000 goods is judged by its tiers", () => {
  const row = Array.from({ length: 20_000 }, (_, c) => 20_000 - c);
  const table = { kind: "goods", lexicographic: true, values: [row, row, row] };
  const status = (holder) => verify(table, held(row.map((_, c) => holder(c)))).properties.mms.status;
  expect(status((c) => Math.min(c, 2))).toBe("holds");
  expect(status((c) => (c === 19_999 ? 0 : Math.min(c, 2)))).toBe("fails");
});
