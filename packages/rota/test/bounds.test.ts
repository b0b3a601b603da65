import { rotaOutcome } from "@evenhand/core";
import { judgeUnderRules, ruledTables } from "@evenhand/oracle";
import fc from "fast-check";
import { expect, test } from "vitest";
import { rota, verifyRota } from "../src/index.js";
import { costOf, dateAfter, START, spreadOf } from "./helpers.js";

const BASIC = ["zeros", "forbidden", "weights", "quantities", "crews"];
const QUICK = { start: START, effort: 0.02 };
const check = (numRuns, ...parts) =>
  fc.assert(fc.asyncProperty(...parts), { seed: 12, numRuns, endOnFailure: true });
const weeksOf = ({ duties, weeks }) =>
  Array.from({ length: weeks }, (_, w) => duties.filter(({ week }) => week === w + 1));
const isAround = (count, total, parts) =>
  count >= Math.floor(total / parts) && count <= Math.ceil(total / parts);

test("in like weeks, counts are the floor or ceiling of the average, and loads within the costliest chore of it", () =>
  check(
    40,
    ruledTables({ kinds: ["chores"], maybe: BASIC, items: [2, 8] }),
    fc.integer({ min: 2, max: 26 }),
    async (table, weeks) => {
      const planned = await rota(table, { ...QUICK, weeks });
      for (const name of table.agents) {
        const own = planned.duties.filter(({ agent }) => agent === name);
        const byWeek = weeksOf({ duties: own, weeks });
        const cost = (duty) => costOf(table, [duty], name);
        const sets = [
          ...table.items.map((item) => (duty) => duty.item === item),
          ...[...new Set(own.map(cost))].map((least) => (duty) => cost(duty) >= least),
        ];
        expect(
          sets.filter((isIn) =>
            byWeek.some((week) => !isAround(week.filter(isIn).length, own.filter(isIn).length, weeks)),
          ),
        ).toEqual([]);
        const average = costOf(table, own, name) / weeks;
        const furthest = Math.max(...byWeek.map((week) => Math.abs(costOf(table, week, name) - average)));
        expect(furthest).toBeLessThanOrEqual(Math.max(0, ...own.map(cost)));
        for (const item of table.items) {
          const turns = own.filter((duty) => duty.item === item);
          const offPace = byWeek.map((_, w) =>
            Math.abs(turns.filter(({ week }) => week <= w + 1).length - (turns.length * (w + 1)) / weeks),
          );
          expect(Math.max(...offPace)).toBeLessThan(2);
        }
      }
    },
  ));

test("each day of a week has the floor or ceiling of that week's count of a daily chore", () =>
  check(15, ruledTables({ kinds: ["chores"], maybe: BASIC }), async (table) => {
    const planned = await rota({ ...table, every: table.items.map(() => "day") }, { ...QUICK, weeks: 2 });
    for (const [w, week] of weeksOf(planned).entries()) {
      const uneven = week.filter(({ agent, item }) => {
        const same = week.filter((duty) => duty.agent === agent && duty.item === item);
        return [0, 1, 2, 3, 4, 5, 6].some(
          (day) =>
            !isAround(same.filter(({ date }) => date === dateAfter(7 * w + day)).length, same.length, 7),
        );
      });
      expect(uneven).toEqual([]);
    }
  }));

test("exhaustive search finds every week legal under nested rules, and the whole stretch PO", () =>
  check(
    40,
    ruledTables({
      legal: true,
      agents: [2, 3],
      items: [2, 3],
      maybe: ["forbidden", "weights", "crews", "limits", "groups", "must", "teams", "ranges"],
    }),
    fc.integer({ min: 2, max: 3 }),
    async (table, weeks) => {
      const planned = await rota(table, { ...QUICK, weeks });
      expect(weeksOf(planned).map((week) => judgeUnderRules(table, week).legal)).toEqual(
        Array(weeks).fill(true),
      );
      const times = (bound, rule) => bound && (rule.per === "item" ? bound : bound * weeks);
      const rules = table.rules?.map((rule) => ({
        ...rule,
        min: times(rule.min, rule),
        max: times(rule.max, rule),
      }));
      const truth = judgeUnderRules(
        { ...table, rules, quantities: table.items.map(() => weeks) },
        planned.duties,
      );
      expect([truth.po, truth.ef1]).toEqual([
        true,
        planned.parts[0].result.properties.ef1.status === "holds",
      ]);
    },
  ));

test("rules that no week can keep are refused", () =>
  check(15, ruledTables({ legal: false, always: ["limits"], maybe: ["groups", "teams"] }), async (table) => {
    await expect(rota(table, { ...QUICK, weeks: 3 })).rejects.toMatchObject({ code: "not-defined" });
  }));

test("rules that overlap are kept in every week", async () => {
  const items = ["a", "b", "c", "d"];
  const rules = [
    ["a", "b"],
    ["b", "c"],
    ["c", "d"],
  ].map((pair) => ({ items: pair, max: 1 }));
  const table = {
    items,
    values: [
      [1, 2, 3, 4],
      [1, 2, 3, 4],
      [1, 2, 3, 4],
    ],
    rules,
  };
  const planned = await rota(table, { start: START, weeks: 6 });
  expect(weeksOf(planned).map((week) => judgeUnderRules(table, week).legal)).toEqual(Array(6).fill(true));
});

const rhythms = fc.array(fc.constantFrom("week", "day", "Mon Thu", "2 weeks", "month"), {
  minLength: 6,
  maxLength: 6,
});
const absences = fc.array(fc.record({ who: fc.nat(4), first: fc.nat(40), days: fc.nat(12) }), {
  maxLength: 2,
});

test("with any rhythms, absences and turns, nobody has a duty while away and the rota passes its check", () =>
  check(
    25,
    ruledTables({ kinds: ["chores"], maybe: [...BASIC, "done"], agents: [2, 4] }),
    rhythms,
    absences,
    fc.boolean(),
    async (plain, every, gone, turns) => {
      const table = { ...plain, every: every.slice(0, plain.items.length) };
      const away = gone.map(({ who, first, days }) => ({
        agent: table.agents[who % table.agents.length],
        from: dateAfter(first),
        until: dateAfter(first + days),
      }));
      const planned = await rota(table, { ...QUICK, weeks: 6, away, turns });
      const inside = planned.duties.filter(({ agent, date, until = date }) =>
        away.some((absence) => absence.agent === agent && absence.from <= date && until <= absence.until),
      );
      expect(inside).toEqual([]);
      const checked = await verifyRota(table, JSON.parse(JSON.stringify(planned)));
      expect([checked.faults, checked.parts.flatMap(({ result }) => result.falseClaims ?? [])]).toEqual([
        [],
        [],
      ]);
      expect(rotaOutcome(checked) === "holds").toBe(rotaOutcome(planned) === "holds");
    },
  ));

test("counts that do not fit into unlike weeks give way to a part for each kind of week", async () => {
  // Ann would take both light chores, but they fall in the same weeks.
  const table = {
    agents: ["Ann", "Bo"],
    values: [
      [1, 9, 1],
      [4, 5, 4],
    ],
    every: Array(3).fill("2 weeks"),
    rules: [{ max: 1 }],
  };
  const planned = await rota(table, { start: START, weeks: 4 });
  expect(planned.parts.map(({ weeks }) => weeks)).toEqual([
    [1, 3],
    [2, 4],
  ]);
  expect(weeksOf(planned).map((week) => new Set(week.map(({ agent }) => agent)).size)).toEqual([1, 2, 1, 2]);
  expect((await verifyRota(table, planned)).faults).toEqual([]);
});

test("even counts hold in each week, also where weeks differ", () =>
  check(
    12,
    ruledTables({ kinds: ["chores"], always: ["even"], maybe: [], agents: [2, 4], items: [4, 6] }),
    rhythms,
    async (table, every) => {
      const planned = await rota(
        { ...table, every: every.slice(0, table.items.length) },
        { ...QUICK, weeks: 6 },
      );
      const gaps = weeksOf(planned).map((week) =>
        spreadOf(table.agents.map((name) => week.filter(({ agent }) => agent === name).length)),
      );
      expect(Math.max(...gaps)).toBeLessThanOrEqual(1);
    },
  ));

test("even loads are of what is due in a week, not of one copy of each chore", async () => {
  const table = { values: [[1], [1]], every: ["day"], even: true, rules: [{ agents: ["agent 1"], min: 1 }] };
  const { parts } = await rota(table, { start: START, weeks: 2 });
  expect(parts[0].result.assignments.map(({ count }) => count)).toEqual([7, 7]);
});

test("absences in one week leave room for the duties that only one person can take", async () => {
  const table = {
    agents: ["A", "B", "C"],
    items: ["dishes", "bins"],
    every: ["day", "Mon Thu"],
    values: [
      [5, 2],
      [null, 4],
      [3, 5],
    ],
    rules: [{ max: 4 }],
  };
  const away = [
    { agent: "A", from: "2027-01-05", until: "2027-01-07" },
    { agent: "B", from: "2027-01-08", until: "2027-01-10" },
  ];
  const planned = await rota(table, { start: START, weeks: 2, away });
  expect([planned.duties.length, (await verifyRota(table, planned)).faults]).toEqual([18, []]);
});
