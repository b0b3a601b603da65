import { assignmentsFrom, model } from "./model.js";

/** A seeded source of choices, by the Park–Miller generator. */
export function sequence(seed) {
  let state = (Math.imul(seed + 1, 0x9e3779b1) >>> 1) % 2147483646 || 1;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  next();
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  return { next, int, chance: (p) => next() < p, pick: (list) => list[int(0, list.length - 1)] };
}

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Each family draws a table's habits, and returns a function that draws a row's list of possible values. */
const FAMILIES = {
  any: (random) => {
    const top = random.pick([3, 5, 10, 100]);
    return () => times(top, (k) => k + 1);
  },
  bivalued: (random) => {
    const pair = random.pick([
      [1, 2],
      [1, 3],
      [2, 3],
      [1, 5],
      [4, 5],
    ]);
    return () => pair;
  },
  "factored-bivalued": (random) => {
    const p = random.int(2, 5);
    return () => [1, p];
  },
  "personalized-bivalued": (random) => () => [random.int(1, 3), random.int(3, 7)],
  "factored-personalized-bivalued": (random) => () => [1, random.int(2, 5)],
  factored: (random) => () => {
    let value = 1;
    return [1, ...times(random.int(1, 3), () => (value *= random.int(2, 3)))];
  },
  // Weakly lexicographic for fewer than 30 copies.
  lexicographic: (random) => () => times(random.int(1, 5), (tier) => 30 ** tier),
  extreme: (random) => {
    const values = random.pick([
      ["1", "1000000000000", "0.000000001", "1e40", "1e-40"],
      ["1", "1.000000000000000000001", "0.999999999999999999999", "2"],
      ["9007199254740992", "9007199254740993", "9007199254740994"],
      ["1/3", "1/7", "0.1", "0.3", "22/7"],
    ]);
    return () => values;
  },
};

/**
 * A seeded plain table. A third have equal or nearly equal rows, where most faults show.
 *
 * `agents` and `items` are ranges. `family` is a key of FAMILIES. Each of `zeros`, `forbidden`, `weights`,
 * `quantities`, `crews` and `scaled` (rows in different units) turns that feature on.
 */
export function randomTable(seed, options = {}) {
  const { kind = "chores", family = "any", agents = [1, 4], items = [0, 6] } = options;
  const random = sequence(seed);
  const n = random.int(...agents);
  const m = random.int(...items);
  const drawValues = FAMILIES[family](random);
  const zeroRate = options.zeros ? random.pick([0.1, 0.3]) : 0;
  const cell = (list) => (random.chance(zeroRate) ? 0 : random.pick(list));

  const common = drawValues();
  const model = times(m, () => cell(common));
  const change = random.chance(1 / 3) ? random.pick([0, 0.15]) : undefined;
  let values = times(n, () => {
    if (change !== undefined) return model.map((value) => (random.chance(change) ? cell(common) : value));
    const own = drawValues();
    const list = random.chance(0.1) ? own.slice(-1) : own;
    return times(m, () => cell(list));
  });
  if (options.scaled && family !== "extreme") {
    values = values.map((row) => {
      const [up, down] = random.pick([
        [1, 1],
        [3, 1],
        [1, 10],
        [7, 3],
      ]);
      return row.map((value) => (down === 1 ? value * up : `${value * up}/${down}`));
    });
  }
  if (options.forbidden) {
    const rate = random.pick([0.1, 0.25, 0.5]);
    values = values.map((row) => row.map((value) => (random.chance(rate) ? null : value)));
  }
  return {
    kind,
    values,
    ...(options.weights && { weights: times(n, () => random.pick([1, 1, 2, 3, 0.5])) }),
    ...(options.quantities && { quantities: times(m, () => random.pick([0, 1, 1, 1, 2, 2, 3])) }),
    ...(options.crews && { crews: times(m, () => random.int(1, Math.min(3, n))) }),
  };
}

/** A seeded complete, permitted allocation of a plain table. */
export function randomAllocation(seed, table) {
  const random = sequence(seed + 7919);
  const problem = model(table);
  const held = problem.v.map((row) => row.map(() => 0));
  problem.quantities.forEach((quantity, c) => {
    for (let place = 0; place < quantity * problem.crews[c]; place++) {
      random.pick(held.filter((bundle, i) => problem.v[i][c] !== null && bundle[c] < quantity))[c]++;
    }
  });
  return assignmentsFrom(problem, held);
}
