import { InputError, type Table } from "@evenhand/core";
import { allocateCodes, checkFields, checkSize, counted, numbered, quote } from "@evenhand/core/internal";
import type { Attribute, Ratings } from "../ratings/ratings.js";
import { Words } from "../ratings/words.js";
import type { Reading } from "../reading.js";

/** A word of its own, so that a scale that gives `x` a value leaves `null` as cannot. */
const NULL = "null";

/** The plain table of `@evenhand/core`, or just its `values`. */
export function jsonRatings(json: unknown, { options, notes }: Reading): Ratings {
  const table = (Array.isArray(json) ? { values: json } : json) as Table;
  const { values, kind, lexicographic } = table;
  if (!Array.isArray(values)) {
    const advice =
      "assignments" in table
        ? "This is an allocation: give the table first."
        : 'Give one row for each person, like { "values": [[1, 2], [2, 1]] }.';
    throw bad(`The JSON has no list of "values". ${advice}`);
  }
  for (const field of checkFields(table)) notes.skip(`the field ${quote(field)}`);
  if (kind != null && kind !== "chores" && kind !== "goods")
    throw bad(`"kind" is ${quote(kind)}. Write "chores" or "goods".`);
  if (kind === "chores" && options.goods)
    notes.say('The file says "chores", but was read as goods, as asked.');

  const width = Array.isArray(values[0]) ? values[0].length : 0;
  checkSize(values.length, width);
  const agents = listOf(table, "agents", values.length, "row of values") ?? numbered("agent", values.length);
  const items =
    listOf(table, "items", Array.isArray(table.items) ? table.items.length : width, "column of values") ??
    numbered("item", width);
  checkSize(agents.length, items.length);
  const words = new Words();
  const ids = new Uint32Array(items.length);
  const rows = values.map((row, agent) => {
    if (!Array.isArray(row) || row.length !== items.length) {
      const found = Array.isArray(row) ? `has ${counted(row.length, "value")}` : `is ${quote(row)}`;
      throw bad(
        `Row ${agent + 1} of "values" ${found}. Give a list of ${items.length}, one for each item, with null for cannot.`,
      );
    }
    for (let item = 0; item < ids.length; item++) {
      const cell: unknown = row[item];
      if (typeof cell === "object" && cell !== null)
        throw bad(
          `Row ${agent + 1}, value ${item + 1} is ${quote(cell)}. Give a number, or null for cannot.`,
        );
      ids[item] = words.idOf(cell === null ? NULL : String(cell));
    }
    const codes = allocateCodes(ids.length, words.texts.length);
    codes.set(ids);
    return codes;
  });

  const amounts: Ratings["amounts"] = {};
  const state = (attribute: Attribute, field: keyof Table, length: number, each: string): void => {
    const texts = listOf(table, field, length, each);
    if (texts) amounts[attribute] = { texts };
  };
  state("weight", "weights", agents.length, "person");
  state("quantity", "quantities", items.length, "item");
  state("crew", "crews", items.length, "item");
  return {
    agents,
    items,
    words,
    rowOf(agent) {
      ids.set(rows[agent]);
      return ids;
    },
    place: (agent, item) => `row ${agent + 1}, value ${item + 1}`,
    amounts,
    scale: new Map([[NULL, null]]),
    kind,
    lexicographic: lexicographic ?? false,
  };
}

/** A field's entries as text, with `null` as blank. */
function listOf(table: Table, field: keyof Table, length: number, each: string): string[] | undefined {
  const list: unknown = table[field];
  if (list === undefined || list === null) return undefined;
  if (!Array.isArray(list) || list.length !== length) {
    const found = Array.isArray(list) ? `has ${list.length} entries` : `is ${quote(list)}`;
    throw bad(`"${field}" ${found}. Give a list of ${length}, one for each ${each}.`);
  }
  return list.map((entry, index) => {
    if (typeof entry === "object" && entry !== null)
      throw bad(`Entry ${index + 1} of "${field}" is ${quote(entry)}. Give text or a number.`);
    return String(entry ?? "");
  });
}

function bad(message: string): InputError {
  return new InputError("bad-table", message);
}
