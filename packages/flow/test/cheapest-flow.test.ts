import { fraction, requireExact } from "@evenhand/core/internal";
import { sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { cheapestFlow } from "../src/index.js";

const exact = (value) => {
  const [top, bottom = "1"] = String(value).split("/");
  return /^-?\d+$/.test(top) ? fraction(BigInt(top), BigInt(bottom)) : requireExact(value, () => "a test");
};

const COSTS = {
  small: ({ int }) => int(-3, 6),
  wide: ({ int }) => int(-1e6, 1e7),
  fractional: ({ int }) => `${int(-9, 30)}/${int(1, 23)}`,
  "huge, and apart in their last digits": ({ int }) => BigInt(int(-1, 2)) * 10n ** 60n + BigInt(int(-5, 5)),
};

function randomNetwork(seed, cost) {
  const random = sequence(seed);
  const { int } = random;
  const nodes = int(1, 12);
  const arcs = Array.from({ length: int(0, 5 * nodes) }, () => {
    const min = int(0, 7) === 0 ? int(1, 2) : 0;
    const arc = { from: int(0, nodes - 1), to: int(0, nodes - 1), min, cost: cost(random) };
    return exact(arc.cost).s > 0n && int(0, 3) === 0 ? arc : { ...arc, max: min + int(0, 4) };
  });
  const supplies = new Array(nodes).fill(0);
  const amount = int(0, 4);
  supplies[0] += amount;
  supplies[nodes - 1] -= amount;
  return { nodes, arcs, supplies };
}

/** What is wrong with an answer, by the conditions of linear programming duality. */
function faults({ arcs, supplies }, result) {
  if (!result.feasible) {
    const inside = (node) => result.cut.includes(node);
    let trapped = result.cut.reduce((sum, node) => sum + supplies[node], 0);
    for (const { from, to, min, max = Infinity } of arcs) {
      if (inside(from) !== inside(to)) trapped += inside(to) ? min : -max;
    }
    return trapped > 0 ? [] : ["the cut proves nothing"];
  }
  const found = [];
  const left = [...supplies];
  let total = fraction(0n);
  arcs.forEach(({ from, to, min, max = Infinity, cost }, arc) => {
    const flow = result.flows[arc];
    const reduced = exact(cost).add(exact(result.potentials[from])).compare(exact(result.potentials[to]));
    if (!Number.isInteger(flow) || flow < min || flow > max) found.push(`arc ${arc} is out of bounds`);
    if ((reduced > 0 && flow > min) || (reduced < 0 && flow < max)) found.push(`arc ${arc} is not cheapest`);
    left[from] -= flow;
    left[to] += flow;
    total = total.add(exact(cost).mul(flow));
  });
  if (left.some((rest) => rest !== 0)) found.push("unbalanced");
  if (total.toFraction() !== result.cost) found.push("wrong cost");
  return found;
}

describe("cheapestFlow", () => {
  test.each(Object.keys(COSTS))("proves each answer, with costs that are %s", (name) => {
    const outcomes = new Set();
    for (let seed = 0; seed < 400; seed++) {
      const network = randomNetwork(seed, COSTS[name]);
      const result = cheapestFlow(network);
      expect(faults(network, result), `seed ${seed}`).toEqual([]);
      outcomes.add(result.feasible);
    }
    expect(outcomes.size).toBe(2);
  });

  test("sends the least that an arc must carry, and the rest the cheapest way", () => {
    const arcs = [
      { from: 0, to: 1, min: 1, cost: 5 },
      { from: 0, to: 1, max: 2, cost: "1/3" },
      { from: 0, to: 1, cost: 0.5 },
    ];
    expect(cheapestFlow({ nodes: 2, arcs, supplies: [4, -4] })).toMatchObject({
      flows: [1, 2, 1],
      cost: "37/6",
    });
  });

  test.each([
    [undefined, /no network/],
    [{ nodes: 2, arcs: [{ from: 0, to: 2 }] }, /Arc 0 runs from 0 to 2/],
    [{ nodes: 2, arcs: [{ from: 0, to: 1, min: 2, max: 1 }] }, /min ≤ max/],
    [{ nodes: 2, arcs: [{ from: 0, to: 1, cost: -1 }] }, /Give it a max/],
    [{ nodes: 2, arcs: [{ from: 0, to: 1, cost: "much" }] }, /cost of arc 0/],
    [{ nodes: 2, arcs: [{ from: 0, to: 1, capacity: 1 }] }, /field "capacity"/],
    [{ nodes: 2, arcs: [], supplies: [1, 0] }, /add up to 0/],
    [{ nodes: 2, arcs: [{ from: 0, to: 1, max: 1e16 }] }, /past 2\^53/],
  ])("refuses %j", (network, message) => {
    expect(() => cheapestFlow(network)).toThrow(message);
  });
});
