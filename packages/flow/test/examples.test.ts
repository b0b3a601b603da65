import { withFeature } from "@evenhand/core/internal";
import { checkCertificate } from "@evenhand/verify";
import { describe, expect, test } from "vitest";
import {
  certify,
  cheapestAllocation,
  fairAllocation,
  fewestWithdrawals,
  improveUnderRules,
} from "../src/index.js";
import { generated, loads, places, VALID } from "./helpers.js";

const agents = ["A", "B"];
const pairs = ({ assignments }) => assignments.map(({ agent, item }) => `${agent}: ${item}`);
const ones = (n, m) => Array.from({ length: n }, () => new Array(m).fill(1));
const crews = (m, crew) => new Array(m).fill(crew);

describe("allocating", () => {
  test("passes the dead end of greedy filling", () => {
    const values = [
      [1, 2],
      [1, null],
    ];
    expect(pairs(fairAllocation({ agents, values, rules: [{ max: 1 }] }))).toEqual([
      "A: item 2",
      "B: item 1",
    ]);
  });

  test("settles for excused envy where limits force it", () => {
    const rules = [1, 3].map((max, k) => ({ agents: [agents[k]], max }));
    const { assignments, envy, stoppedBy } = fairAllocation({ agents, values: ones(2, 4), rules });
    expect([loads(assignments), envy, stoppedBy]).toEqual([[1, 3], "excused", undefined]);
  });

  test("leaves the most valuable allocation for a fair one", () => {
    const values = [
      [10, 10, 21, 22],
      [0, 1, 6, 8],
    ];
    const table = { kind: "goods", agents, values, rules: [{ min: 2, max: 2 }] };
    expect(cheapestAllocation(table).envy).toBe("remains");
    expect(pairs(fairAllocation(table)).join()).toMatch(/^A: item 1,A: item [34],B/);
  });

  test("says that envy remains where EF1 has no certificate, however large the budget", () => {
    const values = [
      [5, -6, -1, -3],
      [7, -8, -1, -5],
      [8, -11, -1, -1],
    ];
    const result = fairAllocation({ kind: "mixed", values }, { maxSteps: Number.POSITIVE_INFINITY });
    expect(result).toMatchObject({ envy: "remains", stoppedBy: "steps", certificate: { type: "rates" } });
  });

  test("evens out past work", () => {
    const table = { values: ones(3, 1), quantities: [6], done: [3, 1, 0] };
    const totals = fairAllocation(table).assignments.map(
      ({ count }, k, all) => count + table.done.at(k - all.length),
    );
    expect(Math.max(...totals) - Math.min(...totals)).toBeLessThanOrEqual(1);
  });

  test("is fair among rows on scales that doubles cannot span", () => {
    const values = [1n, 10n ** 30n, 10n ** 60n].map((scale) =>
      [3n, 4n, 5n, 6n, 7n, 8n].map((cost) => cost * scale),
    );
    const result = fairAllocation({ values, rules: [{ max: 5 }] });
    expect(result.envy).toBe("plain");
    expect(checkCertificate({ values, rules: [{ max: 5 }] }, result.assignments, result.certificate)).toEqual(
      VALID,
    );
  });

  test("shares out a million copies", () => {
    const table = {
      values: [
        [1, 3],
        [2, 7],
        [5, 5],
      ],
      quantities: [600_000, 400_000],
      rules: [{ max: 700_000 }],
    };
    expect(fairAllocation(table).envy).toBe("plain");
  });

  test("gives a multiplier to the rule that costs something, and to no other", () => {
    const values = [
      [1, 1, 1],
      [4, 4, 4],
    ];
    const { certificate } = cheapestAllocation({
      agents,
      values,
      rules: [{ max: 2 }, { agents: ["A"], min: 1 }],
    });
    expect(certificate.multipliers).toEqual([{ rule: 0, agent: "A", multiplier: "3" }]);
  });
});

describe("ties", () => {
  test("go to loads in proportion to the weights", () => {
    expect(loads(cheapestAllocation({ values: ones(3, 12), weights: [1, 2, 3] }).assignments)).toEqual([
      2, 4, 6,
    ]);
  });

  test("go to even loads among those who can share", () => {
    const values = [ones(1, 9)[0], ones(1, 9)[0], [1, 2, 2, 2, 2, 2, 2, 2, 2]];
    expect(loads(cheapestAllocation({ values }).assignments)).toEqual([4, 4, 1]);
  });

  test("keep a chore's crew at its least unless a rule needs more", () => {
    const table = {
      values: [
        [0, 0],
        [0, 0],
        [0, 0],
      ],
      rules: [{ per: "item", min: 1, max: 3 }],
    };
    expect(places(fairAllocation(table).assignments)).toBe(2);
    expect(places(fairAllocation({ ...table, rules: [...table.rules, { min: 1 }] }).assignments)).toBe(3);
  });
});

describe("a shortage", () => {
  test("names only the items that are short, and only those who could take them", () => {
    // Four reviewers may take the first three papers; eight others may take the other four.
    const values = ones(12, 7).map((row, agent) => row.map((_, item) => (agent < 4 === item < 3 ? 1 : null)));
    const { shortage, assignments } = fairAllocation({ values, crews: crews(7, 3), rules: [{ max: 2 }] });
    expect(shortage).toEqual({
      type: "shortage",
      needs: [1, 2, 3].map((k) => ({ item: `item ${k}` })),
      limits: [1, 2, 3, 4].map((k) => ({ rule: 0, agent: `agent ${k}` })),
      needed: "9",
      room: "8",
    });
    expect(places(assignments)).toBe(20);
  });

  test("names those who must take more than is open to them", () => {
    const values = [
      [1, null, null],
      [1, null, null],
      [1, 1, 1],
    ];
    expect(fairAllocation({ values, rules: [{ min: 1 }] }).shortage).toMatchObject({
      needs: [1, 2].map((k) => ({ rule: 0, agent: `agent ${k}` })),
      limits: [{ item: "item 1" }],
    });
  });

  test("leaves the costliest place empty, but no item without anyone", () => {
    const values = [
      [9, 1, 2],
      [9, 2, 1],
    ];
    expect(pairs(fairAllocation({ agents, values, rules: [{ max: 1 }] }))).toEqual([
      "A: item 2",
      "B: item 3",
    ]);
    const { assignments } = fairAllocation({ values, crews: crews(3, 2), rules: [{ max: 2 }] });
    expect(new Set(assignments.map(({ item }) => item)).size).toBe(3);
  });
});

describe("withdrawing", () => {
  test("drops the pin that blocks the only way to fill an item", () => {
    const table = {
      agents,
      values: [
        [1, 2],
        [1, null],
      ],
      rules: [{ max: 1 }],
      kept: [{ agent: "A", item: "item 1" }],
    };
    expect(fewestWithdrawals(table)).toEqual([{ agent: "A", item: "item 1", count: 1 }]);
    expect(fewestWithdrawals({ ...table, kept: [] })).toEqual([]);
  });
});

describe("options and refusals", () => {
  const table = generated(12, 60, ({ int }, common) => 100 * common + int(0, 2), { even: true });

  test.each([
    [{ maxSteps: 0 }, "steps"],
    [{ shouldStop: () => true }, "time"],
  ])("a market that is stopped by %o still gives a certified allocation", (options, stoppedBy) => {
    const result = fairAllocation(table, options);
    expect(result).toMatchObject({ envy: "remains", stoppedBy });
    expect(checkCertificate(table, result.assignments, result.certificate)).toEqual(VALID);
  });

  test("a signal ends the call", () => {
    const controller = new AbortController();
    const onProgress = () => controller.abort(new Error("enough"));
    expect(() => fairAllocation(table, { signal: controller.signal, onProgress })).toThrow("enough");
  });

  test("the seed decides the ties", () => {
    const [first, again, other] = [1, 1, 2].map((seed) => fairAllocation(table, { seed }));
    expect(again).toEqual(first);
    expect(other.assignments).not.toEqual(first.assignments);
  });

  test("an unknown option is named", () => {
    expect(cheapestAllocation(table, { sede: 1 }).notes).toEqual([expect.stringMatching(/"sede".*"seed"/)]);
  });

  test.each([
    ["rules on hours", { values: ones(2, 2), hours: [2, 3], rules: [{ of: "hours", max: 4 }] }],
    [
      "rules that overlap",
      { values: ones(2, 3), rules: [1, 3].map((k) => ({ items: ["item 2", `item ${k}`], max: 1 })) },
    ],
    ["a lexicographic reading", { values: [[1, 2]], lexicographic: true }],
    ["made-up", withFeature({ values: [[1]] }, "made-up")],
  ])("%s are refused", (words, refused) => {
    for (const method of [cheapestAllocation, fairAllocation, fewestWithdrawals])
      expect(() => method(refused)).toThrow(words);
    for (const method of [certify, improveUnderRules]) expect(() => method(refused, [])).toThrow(words);
  });

  test("with payments only equal rates certify", () => {
    const money = { agents, values: [[10], [30]], payments: true };
    expect(certify(money, cheapestAllocation(money))).toBeDefined();
    expect(certify(money, [{ agent: "B", item: "item 1" }])).toBeUndefined();
    expect(() => fairAllocation(money)).toThrow("payments");
  });

  test("an allocation that is not legal is neither certified nor improved", () => {
    expect(certify(table, [])).toBeUndefined();
    expect(() => improveUnderRules(table, [])).toThrow("incomplete");
  });
});
