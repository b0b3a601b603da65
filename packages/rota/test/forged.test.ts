// The planner and the checker each work out what is due, and under which limits.
import { isEvenhandError, rotaOutcome } from "@evenhand/core";
import { sequence } from "@evenhand/oracle";
import { rotaToText } from "@evenhand/report";
import { expect, test } from "vitest";
import { rota, verifyRota } from "../src/index.js";
import { alike, dateAfter, FLAT, START } from "./helpers.js";

const planned = await rota(FLAT, { start: START, weeks: 3 });
const allToAnn = planned.duties.map((duty) => ({ ...duty, agent: "Ann" }));

test("a rota that is planned from past its end is a fault", async () => {
  const checked = await verifyRota(FLAT, { ...planned, from: "2027-06-01", parts: [], duties: allToAnn });
  expect([rotaOutcome(checked), checked.faults]).toEqual([
    "fails",
    [expect.stringContaining("none of its duties is checked")],
  ]);
});

test("a rota of which every duty is kept does not pass", async () => {
  const checked = await verifyRota(FLAT, { ...planned, from: dateAfter(20), parts: [], duties: allToAnn });
  expect(rotaOutcome(checked)).toBe("undecided");
  expect(rotaToText(FLAT, checked)).toMatch(/those that were kept are not checked\.\n$/);
});

test.each([
  [["Ann", "Bo"], 'leave out "Cy"'],
  [["Ann", "Bo", "Cy", "Di"], 'include "Di"'],
])("a rota whose people are %j is a fault", async (people, fault) => {
  expect((await verifyRota(FLAT, { ...planned, people })).faults).toEqual([expect.stringContaining(fault)]);
});

test("a chore cannot be put off by a late first date", async () => {
  const table = alike({ bins: 1, oven: 5 }, { every: ["week", "2 weeks"] });
  const without = await rota(alike({ bins: 1, oven: 5 }, { quantities: [1, 0] }), { start: START, weeks: 3 });
  const { faults } = await verifyRota(table, {
    ...without,
    firstDue: [{ item: "oven", date: dateAfter(28) }],
  });
  expect(faults[0]).toContain('"oven" cannot be first due');
});

test("a chore's name is never taken for a limit", async () => {
  const table = alike({ "mop once a week": 2, bins: 1 }, { rules: [{ max: 1 }] });
  const text = rotaToText(table, await rota(table, { start: START, weeks: 3, turns: true }));
  expect(text).toMatch(/Limits: at most 1 chore a week\. In turns/);
});

test("an absence with a key that is not known is named, or refused", async () => {
  const options = { start: START, weeks: 3, away: [{ agent: "Ann", from: START, to: dateAfter(2) }] };
  expect((await rota(FLAT, options)).notes).toEqual([
    'The option "away[].to" is unknown, and was not used. Known there: "agent", "from", "until".',
  ]);
  await expect(rota(FLAT, { ...options, strict: true })).rejects.toMatchObject({
    code: "bad-option",
    place: { option: "away[].to" },
  });
});

const RHYTHMS = [
  "day",
  "week",
  "week",
  "3 days",
  "2 weeks",
  "month",
  "2 months",
  "Mon Thu",
  "2 weeks on Sat",
];

function drawn(seed) {
  const { int, chance, pick } = sequence(seed);
  const [agents, items] = [int(1, 4), int(1, 4)].map((length, k) =>
    Array.from({ length }, (_, i) => `${"pc"[k]}${i}`),
  );
  const some = (names) => names.filter(() => chance(0.5));
  const rule = () => ({
    ...(chance(0.5) && { agents: some(agents) }),
    ...(chance(0.5) && { items: some(items) }),
    ...pick([{ max: int(0, 9) }, { max: int(3, 9) }, { min: 1 }, { per: "item", min: int(0, 1), max: 2 }]),
  });
  const [first, weeks] = [int(0, 400), int(1, 10)];
  const absence = (from) => ({
    agent: pick(agents),
    from: dateAfter(from),
    until: dateAfter(from + int(0, 12)),
  });
  const table = {
    kind: pick(["chores", "chores", "goods"]),
    agents,
    items,
    values: agents.map(() => items.map(() => (chance(0.1) ? null : int(1, 3)))),
    weights: agents.map(() => pick([1, 1, 1, 2])),
    quantities: items.map(() => pick([1, 1, 1, 2, 0])),
    crews: items.map(() => pick([1, 1, 1, 2])),
    every: items.map(() => pick(RHYTHMS)),
    even: chance(0.3),
    rules: Array.from({ length: pick([0, 0, 1, 2]) }, rule),
    ...(chance(0.2) && { done: agents.map(() => int(0, 2)) }),
  };
  const away = Array.from({ length: int(0, 2) }, () => absence(first + int(0, 7 * weeks)));
  const options = { start: dateAfter(first), weeks, away, turns: some(items), effort: 0.02 };
  return {
    table,
    options,
    from: dateAfter(first + int(1, 7 * weeks - 1)),
    next: dateAfter(first + 7 * weeks),
  };
}

test("every rota passes the checker, also when it is planned again or goes on", async () => {
  let checked = 0;
  for (
    let seed = Number(process.env.FIRST ?? 0), end = seed + Number(process.env.TABLES ?? 40);
    seed < end;
    seed++
  ) {
    const { table, options, from, next } = drawn(seed);
    try {
      const first = await rota(table, options);
      const later = [
        { keep: first, from, effort: 0.02 },
        { ...options, away: [], start: next, history: [first] },
      ];
      for (const each of [first, ...(await Promise.all(later.map((more) => rota(table, more))))]) {
        const { faults, parts } = await verifyRota(table, JSON.parse(JSON.stringify(each)));
        expect([seed, faults, parts.flatMap(({ result }) => result.falseClaims)]).toEqual([seed, [], []]);
        checked++;
      }
    } catch (error) {
      if (!isEvenhandError(error)) throw new Error(`Seed ${seed}: ${error.message}`);
    }
  }
  expect(checked).toBeGreaterThan(60);
});

test("every rota passes the checker after swaps, absences, and people and chores that come and go", async () => {
  let checked = 0;
  for (
    let seed = Number(process.env.FIRST ?? 0), end = seed + Number(process.env.TABLES ?? 30);
    seed < end;
    seed++
  ) {
    const { table, options } = drawn(seed);
    const { int, chance, pick } = sequence(seed + 1000);
    const day = () =>
      dateAfter((Date.parse(options.start) - Date.parse(START)) / 86_400_000 + int(0, 7 * options.weeks - 1));
    const less = (names) => names.slice(names.length > 1 && chance(0.3) ? 1 : 0);
    let keep = await rota(table, options).catch(() => undefined);
    for (const from of keep ? [day(), day(), day()].sort() : []) {
      const [agents, items] = [less(table.agents), less(table.items)];
      const [byAgent, byItem] = [(list) => list?.slice(-agents.length), (list) => list.slice(-items.length)];
      const now = {
        ...table,
        ...{ agents, items, values: byAgent(table.values).map(byItem), weights: byAgent(table.weights) },
        ...{
          done: byAgent(table.done),
          quantities: byItem(table.quantities),
          crews: byItem(table.crews),
          every: byItem(table.every),
        },
        rules: table.rules.filter((rule) =>
          [...(rule.agents ?? []), ...(rule.items ?? [])].every((name) =>
            [...agents, ...items].includes(name),
          ),
        ),
      };
      const swaps = keep.duties
        .filter(() => chance(0.05))
        .slice(0, 2)
        .map(({ item, date, agent }) => ({ item, date, agent, to: pick(agents) }));
      const away = chance(0.4) ? [{ agent: pick(agents), from: day() }] : [];
      try {
        keep = await rota(now, { keep, from, swaps, away, afresh: chance(0.2), effort: 0.02 });
      } catch (error) {
        if (isEvenhandError(error)) continue;
        throw new Error(`Seed ${seed}: ${error.message}`);
      }
      const { faults, parts } = await verifyRota(now, JSON.parse(JSON.stringify(keep)));
      expect([seed, faults, parts.flatMap(({ result }) => result.falseClaims)]).toEqual([seed, [], []]);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(30);
});
