// Breaks each derivation of the solvers and the planner in turn. The checker shares none, so it must object.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { variant } from "./variant.js";

const ENTRY = `export { outcome, solve } from "@evenhand/solve";
  export { rotaOutcome } from "@evenhand/core";
  export { rota, verifyRota } from "@evenhand/rota";
  export { verify } from "@evenhand/verify";`;
const load = async (edits) => createRequire(import.meta.url)(await variant(ENTRY, edits));
const OBJECTION = /checker read the table's rules differently|failed its (own )?check/;

const sound = await load([]);

/** Ann minds everything least, but Bo minds nothing at all, so an efficient division gives him all that it may. */
const table = (items, terms) => ({
  agents: ["Ann", "Bo"],
  items,
  values: [items.map(() => 1), items.map(() => 0)],
  ...terms,
});
const give = (agent, ...items) => items.map((item) => ({ agent, item }));
const timed = (times, terms) => table(["a", "b"], { times, ...terms });
const four = (terms) => table(["a", "b", "c", "d"], terms);
const TWO_DAYS = [
  ["2027-06-04T10:00", "12:00"],
  ["2027-06-05T10:00", "12:00"],
];
const threeToBo = [...give("Ann", "a"), ...give("Bo", "b", "c", "d")];
const rooms = {
  ...table(["a", "b"], { rent: 10 }),
  values: [
    [9, 9],
    [1, 1],
  ],
};

describe.each([
  [
    "the clash rule's maximum",
    ["terms/times.ts", 'max: "1"', 'max: "2"'],
    timed([
      ["10:00", "14:00"],
      ["11:00", "15:00"],
    ]),
    give("Bo", "a", "b"),
  ],
  [
    "the rest",
    ["terms/times.ts", "rest.mul(60)", "rest.mul(6)"],
    timed(
      [
        ["08:00", "10:00"],
        ["11:00", "12:00"],
      ],
      { rest: 2 },
    ),
    give("Bo", "a", "b"),
  ],
  [
    "the turn of the week",
    ["terms/times.ts", "if (end > cycle)", "if (false)"],
    timed([
      ["Sun 22:00", "Mon 06:00"],
      ["Mon 05:00", "09:00"],
    ]),
    give("Bo", "a", "b"),
  ],
  [
    "the end of a whole day",
    ["model/timing.ts", "to.minute ?? DAY", "to.minute ?? 1"],
    timed([
      ["2027-06-04", "2027-06-04"],
      ["2027-06-04T10:00", "12:00"],
    ]),
    give("Bo", "a", "b"),
  ],
  [
    "even counts",
    ["terms/even.ts", "[part.floor(), part.ceil()]", "[part.sub(1), part.add(1)]"],
    four({ even: true }),
    threeToBo,
  ],
  [
    "the parts by weight",
    [
      "rules/parts.ts",
      "const { weights, leastPlaces } = grid;",
      "const { leastPlaces } = grid, weights = [1n, 3n];",
    ],
    four({ even: true }),
    threeToBo,
  ],
  [
    "the slack of hours",
    ["terms/within.ts", "slack.div(100)", "slack.div(10)"],
    four({ hours: [1, 1, 1, 1], within: "10%" }),
    threeToBo,
  ],
  [
    "the hours of a shift",
    ["model/timing.ts", "span.start), 60n)", "span.start), 120n)"],
    timed(
      [
        ["08:00", "12:00"],
        ["13:00", "17:00"],
      ],
      { rules: [{ of: "hours", max: 4 }] },
    ),
    give("Bo", "a", "b"),
  ],
  [
    "one room each",
    ["terms/money.ts", 'min: "1", max: "1"', 'min: "0", max: "2"'],
    rooms,
    give("Ann", "a", "b"),
  ],
  [
    "kept places",
    ["terms/kept.ts", "min: String(count)", 'min: "0"'],
    table(["a", "b"], { kept: give("Ann", "a") }),
    give("Bo", "a", "b"),
  ],
  [
    "a rule's bound",
    ["rules/bounds.ts", "max: max * times", "max: max * times + 1"],
    four({ rules: [{ max: 2 }] }),
    threeToBo,
  ],
  [
    "the items that go together",
    ["rules/bounds.ts", "if (stated.together) addLinks", "if (false) addLinks"],
    {
      ...table(["a", "b"], { rules: [{ items: ["a", "b"], together: true }] }),
      values: [
        [0, 1],
        [1, 0],
      ],
    },
    [...give("Ann", "a"), ...give("Bo", "b")],
  ],
  [
    "the days running",
    ["terms/runs.ts", "-Infinity, Number(max))", "-Infinity, Number(max) + 1)"],
    timed(TWO_DAYS, { rules: [{ of: "running", max: 1 }] }),
    give("Bo", "a", "b"),
  ],
  [
    "the rest after a group",
    ["terms/rest-after.ts", ".mul(60)", ".mul(6)"],
    timed(TWO_DAYS, { rules: [{ of: "rest", items: ["a"], min: 36 }] }),
    give("Bo", "a", "b"),
  ],
  [
    "a crew range",
    ["rules/ruling.ts", "= [min, Math.max(min", "= [0, Math.max(min"],
    { ...table(["a"], { rules: [{ per: "item", min: 1, max: 2 }] }), values: [[1], [1]] },
    [],
  ],
  [
    "the items that nobody can take",
    ["model/layout.ts", "able[item] >= written.crews[item]", "able[item] > written.crews[item]"],
    {
      ...table(["a", "b"]),
      values: [
        [1, 1],
        [1, null],
      ],
    },
    give("Bo", "a"),
  ],
])("with a fault in %s", (_, [file, ...edit], input, illegal) => {
  const isLegal = ({ properties: { complete, rules } }) =>
    complete.status === "holds" && rules?.status !== "fails";

  test("no answer passes, and a division that only the fault allows is rejected", async () => {
    const broken = await load([[`packages/core/src/${file}`, ...edit]]);
    expect(sound.outcome(await sound.solve(input))).toBe("holds");
    expect(
      await broken.solve(input).then((result) => (isLegal(result) ? "passes" : "illegal"), String),
    ).toMatch(new RegExp(`illegal|${OBJECTION.source}`));
    expect(isLegal(broken.verify(input, illegal))).toBe(false);
  });
});

test("with a fault in the sum of a rent, the payments are not confirmed", async () => {
  const broken = await load([["packages/core/src/terms/money.ts", ".neg()", ""]]);
  expect((await sound.solve(rooms)).properties.ef.status).toBe("holds");
  expect((await broken.solve(rooms)).properties.ef.status).toBe("undecided");
});

test("with a fault in reading a budget, the payment beyond it is seen", async () => {
  const broken = await load([
    ["packages/core/src/terms/budget.ts", "exactOf(rule.max)", "exactOf(rule.max).mul(2)"],
  ]);
  const input = {
    ...table(["a", "b"], { rent: 1000, rules: [{ of: "payment", agents: ["Ann"], max: 550 }] }),
    kind: "goods",
    values: [
      [700, 300],
      [500, 500],
    ],
  };
  expect((await sound.solve(input)).properties.rules.status).toBe("holds");
  expect(await broken.solve(input).then(({ properties }) => properties.rules.status, String)).toMatch(
    new RegExp(`fails|${OBJECTION.source}`),
  );
});

test("with a fault in counting past work, the envy is seen", async () => {
  const broken = await load([
    ["packages/core/src/terms/past.ts", "if (!done && history.length === 0)", "if (true)"],
  ]);
  const input = {
    values: [
      [1, 1, 1, 1],
      [1, 1, 1, 1],
    ],
    weights: [1, 2],
    done: [4, 0],
  };
  expect((await sound.solve(input)).properties.ef1.status).toBe("holds");
  expect((await broken.solve(input)).properties.ef1.status).toBe("fails");
});

test("with a fault in pinning what is to be kept, the pin is missed", async () => {
  const broken = await load([
    ["packages/core/src/model/circumstances.ts", "...lessWithdrawn(pins, own)", ""],
  ]);
  const [input, keep] = [table(["a", "b"]), give("Ann", "a")];
  const result = await sound.solve(input, { keep });
  await expect(broken.solve(input, { keep })).rejects.toThrow(OBJECTION);
  expect(broken.verify(input, { ...result, assignments: give("Bo", "a", "b") }).properties.rules.status).toBe(
    "fails",
  );
});

const chores = (terms) => table(["a", "b"], terms);
const STRETCH = { start: "2027-01-04", weeks: 6 };
const earlier = [{ assignments: [{ agent: "Ann", item: "a", count: 5 }] }];
const alike = { agents: ["Ann", "Bo"], items: ["a"], values: [[1], [1]] };

test.each([
  [
    "the rhythm",
    ["rota/src/calendar/every.ts", "k += step", "k += step + 1"],
    chores({ every: ["2 weeks", "day"] }),
  ],
  [
    "the months",
    ["rota/src/calendar/every.ts", "month - 1 + later", "month - 1 + 2 * later"],
    chores({ every: ["month", ""] }),
  ],
  ["the weekdays", ["core/src/model/dates.ts", "day + 3", "day + 4"], chores({ every: ["Mon Thu", ""] })],
  [
    "who is there",
    ["core/src/model/dates.ts", "day <= absence.until", "day < absence.until"],
    chores({ every: ["day", ""] }),
    { away: [{ agent: "Bo", from: "2027-01-05", until: "2027-01-06" }] },
  ],
  [
    "the weekly limits",
    ["rota/src/counts/limits.ts", "limit.max - countOf", "1 + limit.max - countOf"],
    chores({ rules: [{ max: 1 }] }),
  ],
  ["the even weeks", ["rota/src/counts/limits.ts", "if (!table.even)", "if (true)"], chores({ even: true })],
  [
    "the turns",
    ["rota/src/counts/table.ts", "[...totals, ...turns]", "[...totals]"],
    chores(),
    { turns: true },
  ],
  [
    "the odd turn",
    ["rota/src/counts/turns.ts", ".add(counts[k]).sub(part)", ".sub(counts[k]).add(part)"],
    alike,
    { turns: true, weeks: 3, history: earlier },
  ],
  [
    "the crews",
    ["rota/src/counts/parts.ts", "Math.min(able, layout.crews[c])", "1"],
    { ...alike, crews: [2] },
  ],
  [
    "the past work",
    ["rota/src/counts/table.ts", "...(frame.history ?? []), ", ""],
    alike,
    { history: earlier },
  ],
])("with a fault in a rota's plan of %s, the checker objects", async (_, [file, ...edit], input, options) => {
  const broken = await load([[`packages/${file}`, ...edit]]);
  const right = await sound.rota(input, { ...STRETCH, ...options });
  await expect(broken.rota(input, { ...STRETCH, ...options })).rejects.toThrow(OBJECTION);
  // The fault does not reach the checker, which still confirms the right rota.
  expect(broken.rotaOutcome(await broken.verifyRota(input, right))).toBe("holds");
});
