import { distance } from "fastest-levenshtein";
import { refuse } from "../support/errors.js";
import { quoted } from "../support/message.js";
import { quote } from "../support/text.js";
import { FORMS, termsIn } from "./forms.js";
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

/** Returns the fields that are not among the {@link Ratings}, and refuses one that seems meant for a missing one. */
export function checkFields(table: Table): string[] {
  return Object.keys(table).filter((field) => {
    const meant = RATINGS.find(([, pattern]) => pattern.test(field))?.[0];
    if (meant && meant !== field && table[meant] == null) {
      throw refuse.badTable`The table has a field ${quoted(field)}. Name it "${meant}".`;
    }
    return meant !== field;
  });
}

/** The fields of a table that are not read. */
function unreadFields(table: Table): string[] {
  const terms = termsIn(table);
  return checkFields(table).filter(
    (field) =>
      !Object.hasOwn(terms, field) &&
      field !== "$schema" &&
      !(Object.hasOwn(FORMS, field) && table[field as keyof Terms] == null),
  );
}

/** A sentence for each field of a table that is not read. */
export function fieldNotes(table: Table): string[] {
  const known = [...RATINGS.map(([name]) => name), ...Object.keys(FORMS)];
  return unreadFields(table).map((field) =>
    Object.hasOwn(FORMS, field)
      ? `The field ${quote(field)} was not used, because it is not ${FORMS[field as keyof Terms].words}.`
      : `The field ${quote(field)} is unknown, and was not used. ${nearest(field, known)}`,
  );
}

/** A sentence for each option that is not known. */
export function optionNotes(options: object, known: readonly string[]): string[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !known.includes(name))
    .map(([name]) =>
      Object.hasOwn(FORMS, name)
        ? `The option ${quote(name)} was not used. It is a field of the table.`
        : `The option ${quote(name)} is unknown, and was not used. ${nearest(name, known)}`.trim(),
    );
}

export function nearest(name: string, known: readonly string[]): string {
  const gaps = known.map((other) => distance(name.slice(0, 60).toLowerCase(), other.toLowerCase()));
  return known.length > 0 ? `The nearest known name is "${known[gaps.indexOf(Math.min(...gaps))]}".` : "";
}
