import {
  efficientAllocations,
  judgeUnderRules,
  legalAllocations,
  randomRuledTable,
  sequence,
  signedCosts,
} from "@evenhand/oracle";
import { verify } from "@evenhand/verify";
import { describe, expect, test } from "vitest";
import { audit, improve, outcome, solve } from "../src/index.js";

const COUNT = Number(process.env.TABLES ?? 40);
const number = (text) => text.split("/").reduce((a, b) => a / b) * 1;
const total = (list) => list.reduce((a, b) => a + b, 0);

describe("excused envy is the last resort", () => {
  // biome-ignore format: a row a line
  const values = [
    [3, 4, 4, null, null, 2, 2, null, 2, 2, null, null, 2, null, null, null, 3, null, 2, 4, null, 4, null, null, 2, 3, 3],
    [null, 3, 5, 3, 4, null, null, 3, null, null, null, 5, null, null, null, 3, null, 3, 3, 5, 3, 5, 4, 4, 4, 4, 3],
    [null, 2, 3, 4, 2, 3, 4, null, 4, null, 2, 3, 3, 4, null, 4, 3, 2, null, null, null, null, 4, null, null, null, null],
    [3, 2, null, 3, null, null, 3, null, 3, null, 3, null, 4, 2, null, null, null, null, 3, 4, null, 4, 3, null, 4, 3, null],
    [3, 2, 1, 1, 1, null, null, 3, 3, null, null, 1, 2, null, 3, 1, 2, null, 1, 3, 1, 2, 2, 1, 3, 1, 1],
    [null, null, 4, 2, 3, 3, null, 3, 4, 3, 2, 3, 3, 3, 3, null, 2, 2, 3, null, 3, null, null, 4, null, null, null],
    [null, 3, null, null, null, 2, 4, null, 3, 4, null, 2, 3, 2, null, 2, null, 4, null, null, 2, null, 3, 4, 4, 2, null],
    [4, null, null, null, 3, 5, 5, 3, 3, 4, 4, null, 5, 5, 3, 5, 3, null, null, 3, null, null, 5, null, 4, 4, 4],
    [2, 2, null, null, null, 1, null, null, 2, null, null, 3, 3, 3, 1, 2, 2, 2, 1, null, null, null, null, null, null, 2, null],
  ];
  const hours = [1, 2, 2, 8, 1, 1, 8, 1, 8, 2, 1, 1, 1, 2, 1, 2, 2, 1, 1, 2, 1, 2, 8, 1, 1, 8, 1];

  test.each(["ef1", "best"])("tight hours are plainly EF1 and PO under %s", async (guarantee) => {
    const { properties } = await solve({ values, hours, rules: [{ of: "hours", max: 10 }] }, { guarantee });
    expect([properties.ef1, properties.po.status]).toEqual([{ status: "holds" }, "holds"]);
  });

  test("under ef1, the answer is plain wherever an efficient one is", async () => {
    const seen = new Set();
    for (let seed = 0; seed < 3 * COUNT; seed++) {
      const table = randomRuledTable(seed, { always: ["limits"] });
      const envies = efficientAllocations(table).map((each) => judgeUnderRules(table, each).envy);
      const result = await solve(table, { guarantee: "ef1" });
      const least = ["plain", "excused"].find((envy) => envies.includes(envy));
      if (!least || !result.rules) continue;
      expect(judgeUnderRules(table, result.assignments), JSON.stringify(table)).toMatchObject({
        envy: least,
        po: true,
      });
      seen.add(least);
    }
    expect(seen.size).toBe(2);
  });

  test.each(["ef1", "best"])(
    "under %s, forbidden chores excuse nothing where they need not",
    async (guarantee) => {
      const { ef1, po } = (
        await solve(
          {
            values: [
              [null, 2, 3, 3],
              [null, 1, 1, null],
            ],
            weights: [3, 1],
          },
          { guarantee },
        )
      ).properties;
      expect([ef1.strong, po.status]).toEqual([true, "holds"]);
    },
  );

  test("where only excused envy is possible, the greatest is as small as it can be", async () => {
    let count = 0;
    for (let seed = 0; seed < COUNT; seed++) {
      const { int } = sequence(seed);
      const table = {
        values: [0, 1, 2].map(() => Array.from({ length: 7 }, () => int(3, 9))),
        rules: [{ agents: ["agent 1"], max: 1 }],
      };
      const greatest = (assignments) => {
        const seen = (i, j) =>
          assignments
            .filter(({ agent }) => agent === `agent ${j + 1}`)
            .map(({ item }) => table.values[i][item.slice(5) - 1]);
        return Math.max(
          ...[0, 1, 2].flatMap((i) =>
            [0, 1, 2].map((j) => total(seen(i, i)) - Math.max(0, ...seen(i, i)) - total(seen(i, j))),
          ),
        );
      };
      const fair = efficientAllocations(table).filter(
        (each) => judgeUnderRules(table, each).envy !== "envious",
      );
      const least = Math.min(...fair.map(greatest));
      if (!(least > 0 && fair.length > 0) || ++count > COUNT / 8) continue;
      expect(greatest((await solve(table, { guarantee: "ef1" })).assignments), JSON.stringify(table)).toBe(
        least,
      );
    }
    expect(count).toBeGreaterThan(COUNT / 8);
  });
});

describe("a bound", () => {
  test("of any allocation covers what exhaustive search can save", async () => {
    const types = new Set();
    for (let seed = 0; seed < COUNT; seed++) {
      const table = randomRuledTable(seed, { always: [seed % 2 ? "within" : "times"] });
      const all = legalAllocations(table);
      if (all.length === 0) continue;
      // With no steps to improve it by, the allocation stays as it is, and only the bound has a budget.
      const { assignments, properties } = await improve(table, all[seed % all.length], { effort: 1e-3 });
      const own = signedCosts(table, assignments).map(number);
      const harmless = all
        .map((each) => signedCosts(table, each).map(number))
        .filter((costs) => costs.every((cost, i) => cost <= own[i]));
      const { status, gap, certificate } = properties.po;
      if (status === "undecided" && !gap) continue;
      expect(number(gap?.most ?? "0"), JSON.stringify(table)).toBeGreaterThanOrEqual(
        total(own) - Math.min(...harmless.map(total)) - 1e-9,
      );
      types.add(certificate?.type);
    }
    expect(types.size).toBeGreaterThan(1);
  });

  // Nearly equal rows of large numbers, on which no search finishes.
  const { int } = sequence(1);
  const common = Array.from({ length: 60 }, () => int(1e4, 1e5));
  const hard = { values: Array.from({ length: 8 }, () => common.map((value) => value + int(0, 100))) };
  const inTurn = common.map((_, k) => ({ agent: `agent ${(k % 8) + 1}`, item: `item ${k + 1}` }));

  test("stands in a result that is undecided, which then verifies with no search", async () => {
    const result = JSON.parse(JSON.stringify(await improve(hard, inTurn, { effort: 0.05 })));
    const { gap } = result.properties.po;
    expect([outcome(result), gap.most / gap.of < 0.01]).toEqual(["undecided", true]);
    const again = await audit(hard, result, { maxSteps: 0 });
    expect([again.properties.po, again.falseClaims]).toEqual([result.properties.po, []]);

    gap.most = "1";
    expect((await audit(hard, result, { maxSteps: 0 })).falseClaims).toEqual([
      expect.stringContaining("bound on Pareto optimality is not valid"),
    ]);
  });

  test("proves the cheapest allocation Pareto optimal where split items would cost half a point less", async () => {
    const table = {
      values: [
        [2, 3, 5, 6, 4, 2, 4],
        [3, 9, 5, 5, 8, 3, 8],
        [3, 4, 6, 5, 5, 1, 5],
        [4, 2, 9, 5, 6, 4, 8],
      ],
      times: ["0 2", "1 2", "1 5", "3 7", "4 8", "6 9", "7 8"].map((span) =>
        span.split(" ").map((hour) => `day 1 0${hour}:00`),
      ),
    };
    const cheapest = legalAllocations(table).find(
      (each) => total(signedCosts(table, each).map(number)) === 26,
    );
    const { po } = (await audit(table, cheapest)).properties;
    expect([po.status, po.certificate.type, po.basis]).toEqual(["holds", "bound", undefined]);
  });
});

describe("a short crew", () => {
  const table = {
    agents: ["Ann", "Bo", "Cy"],
    items: ["sofa", "mop"],
    crews: [3, 1],
    values: [
      [1, 1],
      [2, 1],
      [null, 5],
    ],
  };
  const holders = ({ assignments }, name) =>
    assignments.filter(({ item }) => item === name).map(({ agent }) => agent);

  test("gets those who can come, whose loads count, and the outcome fails", async () => {
    const result = await solve(table);
    expect([holders(result, "sofa"), holders(result, "mop")]).toEqual([["Ann", "Bo"], ["Cy"]]);
    expect(result.agents.map(({ value }) => value)).toEqual(["1", "2", "5"]);
    expect([result.unassigned, result.properties.po.status, outcome(result)]).toEqual([
      [{ item: "sofa", count: 1 }],
      "holds",
      "fails",
    ]);
    expect(await audit(table, result)).toMatchObject({
      falseClaims: [],
      unconfirmedClaims: [],
      properties: result.properties,
    });
    expect((await improve(table, result)).assignments).toEqual(result.assignments);
  });

  test("is whoever is still there", async () => {
    expect(holders(await solve({ ...table, crews: [2, 1] }, { without: ["Bo"] }), "sofa")).toEqual(["Ann"]);
  });

  test("may be left empty, but not half filled", async () => {
    const mop = { agent: "Ann", item: "mop" };
    expect((await audit(table, [mop])).properties).toMatchObject({
      complete: { status: "holds" },
      po: { status: "holds" },
    });
    expect(verify(table, [mop, { agent: "Bo", item: "sofa" }]).properties.complete.witness.faults).toEqual([
      { problem: "missing", item: "sofa", count: 1 },
    ]);
  });
});
