/**
 * Tells a table's terms from remarks of its author's that have their names, such as `"rules": "be kind"` or
 * `"done": ["dishes"]`. A remark is passed over with a note. A term is validated, and refused if it is faulty.
 */

import { aboutIn } from "./about.js";
import type { Table, Terms } from "./table.js";

interface Form {
  /** Whether the field can be nothing but the term. */
  isSure(value: unknown, items: number | undefined): boolean;
  /** Whether it is meant as the term, in a table that surely has others. */
  isLike(value: unknown): boolean;
  words: string;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isFigure = (value: unknown): boolean =>
  !isObject(value) && /^\s*[-+.]*\d[\d\s./e+%-]*$/i.test(String(value));
const hasFigure = (value: unknown): boolean => !isObject(value) && /^\W*\d/.test(String(value));

const FLAG: Form = { isSure: isBoolean, isLike: isBoolean, words: "true or false" };
const figure = (words: string): Form => ({ isSure: isFigure, isLike: hasFigure, words });

function listOf(fits: (entry: unknown) => boolean, words: string): Form {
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
function entriesOf(fits: (entry: object) => boolean, words: string): Form {
  return {
    isSure: (value) =>
      [value].flat().length === 0 || [value].flat(2).some((entry) => isObject(entry) && fits(entry)),
    isLike: (value) => [value].flat().some(isObject),
    words,
  };
}

const hasField = (entry: object, field: RegExp): boolean => Object.keys(entry).some((key) => field.test(key));
const hasWork = (entry: object): boolean => hasField(entry, /^(assignments|duties|agent|item)$/);

/** An entry with no prose in it is a rule however it is spelt. */
const isRule = (entry: object): boolean =>
  hasField(entry, /^(min|max|(per|of|agents?|items?)$)/i) ||
  Object.entries(entry).every(
    ([key, value]) => key === "name" || typeof value !== "string" || isFigure(value),
  );

const HOURS = listOf(isFigure, "a list, with a number for each item");

export const FORMS: Record<keyof Terms, Form> = {
  rules: entriesOf(isRule, 'a list like [{ "max": 2 }]'),
  even: FLAG,
  within: figure("a number"),
  // Hours that are not by item are most likely by person. Alone they bind nothing.
  hours: {
    ...HOURS,
    isSure: (value, items) => HOURS.isSure(value, items) && (value as unknown[]).length === items,
  },
  times: listOf(Array.isArray, "a list, with a start and an end for each item"),
  rest: figure("a number of hours"),
  allowOverlap: FLAG,
  done: listOf(isFigure, "a list, with a number for each agent"),
  history: entriesOf(hasWork, 'a list like [{ "assignments": [] }]'),
  every: listOf((entry) => typeof entry === "string", "a list, with text for each item"),
  kept: entriesOf(hasWork, "a list of assignments"),
  payments: FLAG,
  cash: figure("a number"),
  rent: figure("a number"),
  about: {
    isSure: () => false,
    isLike: () => false,
    words: "an object that describes the table in a known way",
  },
};

/** The terms among a table's fields. */
export function termsIn(table: Terms & Partial<Pick<Table, "items" | "values">>): Terms {
  const items = (table.items ?? table.values?.[0])?.length;
  const given = Object.entries(FORMS)
    .map(([field, form]) => ({ field, form, value: table[field as keyof Terms] }))
    .filter(({ value }) => value != null);
  const sure = given.filter(({ form, value }) => form.isSure(value, items));
  const terms = given.filter(
    (term) => sure.includes(term) || (sure.length > 0 && term.form.isLike(term.value)),
  );
  const about = aboutIn(table.about);
  return { ...Object.fromEntries(terms.map(({ field, value }) => [field, value])), ...(about && { about }) };
}
