import { refusal } from "@evenhand/oracle";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isEvenhandError } from "../src/index.js";
import { amountOf, inTableUnits, layoutOf, parseExact, wholeLevels, wholeTotal } from "../src/internal.js";

const parse = (value) => parseExact(value, () => "Here");
const rowOf = (row, more = {}) => layoutOf({ values: [row], ...more }).rows[0];
const valuesOf = (row) =>
  Array.from(row.codes, (code) => inTableUnits(row, wholeLevels(row)[code]).toFraction());

describe("a number", () => {
  test.each([
    [0.1, "1/10"],
    [1e-8, "1/100000000"],
    [0.123456789, "123456789/1000000000"],
    [0.1 + 0.2, "7500000000000001/25000000000000000"],
    [1e21, "1000000000000000000000"],
    [-0, "0"],
    [9007199254740993n, "9007199254740993"],
    ["9007199254740993", "9007199254740993"],
    ["1e3", "1000"],
    ["2.5E-1", "1/4"],
    [".5", "1/2"],
    ["5.", "5"],
    ["+007", "7"],
    [" -6 / 4 ", "-3/2"],
    ["0e999999999", "0"],
  ])("%s is exactly %s", (value, exact) => {
    expect(parse(value).toFraction()).toBe(exact);
  });

  const others = [
    "",
    " ",
    ".",
    "-",
    "e3",
    "1e",
    "1/0",
    "1/-2",
    "0.5/2",
    "1,5",
    "1 2",
    "0x10",
    "1_000",
    "easy",
  ];
  test.each([...others, Number.NaN, Number.POSITIVE_INFINITY, true, null, undefined, {}])(
    "is not %j",
    (value) => {
      expect(parse(value)).toBeUndefined();
    },
  );

  test.each([
    ["9".repeat(100), "9".repeat(101)],
    ["1e99", "1e100"],
    ["1e-100", "1e-101"],
    [`1/${"3".repeat(99)}`, `1/${"3".repeat(100)}`],
    ["1", "1e999999999999"],
  ])("may have 100 digits, and no more (%#)", (longest, tooLong) => {
    expect(parse(longest).gt(0)).toBe(true);
    expect(refusal(() => parse(tooLong))).toMatchObject({
      code: "limit",
      message: expect.stringMatching(/^Here: .*100 digits/),
    });
  });

  test("with an exponent means its digits times that power of ten", () => {
    const property = fc.property(
      fc.bigInt(0n, 10n ** 30n),
      fc.integer({ min: -40, max: 40 }),
      (digits, shift) => {
        const { n, d } = parse(`${digits}e${shift}`);
        expect(n * 10n ** 40n).toBe(digits * 10n ** BigInt(40 + shift) * d);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("is read from any text, passed over, or refused with a typed error", () => {
    const text = fc.string({ unit: fc.constantFrom(..."0019.eE/+- ") });
    const property = fc.property(text, (value) => {
      try {
        const exact = parse(value);
        const [above, below = 1] = value.split("/").map(Number);
        return (
          exact === undefined || Math.abs(exact.valueOf() - above / below) <= 1e-12 * Math.abs(above / below)
        );
      } catch (error) {
        return isEvenhandError(error) && error.code === "limit";
      }
    });
    fc.assert(property, { seed: 2, numRuns: 5000 });
  });
});

describe("a row", () => {
  test("holds coprime whole numbers of one unit", () => {
    const row = rowOf([0.5, "3/4", 0, "1/2", 1.5]);
    expect([[...row.codes], [...row.counts], [...row.levels]]).toEqual([
      [2, 3, 1, 2, 4],
      [0, 1, 2, 1, 1],
      [0, 0, 2, 3, 6],
    ]);
    expect([row.unit.toFraction(), row.safe]).toEqual(["1/4", true]);
  });

  test("gives back every value, with codes in the values' order", () => {
    const part = fc.oneof(
      fc.bigInt(1n, 12n),
      fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n),
      fc.bigInt(1n, 10n ** 40n),
    );
    const property = fc.property(fc.array(fc.tuple(part, part)), (pairs) => {
      const row = rowOf(pairs.map(([n, d]) => `${n}/${d}`));
      pairs.forEach(([n, d], item) => {
        expect(wholeLevels(row)[row.codes[item]] * row.unit.n * d).toBe(n * row.unit.d);
        const order = Math.sign(Number(n * pairs[0][1] - pairs[0][0] * d));
        expect(Math.sign(row.codes[item] - row.codes[0])).toBe(order);
      });
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test("tells apart values that round to the same double", () => {
    const values = ["9007199254740993", "9007199254740992", "9007199254740993"];
    expect(valuesOf(rowOf(values))).toEqual(values);
  });

  test("is safe while the sum of all copies is below 2^53", () => {
    expect(rowOf([2 ** 53 - 2, 1]).safe).toBe(true);
    const past = rowOf([2 ** 53 - 2, 1], { quantities: [1, 3] });
    expect([past.safe, wholeTotal(past)]).toEqual([false, 2n ** 53n + 1n]);
    expect(amountOf(past, [0, 1], [1, 3])).toBe("9007199254740993");
  });

  test.each([
    [254, 1],
    [255, 2],
    [65_534, 2],
    [65_535, 4],
  ])("of %i different values has cells of %i bytes", (length, bytes) => {
    const row = rowOf(Array.from({ length }, (_, item) => item + 1));
    expect([row.codes.BYTES_PER_ELEMENT, row.levels[row.codes.at(-1)]]).toEqual([bytes, length]);
  });

  test("of a ranking counts by tiers, and can be given numbers with the same order of bundles", () => {
    const row = rowOf([7, 0, 5, 7, 6], { lexicographic: true, quantities: [1, 1, 2, 1, 3] });
    expect(amountOf(row, [0, 1, 2, 3], [1, 1, 2, 1])).toEqual([2, 0, 2]);
    expect(valuesOf(row)).toEqual(["12", "0", "1", "12", "3"]);
  });
});
