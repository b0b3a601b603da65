import { assignmentsFrom } from "../model.js";
import { sequence } from "../tables.js";
import { from } from "./days.js";
import { everyLegal } from "./legal.js";
import { problemOf } from "./problem.js";
import { some } from "./tables.js";

const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
/** Each writes an hour, counted from the midnight that begins a Monday. */
const CLOCKS = {
  date: (hour) => new Date(Date.UTC(2027, 1, 1, hour)).toISOString().slice(0, 16),
  day: (hour) => `day ${1 + Math.floor(hour / 24)} ${hour % 24}:00`,
  week: (hour) => `${WEEKDAYS[Math.floor(hour / 24) % 7]} ${hour % 24}:00`,
};
/** From and until which hour: early, late, night, until the next noon, and past it. */
const SHIFTS = ["6 14", "6 14", "6 14", "14 22", "14 22", "22 30", "22 30", "20 36", "20 38"];

const range = (random, low, high) => {
  const min = random.int(low, high);
  return random.pick([{ min }, { max: min }, { min, max: min + random.int(0, 1) }]);
};
const scope = (random, { agents, items }) => ({
  ...(random.chance(0.4) && { agents: some(random, agents) }),
  ...(random.chance(0.25) && { items: some(random, items) }),
});
const single = (random, { items, quantities }) =>
  some(random, items).filter((item) => quantities[items.indexOf(item)] <= 1);

/** Each draws one rule. */
const RULES = {
  running: (random, table) => ({ of: "running", ...scope(random, table), ...range(random, 1, 3) }),
  off: (random, table) => ({ of: "off", ...scope(random, table), ...range(random, 1, 3) }),
  weekends: (random, table) => ({ of: "weekends", ...scope(random, table), ...range(random, 0, 1) }),
  whole: (random, table) => ({ of: "weekends", whole: true, ...scope(random, table) }),
  rest: (random, table) => ({
    of: "rest",
    ...scope(random, table),
    ...(random.chance(0.6) && { items: some(random, table.items) }),
    min: random.pick([8, 11, 16, "33/2", 24, 36]),
  }),
  each: (random, table) => ({
    each: random.pick(["day", "week"]),
    ...scope(random, table),
    ...random.pick([range(random, 1, 2), { max: 1 }, { of: "hours", ...range(random, 7, 20) }]),
  }),
  "none or a load": (random, table) => ({
    orNone: true,
    ...scope(random, table),
    ...random.pick([{ min: 2 }, { min: 2, max: 3 }, { min: 3, max: 3 }, { of: "hours", min: 12, max: 26 }]),
  }),
  "none or a crew": (random, { items }) => ({
    per: "item",
    orNone: true,
    items: [...new Set([random.pick(items), random.pick(items)])],
    ...random.pick([{ min: 2 }, { min: 2, max: 2 }, { min: 2, max: 3 }, { min: 3, max: 5 }]),
  }),
  "none or a team": (random, table) => ({
    per: "item",
    orNone: true,
    agents: table.agents.slice(-2),
    items: single(random, table),
    min: 2,
    ...(random.chance(0.5) && { max: 2 }),
  }),
  total: (random, { agents, items }) => ({
    per: "all",
    ...(random.chance(0.6) && { agents: some(random, agents) }),
    items: some(random, items),
    ...random.pick([range(random, 1, 3), range(random, 0, 2), { of: "hours", ...range(random, 8, 24) }]),
    ...(random.chance(0.25) && { orNone: true }),
  }),
  turns: (random, { items }) => ({ turns: true, ...(random.chance(0.8) && { items: some(random, items) }) }),
  within: (random, { items }) => ({
    of: "hours",
    within: random.pick(["25%", 0.5, "80%"]),
    ...(random.chance(0.6) && { items: some(random, items) }),
  }),
  limit: (random, table) => ({ ...scope(random, table), ...range(random, 0, 3) }),
  together: (random, table) =>
    random.chance(0.5)
      ? { together: true, items: table.items.slice(0, random.int(2, 3)) }
      : { per: "item", together: true, agents: table.agents.slice(0, 2), items: single(random, table) },
  apart: (random, { agents, items }) => ({
    per: "item",
    agents: agents.slice(0, 2),
    items: some(random, items),
    max: 1,
  }),
};

/** The kinds of rule that {@link randomRoster} draws. */
export const ROSTER_RULES = Object.keys(RULES);
const ROSTER_EXTRAS = [
  "crews",
  "copies",
  "ranges",
  "weights",
  "forbidden",
  "history",
  "overlap",
  "rest",
  "untimed",
  "even",
  "wishes",
];

/**
 * A seeded plain table of shifts on a few days, small enough for exhaustive search. It has one rule of each kind in
 * `rules`, each extra of `always`, and some of `maybe`. The rules may conflict.
 */
function randomRoster(seed, { rules: kinds, always = [], maybe = ROSTER_EXTRAS }) {
  const random = sequence(seed + 15485863);
  const has = new Set([...always, ...maybe.filter(() => random.chance(0.25))]);
  const n = random.int(2, 3);
  const m = random.int(3, 10 - n - ["crews", "copies", "ranges"].filter((extra) => has.has(extra)).length);
  const hasWeekends = kinds.includes("weekends") || kinds.includes("whole");
  const clock = random.pick([
    "date",
    "date",
    hasWeekends ? "date" : "day",
    has.has("history") ? "date" : "week",
  ]);
  const first = 35 + (hasWeekends ? random.int(3, 6) : random.int(0, 6));
  let day = first;
  const days = from(1, m).map(
    (k) => (day += k === 1 ? 0 : random.pick([0, 1, 1, 1, 1, 1, 1, hasWeekends ? 5 : 2])),
  );
  const past = has.has("history")
    ? some(random, [1, 2, 3, 4, random.int(28, 29)]).map((back) => first - back)
    : [];

  const agents = from(1, n).map((i) => `agent ${i}`);
  const items = [...days, ...past].map((_, c) => `item ${c + 1}`);
  const kind = random.pick(["chores", "chores", "goods", "mixed"]);
  const perItem = (extra, rate) =>
    items.map((_, c) => (c < m && has.has(extra) && random.chance(rate) ? 2 : 1));
  const top = random.pick([2, 5, 9]);
  const table = {
    kind,
    agents,
    items,
    values: agents.map((_, i) =>
      items.map((_, c) =>
        has.has("forbidden") && c < m && c % n === i && random.chance(0.5)
          ? null
          : random.int(kind === "mixed" ? -top : Number(top < 9), top),
      ),
    ),
    crews: perItem("crews", 0.3),
    quantities: perItem("copies", 0.25).map((count, c) => (c < m ? count + Number(c === 0 && count > 1) : 0)),
    times: [...days, ...past].map((each) =>
      random
        .pick(SHIFTS)
        .split(" ")
        .map((hour) => CLOCKS[clock](24 * each + Number(hour))),
    ),
    ...(has.has("weights") && { weights: agents.map(() => random.pick([1, 2, "3/4"])) }),
    ...((has.has("overlap") || (has.has("copies") && random.chance(0.5))) && { allowOverlap: true }),
    ...(has.has("money") && { payments: true }),
    ...(past.length > 0 && {
      history: [{ assignments: items.slice(m).map((item) => ({ agent: random.pick(agents), item })) }],
    }),
  };
  const rules = kinds.map((name) => RULES[name](random, table));
  if (has.has("untimed")) {
    table.times[1] = null;
    table.hours = items.map((_, c) => (c === 1 ? random.pick([0, 4]) : null));
  }
  if (has.has("even") && !has.has("ranges") && !kinds.includes("none or a crew")) table.even = true;
  const hasGap = (item) =>
    rules.some(({ per, orNone, items }) => per === "item" && orNone && items.includes(item));
  if (has.has("ranges")) {
    const open = some(random, items.slice(0, m)).filter((item) => !hasGap(item));
    rules.push({
      per: "item",
      items: open.slice(0, 4),
      ...random.pick([{ max: 1 }, { max: 1 }, { min: 1, max: 2 }]),
    });
  }
  const isWish = (k) => has.has("wishes") && k < kinds.length && (k === 0 || random.chance(0.6));
  const wished = rules.map((rule, k) => (isWish(k) ? { ...rule, wish: true } : rule));
  // "None or a range" must be the only rule on who holds an item that has copies.
  const isCrowded = (item) =>
    hasGap(item) &&
    wished
      .filter(({ per, items }) => per === "item" && items.includes(item))
      .some(({ wish }, k) => wish || k > 0);
  return {
    ...table,
    quantities: table.quantities.map((count, c) => (isCrowded(items[c]) ? Math.min(count, 1) : count)),
    rules: wished,
  };
}

/** So many seeded tables, each with a text that names it. Each has a rule of one kind, or with none given a mix. */
export function rosters(count, kind, options = {}) {
  const first = Number(process.env.FIRST_SEED ?? 0);
  return from(first, first + count - 1).map((seed) => {
    const { int, pick } = sequence(seed);
    const rules = kind ? [kind] : from(1, int(2, 3)).map(() => pick(options.among ?? ROSTER_RULES));
    const table = randomRoster(100 * seed + ROSTER_RULES.indexOf(kind) + 1, { ...options, rules });
    return { table, seed, where: `seed ${seed}: ${JSON.stringify(table)}` };
  });
}

/** Seeded allocations of permitted places, with no regard to rules: some complete, some not, and some legal if any is. */
export function someAllocations(seed, table, count) {
  const random = sequence(seed);
  const problem = problemOf(table);
  const { written, quantities, least, most } = problem;
  const legal = everyLegal(problem);
  return from(1, count).map((k) => {
    if (k % 2 === 0 && legal.length > 0) return assignmentsFrom(problem, random.pick(legal).held);
    const held = written.map((row) => row.map(() => 0));
    quantities.forEach((quantity, c) => {
      for (let places = random.int(k % 4 === 1 ? 0 : least[c], most[c]); places > 0; places--) {
        const open = held.filter((bundle, i) => written[i][c] !== null && bundle[c] < quantity);
        if (open.length > 0) random.pick(open)[c]++;
      }
    });
    return assignmentsFrom(problem, held);
  });
}
