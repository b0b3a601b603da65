import { createInstance, rulesOf, tableOfResult } from "@evenhand/core";
import { anyLayout, Envy, holdingsOf, Tally } from "@evenhand/core/internal";
import {
  judgeUnderRules,
  legalAllocations,
  ROSTER_RULES,
  rosters,
  sequence,
  signedCosts,
  someAllocations,
  unmetWishes,
  withWishesMet,
} from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { checkRules, checkWitness, verify } from "../src/index.js";
import { RowList } from "../src/input/patterns.js";
import { problemOf } from "../src/input/problem.js";
import { judgeTwice } from "./support.js";

const COUNT = Number(process.env.TABLES ?? 12);
const isLegal = ({ complete, rules }) => complete.status === "holds" && rules?.status !== "fails";
const distinct = (list) => [...new Set(list)].sort();

describe.each([...ROSTER_RULES, undefined])("tables with a rule of the kind %s", (kind) => {
  const tables = rosters(kind ? COUNT : 4 * COUNT, kind);

  test("core and the checker judge any allocation as exhaustive search does", () => {
    const seen = new Set();
    for (const { table, seed, where: source } of tables) {
      const instance = createInstance(table);
      const rules = [...rulesOf(instance)];
      expect(!judgeUnderRules(table, []).ruled || checkRules(instance, { rules }).valid, source).toBe(true);
      for (const allocation of someAllocations(seed, table, 8)) {
        const where = `${source} ${JSON.stringify(allocation)}`;
        const truth = judgeUnderRules(table, allocation);
        if (!truth.ruled) continue;
        const { properties, unmet = [] } = judgeTwice(instance, allocation);
        const layout = anyLayout(tableOfResult(instance, allocation));
        const tally = new Tally(layout, holdingsOf(layout, allocation));
        expect([tally.isLegal(), isLegal(properties), properties.rules.status], where).toEqual([
          truth.legal,
          truth.legal,
          truth.keepsRules ? "holds" : "fails",
        ]);
        expect(distinct(unmet.map(({ agent, item }) => agent ?? item ?? "all")), where).toEqual(
          distinct(
            unmetWishes(table, allocation).map(([rule, owner]) => {
              const { per = "agent" } = table.rules[rule];
              return table[`${per}s`]?.[owner] ?? "all";
            }),
          ),
        );
        seen.add(truth.keepsRules);
        if (!truth.keepsRules)
          expect(checkWitness(instance, allocation, "rules", properties.rules.witness), where).toEqual({
            valid: true,
          });
        if (!truth.legal) continue;

        const envy = new Envy(tally);
        expect(
          table.agents.map((_, i) => table.agents.map((_, j) => (i === j ? "plain" : envy.verdict(i, j)))),
          where,
        ).toEqual(truth.pairs);
        const excused = table.agents.flatMap((agent, i) =>
          table.agents.filter((_, j) => truth.pairs[i][j] === "excused").map((other) => `${agent} ${other}`),
        );
        const { status, excused: listed = [] } = properties.ef1;
        expect([status, listed.map(({ agent, envies }) => `${agent} ${envies}`)], where).toEqual(
          truth.ef1 ? ["holds", excused] : ["fails", []],
        );
      }
    }
    expect(seen.size).toBe(2);
  });

  test("core and the checker give each row the same place", () => {
    for (const { table, where } of tables) {
      const { stated } = problemOf(table);
      const { n, m, patterns } = anyLayout(table, "written");
      const written = stated.patterns.map((pattern) => {
        const limits = stated.limits.filter(({ per, owner }) => per === "agent" && owner === pattern.owner);
        const list = new RowList(pattern, limits);
        pattern.check.write(list);
        return { ...pattern, rows: list.rows };
      });
      const text = (terms, min, max) => {
        const sums = new Map();
        for (const [column, factor] of terms) sums.set(column, (sums.get(column) ?? 0) + factor);
        const named = [...sums].flatMap(([column, factor]) =>
          factor ? `${factor} ${column < n * m ? column : "helper"}` : [],
        );
        return `${min} ≤ ${named.sort()} ≤ ${max}`;
      };
      const own = patterns.map(({ rule, owner, place }) => {
        const row = written.find((each) => each.rule === rule && each.owner === owner).rows[place];
        return row && text(row.terms, row.min, row.max);
      });
      expect(own, where).toEqual(
        patterns.map(({ columns, factors, min, max }) =>
          text(
            columns.map((column, k) => [column, factors[k]]),
            min,
            max,
          ),
        ),
      );
    }
  });
});

test("no trade saves more than a bound says, whichever rows its multipliers name", () => {
  const number = (text) => text.split("/").reduce((a, b) => a / b) * 1;
  const seen = { accepted: 0, rejected: 0 };
  for (const { table, seed, where } of rosters(8 * COUNT)) {
    const [, own] = someAllocations(seed, table, 2);
    if (!judgeUnderRules(table, own).legal) continue;
    const costsOf = (allocation) => signedCosts(table, allocation).map(number);
    const total = (costs) => costs.reduce((a, b) => a + b);
    const mine = costsOf(own);
    const harmless = legalAllocations(withWishesMet(table, own))
      .map(costsOf)
      .filter((costs) => costs.every((cost, i) => cost <= mine[i]));
    const saving = total(mine) - Math.min(...harmless.map(total));

    // Each step keeps a multiplier that lowers the gap, so that a row that is not sound would be found and leant on.
    const { int, pick } = sequence(seed);
    const instance = createInstance(table);
    const { bounds, patterns } = anyLayout(instance, "written");
    const names = [...bounds, ...patterns].map(({ rule, per, owner, place }) => ({
      rule,
      ...(per !== "all" && { [per]: table[`${per}s`][owner] }),
      place,
    }));
    const rates = table.agents.map((agent) => ({ agent, rate: "1" }));
    let [multipliers, least] = [[], Infinity];
    for (let step = 0; step < 30; step++) {
      const name = step % 3 === 0 || names.length === 0 ? { item: pick(table.items) } : pick(names);
      const tried = [...multipliers, { ...name, multiplier: String(pick([-1, 1]) * int(1, 5)) }];
      const { gap, certificate } = verify(instance, own, { po: { type: "bound", rates, multipliers: tried } })
        .properties.po;
      seen[gap || certificate ? "accepted" : "rejected"]++;
      const most = certificate ? 0 : number(gap?.most ?? "Infinity");
      if (most < least) [multipliers, least] = [tried, most];
    }
    expect(least, `${where} ${JSON.stringify([own, multipliers])}`).toBeGreaterThanOrEqual(saving - 1e-9);
  }
  expect(Math.min(seen.accepted, seen.rejected)).toBeGreaterThan(COUNT);
});
