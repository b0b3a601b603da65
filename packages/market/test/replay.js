import { fraction } from "@evenhand/core/internal";
import { expect } from "vitest";

const exact = (text) => fraction(1n).mul(String(text));
const least = (list) => list.reduce((a, b) => (b.lt(a) ? b : a));
const greatest = (list) => list.reduce((a, b) => (b.gt(a) ? b : a));

/**
 * Replays the trace of a bivalued market from the paper's definitions, asserting each of its invariants on the
 * way. Rows must be scaled to 1 and p already, and no item may have copies. Returns how often each step ran.
 */
export function replay(table, p, { trace, assignments, prices: finalPrices }) {
  const index = (name) => Number(name.split(" ")[1]) - 1;
  const agents = [...table.values.keys()];
  const chores = [...table.values[0].keys()];
  const cost = table.values.map((row) => row.map((value) => exact(new Set(row).size === 1 ? 1 : value)));
  const weight = agents.map((i) => exact(table.weights?.[i] ?? 1));
  const [first, ...events] = trace;
  const holder = [];
  for (const { agent, item } of first.assignments) holder[index(item)] = index(agent);
  const price = first.prices.map((entry) => exact(entry.price));
  const groupOf = agents.map(() => undefined);
  const entitled = new Set();

  const bundle = (i) => chores.filter((c) => holder[c] === i);
  const total = (i) => bundle(i).reduce((sum, c) => sum.add(price[c]), exact(0));
  const spending = (i) => total(i).div(weight[i]);
  const lessOne = (i) =>
    total(i)
      .sub(greatest([exact(0), ...bundle(i).map((c) => price[c])]))
      .div(weight[i]);
  const painPerBuck = (i, c) => cost[i][c].div(price[c]);
  const mpb = (i) => exact(1).div(groupOf[i] === undefined ? p : 1);
  const isMpb = (i, c) => painPerBuck(i, c).equals(mpb(i));
  const standings = () => {
    const lowest = least(agents.map(spending));
    const distance = new Map(agents.filter((i) => spending(i).equals(lowest)).map((i) => [i, 0]));
    for (const [i, steps] of distance) {
      for (const c of chores) if (isMpb(i, c) && !distance.has(holder[c])) distance.set(holder[c], steps + 1);
    }
    return { distance, violators: agents.filter((i) => lessOne(i).gt(lowest)) };
  };
  const expectEquilibrium = () => {
    expect(chores.every((c) => isMpb(holder[c], c))).toBe(true);
    expect(agents.every((i) => chores.every((c) => painPerBuck(i, c).gte(mpb(i))))).toBe(true);
  };
  const inGroups = (from, to) => agents.filter((i) => groupOf[i] >= from && groupOf[i] <= to);

  const seen = { transfer: 0, rebalance: 0, "price-cut": 0 };
  expect(chores.every((c) => price[c].equals(least(cost.map((row) => row[c])).mul(p)))).toBe(true);
  for (const event of events) {
    expectEquilibrium();
    const { distance, violators } = standings();
    if (event.type === "price-cut") {
      const group = event.agents.map(index);
      expect(group).toEqual([...distance.keys()].sort((a, b) => a - b));
      expect(group.filter((i) => groupOf[i] !== undefined)).toEqual([]);
      expect(violators.filter((i) => groupOf[i] !== undefined || group.includes(i))).toEqual([]);
      const outside = chores.filter((c) => !group.includes(holder[c]));
      const alpha = least(group.flatMap((i) => outside.map((c) => painPerBuck(i, c).div(mpb(i)))));
      expect([alpha.toFraction(), event.factor]).toEqual([exact(p).toFraction(), exact(p).toFraction()]);
      for (const i of group) groupOf[i] = seen["price-cut"];
      for (const c of group.flatMap(bundle)) {
        price[c] = price[c].div(alpha);
        entitled.add(c);
      }
    } else {
      const [c, from, to] = [event.item, event.from, event.to].map(index);
      expect([holder[c], isMpb(to, c), entitled.has(c), event.count]).toEqual([from, true, false, 1]);
      if (event.type === "transfer") {
        expect(violators).toContain(from);
        expect(distance.get(from)).toBe(Math.min(...violators.map((i) => distance.get(i) ?? Infinity)));
        expect(distance.get(to)).toBe(distance.get(from) - 1);
      } else {
        const l = groupOf[from];
        expect(lessOne(from).equals(greatest(inGroups(l, l).map(lessOne)))).toBe(true);
        expect(inGroups(l + 1, Infinity)).toContain(to);
        expect(spending(to).equals(least(inGroups(l + 1, Infinity).map(spending)))).toBe(true);
        expect(lessOne(from).gt(spending(to))).toBe(true);
      }
      holder[c] = to;
    }
    seen[event.type]++;
  }
  expectEquilibrium();
  expect(standings().violators).toEqual([]);
  expect(assignments.map(({ agent, item }) => holder[index(item)] === index(agent))).toEqual(
    chores.map(() => true),
  );
  expect(finalPrices.map((entry) => entry.price)).toEqual(price.map((value) => value.toFraction()));
  return seen;
}
