import { firstRepeat } from "@evenhand/core/internal";
import fc from "fast-check";
import { expect, test } from "vitest";

test("the first repeat is the first text that stands earlier too", () => {
  const lists = fc.array(fc.string({ unit: fc.constantFrom("a", "b", "é"), maxLength: 6 }), {
    maxLength: 40,
  });
  const agrees = (texts) => {
    expect(firstRepeat(texts)).toBe(texts.findIndex((text, k) => texts.indexOf(text) < k));
  };
  fc.assert(fc.property(lists, agrees), { seed: 1 });
});
