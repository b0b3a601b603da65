import {
  bestEnvy,
  fairPayments,
  fewestUnmet,
  fewestWithdrawals,
  judgePayments,
  judgeUnderRules,
  legalAllocations,
  mostPlaces,
  placesFilled,
  ROSTER_RULES,
  rosters,
  someAllocations,
  totalCost,
  unmetWishes,
  withWishesMet,
} from "@evenhand/oracle";
import { expect, test } from "vitest";
import { audit, improve, outcome, solve } from "../src/index.js";
import { expectCleanAudit } from "./truth.js";

const COUNT = Number(process.env.TABLES ?? 5);
const withTerms = ({ table }) => judgeUnderRules(table, []).ruled;
const isPossible = ({ table }) => legalAllocations(table).length > 0;

async function expectAsExhaustive({ table, seed, where }) {
  const result = await solve(table, { seed, guarantee: seed % 2 ? "ef1" : "best" });
  const { assignments, impossible } = result;
  const truth = judgeUnderRules(table, assignments);
  await expectCleanAudit(table, result);
  if (!isPossible({ table })) {
    expect(
      [
        outcome(result),
        impossible?.what,
        truth.keepsMaxima,
        truth.keepsFirm,
        placesFilled(table, assignments),
      ],
      where,
    ).toEqual(["fails", "rules", true, true, mostPlaces(table)]);
    for (const { rules, works } of impossible.remedies ?? []) {
      const rest = table.rules.filter((_, index) => !rules.includes(index));
      const lifted = { clash: { rest: 0 }, even: { even: false } }[result.rules[rules[0]].origin] ?? {
        rules: rest,
      };
      expect(works, where).toBe(isPossible({ table: { ...table, ...lifted } }));
    }
    return [undefined, ...(impossible.remedies ?? []).map(({ works }) => works)];
  }
  const best = bestEnvy(withWishesMet(table, assignments));
  expect(
    [
      truth.legal,
      truth.po,
      unmetWishes(table, assignments).length,
      truth.envy,
      outcome(result),
      impossible?.what,
    ],
    where,
  ).toEqual([
    true,
    true,
    fewestUnmet(table),
    best,
    ...(best === "envious" ? ["fails", "fairness"] : ["holds", undefined]),
  ]);
  return [best];
}

test.each(ROSTER_RULES)("a rule of the kind %s is solved as by exhaustive search", async (kind) => {
  const tables = rosters(COUNT, kind).filter(withTerms);
  expect(tables.length).toBeGreaterThan(0);
  for (const each of tables) await expectAsExhaustive(each);
});

test.each([[[]], [["wishes"]]])("so is a mix of such rules, with %j", async (always) => {
  const seen = [];
  for (const each of rosters(6 * COUNT, undefined, { always }).filter(withTerms))
    seen.push(...(await expectAsExhaustive(each)));
  expect(seen).toEqual(expect.arrayContaining([undefined, true, "plain", "excused"]));
});

test("audit and improve judge efficiency among the divisions that meet the same wishes", async () => {
  const seen = new Set();
  for (const { table, seed, where } of rosters(6 * COUNT)
    .filter(withTerms)
    .filter(isPossible)) {
    const [, start] = someAllocations(seed, table, 2);
    const { po } = judgeUnderRules(table, start);
    expect((await audit(table, start)).properties.po.status, where).toBe(po ? "holds" : "fails");
    const improved = await improve(table, start);
    const after = judgeUnderRules(table, improved.assignments);
    expect([after.legal, after.po, outcome(improved)], where).toEqual([true, true, "holds"]);
    expect(unmetWishes(table, start), where).toEqual(
      expect.arrayContaining(unmetWishes(table, improved.assignments)),
    );
    await expectCleanAudit(table, improved);
    seen.add(po);
  }
  expect(seen.size).toBe(2);
});

test("keep withdraws the fewest, and none for a wish", async () => {
  const seen = new Set();
  for (const { table, seed, where } of rosters(5 * COUNT)
    .filter(withTerms)
    .filter(isPossible)) {
    const [kept] = someAllocations(seed, table, 1);
    const result = await solve(table, { seed, keep: kept, guarantee: "ef1" });
    const withdrawn = result.changes.withdrawn.reduce((sum, { count }) => sum + count, 0);
    expect([withdrawn, judgeUnderRules(table, result.assignments).legal], where).toEqual([
      fewestWithdrawals({ ...table, kept }),
      true,
    ]);
    await expectCleanAudit(table, result);
    seen.add(withdrawn > 0);
  }
  expect(seen.size).toBe(2);
});

test("with payments, the division is the cheapest that can be envy-free", async () => {
  const tables = rosters(6 * COUNT, undefined, {
    among: ["none or a crew", "none or a team", "total", "each", "turns"],
    always: ["money"],
    maybe: ["crews", "copies", "ranges", "forbidden", "overlap", "wishes"],
  }).filter(isPossible);
  expect(tables.length).toBeGreaterThan(COUNT);
  for (const { table, where } of tables) {
    const result = await solve(table);
    const { assignments, agents } = result;
    const settled = withWishesMet(table, assignments);
    expect(
      [judgeUnderRules(table, assignments).legal, unmetWishes(table, assignments).length],
      where,
    ).toEqual([true, fewestUnmet(table)]);
    const fair = legalAllocations(settled).filter((each) => fairPayments(settled, each));
    const isFair = fair.length > 0;
    if (isFair)
      expect(Number(totalCost(table, assignments)), where).toBe(
        Math.min(...fair.map((each) => Number(totalCost(table, each)))),
      );
    const { balanced, ef } = judgePayments(
      settled,
      assignments,
      agents.map(({ payment }) => payment),
    );
    expect([balanced, ef, outcome(result) === "holds"], where).toEqual([true, isFair, isFair]);
    await expectCleanAudit(table, result);
  }
});

const ofDays = (...days) => ({
  agents: ["Ann", "Bo", "Cy"],
  values: [1, 2, 3].map((cost) => days.map(() => cost)),
  times: days.map((day) => [`${day} 8:00`, `${day} 9:00`]),
  allowOverlap: true,
});

test.each([
  [
    "a least for each day raises her turns in a group",
    {
      ...ofDays("Mon", "Tue", "Tue", "Wed"),
      rules: [
        { each: "day", agents: ["Bo"], min: 1 },
        { turns: true, items: ["item 2", "item 3", "item 4"] },
      ],
    },
  ],
  [
    "days are counted apart where an item works two",
    {
      values: [
        [1, 0, 1],
        [2, null, 1],
        [1, 1, 0],
      ],
      quantities: [1, 2, 2],
      times: [
        ["Thu 14:00", "Thu 22:00"],
        ["Fri 20:00", "Sat 14:00"],
        ["Fri 22:00", "Sat 6:00"],
      ],
      allowOverlap: true,
      rules: [{ each: "day", max: 1 }],
    },
  ],
  [
    "no wish is blamed where the rules conflict",
    {
      values: [
        [1, 1, 1, 1, 1],
        [2, 1, 2, null, 1],
      ],
      times: [
        "Fri 22:00-Sat 6:00",
        "Sat 14:00-Sat 22:00",
        "Sun 20:00-Mon 14:00",
        "Sun 14:00-Sun 22:00",
        "Mon 6:00-Mon 14:00",
      ].map((span) => span.split("-")),
      rules: [
        { of: "weekends", min: 0, wish: true },
        { of: "off", agents: ["agent 2"], max: 3 },
      ],
    },
  ],
])("%s", (where, table) => expectAsExhaustive({ table, seed: 1, where }));
