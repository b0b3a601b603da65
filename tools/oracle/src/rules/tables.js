import fc from "fast-check";
import { assignmentsFrom } from "../model.js";
import { randomTable, sequence } from "../tables.js";
import { legalAllocations } from "./legal.js";

export const some = (random, names) => {
  const chosen = names.filter(() => random.chance(0.5));
  return chosen.length > 0 ? chosen : [random.pick(names)];
};
const clock = (hour) => `${String(hour % 24).padStart(2, "0")}:00`;
const CLOCKS = [
  (hour) => `2027-06-0${4 + Math.floor((hour + 18) / 24)}T${clock(hour + 18)}`,
  (hour) => `day ${1 + Math.floor((hour + 18) / 24)} ${clock(hour + 18)}`,
  (hour) => `${hour < 6 ? "Sun" : "Mon"} ${clock(hour + 18)}`,
  (hour) => clock(hour + 14),
];

/** Some of a table's places, given out at random with no regard to rules. */
function scattered(random, { agents, items, values, quantities, crews }, rate) {
  const held = agents.map(() => items.map(() => 0));
  items.forEach((_, c) => {
    const quantity = quantities?.[c] ?? 1;
    for (let place = 0; place < quantity * (crews?.[c] ?? 1); place++) {
      const open = held.filter((bundle, i) => values[i][c] !== null && bundle[c] < quantity);
      if (random.chance(rate)) random.pick(open)[c]++;
    }
  });
  return assignmentsFrom({ agents, items }, held);
}

/** Each extra returns the fields that it adds to a table. `part` is the average number of places a person. */
const EXTRAS = {
  limits: (random, { agents }, part) => ({
    rules: random.chance(0.4)
      ? [{ min: random.int(0, Math.floor(part)), max: Math.ceil(part) + random.int(0, 1) }]
      : some(random, agents).map((agent) => ({
          agents: [agent],
          ...(random.chance(0.6)
            ? { max: random.int(0, Math.ceil(part) + 1) }
            : { min: random.int(1, Math.ceil(part) + 1) }),
        })),
  }),
  groups: (random, { agents, items }) => ({
    rules: [
      {
        name: "group",
        ...(random.chance(0.4) && { agents: some(random, agents) }),
        items: items.slice(0, random.int(1, items.length)),
        ...(random.chance(0.8) ? { max: random.int(1, 2) } : { min: 1 }),
      },
    ],
  }),
  crossing: (random, { items }) => ({
    rules: [1, 2, 3].map(() => ({ items: some(random, items), max: random.int(1, 2) })),
  }),
  must: (random, { agents, items, values }) => {
    const c = random.int(0, items.length - 1);
    const agent = random.pick(agents.filter((_, i) => values[i][c] !== null));
    return { rules: [{ agents: [agent], items: [items[c]], min: 1 }] };
  },
  teams: (random, { agents, items }) => ({
    rules: [
      {
        per: "item",
        agents: some(random, agents),
        ...(random.chance(0.6) && { items: some(random, items) }),
        ...random.pick([{ min: 1 }, { max: 1 }]),
      },
    ],
  }),
  ranges: (random, { agents, items }) => {
    const min = random.int(0, 1);
    return {
      rules: [{ per: "item", items: some(random, items), min, max: Math.min(agents.length, min + 1) }],
    };
  },
  even: () => ({ even: true }),
  hours: (random, { items }, part) => ({
    hours: items.map(() => random.pick([1, 2, 3, "3/2"])),
    rules: [
      { of: "hours", ...(random.chance(0.3) && { min: 1 }), max: Math.ceil(2 * part) + random.int(1, 2) },
    ],
  }),
  within: (random, { items }) => ({
    hours: items.map(() => random.pick([1, 2, 2, 3, "3/2"])),
    within: random.pick([0.25, "50%", "80%"]),
  }),
  times: (random, { items }) => {
    const write = random.pick(CLOCKS);
    const times = items.map(() => {
      const start = random.int(0, 9);
      return random.chance(0.15) ? null : [write(start), write(start + random.int(1, 3))];
    });
    return { times, ...(random.chance(0.25) && times.some(Boolean) && { rest: random.pick([1, 0.5]) }) };
  },
  kept: (random, table) => ({ kept: scattered(random, table, random.pick([0.2, 0.5, 1])) }),
  done: (random, { agents }) => ({ done: agents.map(() => random.int(0, 3)) }),
  history: (random, table) => ({
    history: Array.from({ length: random.int(1, 2) }, () => {
      const assignments = scattered(random, table, 0.8);
      if (random.chance(0.6)) return { assignments };
      const agents = some(random, table.agents);
      return { agents, assignments: assignments.filter(({ agent }) => agents.includes(agent)) };
    }),
  }),
  together: (random, { agents, items, quantities }) => {
    const single = items.filter((_, c) => (quantities?.[c] ?? 1) === 1);
    const few = (names) => names.slice(random.int(0, 1)).slice(0, random.int(2, 3));
    if (random.chance(0.4) || single.length === 0)
      return {
        rules: [
          { together: true, items: few(items), ...(random.chance(0.3) && { agents: some(random, agents) }) },
        ],
      };
    return { rules: [{ per: "item", together: true, agents: few(agents), items: some(random, single) }] };
  },
  budgets: (random, { agents }) => ({
    rules: some(random, agents).map((agent) => ({
      of: "payment",
      agents: [agent],
      max: random.pick([0, 0, 1, 2, 2.5, 4]),
    })),
  }),
  money: (random) => ({ payments: true, ...(random.chance(0.5) && { cash: random.pick([10, 100, 7.5]) }) }),
};

const BASIC = ["zeros", "forbidden", "weights", "quantities", "crews", "scaled"];
/** The extras that keep a table a flow. */
export const FLOW_EXTRAS = [
  ...BASIC,
  "limits",
  "groups",
  "must",
  "teams",
  "ranges",
  "even",
  "kept",
  "done",
  "history",
];
/** Every extra but "together", "money" and "budgets". */
export const ALL_EXTRAS = [...FLOW_EXTRAS, "crossing", "hours", "within", "times"];

/**
 * A seeded plain table with names, small enough for exhaustive search. It has each extra of `always`, and about
 * four of `maybe`. `agents` and `items` are ranges. Enough agents may take each item, but the rules may conflict.
 */
export function randomRuledTable(seed, options = {}) {
  const { kinds = ["chores", "goods", "mixed"], always = [], maybe = ALL_EXTRAS } = options;
  const random = sequence(seed + 104729);
  const extras = new Set([...always, ...maybe.filter(() => random.chance(Math.min(0.5, 4 / maybe.length)))]);
  for (const fixed of ["even", "within"]) {
    if (extras.has("ranges") && extras.has(fixed)) extras.delete(always.includes(fixed) ? "ranges" : fixed);
  }
  const n = random.int(...(options.agents ?? [2, 5]));
  const many = ["quantities", "crews", "ranges"].filter((extra) => extras.has(extra)).length;
  const plain = randomTable(seed, {
    family: options.family ?? random.pick(["any", "any", "bivalued"]),
    agents: [n, n],
    items: options.items ?? [2, Math.max(2, Math.min(6, 10 - n) - many - (many > 0 && n > 3 ? 1 : 0))],
    ...Object.fromEntries(BASIC.map((extra) => [extra, extras.has(extra)])),
  });
  const kind = random.pick(kinds);
  const signed = (value) => (kind === "mixed" && value && random.chance(0.5) ? `-${value}` : value);
  const able = (c) => plain.values.filter((row) => row[c] !== null).length;
  for (const row of plain.values) {
    for (const c of row.keys()) if (row[c] === null && able(c) < (plain.crews?.[c] ?? 1)) row[c] = 1;
  }
  let table = {
    ...plain,
    kind,
    agents: plain.values.map((_, i) => `agent ${i + 1}`),
    items: plain.values[0].map((_, c) => `item ${c + 1}`),
    values: plain.values.map((row) => row.map(signed)),
  };
  const part =
    table.items.reduce((sum, _, c) => sum + (table.quantities?.[c] ?? 1) * (table.crews?.[c] ?? 1), 0) / n;
  for (const [name, draw] of Object.entries(EXTRAS)) {
    if (!extras.has(name)) continue;
    const { rules, ...fields } = draw(random, table, part);
    table = { ...table, ...fields, ...(rules && { rules: [...(table.rules ?? []), ...rules] }) };
  }
  return table;
}

/** `randomRuledTable` as a fast-check arbitrary. With `legal`, only tables that have, or lack, a legal allocation. */
export function ruledTables({ legal, ...options } = {}) {
  const tables = fc.noShrink(fc.noBias(fc.nat())).map((seed) => randomRuledTable(seed, options));
  return legal === undefined
    ? tables
    : tables.filter((table) => legalAllocations(table).length > 0 === legal);
}
