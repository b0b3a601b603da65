import { efficientAllocations, judgeUnderRules, legalAllocations, randomRuledTable } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { nearestBySearch } from "../src/index.js";

const COUNT = Number(process.env.TABLES ?? 40);

const heldIn = (list, { agent, item }) =>
  list.reduce((sum, each) => sum + (each.agent === agent && each.item === item ? (each.count ?? 1) : 0), 0);
const withdrawn = (earlier, now) =>
  earlier.reduce((sum, each) => sum + Math.max(0, (each.count ?? 1) - heldIn(now, each)), 0);

test.each([0, 2])("it withdraws as few as exhaustive search, with %i to spare for no envy", async (spare) => {
  let [tried, nearer] = [0, 0];
  for (let seed = 0; seed < COUNT; seed++) {
    const maybe = ["weights", "forbidden", "crews", "history", "done", "even"];
    const table = randomRuledTable(seed, { always: ["quantities"], maybe, agents: [2, 3] });
    const fair = efficientAllocations(table).filter((each) => judgeUnderRules(table, each).envy === "plain");
    if (fair.length === 0) continue;
    const legal = legalAllocations(table);
    const earlier = legal[(seed * 7919) % legal.length];
    const start = fair.reduce((a, b) => (withdrawn(earlier, b) > withdrawn(earlier, a) ? b : a));
    const least = (list) => Math.min(...list.map((each) => withdrawn(earlier, each)));
    const free = least(fair.filter((each) => judgeUnderRules(table, each).ef));
    const isFree = free <= least(fair) + spare;

    const { assignments } = await nearestBySearch(table, earlier, start, { spare });
    const { envy, po, ef } = judgeUnderRules(table, assignments);
    expect({ envy, po, ef, changes: withdrawn(earlier, assignments) }, `seed ${seed}`).toEqual({
      envy: "plain",
      po: true,
      ef: isFree,
      changes: isFree ? free : least(fair),
    });
    tried++;
    if (least(fair) < withdrawn(earlier, start)) nearer++;
  }
  expect(nearer).toBeGreaterThan(tried / 4);
});
