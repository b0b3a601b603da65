import { allocations, judge, randomAllocation, values } from "@evenhand/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkCertificate, checkShare, checkWitness, verify } from "../src/index.js";
import { held, mixed } from "./support.js";

const split = (...bundles) => bundles.map((items) => items.map((c) => ({ item: `item ${c}`, count: 1 })));

test.each(["chores", "goods"])("a trade of %s is accepted exactly when it improves", (kind) => {
  const seen = { true: 0, false: 0 };
  for (let seed = 0; seed < 400; seed++) {
    const table = {
      ...mixed(seed, kind, { family: "any", agents: [2, 3], items: [1, 4], scaled: 0 }),
      lexicographic: false,
    };
    const [start, end] = [seed, 7 * seed + 5000].map((s) => randomAllocation(s, table));
    const [before, after] = [start, end].map((allocation) => values(table, allocation));
    // Everything goes to the first agent, who hands out the other allocation.
    const moves = [
      ...start.map(({ agent, item, count }) => ({ from: agent, to: "agent 1", item, count })),
      ...end.map(({ agent, item, count }) => ({ from: "agent 1", to: agent, item, count })),
    ];
    const changes = before
      .map((value, i) => ({ agent: `agent ${i + 1}`, before: value, after: after[i] }))
      .filter(({ agent }) => moves.some(({ from, to }) => agent === from || agent === to));
    const gains = before.map((value, i) => (kind === "chores" ? value - after[i] : after[i] - value));
    const improves = gains.every((gain) => gain >= 0) && gains.some((gain) => gain > 0);
    const { status } = verify(table, start, { po: { type: "trade", moves, changes } }).properties.po;
    expect(status).toBe(improves ? "fails" : "undecided");
    seen[improves]++;
  }
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(8);
});

test("a trade must be possible, and state its changes truly", () => {
  const table = {
    values: [
      [2, 0, 2],
      [0, 1, null],
    ],
    crews: [2, 1, 1],
  };
  const allocation = [...held([0, 1, 0]), ...held([1])];
  const move = (from, to, item, count = 1) => ({
    from: `agent ${from}`,
    to: `agent ${to}`,
    item: `item ${item}`,
    count,
  });
  const changes = [
    { agent: "agent 1", before: "4", after: "4" },
    { agent: "agent 2", before: "1", after: "0" },
  ];
  const reason = (moves, stated = changes) =>
    checkWitness(table, allocation, "po", { type: "trade", moves, changes: stated }).reason;
  expect(reason([move(2, 1, 2)])).toBeUndefined();
  expect(reason([move(2, 1, 2, 2)])).toMatch(/more of "item 2" than they hold/);
  expect(reason([move(1, 2, 3)])).toMatch(/cannot take "item 3"/);
  expect(reason([move(1, 2, 1)])).toMatch(/two places/);
  expect(reason([move(1, 2, 2, -1)])).toMatch(/count is -1/);
  expect(reason([])).toMatch(/nobody better off/);
  expect(reason([move(2, 1, 2)], changes.slice(1))).toMatch(/leaves out "agent 1"/);
  expect(reason([move(2, 1, 2)], [...changes, changes[0]])).toMatch(/twice/);
  expect(reason([move(2, 1, 2)], changes.with(0, { ...changes[0], after: "3" }))).toMatch(/is 4, not "3"/);
});

test.each(["chores", "goods"])(
  "no witness refutes a property of %s that holds, or gets by with a false amount",
  (kind) => {
    const seen = new Set();
    for (let seed = 0; seed < 130; seed++) {
      const table = mixed(seed, kind, { agents: [2, 3], items: [2, 3] });
      const start = randomAllocation(seed, table).slice(seed % 3 === 0 ? 1 : 0);
      const others = allocations(table).slice(0, 12);
      const { properties } = verify(table, start);
      for (const [name, { witness }] of Object.entries(properties)) {
        if (!witness) continue;
        seen.add(name);
        for (const allocation of others.filter((other) => judge(table, other)[name]))
          expect(checkWitness(table, allocation, name, witness).valid).toBe(false);
        for (const field of ["own", "other", "value", "part", "worst"].filter((key) => key in witness)) {
          const amount = table.lexicographic ? [...witness[field], 1] : `1${witness[field]}`;
          expect(checkWitness(table, start, name, { ...witness, [field]: amount }).valid).toBe(false);
        }
      }
    }
    expect(seen.size).toBe(6);
  },
);

test("a witness against EFX does not refute EF1", () => {
  const table = {
    values: [
      [5, 1, 2],
      [5, 1, 2],
    ],
  };
  const { efx, ef1 } = verify(table, held([0, 0, 1])).properties;
  expect([efx.witness.item, ef1.status]).toEqual(["item 2", "holds"]);
  expect(checkWitness(table, held([0, 0, 1]), "ef1", efx.witness).reason).toMatch(
    /not an item that EF1 would drop/,
  );
  expect(checkWitness(table, held([0, 0, 1]), "ef1", { ...efx.witness, item: "item 1" }).reason).toMatch(
    /does not envy/,
  );
});

const ROW = [3, 3, 2, 2, 2];
const UNFACTORED = { values: [ROW, ROW] };
const SHARE = { name: "agent 1", maximinShare: "6", split: split([1, 2], [3, 4, 5]) };

test("for other rows MMS holds by an even part, fails by an offered split, and is otherwise undecided", () => {
  const mms = (holders, shares) => verify(UNFACTORED, held(holders), { shares }).properties.mms;
  expect(mms([0, 0, 1, 1, 1])).toEqual({ status: "holds" });
  expect(mms([0, 1, 0, 0, 1])).toEqual({ status: "undecided" });
  expect(mms([0, 1, 0, 0, 1], [SHARE]).witness).toMatchObject({ agent: "agent 1", value: "7", worst: "6" });
  expect(mms([0, 1, 0, 0, 1], [{ ...SHARE, split: split([1, 2], [3, 4]) }])).toEqual({ status: "undecided" });
  expect(
    mms([0, 1, 0, 0, 1], [{ ...SHARE, maximinShare: "7", split: split([1, 3, 4], [2, 5]) }]).status,
  ).toBe("undecided");
});

test("a share needs a split of everything that attains it", () => {
  const reason = (change, table = UNFACTORED) => checkShare(table, { ...SHARE, ...change }).reason;
  const bounds = (lower, upper) => ({ maximinShare: undefined, shareBounds: { lower, upper } });
  expect(reason({})).toBeUndefined();
  expect(reason({ maximinShare: "5" })).toMatch(/is 6, not "5"/);
  expect(reason({ maximinShare: undefined })).toMatch(/Neither/);
  expect(reason({ split: split([1, 2], [3, 4]) })).toMatch(/0 of "item 5"/);
  expect(reason({ split: split([1], [2], [3, 4, 5]) })).toMatch(/3 bundles for 2 agents/);
  expect(reason(bounds("5", "6"))).toBeUndefined();
  expect(reason(bounds("7", "6"))).toMatch(/not between/);
  expect(reason(bounds("5", "6"), { ...UNFACTORED, kind: "goods" })).toMatch(/is 6, not "5"/);
  expect(reason({}, { ...UNFACTORED, weights: [1, 2] })).toMatch(/not defined/);
  const factored = [3, 3, 1, 1, 1];
  expect(reason({}, { values: [factored, factored] })).toMatch(/maximin share of "agent 1" is 5, not "6"/);
});

test("a share without its split is confirmed by counting or by the greedy split, or else left undecided", () => {
  const check = (row, figures) =>
    checkShare({ values: [row, row] }, { name: "agent 1", split: [], ...figures });
  const within = (lower, upper) => ({ shareBounds: { lower, upper } });
  expect(check([3, 3, 1, 1, 1], { maximinShare: "5" })).toEqual({ valid: true });
  expect(check([3, 3, 1, 1, 1], { maximinShare: "6" }).reason).toMatch(/is 5, not "6"/);
  expect(check([7, 5, 9, 9], { maximinShare: "16" })).toEqual({ valid: true });
  expect(check(ROW, within("6", "8"))).toEqual({ valid: true });
  expect(check(ROW, within("8", "9"))).toEqual({
    valid: false,
    reason: expect.stringMatching(/a split reaches 7/),
  });
  expect(check(ROW, { maximinShare: "6" })).toMatchObject({ valid: false, undecided: true });
});

test("evidence with any one field replaced is judged, and never throws", () => {
  const allocation = held([0, 0, 0, 0, 1]);
  const { properties } = verify(UNFACTORED, allocation, { shares: [SHARE] });
  const faults = verify(UNFACTORED, []).properties.complete.witness;
  const trade = {
    type: "trade",
    moves: [{ from: "agent 1", to: "agent 2", item: "item 1", count: 1 }],
    changes: [],
  };
  const rates = { type: "rates", rates: [1, 2].map((i) => ({ agent: `agent ${i}`, rate: "1" })) };
  const levels = { type: "levels", levels: allocation.map((entry) => ({ ...entry, level: 0 })) };
  const samples = [
    SHARE,
    faults,
    trade,
    rates,
    levels,
    ...Object.values(properties).flatMap(({ witness }) => witness ?? []),
  ];
  const replaced = (value, [step, ...path], junk) => {
    if (step === undefined || typeof value !== "object" || Object.keys(value).length === 0) return junk;
    const key = Object.keys(value)[step % Object.keys(value).length];
    return Object.assign(structuredClone(value), { [key]: replaced(value[key], path, junk) });
  };
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(fc.nat(), { maxLength: 4 }),
    fc.jsonValue(),
    (sample, path, junk) => {
      const evidence = replaced(sample, path, junk);
      const checks = [
        checkCertificate(UNFACTORED, allocation, evidence),
        checkShare(UNFACTORED, evidence),
        ...Object.keys(properties).map((name) => checkWitness(UNFACTORED, allocation, name, evidence)),
      ];
      const { ef } = verify(UNFACTORED, allocation, { po: evidence, shares: [evidence] }).properties;
      return ef.status === "fails" && checks.every((check) => check.valid || check.reason.endsWith("."));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 600 });
});
