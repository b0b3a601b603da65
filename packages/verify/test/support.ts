import { randomTable, sequence } from "@evenhand/oracle";
import { expect } from "vitest";
import { FAST } from "../src/fast/index.js";
import { problemOf } from "../src/input/problem.js";
import { submissionOf } from "../src/input/submission.js";
import { judge } from "../src/judge.js";
import { PLAIN } from "../src/scans.js";

/** The allocation in which item c goes to `holders[c]`, counting from 0. */
export const held = (holders) =>
  holders.map((i, c) => ({ agent: `agent ${i + 1}`, item: `item ${c + 1}`, count: 1 }));

/** A table whose features follow the bits of its seed. */
export function mixed(seed, kind, options = {}) {
  const lexicographic = seed % 7 === 0;
  const table = randomTable(seed, {
    kind,
    family: ["any", "extreme", "bivalued", "any", "lexicographic"][seed % 5],
    zeros: seed & 1,
    forbidden: seed & 2,
    quantities: seed & 4,
    crews: seed & 8 && !lexicographic,
    weights: seed & 16 && !lexicographic,
    scaled: seed & 32,
    ...options,
  });
  return { ...table, lexicographic };
}

/** Moves, drops or duplicates an assignment, with no regard for what is permitted. */
export function spoil(seed, table, allocation) {
  const random = sequence(seed);
  const k = random.int(0, allocation.length - 1);
  const copy = { ...allocation[k], agent: `agent ${random.int(1, table.values.length)}` };
  return allocation.length === 0
    ? allocation
    : random.pick([allocation.with(k, copy), allocation.toSpliced(k, 1), [...allocation, copy]]);
}

/** The certificate with these rates, in the order of the agents. */
export const rates = (...list) => ({
  type: "rates",
  rates: list.map((rate, i) => ({ agent: `agent ${i + 1}`, rate: String(rate) })),
});

/** What the plain part and its fast twin both say. It fails the test if they differ. */
export function judgeTwice(table, allocation, evidence = {}) {
  const submission = submissionOf(problemOf(table), allocation);
  const plain = judge(submission, evidence, PLAIN);
  expect(JSON.stringify(judge(submission, evidence, FAST))).toBe(JSON.stringify(plain));
  return plain;
}

/**
 * A table with rules of every kind, and an allocation that its certificate proves. Rates and multipliers are drawn
 * first, each item goes to its lowest bidders, and each rule then gets the bound that makes it tight.
 */
export function certified(seed, { n, m, kind, top = 4 }) {
  const random = sequence(seed);
  const list = (length, make) => Array.from({ length }, (_, k) => make(k));
  const [agents, items] = [list(n, (i) => `agent ${i + 1}`), list(m, (c) => `item ${c + 1}`)];
  const some = (names) => names.filter((_, k) => k === seed % names.length || random.chance(0.5));
  const values = list(n, (i) =>
    list(m, () => (i > 1 && random.chance(0.1) ? null : random.int(kind === "mixed" ? -top : 0, top))),
  );
  const hours = list(m, () => random.pick([0.5, 1, 2]));
  const rate = list(n, () => random.int(1, 2));
  const rules = [
    ...agents.flatMap((agent) =>
      [{}, { items: some(items) }, { of: "hours" }]
        .filter(() => random.chance(0.3))
        .map((rule) => ({ ...rule, agents: [agent] })),
    ),
    ...items
      .filter(() => random.chance(0.2))
      .map((item) => ({ per: "item", items: [item], agents: agents.slice(0, n >> 1) })),
  ];
  const multipliers = rules.map(() => random.pick([-2, -1, 1, 2]));
  const share = (rule, i, c) =>
    rule.agents.includes(agents[i]) && (rule.items?.includes(items[c]) ?? true)
      ? rule.of
        ? hours[c]
        : 1
      : 0;
  const bid = (i, c) =>
    rules.reduce(
      (sum, rule, r) => sum + multipliers[r] * share(rule, i, c),
      (kind === "chores" ? 1 : -1) * rate[i] * values[i][c],
    );

  const ranges = list(m, () =>
    random.pick([
      [1, 1],
      [2, 2],
      [0, 1],
      [1, 2],
    ]),
  );
  const cells = ranges.flatMap(([min, max], c) =>
    list(n, (i) => [i, c, bid(i, c)])
      .filter(([i]) => values[i][c] !== null)
      .sort((a, b) => a[2] - b[2])
      .filter(([, , offer], place) => place < min || (place < max && offer < 0)),
  );
  const tight = rules.map((rule, r) => ({
    ...rule,
    [multipliers[r] > 0 ? "max" : "min"]: cells.reduce((sum, [i, c]) => sum + share(rule, i, c), 0),
  }));
  const crews = ranges.map(([min, max], c) => ({ per: "item", items: [items[c]], min, max }));
  return {
    table: { kind, values, hours, rules: [...tight, ...crews] },
    allocation: cells.map(([i, c]) => ({ agent: agents[i], item: items[c], count: 1 })),
    certificate: {
      ...rates(...rate),
      multipliers: rules.map((rule, r) => ({
        rule: r,
        ...(rule.per ? { item: rule.items[0] } : { agent: rule.agents[0] }),
        multiplier: String(multipliers[r]),
      })),
    },
  };
}

/** The certificate with one rate or multiplier changed, by much or by next to nothing. */
export function forged(seed, certificate) {
  const random = sequence(seed);
  const [field, key] =
    certificate.multipliers?.length && random.chance(0.6) ? ["multipliers", "multiplier"] : ["rates", "rate"];
  const k = random.int(0, certificate[field].length - 1);
  const [top, bottom = 1] = certificate[field][k][key].split("/").map(BigInt);
  const [up, down] = random.pick([
    [3n, 1n],
    [1n, 3n],
    [-1n, 1n],
    [10n ** 30n + 1n, 10n ** 30n],
    [10n ** 30n - 1n, 10n ** 30n],
  ]);
  const changed = { ...certificate[field][k], [key]: `${top * up}/${BigInt(bottom) * down}` };
  return { ...certificate, [field]: certificate[field].with(k, changed) };
}
