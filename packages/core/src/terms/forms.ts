/**
 * Tells a table's terms from remarks of its author's that have their names, such as `"rules": "be kind"` or
 * `"done": ["dishes"]`. A remark is passed over with a note. A term is validated, and refused if it is faulty.
 */

import type { Shape } from "../support/shape.js";

export interface Form {
  /** Whether the field can be nothing but the term. */
  isSure(value: unknown, items: number | undefined): boolean;
  /** Whether it is meant as the term, in a table that surely has others. */
  isLike(value: unknown): boolean;
  words: string;
  /** The keys that its entries may have. */
  shape?: Shape;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
export const isFigure = (value: unknown): boolean =>
  !isObject(value) && /^\s*[-+.]*\d[\d\s./e+%-]*$/i.test(String(value));
const hasFigure = (value: unknown): boolean => !isObject(value) && /^\W*\d/.test(String(value));

export const SWITCH: Form = { isSure: isBoolean, isLike: isBoolean, words: "true or false" };
export const figure = (words: string): Form => ({ isSure: isFigure, isLike: hasFigure, words });

export function listOf(fits: (entry: unknown) => boolean, words: string): Form {
  return {
    isSure: (value) =>
      Array.isArray(value) &&
      value.length > 0 &&
      (value.some(fits) || value.every((entry) => entry === null)),
    isLike: Array.isArray,
    words,
  };
}

/** A list of objects, of which some `fit`. */
function entriesOf(fits: (entry: object) => boolean, words: string, shape?: Shape): Form {
  return {
    isSure: (value) =>
      [value].flat().length === 0 || [value].flat(2).some((entry) => isObject(entry) && fits(entry)),
    isLike: (value) => [value].flat().some(isObject),
    words,
    shape,
  };
}

const hasField = (entry: object, field: RegExp): boolean => Object.keys(entry).some((key) => field.test(key));

/** An entry with no prose in it is a rule however it is spelt. */
const isRule = (entry: object): boolean =>
  hasField(entry, /^(min|max|(per|of|agents?|items?)$)/i) ||
  Object.entries(entry).every(
    ([key, value]) => key === "name" || typeof value !== "string" || isFigure(value),
  );

export const RULES_FORM = entriesOf(isRule, 'a list like [{ "max": 2 }]');

/** A list of who did or keeps what. */
export function workOf(words: string, shape: Shape): Form {
  return entriesOf((entry) => hasField(entry, /^(assignments|duties|agent|item)$/), words, shape);
}
