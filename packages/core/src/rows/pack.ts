import type { Table } from "../model/table.js";
import { refuse } from "../support/errors.js";
import { requireExact } from "../support/exact.js";
import { cited, quoted, say, type Text } from "../support/message.js";
import { quote } from "../support/text.js";
import { type PackedRow, ValuePool } from "./pool.js";
import { packWholeRow } from "./sort-whole.js";

/** A pool is replaced at this size, so that a table of all-different values does not fill a `Map`. */
const POOL_SIZE = 1 << 20;

/** Whole numbers below this are looked up in an array, which is several times as quick as a `Map`. */
const SMALL = 1 << 16;

/** Once a pool has more values than this, rows of whole numbers are quicker to sort. */
const FEW = 2000;

/** Codes the cells of a plain table. */
export function packRows(
  values: Table["values"],
  agents: readonly string[],
  items: readonly string[],
): PackedRow[] {
  const ids = new Uint32Array(items.length);
  const known = new Map<unknown, number>();
  // By value: 1 + its id.
  const knownSmall = new Uint32Array(Math.min(SMALL, 16 * values.length * items.length));
  let pool = new ValuePool();
  return Array.from(values, (row, agent) => {
    if (!isList(row) || row.length !== items.length) {
      const found = isList(row) ? `has ${row.length} values` : `is ${quote(row)}`;
      throw refuse.badTable`Row ${agent + 1} (${quoted(agents[agent])}) ${found}. Give a list of ${items.length}, one for each item, with null for cannot.`;
    }
    const sorted = pool.size > FEW && packWholeRow(row);
    if (sorted) return sorted;
    if (pool.size > POOL_SIZE) {
      pool = new ValuePool();
      known.clear();
      knownSmall.fill(0);
    }
    const add = (item: number): number => {
      const where = (): Text =>
        say`The value of ${cited("item", items[item])} for ${cited("agent", agents[agent])}`;
      return pool.add(row[item] === null ? null : requireExact(row[item], where));
    };
    for (let item = 0; item < ids.length; item++) {
      const cell = row[item];
      if (typeof cell === "number" && cell >>> 0 === cell && cell < knownSmall.length) {
        if (knownSmall[cell] === 0) knownSmall[cell] = 1 + add(item);
        ids[item] = knownSmall[cell] - 1;
        continue;
      }
      let id = known.get(cell);
      if (id === undefined) {
        id = add(item);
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
