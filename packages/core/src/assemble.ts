import { InputError, LimitError, UnsupportedError } from "./errors.js";
import type { Fraction } from "./exact.js";
import { fraction, requireExact } from "./exact.js";
import { type Layout, type LayoutParts, layOut, layOutAssignable } from "./layout.js";
import { checkSize, LIMITS } from "./limits.js";
import type { PackedRow } from "./pool.js";
import type { Instance, Table } from "./table.js";
import { grouped, printable, quote } from "./text.js";

/** The key under which an instance keeps its layouts. It is the same in every copy of this package. */
export const LAYOUTS: unique symbol = Symbol.for("evenhand.instance/1");

export interface BrandedInstance extends Instance {
  readonly [LAYOUTS]: { readonly written: Layout; readonly assignable: Layout };
}

/** A table whose cells were packed by a `ValuePool`. */
export interface PackedTable extends Omit<Table, "values"> {
  agents: readonly string[];
  items: readonly string[];
  rows: readonly PackedRow[];
}

/** Validates all but the cells, and builds the instance. */
export function assembleInstance(table: PackedTable): Instance {
  const { kind = "chores", lexicographic = false, rows } = table;
  if (kind !== "chores" && kind !== "goods") {
    throw new InputError("bad-table", `"kind" is ${quote(kind)}. Write "chores" or "goods".`);
  }
  if (typeof lexicographic !== "boolean") {
    throw new InputError("bad-table", `"lexicographic" is ${quote(lexicographic)}. Write true or false.`);
  }
  if (rows.length === 0)
    throw new InputError("bad-table", "The table has no agents. Add a row of values for each.");
  checkSize(table.agents.length, table.items.length);
  const agents = checkNames(table.agents, "agent");
  const items = checkNames(table.items, "item");
  checkSigns(table);

  const parts: LayoutParts = {
    kind,
    lexicographic,
    agents,
    items,
    rows,
    weights: readWeights(table.weights, agents),
    quantities: readCounts(table.quantities, items, "quantities", "quantity", 0),
    crews: readCounts(table.crews, items, "crews", "crew", 1),
  };
  const written = layOut(parts);
  if (written.copies > LIMITS.items) {
    throw new LimitError(
      `The quantities add up to ${grouped(written.copies)}, past the limit of ${grouped(LIMITS.items)} items. Count in larger units.`,
    );
  }
  if (lexicographic && (written.hasWeights || written.hasCrews)) {
    throw new UnsupportedError(
      "not-defined",
      `A lexicographic table cannot have ${written.hasWeights ? "unequal weights" : "crews"}. Remove them, or give numbers or ranks instead.`,
    );
  }
  const instance: BrandedInstance = {
    format: "evenhand-instance/1",
    kind,
    agents,
    items,
    lexicographic,
    [LAYOUTS]: { written, assignable: layOutAssignable(parts, written) },
  };
  return Object.freeze(instance);
}

/** Refuses a field that is not a list with one entry for each agent or item. */
export function checkList(list: unknown, field: string, length: number, each: string): void {
  if (Array.isArray(list) && list.length === length) return;
  const found = Array.isArray(list) ? `has ${list.length} entries` : `is ${quote(list)}`;
  throw new InputError("bad-table", `"${field}" ${found}. Give a list of ${length}, one for each ${each}.`);
}

function checkNames(names: readonly string[], role: string): readonly string[] {
  const seen = new Map<string, number>();
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (typeof name !== "string" || name.trim() === "") {
      throw new InputError(
        "bad-table",
        `The name of ${role} ${index + 1} is ${quote(name)}. Give it a name, as text.`,
      );
    }
    const first = seen.get(name);
    if (first !== undefined) {
      throw new InputError(
        "duplicate-name",
        `${quote(name)} names both ${role} ${first + 1} and ${role} ${index + 1}. Rename or remove one of them.`,
      );
    }
    seen.set(name, index);
  }
  return Object.freeze([...names]);
}

/** Chores with negative values and no positive one are utilities, whose magnitudes are the costs. */
function checkSigns({ kind, agents, items, rows }: PackedTable): void {
  const find = (sign: "firstPositive" | "firstNegative"): string | undefined => {
    const agent = rows.findIndex((row) => row[sign] >= 0);
    return agent < 0
      ? undefined
      : `the value of ${quote(items[rows[agent][sign]])} for ${quote(agents[agent])}`;
  };
  const negative = find("firstNegative");
  const positive = find("firstPositive");
  if (negative && positive) {
    throw new InputError(
      "mixed-signs",
      `Signs are mixed: ${negative} is negative, but ${positive} is positive. Use one sign throughout, and divide chores and goods separately.`,
    );
  }
  if (negative && kind === "goods") {
    throw new InputError(
      "bad-value",
      `Goods are worth 0 or more, but ${negative} is negative. Correct it, or read the table as chores.`,
    );
  }
}

function readWeights(weights: Table["weights"], agents: readonly string[]): Fraction[] {
  if (weights === undefined) return agents.map(() => fraction(1n));
  checkList(weights, "weights", agents.length, "agent");
  return agents.map((agent, index) => {
    const where = (): string => `The weight of ${quote(agent)}`;
    const weight = requireExact(weights[index] ?? 1, where);
    if (weight.gt(0)) return weight;
    throw new InputError(
      "bad-value",
      `${where()} is ${printable(String(weights[index]))}. Give a weight above 0, or leave that agent out.`,
    );
  });
}

function readCounts(
  counts: Table["quantities"],
  items: readonly string[],
  field: string,
  noun: string,
  least: number,
): Int32Array {
  if (counts === undefined) return new Int32Array(items.length).fill(1);
  checkList(counts, field, items.length, "item");
  return Int32Array.from(items, (item, index) => {
    const where = (): string => `The ${noun} of ${quote(item)}`;
    const count = requireExact(counts[index] ?? 1, where);
    if (count.d !== 1n || count.lt(least)) {
      throw new InputError(
        "bad-value",
        `${where()} is ${printable(String(counts[index]))}. Give a whole number from ${least} up.`,
      );
    }
    if (count.n > LIMITS.items) {
      throw new LimitError(
        `${where()} is ${count.n}, past the limit of ${grouped(LIMITS.items)}. Count in larger units.`,
      );
    }
    return Number(count.n);
  });
}
