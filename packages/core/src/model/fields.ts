import { distance } from "fastest-levenshtein";
import { InputError } from "../support/errors.js";
import { quote } from "../support/text.js";
import type { Ratings, Table, Terms } from "./table.js";

const RATINGS: [name: keyof Ratings, spellings: RegExp][] = [
  ["kind", /^kind$/i],
  ["agents", /^(agents?|people)$/i],
  ["items", /^(items?|chores)$/i],
  ["values", /^values$/i],
  ["weights", /^weights?$/i],
  ["quantities", /^quantit(y|ys|ies)$/i],
  ["crews", /^crews?$/i],
  ["lexicographic", /^lexicographic(al)?$/i],
];

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isFigure = (value: unknown): boolean => !isObject(value) && /^\W*\d/.test(String(value));
const hasObjects = (value: unknown): boolean => [value].flat().every(isObject);

/**
 * The rough form of each term. A stored table may use one of these names for a remark of its own, such as
 * `"rules": "be kind"`; a field of quite another form is therefore passed over with a note, and not refused.
 */
const TERMS: Record<keyof Terms, [fits: (value: unknown) => boolean, form: string]> = {
  rules: [hasObjects, 'a list like [{ "max": 2 }]'],
  even: [isBoolean, "true or false"],
  within: [isFigure, "a number"],
  hours: [Array.isArray, "a list, with a number for each item"],
  times: [Array.isArray, "a list, with a start and an end for each item"],
  rest: [isFigure, "a number of hours"],
  allowOverlap: [isBoolean, "true or false"],
  done: [Array.isArray, "a list, with a number for each agent"],
  history: [hasObjects, 'a list like [{ "assignments": [] }]'],
  every: [Array.isArray, "a list, with text for each item"],
  kept: [hasObjects, "a list of assignments"],
  payments: [isBoolean, "true or false"],
  cash: [isFigure, "a number"],
  rent: [isFigure, "a number"],
  about: [isObject, "an object"],
};

/** The terms among a table's fields. */
export function termsIn(table: Terms): Terms {
  return Object.fromEntries(
    Object.entries(TERMS)
      .map(([field, [fits]]) => [field, table[field as keyof Terms], fits] as const)
      .filter(([, value, fits]) => value != null && fits(value)),
  );
}

/** Returns the fields that are not among the {@link Ratings}, and refuses one that seems meant for a missing one. */
export function checkFields(table: Table): string[] {
  return Object.keys(table).filter((field) => {
    const meant = RATINGS.find(([, pattern]) => pattern.test(field))?.[0];
    if (meant && meant !== field && table[meant] == null) {
      throw new InputError("bad-table", `The table has a field ${quote(field)}. Name it "${meant}".`);
    }
    return meant !== field;
  });
}

/** The fields of a table that are not read. */
export function unreadFields(table: Table): string[] {
  const terms = termsIn(table);
  return checkFields(table).filter(
    (field) =>
      !Object.hasOwn(terms, field) &&
      field !== "$schema" &&
      !(Object.hasOwn(TERMS, field) && table[field as keyof Terms] == null),
  );
}

/** A sentence for each field of a table that is not read. */
export function fieldNotes(table: Table): string[] {
  const known = [...RATINGS.map(([name]) => name), ...Object.keys(TERMS)];
  return unreadFields(table).map((field) =>
    Object.hasOwn(TERMS, field)
      ? `The field ${quote(field)} was not used, because it is not ${TERMS[field as keyof Terms][1]}.`
      : `The field ${quote(field)} is unknown, and was not used. ${nearest(field, known)}`,
  );
}

/** A sentence for each option that is not known. */
export function optionNotes(options: object, known: readonly string[]): string[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) =>
      Object.hasOwn(TERMS, name)
        ? `The option ${quote(name)} was not used. It is a field of the table.`
        : `The option ${quote(name)} is unknown, and was not used. ${nearest(name, known)}`.trim(),
    );
}

export function nearest(name: string, known: readonly string[]): string {
  const gaps = known.map((other) => distance(name.slice(0, 60).toLowerCase(), other.toLowerCase()));
  return known.length > 0 ? `The nearest known name is "${known[gaps.indexOf(Math.min(...gaps))]}".` : "";
}
