import { sequence } from "@evenhand/oracle";
import { afterEach, expect, test, vi } from "vitest";
import { checkDuties } from "../src/index.js";

const planner = vi.hoisted(() => ({ err: undefined }));
vi.mock("@evenhand/core/internal", async (original) => {
  const real = await original();
  const tableOfRoster = (...given) => {
    const table = structuredClone(real.tableOfRoster(...given));
    planner.err?.(table);
    return table;
  };
  return { ...real, tableOfRoster };
});
afterEach(() => {
  planner.err = undefined;
});

const dateOf = (day) => new Date(Date.UTC(2027, 1, 1 + day)).toISOString().slice(0, 10);
const PEOPLE = ["Ann", "Bo", "Cy"];
const PATTERN = {
  agents: PEOPLE,
  items: ["day", "night"],
  values: PEOPLE.map(() => [1, 3]),
  times: [
    ["08:00", "16:00"],
    ["22:00", "06:00"],
  ],
  rest: 11,
  rules: [
    { min: 2, max: 5 },
    { of: "running", max: 4 },
  ],
};
const ROTA = {
  format: "evenhand-rota/1",
  start: dateOf(0),
  weeks: 2,
  people: PEOPLE,
  away: [{ agent: "Cy", from: dateOf(7), until: dateOf(9) }],
  requests: [{ agent: "Bo", date: dateOf(3), rating: "off" }],
  history: [{ assignments: [{ agent: "Ann", item: "night", last: dateOf(-1) }] }],
  turns: ["night"],
  duties: [],
};

test.each([
  ["a shift that starts late", ({ times }) => times[2].splice(0, 1, "2027-02-02T09:00"), "times"],
  ["a shift on another day", ({ times }) => times.splice(0, 1, times[2]), "times"],
  ["a larger crew", ({ crews }) => crews.fill(2, 5, 6), "who can take"],
  ["a shift with no copy", ({ quantities }) => quantities.fill(0, 5, 6), "who can take"],
  ["another rating", ({ values }) => values[1].fill(2, 4, 5), "who can take"],
  ["work during an absence", ({ values }) => values[2].fill(1, 14, 15), "who can take"],
  ["no rest after past work", ({ values }) => values[0].fill(1, 0, 1), "who can take"],
  ["a whole weight despite an absence", ({ weights }) => weights.fill("1"), "weights"],
  ["a week without its limit", ({ rules }) => rules.shift(), "rules"],
  ["a limit that misses a shift", ({ rules }) => rules[0].items.pop(), "rules"],
  ["a least for someone who is away", ({ rules }) => Object.assign(rules[2], { min: "2" }), "rules"],
  ["a request as a rule", ({ rules }) => Object.assign(rules.at(-1), { wish: undefined }), "rules"],
  ["a rule that nobody stated", ({ rules }) => rules.push({ max: 9 }), "rules"],
  ["a shorter rest", (table) => Object.assign(table, { rest: 8 }), '"rest"'],
  ["a pin", (table) => Object.assign(table, { kept: [{ agent: "Bo", item: table.items[0] }] }), "kept"],
  ["forgotten past work", (table) => Object.assign(table, { history: undefined }), "past work"],
])("the checker does not take over a dated table with %s", (_, err, what) => {
  expect(checkDuties(PATTERN, ROTA).shifts).toHaveLength(28);
  planner.err = err;
  expect(() => checkDuties(PATTERN, ROTA)).toThrow(
    new RegExp(`read the roster differently, as to .*${what}`),
  );
});

const CLOCKS = [
  () => undefined,
  (_, hour) => `${hour % 24}:00`,
  (day, hour) =>
    `${["Mon", "Wed", "Sat", "Sun", "Mon"][day + Number(hour >= 24 && day === 2)]} ${hour % 24}:00`,
  (day, hour) => `day ${1 + 3 * day + Math.floor(hour / 24)} ${hour % 24}:00`,
  (day, hour) => `${dateOf(3 * day + Math.floor(hour / 24))}T${String(hour % 24).padStart(2, "0")}:00`,
];
const RULES = [
  { min: 1, max: 4 },
  { min: 1, agents: ["Bo"], items: ["night"] },
  { of: "hours", max: 40, each: "week" },
  { each: "day", max: 1, wish: true },
  { of: "running", items: ["night"], min: 2 },
  { of: "off", min: 2 },
  { of: "weekends", whole: true },
  { per: "all", agents: ["Ann", "Cy"], min: 2, max: 9 },
  { per: "item", items: ["desk"], min: 0, max: 2 },
  { per: "item", agents: ["Ann", "Cy"], items: ["day"], max: 1 },
  { orNone: true, min: 2 },
  { turns: true, items: ["day", "night"] },
  { of: "hours", within: "20%" },
];

test("the planner and the checker make the same table of any pattern", () => {
  const counts = new Set();
  for (let seed = 0; seed < Number(process.env.TABLES ?? 100); seed++) {
    const { int, pick, chance } = sequence(seed);
    const items = ["day", "night", "desk"];
    const clock = seed % CLOCKS.length;
    const some = (most, make) => Array.from({ length: int(0, most) }, make);
    const duty = (day) => ({
      week: 1 + Math.floor(day / 7),
      date: dateOf(day),
      item: pick(items),
      agent: pick(PEOPLE),
    });
    const table = {
      agents: PEOPLE,
      items,
      values: PEOPLE.map(() => items.map(() => (chance(0.1) ? null : int(1, 5)))),
      weights: PEOPLE.map(() => pick([1, 1, 0.6])),
      crews: [int(1, 3), int(1, 2), 1],
      quantities: [1, pick([1, 1, 2]), 1],
      hours: [8, chance(0.5) || clock === 0 ? 9 : null, 2],
      ...(clock === 0 && chance(0.3) && { times: [null, null, null] }),
      ...(clock > 0 && {
        times: [
          [8, 16].map((hour) => CLOCKS[clock](0, hour)),
          [22, pick([30, 38])].map((hour) => CLOCKS[clock](2, hour)),
          null,
        ],
        ...pick([{}, { rest: 11 }, { allowOverlap: true }, { zone: "Europe/London" }]),
      }),
      ...((clock === 0 || (clock === 1 && chance(0.5))) && {
        every: [
          pick(["day", "Mon Thu", "day, by the week"]),
          pick(["day", "2nd Saturday"]),
          pick(["week", "the 5th"]),
        ],
      }),
      ...(chance(0.2) && { done: [1, 0, 2] }),
      ...(chance(0.2) && { history: [{ assignments: [{ agent: "Cy", item: "desk", count: 2 }] }] }),
      rules: [
        { of: "running", max: 5 },
        ...RULES.filter(({ whole }) => chance(0.25) && !(whole && clock === 3)),
        ...(clock > 0 && chance(0.5) ? [{ of: "rest", items: ["night"], min: 36 }] : []),
      ],
    };
    const from = pick([0, 0, 3, clock < 3 ? 7 : 0]);
    const rota = {
      ...ROTA,
      ...(from > 0 && { from: dateOf(from) }),
      away: some(2, (_, k) => {
        const day = pick([-3, int(0, 13)]);
        return { agent: PEOPLE[k + 1], from: dateOf(day), until: dateOf(day + pick([0, 4, 20])) };
      }),
      requests: some(4, () => ({
        agent: pick(PEOPLE),
        date: dateOf(int(0, 13)),
        ...(chance(0.5) && { item: pick(items) }),
        rating: pick([7, "x", "must", "off"]),
      })),
      history: some(2, () => ({
        ...(chance(0.5) && { agents: PEOPLE }),
        assignments: PEOPLE.map((agent) => ({
          agent,
          item: pick(items),
          count: int(2, 3),
          dates: [pick([-40, -28, -3]), pick([-2, -1, 1])].map(dateOf),
        })),
      })),
      turns: chance(0.3) ? ["night"] : [],
      duties: from > 0 ? [0, 1, 2].map(duty) : [],
      stayed: some(1, () => duty(int(7, 13))),
    };
    let shifts = [];
    expect(() => ({ shifts } = checkDuties(table, rota)), JSON.stringify([seed, table, rota])).not.toThrow();
    counts.add(shifts.length);
  }
  expect(counts.size).toBeGreaterThan(5);
});
