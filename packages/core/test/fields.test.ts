import { expect, test } from "vitest";
import { createInstance, errorFromData, errorToData, InputError } from "../src/index.js";
import { anyLayout, checkFields, layoutOf, notesOn, writtenLayoutOf } from "../src/internal.js";

test.each([
  ["weight", "weights"],
  ["Quantity", "quantities"],
  ["crew", "crews"],
  ["people", "agents"],
  ["chores", "items"],
])("a field called %s is refused, not passed over", (field, meant) => {
  expect(() => createInstance({ values: [[1]], [field]: [1] })).toThrow(`"${field}". Name it "${meant}"`);
});

test("unknown fields and options are named, with the nearest known name", () => {
  const table = createInstance({ values: [[1]], rule: [{ max: 0 }], rules: "be kind", hours: null });
  expect(notesOn(table, { sead: 1, even: true, seed: 2 }, ["seed"]).notes).toEqual([
    'The field "rules" was not used, because it is not a list like [{ "max": 2 }].',
    'The field "rule" is unknown, and was not used. The nearest known name is "rules".',
    'The option "even" was not used. It is a field of the table.',
    'The option "sead" is unknown, and was not used. The nearest known name is "seed".',
  ]);
  expect(notesOn({ values: [[1]] })).toEqual({});
});

test("packages that know only format 1 cannot read a table with rules", () => {
  const table = { values: [[1, 1]], rules: [{ max: 1 }] };
  expect(() => layoutOf(table)).toThrow(/does not cover tables with rules/);
  expect(() => writtenLayoutOf(table)).toThrow(/Update the Evenhand packages/);
  expect(() => createInstance(table)[Symbol.for("evenhand.instance/1")].assignable).toThrow(/rules/);
  expect(checkFields(table)).toEqual(["rules"]);
});

test("an instance from a copy of this package that knows only format 1 is read", () => {
  const made = createInstance({
    values: [
      [1, "1/3"],
      [null, 2],
    ],
    weights: [1, 2],
  });
  const { features: _, bounds: __, ...written } = layoutOf(made);
  const old = { format: made.format, [Symbol.for("evenhand.instance/1")]: { written, assignable: written } };
  for (const read of [anyLayout, layoutOf, writtenLayoutOf]) expect(read(old)).toEqual(anyLayout(made));
});

test("a cloned instance is refused with the way to send one", () => {
  expect(() => createInstance(structuredClone(createInstance({ values: [[1]] })))).toThrow(
    /structuredClone.*toTable/,
  );
});

test("an error keeps its class, code and details through a clone", () => {
  const error = Object.assign(new InputError("ambiguous", "Which?"), { details: { column: 2 } });
  const sent = errorFromData(structuredClone(errorToData(error)));
  expect(sent).toBeInstanceOf(InputError);
  expect(sent).toMatchObject({ code: "ambiguous", message: "Which?", details: { column: 2 } });
});
