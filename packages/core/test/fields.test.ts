import { expect, test } from "vitest";
import { createInstance } from "../src/index.js";

test.each([
  ["weight", "weights"],
  ["Quantity", "quantities"],
  ["crew", "crews"],
  ["people", "agents"],
  ["chores", "items"],
])("a field called %s is refused, not passed over", (field, meant) => {
  expect(() => createInstance({ values: [[1]], [field]: [1] })).toThrow(`"${field}". Name it "${meant}"`);
});

test("a field of the user's own is passed over", () => {
  expect(createInstance({ values: [[1]], comment: "week 12" }).items).toEqual(["item 1"]);
});
