import { InputError } from "./errors.js";
import type { Table } from "./table.js";
import { quote } from "./text.js";

const FIELDS: [name: keyof Table, spellings: RegExp][] = [
  ["kind", /^kind$/i],
  ["agents", /^(agents?|people)$/i],
  ["items", /^(items?|chores)$/i],
  ["values", /^values$/i],
  ["weights", /^weights?$/i],
  ["quantities", /^quantit(y|ys|ies)$/i],
  ["crews", /^crews?$/i],
  ["lexicographic", /^lexicographic(al)?$/i],
];

/** Returns the fields that are no part of a table, and refuses one that seems meant for a missing part. */
export function checkFields(table: Table): string[] {
  return Object.keys(table).filter((field) => {
    const meant = FIELDS.find(([, pattern]) => pattern.test(field))?.[0];
    if (meant && meant !== field && table[meant] == null) {
      throw new InputError("bad-table", `The table has a field ${quote(field)}. Name it "${meant}".`);
    }
    return meant !== field;
  });
}
