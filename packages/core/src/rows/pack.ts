import type { Table } from "../model/table.js";
import { InputError } from "../support/errors.js";
import { requireExact } from "../support/exact.js";
import { quote } from "../support/text.js";
import { type PackedRow, ValuePool } from "./pool.js";

/** A pool is replaced at this size, so that a table of all-different values does not fill a `Map`. */
const POOL_SIZE = 1 << 20;

/** Codes the cells of a plain table. */
export function packRows(
  values: Table["values"],
  agents: readonly string[],
  items: readonly string[],
): PackedRow[] {
  const ids = new Uint32Array(items.length);
  const known = new Map<unknown, number>();
  let pool = new ValuePool();
  return Array.from(values, (row, agent) => {
    if (!isList(row) || row.length !== items.length) {
      const found = isList(row) ? `has ${row.length} values` : `is ${quote(row)}`;
      throw new InputError(
        "bad-table",
        `Row ${agent + 1} (${quote(agents[agent])}) ${found}. Give a list of ${items.length}, one for each item, with null for cannot.`,
      );
    }
    if (pool.size > POOL_SIZE) {
      pool = new ValuePool();
      known.clear();
    }
    for (let item = 0; item < ids.length; item++) {
      const cell = row[item];
      let id = known.get(cell);
      if (id === undefined) {
        const where = (): string => `The value of ${quote(items[item])} for ${quote(agents[agent])}`;
        id = pool.add(cell === null ? null : requireExact(cell, where));
        known.set(cell, id);
      }
      ids[item] = id;
    }
    return pool.pack(ids);
  });
}

export function isList(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}
