import { expect, test } from "vitest";
import { amend, createInstance, rulesOf, tableOfResult, toTable } from "../src/index.js";
import { anyLayout, notesOn, withoutAgents } from "../src/internal.js";

const plain = {
  agents: ["A", "B"],
  items: ["a", "b", "c"],
  values: [
    [1, 2, 3],
    [3, 2, 1],
  ],
};
const one = [{ agent: "A", item: "a", count: 1 }];

test.each([
  ["rules", { note: "be kind" }],
  ["rules", [{ id: 1, text: "be kind" }]],
  ["hours", [10, 20]],
  ["hours", ["mornings", "any", "any"]],
  ["history", [{ date: "2024-01-01", by: "Ann" }]],
  ["history", { created: "May" }],
  ["done", []],
  ["done", ["a"]],
  ["done", [true, false, true]],
  ["times", ["am", "pm", "pm"]],
  ["within", "2 weeks"],
  ["rent", "1200 EUR"],
  ["cash", "$50"],
  ["kept", [{ what: "the old sofa" }]],
  ["about", { author: "Ann", agent: "Bo", words: 3 }],
])("a table's own remark %s: %j is named, and changes nothing", (field, remark) => {
  const table = { ...plain, [field]: remark };
  expect(toTable(table, { about: true })).toEqual(toTable(plain));
  expect(notesOn(table).notes).toEqual([expect.stringContaining(`"${field}" was not used`)]);
});

test.each([
  [{ rules: [{ max: 1 }, null] }, "Rule 2 is null"],
  [{ rules: [{ max: 1 }, "be kind"] }, 'Rule 2 is "be kind"'],
  [{ rules: [[{ max: 1 }]] }, "Rule 1 is a list"],
  [{ rules: [{ maximum: 1 }] }, 'unknown field "maximum"'],
  [{ rules: [{ min: "1e99" }] }, "more than any table holds"],
  [{ hours: [1, 2, 3], rules: [{ of: "hours", min: 1e20 }] }, "more than any table holds"],
  [{ hours: [10, 20], within: 0.1 }, '"hours" has 2 entries'],
  [{ times: [["10:00", "11:00"], null, null], rest: "8h" }, '"8h" is not a number'],
  [{ kept: [...one, null] }, "Assignment 2 is malformed"],
  [{ history: [{ assignments: one }, null] }, 'no list of "assignments"'],
  [{ history: [{ assignments: one, agents: 2 }] }, "no list of names"],
])("the faulty terms %j are refused, not passed over", (terms, message) => {
  expect(() => createInstance({ ...plain, ...terms })).toThrow(message);
});

test("amend passes over nothing that it is given", () => {
  expect(() => amend(plain, { rules: "be kind" })).toThrow(
    '"rules" was not used, because it is not a list like',
  );
  expect(() => amend(plain, { hours: [1] })).toThrow(
    '"hours" was not used, because it is not a list, with a number for each item',
  );
});

test("of about, only the parts that have their form reach a report", () => {
  const about = { currency: "€", item: { one: "room" }, understood: 1, words: [null], turnedFrom: "x" };
  expect(anyLayout({ ...plain, about }).about).toEqual({ currency: "€" });
});

test("a period may be a result or a bare list, and what is kept an allocation", () => {
  const result = { assignments: one, agents: [{ name: "A" }, { name: "B" }] };
  const left = withoutAgents({ ...plain, history: [result, one], kept: { assignments: one } }, ["B"]);
  expect(toTable(left)).toMatchObject({
    history: [{ assignments: one, agents: ["A"] }, { assignments: one }],
    kept: one,
  });
});

test("a result's circumstances are put into a table once, and another's after them", () => {
  const first = { input: { keep: one, history: [{ assignments: one }] } };
  const table = tableOfResult(plain, first);
  expect(tableOfResult(table, structuredClone(first))).toBe(table);
  const next = tableOfResult(table, { input: { keep: [...one, { agent: "B", item: "b" }] } });
  expect(rulesOf(next).map(({ items, min }) => [...items, min])).toEqual([
    ["a", "1"],
    ["b", "1"],
  ]);
  expect(toTable(next).history).toHaveLength(1);
});
