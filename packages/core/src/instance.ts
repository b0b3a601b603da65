import { assembleInstance, type BrandedInstance, checkList, LAYOUTS } from "./assemble.js";
import { InputError } from "./errors.js";
import type { Fraction } from "./exact.js";
import { requireExact } from "./exact.js";
import { checkFields } from "./fields.js";
import type { Layout } from "./layout.js";
import { checkSize } from "./limits.js";
import { type PackedRow, ValuePool } from "./pool.js";
import { CANNOT, inTableUnits, type Row, wholeLevels } from "./row.js";
import type { Instance, Table, TableInput } from "./table.js";
import { numbered, quote } from "./text.js";

/** A pool is replaced at this size, so that a table of all-different values does not fill a `Map`. */
const POOL_SIZE = 1 << 20;

/**
 * Validates a table and packs it. An instance is returned as it is.
 *
 * @example
 * const instance = createInstance({ agents: ["Ann", "Bo"], values: [[1, "7/2"], [3, null]] });
 * @throws an `EvenhandError` that names the place and the remedy.
 */
export function createInstance(input: TableInput): Instance {
  if (typeof input === "object" && input !== null && LAYOUTS in input) return input as Instance;
  const table = input as Table;
  if (!Array.isArray(table?.values)) {
    throw new InputError(
      "bad-table",
      'The table has no list of "values". Give one row for each agent, like { "values": [[1, 2], [2, 1]] }.',
    );
  }
  checkFields(table);
  const { values } = table;
  const width = values.length > 0 && isList(values[0]) ? values[0].length : 0;
  checkSize(values.length, width);
  const agents = table.agents ?? numbered("agent", values.length);
  const items = table.items ?? numbered("item", width);
  checkList(agents, "agents", values.length, "row of values");
  if (!Array.isArray(items)) checkList(items, "items", width, "column of values");
  return assembleInstance({ ...table, agents, items, rows: packRows(values, agents, items) });
}

/** The plain table of an instance, with every field filled in. Utilities come back as costs. */
export function toTable(input: TableInput): Required<Table> {
  const layout = writtenLayoutOf(input);
  return {
    kind: layout.kind,
    agents: [...layout.agents],
    items: [...layout.items],
    values: layout.rows.map(plainRow),
    weights: layout.weights.map((weight) => plainNumber(layout.weightUnit.mul(weight))),
    quantities: [...layout.quantities],
    crews: [...layout.crews],
    lexicographic: layout.lexicographic,
  };
}

/** The layout that algorithms work on: each of its items has a copy, and enough agents who may take it. */
export function layoutOf(input: TableInput): Layout {
  return (createInstance(input) as BrandedInstance)[LAYOUTS].assignable;
}

/** The layout with every item of the table, also those that cannot be assigned. */
export function writtenLayoutOf(input: TableInput): Layout {
  return (createInstance(input) as BrandedInstance)[LAYOUTS].written;
}

function packRows(values: Table["values"], agents: readonly string[], items: readonly string[]): PackedRow[] {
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

function isList(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function plainRow(row: Row): (number | string | null)[] {
  const byCode = row.lexicographic
    ? row.levels
    : wholeLevels(row).map((level) => plainNumber(inTableUnits(row, level)));
  return Array.from(row.codes, (code) => (code === CANNOT ? null : byCode[code]));
}

/** A JS number where that is exact. Otherwise the shorter of quotient and decimal, to stay within the digit limit. */
function plainNumber(value: Fraction): number | string {
  const quotient = value.toFraction();
  const places = value.d.toString(2).length;
  if (10n ** BigInt(places) % value.d !== 0n) return quotient;
  const decimal = value.toString(places + 1);
  if (String(Number(decimal)) === decimal) return Number(decimal);
  return decimal.replace(/^0/, "").length <= quotient.length ? decimal : quotient;
}
