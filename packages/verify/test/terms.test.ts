// The checker and the solvers each derive a table's rules. Evidence names them by index, so the lists must agree.
import { createInstance, isEvenhandError, rulesOf } from "@evenhand/core";
import { randomRuledTable, sequence } from "@evenhand/oracle";
import { expect, test } from "vitest";
import { checkRules, verify } from "../src/index.js";

const DAYS = ["Mon", "tue", "Wed", "Sat", "Sun"];

/** Around changes of the clocks, New Year and the leap day. */
function zoned(seed) {
  const { int, chance, pick } = sequence(seed);
  const days = pick([
    ["2027-03-27", "2027-03-28", "2027-03-14"],
    ["2027-10-30", "2027-10-31", "2027-10-03"],
    ["30 Dec", "31 dec", "1 Jan", "28 Feb", "29 Feb", "1 Mar"],
  ]);
  const zone = pick([undefined, "Europe/Berlin", "America/New_York", "Australia/Lord_Howe"]);
  const offset = () => (days.length === 3 && (!zone || chance(0.2)) ? pick(["Z", "+01:00", "-05:30"]) : "");
  const clock = () => `${pick([0, 1, 2, 3, 4, 22, 23])}:${pick(["00", "30"])}`;
  const span = (day) => [`${day} ${clock()}${offset()}`, chance(0.2) ? `${day} 23:45${offset()}` : clock()];
  const times = Array.from({ length: int(2, 6) }, () => span(pick(days)));
  const values = [0, 1].map(() => times.map(() => 1));
  return { values, times, zone, rest: pick([0, 1, 20]), within: "5%" };
}

/** More people, crossing rules and kinds of time than exhaustive search could bear. */
function drawn(seed) {
  const { int, chance, pick } = sequence(seed);
  const [agents, items] = [int(1, 7), int(1, 12)].map((length, k) =>
    Array.from({ length }, (_, i) => `${"pc"[k]}${i}`),
  );
  const some = (names) => names.filter(() => chance(0.4));
  const clock = () => `${int(0, 23)}:${pick(["00", "30"])}`;
  const day = pick([() => "", () => pick(DAYS), () => `day ${int(1, 3)}`, () => `2027-02-0${int(1, 3)}`]);
  const span = (start) =>
    start && chance(0.2) ? [start, start] : [`${start} ${clock()}`, chance(0.1) ? `${day()} 23:45` : clock()];
  const rule = () => ({
    ...(chance(0.6) && { agents: some(agents) }),
    ...(chance(0.7) && { items: some(items) }),
    ...pick([
      { max: int(0, 3) },
      { min: int(0, 2) },
      { of: "hours", max: int(0, 30) },
      { of: "hours", min: "7/2" },
      { per: "item", max: 1, min: int(0, 1) },
    ]),
  });
  return {
    agents,
    items,
    values: agents.map(() => items.map(() => (chance(0.15) ? null : int(0, 5)))),
    weights: agents.map(() => pick([1, 1, 2, "1/2", 7])),
    quantities: items.map(() => pick([1, 1, 1, 0, 2, 5])),
    crews: items.map(() => pick([1, 1, 2])),
    times: items.map(() => span(day())),
    ...pick([{}, { rest: pick([0, 1, "1/7", 11, 200]) }, { allowOverlap: true }]),
    ...(chance(0.3) && { hours: items.map(() => pick([null, 0, 1.5, 4])) }),
    even: chance(0.6),
    ...(chance(0.5) && { within: pick(["10%", 0, 0.25, "150 %"]) }),
    rules: Array.from({ length: int(0, 5) }, rule),
    ...(chance(0.3) && { kept: some(items).map((item) => ({ agent: pick(agents), item })) }),
  };
}

function unlessRefused(table) {
  try {
    return createInstance(table);
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
  }
}

test.each([
  ["small", randomRuledTable],
  ["intricate", drawn],
  ["zoned", zoned],
])("on %s tables the checker derives the rules that the solvers do", (_, draw) => {
  let compared = 0;
  for (let seed = 0; seed < Number(process.env.TABLES ?? 1500); seed++) {
    const table = unlessRefused(draw(seed));
    if (!table) continue;
    const rules = table.format === "evenhand-instance/1" ? [] : rulesOf(table);
    expect([seed, checkRules(table, { rules })]).toEqual([seed, { valid: true }]);
    compared += rules.length;
  }
  expect(compared).toBeGreaterThan(1500);
});

test("a list of rules that lacks one, has one more or has another bound is rejected", () => {
  const table = {
    values: [
      [1, 1],
      [1, 1],
    ],
    even: true,
    rules: [{ max: 1 }],
  };
  const [own, even] = rulesOf(table);
  expect(checkRules(table, { rules: [{ ...own, name: "a cap" }, even] })).toEqual({ valid: true });
  for (const rules of [[own], [own, even, own], [own, { ...even, max: "2" }], "none"])
    expect(checkRules(table, { rules }).valid).toBe(false);
});

test("what was not used is named, or refused", () => {
  const held = [{ agent: "agent 1", item: "item 1", qty: 2 }];
  expect(verify({ values: [[1]], even: "true" }, held).notes).toEqual([
    expect.stringContaining('"even" was not used'),
    expect.stringContaining('"allocation[].qty" is unknown'),
  ]);
  expect(() => verify({ values: [[1]] }, held, { strict: true })).toThrow(/qty/);
});
