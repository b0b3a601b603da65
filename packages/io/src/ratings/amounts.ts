import { InputError } from "@evenhand/core";
import { capitalised, quote } from "@evenhand/core/internal";
import { isBlank, tidy, wordOf } from "../text.js";
import type { Doubts } from "./doubts.js";
import type { Meanings } from "./meanings.js";
import type { Attribute, Ratings } from "./ratings.js";

const REMEDY: Record<Attribute, string> = {
  weight: "Give a number above 0, or leave that person out.",
  quantity: "Give a whole number from 0 up, or leave it blank for 1.",
  crew: "Give a whole number from 1 up, or leave it blank.",
};

/** The weights, quantities or crews as exact text, with `fallback` for each that the file does not state. */
export function readAmounts(
  attribute: Attribute,
  ratings: Ratings,
  { meanings, doubts }: { meanings: Meanings; doubts: Doubts },
  fallback = 1,
): string[] | undefined {
  const amounts = ratings.amounts?.[attribute];
  if (!amounts && fallback === 1) return undefined;
  return (attribute === "weight" ? ratings.agents : ratings.items).map((name, index) => {
    const text = amounts?.texts[index] ?? "";
    if (isBlank(text)) return String(fallback);
    const what = `the ${attribute} of ${quote(name)}`;
    const place = (): string => (amounts?.place ? `${amounts.place(index)} (${what})` : what);
    const value = meanings.ofAmount(wordOf(text));
    if (value === "number" || value === "too-long") {
      doubts.add(value, wordOf(text), place);
      return "1";
    }
    if (value && typeof value !== "string") {
      const isValid =
        attribute === "weight" ? value.gt(0) : value.d === 1n && value.gte(attribute === "crew" ? 1 : 0);
      // The quotient of a long decimal has twice its digits, which might pass the limit.
      if (isValid)
        return value.d > 10n ** 40n && /^[\d.e-]+$/.test(wordOf(text)) ? wordOf(text) : value.toFraction();
    }
    throw new InputError(
      "bad-value",
      `${capitalised(place())} is ${quote(tidy(text))}. ${REMEDY[attribute]}`,
    );
  });
}
