import { sequence } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { maximinShares } from "../src/index.js";
import { binCompletion } from "../src/shares/bin-completion.js";
import { greedySplit } from "../src/shares/greedy.js";
import { alike, expectAttained, KINDS, times } from "./helpers.js";

/** The share by dynamic programming over every part of the items, for rows too long to try all splits. */
function shareByParts(row, quantities, n, chores) {
  // A part is a number whose digits count the copies of each item.
  const places = [1];
  for (const quantity of quantities) places.push(places.at(-1) * (quantity + 1));
  const digit = (part, item) => Math.floor(part / places[item]) % (quantities[item] + 1);
  const loads = times(places.at(-1), (part) =>
    row.reduce((sum, value, item) => sum + value * digit(part, item), 0),
  );
  const within = loads.map(() => [0]);
  for (let part = 1; part < loads.length; part++) {
    const item = row.findLastIndex((_, item) => digit(part, item) > 0);
    const lesser = within[part % places[item]];
    within[part] = times(digit(part, item) + 1, (count) =>
      lesser.map((sub) => sub + count * places[item]),
    ).flat();
  }
  const [better, worse] = chores ? [Math.min, Math.max] : [Math.max, Math.min];
  let shares = loads;
  for (let bundles = 2; bundles <= n; bundles++) {
    const fewer = shares;
    shares = within.map((subs, part) =>
      subs.reduce((best, sub) => better(best, worse(loads[sub], fewer[part - sub])), fewer[part] * chores),
    );
  }
  return shares.at(-1);
}

function finish(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** Distinct values, falling, with their quantities and a number of agents. */
function draw(seed, values, mostCopies) {
  const random = sequence(seed);
  const [low, high] = random.pick([
    [1, 12],
    [2, 30],
    [20, 40],
    [1, 1000],
  ]);
  const row = [...new Set(times(values, () => random.int(low, high)))].sort((a, b) => b - a);
  const quantities = row.map(() => random.int(1, mostCopies));
  const pile = row.map((value, k) => ({ code: row.length - k, value: BigInt(value), count: quantities[k] }));
  return { row, quantities, pile, n: random.int(2, 6) };
}

describe.each(KINDS)("the search for %s", (kind) => {
  const chores = kind === "chores";
  const shapes = [
    [9, 1],
    [6, 2],
    [4, 5],
    [3, 8],
    [2, 20],
  ];

  test.each(shapes)("agrees with dynamic programming on %i values of up to %i copies", (values, copies) => {
    let searched = 0;
    for (let seed = 0; seed < 120; seed++) {
      const { row, quantities, pile, n } = draw(seed, values, copies);
      const share = shareByParts(row, quantities, n, chores);
      const table = alike(n, row, kind, { quantities });
      const [found] = maximinShares(table).shares;
      expect(found.maximinShare).toBe(String(share));
      expectAttained(table, found);
      if (found.basis) searched++;

      // Branch and bound by itself, with no good start, in numbers and in BigInts.
      for (const unit of share > 1 ? [1n, 10n ** 20n + 1n] : []) {
        const scaled = pile.map((tier) => ({ ...tier, value: tier.value * unit }));
        const meets = (target) => finish(binCompletion(scaled, n, chores, target)) !== undefined;
        const target = BigInt(share) * unit;
        expect([meets(target), meets(chores ? target - 1n : target + 1n)]).toEqual([true, false]);
      }

      for (const options of [{ maxSteps: 0, splits: false }, { maxSteps: 0 }, { maxSteps: 3000 }]) {
        const { shares, stoppedBy } = maximinShares(table, options);
        const { maximinShare, shareBounds = { lower: maximinShare, upper: maximinShare } } = shares[0];
        expect(shareBounds.lower <= share && share <= shareBounds.upper).toBe(true);
        expect(stoppedBy).toBe(maximinShare ? undefined : "steps");
        if (options.splits !== false) expectAttained(table, shares[0]);
      }
    }
    expect(searched).toBeGreaterThan(10);
  });

  test("tells apart values that round to the same double", () => {
    const row = [7n, 5n, 9n, 9n].map((value) => 10n ** 30n + value);
    const [share] = maximinShares(alike(2, row, kind)).shares;
    expect(share.maximinShare).toBe(String(2n * 10n ** 30n + (chores ? 16n : 14n)));
  });

  test("takes a row of 20,000 different values", () => {
    const random = sequence(5);
    const row = times(20_000, () => random.int(1e6, 2e6));
    const table = alike(3, row, kind);
    const [share] = maximinShares(table).shares;
    const average = row.reduce((a, b) => a + b) / 3;
    expect(share.maximinShare).toBe(String(chores ? Math.ceil(average) : Math.floor(average)));
    expectAttained(table, share);
  });
});

test("placing a tier at once gives the loads that placing its copies one by one gives", () => {
  for (let seed = 0; seed < 1000; seed++) {
    const { pile, n } = draw(seed, 6, 15);
    const loads = Array(n).fill(0);
    for (const { value, count } of pile) {
      for (let copy = 0; copy < count; copy++) loads[loads.indexOf(Math.min(...loads))] += Number(value);
    }
    const poured = greedySplit(pile, n).flatMap(({ size, load }) => Array(size).fill(Number(load)));
    expect(poured).toEqual(loads.sort((a, b) => b - a));
  }
});
