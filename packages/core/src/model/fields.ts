/** Tells which fields of a table, and which options of a call, are used. */

import { type ErrorCode, errorOf, refuse } from "../support/errors.js";
import { type Message, messageOf, quoted, say, type Text } from "../support/message.js";
import { ANYTHING, keys, type Shape, unknownKeys } from "../support/shape.js";
import { type Form, RULES_FORM } from "../terms/forms.js";
import { TERMS, type Terms } from "../terms/index.js";
import { ABOUT, type About, aboutIn } from "./about.js";
import type { Ratings } from "./ratings.js";
import type { Table } from "./table.js";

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
      throw refuse.badTable`The table has a field ${quoted(field, { field })}. Name it "${meant}".`;
    }
    return meant !== field;
  });
}

const ABOUT_FORM: Form = {
  isSure: () => false,
  isLike: () => false,
  words: "an object that describes the table in a known way",
  shape: ABOUT,
};

function formsByField(): Map<string, Form> {
  return new Map([
    ["rules", RULES_FORM],
    ...TERMS.flatMap(({ name, form }) => (form ? [[name, form] as const] : [])),
    ["about", ABOUT_FORM],
  ]);
}

/** The terms among a table's fields. */
export function termsIn(table: Terms & Partial<Pick<Table, "items" | "values">>): Terms {
  const items = (table.items ?? table.values?.[0])?.length;
  const given = Array.from(formsByField(), ([field, form]) => ({
    field,
    form,
    value: table[field as keyof Terms],
  })).filter(({ value }) => value != null);
  const sure = given.filter(({ form, value }) => form.isSure(value, items));
  const terms = given.filter(
    (term) => sure.includes(term) || (sure.length > 0 && term.form.isLike(term.value)),
  );
  const about = aboutIn(table.about);
  return { ...Object.fromEntries(terms.map(({ field, value }) => [field, value])), ...(about && { about }) };
}

/** A sentence for each field of a table that is not read, at any depth. */
export function unusedFields(table: Partial<Table>): Message[] {
  checkFields(table as Table);
  const terms = termsIn(table);
  const shape = keys([...RATINGS.map(([name]) => name), "$schema"]);
  const unused = (field: string, words: string): Message =>
    say`The field ${quoted(field, { field })} was not used, because it is not ${words}.`;
  const remarks = [...formsByField()].flatMap(([field, form]) => {
    shape[`${field}?`] = (field in terms && form.shape) || ANYTHING;
    return field in terms || table[field as keyof Terms] == null ? [] : unused(field, form.words);
  });
  const parts = Object.entries((terms.about && table.about) ?? {}).flatMap(([part, value]) =>
    value == null || !(`${part}?` in ABOUT) || part in (terms.about as About)
      ? []
      : unused(`about.${part}`, "in its form"),
  );
  return [...remarks, ...parts, ...unknownKeys(shape, table, "field")];
}

/** A sentence for each option that is not known. `nested` has the shapes of those with keys of their own. */
export function unusedOptions(
  options: object,
  known: readonly string[],
  nested: Record<string, Shape> = {},
): Message[] {
  const shape = { ...keys(known), ...nested };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const forms = formsByField();
  const misplaced = given.map(([name]) => name).filter((name) => forms.has(name) && !(`${name}?` in shape));
  const rest = Object.fromEntries(given.filter(([name]) => !misplaced.includes(name)));
  return [
    ...misplaced.map(
      (option) => say`The option ${quoted(option, { option })} was not used. It is a field of the table.`,
    ),
    ...unknownKeys(shape, rest, "option"),
  ];
}

/** With `strict`, refuses the first of some things that were not used. */
export function requireUsed(
  unused: readonly Text[],
  { strict }: { strict?: unknown },
  code: ErrorCode,
): void {
  if (strict != null && typeof strict !== "boolean")
    throw refuse.badOption`The option ${quoted("strict", { option: "strict" })} is ${quoted(strict)}. Give true or false.`;
  if (strict && unused.length > 0)
    throw errorOf(code, say`${messageOf(unused[0])} Correct it, or remove it.`);
}
