import { createInstance, errorFromData, errorToData, phraseText } from "@evenhand/core";
import { readTable } from "@evenhand/io";
import { expect, test } from "vitest";
import { audit, improve, shares, solve } from "../src/index.js";

const TABLE = {
  agents: ["Ann", "Bo"],
  items: ["a", "b"],
  values: [
    [1, 2],
    [2, 1],
  ],
};
const HELD = [
  { agent: "Ann", item: "a" },
  { agent: "Bo", item: "b" },
];
const typo = [{ ...HELD[0], cuont: 1 }, HELD[1]];

test.each([
  [{ even: "true" }, {}, { field: "even" }],
  [{ rent: "$1000" }, {}, { field: "rent" }],
  [{ evne: true }, {}, { field: "evne" }],
  [{ kept: typo }, {}, { field: "kept[].cuont" }],
  [{ history: [{ assignments: HELD, people: ["Ann"] }] }, {}, { field: "history[].people" }],
  [{ history: [{ assignments: typo }] }, {}, { field: "history[].assignments[].cuont" }],
  [{ about: { item: { one: "job", many: "jobs", some: "" } } }, {}, { field: "about.item.some" }],
  [{ about: { currency: "€", item: "job" } }, {}, { field: "about.item" }],
  [{}, { sead: 1 }, { option: "sead" }],
  [{}, { even: true }, { option: "even" }],
  [{}, { keep: typo }, { option: "keep[].cuont" }],
  [{}, { keep: { assignments: typo } }, { option: "keep.assignments[].cuont" }],
  [{}, { history: [{ assignments: typo }] }, { option: "history[].assignments[].cuont" }],
])("%j with %j is named, and with strict refused", async (fields, options, place) => {
  const table = { ...TABLE, ...fields };
  expect((await solve(table, options)).notes).toEqual([
    expect.stringContaining(`"${place.field ?? place.option}"`),
  ]);
  const refusal = { code: place.field ? "bad-table" : "bad-option", place };
  await expect(solve(table, { ...options, strict: true })).rejects.toMatchObject(refusal);
  await expect(audit(createInstance(table), HELD, { ...options, strict: true })).rejects.toMatchObject(
    refusal,
  );
});

test("every entry point takes strict, and passes what is in order", async () => {
  const [strict, bad] = [{ strict: true }, { ...TABLE, even: "true" }];
  expect(() => createInstance(bad, strict)).toThrow(/"even"/);
  await expect(shares(bad, strict)).rejects.toThrow(/"even"/);
  await expect(readTable(JSON.stringify(bad), strict)).rejects.toThrow(/"even"/);
  await expect(readTable("chore,Ann\na,1", { ...strict, good: true })).rejects.toThrow(
    /"good" is unknown.*"goods"/,
  );
  await expect(improve(TABLE, typo, strict)).rejects.toThrow(/cuont/);
  await expect(solve(TABLE, { strict: "true" })).rejects.toThrow(/true or false/);
  const first = await solve({ ...TABLE, even: true }, strict);
  const second = await solve({ ...TABLE, even: true }, { ...strict, keep: first, history: [first] });
  expect((await audit({ ...TABLE, even: true }, second, strict)).notes).toBeUndefined();
});

test("an unknown key deep in a result is named", async () => {
  const result = await solve(TABLE);
  result.properties.po.certificate.rates[0].trusted = true;
  expect((await audit(TABLE, result)).notes).toEqual([
    expect.stringContaining("properties.po.certificate.rates[].trusted"),
  ]);
});

test.each([
  [
    () =>
      solve({
        ...TABLE,
        values: [
          [1, 2],
          [2, "?"],
        ],
      }),
    { agent: "Bo", item: "b" },
  ],
  [() => solve({ ...TABLE, weights: [1, 0] }), { agent: "Bo", field: "weight" }],
  [() => solve({ ...TABLE, times: [null, ["10:00", "noon"]] }), { item: "b", field: "end" }],
  [() => solve({ ...TABLE, rules: [{ max: 1 }, { max: 1, agents: ["Cy"] }] }), { rule: 1 }],
  [() => solve(TABLE, { timeLimit: -1 }), { option: "timeLimit" }],
  [
    () => readTable("chore,Ann,Bo\na,1,2\nb,2,ugh", { name: "t.csv" }),
    { file: "t.csv", line: 3, column: 3, agent: "Bo", item: "b" },
  ],
  [() => readTable("chore,Ann,Bo\na,1,2", { rest: "long" }), { option: "rest" }],
])("an error has its place and its arguments, also on another thread (%#)", async (call, place) => {
  const error = errorFromData(structuredClone(await call().catch(errorToData)));
  expect(error.place).toEqual(place);
  expect(phraseText(error)).toBe(error.message);
  expect(error.template.join("")).not.toMatch(/Bo|"b"/);
});
