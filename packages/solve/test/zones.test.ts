import { createInstance } from "@evenhand/core";
import { anyLayout, elapsedOf, momentText } from "@evenhand/core/internal";
import { verify } from "@evenhand/verify";
import { expect, test } from "vitest";

const zone = "Europe/Berlin";
const layoutOf = (times, terms) =>
  anyLayout(createInstance({ values: [times.map(() => 1)], times, ...terms }), "written");

test.each([
  ["2027-03-27T22:00", "06:00", 7],
  ["2027-10-30T22:00", "06:00", 9],
  ["2027-03-28", "2027-03-28", 23],
  ["2027-03-28T02:30", "04:00", 0.5],
  ["2027-10-31T02:30", "03:00", 1.5],
  ["2027-10-31T02:30+02:00", "2027-10-31T02:15+01:00", 0.75],
])("from %s to %s, %d hours pass", (start, end, hours) => {
  const { spans, clock } = layoutOf([[start, end]], { zone });
  expect(elapsedOf(spans[0]).end - elapsedOf(spans[0]).start).toBe(60 * hours);
  expect(momentText(spans[0].start, { clock }).startsWith(start.slice(0, 16))).toBe(true);
});

test("the checker counts a rest across a clock change", () => {
  const times = [
    ["2027-03-27T15:00", "23:00"],
    ["2027-03-28T07:00", "15:00"],
  ];
  const table = { agents: ["Ann"], items: ["a", "b"], values: [[1, 1]], times, rest: 8 };
  const both = table.items.map((item) => ({ agent: "Ann", item }));
  const status = (terms) => verify({ ...table, ...terms }, both).properties.rules?.status;
  expect(status({})).not.toBe("fails");
  expect(status({ zone })).toBe("fails");
});

test("dates with no year start after their longest gap", () => {
  const layout = layoutOf([
    ["1 Jan 10:00", "11:00"],
    ["30 Dec 10:00", "11:00"],
  ]);
  expect(layout.spans.map(({ start }) => [Math.floor(start / 1440), momentText(start, layout)])).toEqual([
    [2, "1 Jan 10:00"],
    [0, "30 Dec 10:00"],
  ]);
});

test.each([
  [[["Mon 10:00+01:00", "11:00"]], /Write a time that exists/],
  [[["30 Feb 10:00", "11:00"]], /Write a time that exists/],
  [
    [
      ["2027-01-04T10:00Z", "11:00"],
      ["2027-01-04T12:00", "13:00"],
    ],
    /has no offset/,
  ],
])("%j is refused", (times, message) => expect(() => layoutOf(times)).toThrow(message));
