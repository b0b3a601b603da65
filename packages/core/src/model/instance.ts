import { LAYOUTS } from "../legacy/format-1.js";
import { repack } from "../rows/finish.js";
import { isList, packRows } from "../rows/pack.js";
import { InputError } from "../support/errors.js";
import { checkSize } from "../support/limits.js";
import type { RunOptions } from "../support/run.js";
import type { Shape } from "../support/shape.js";
import { numbered } from "../support/text.js";
import type { StatedRule, Terms } from "../terms/index.js";
import { assembleInstance, type PackedTable } from "./assemble.js";
import { checkList } from "./columns.js";
import { CONTENTS, type Contents, type SealedInstance, seal } from "./contents.js";
import { type Coverage, EVERY_FEATURE, type Feature, requireCovered } from "./features.js";
import { requireUsed, unusedFields, unusedOptions } from "./fields.js";
import type { Grid } from "./grid.js";
import type { Layout } from "./layout.js";
import type { Instance, Table, TableInput } from "./table.js";

/**
 * Validates a table and packs it. An instance is returned as it is.
 *
 * @example
 * const instance = createInstance({ agents: ["Ann", "Bo"], values: [[1, "7/2"], [3, null]] });
 * @throws an `EvenhandError` that names the place and the remedy.
 */
export function createInstance(input: TableInput, options?: Pick<RunOptions, "strict">): Instance {
  const instance =
    typeof input === "object" && input !== null && LAYOUTS in input
      ? (input as Instance)
      : packed(input as Table);
  if (options?.strict != null) requireUsed(contentsOf(instance).unused, options, "bad-table");
  return instance;
}

function packed(table: Table): Instance {
  if (!Array.isArray(table?.values)) {
    throw new InputError(
      "bad-table",
      /^evenhand-instance\//.test(String((table as { format?: unknown })?.format))
        ? "This is a copy of an instance, and copies lose the values, as with structuredClone, postMessage or JSON. Send toTable(instance), or the plain table."
        : 'The table has no list of "values". Give one row for each agent, like { "values": [[1, 2], [2, 1]] }.',
    );
  }
  const unused = unusedFields(table);
  const { values } = table;
  const width = values.length > 0 && isList(values[0]) ? values[0].length : 0;
  checkSize(values.length, width);
  const agents = table.agents ?? numbered("agent", values.length);
  const items = table.items ?? numbered("item", width);
  checkList(agents, "agents", values.length, "row of values");
  if (!Array.isArray(items)) checkList(items, "items", width, "column of values");
  return assembleInstance({ ...table, agents, items, rows: packRows(values, agents, items) }, unused);
}

const upgraded = new WeakMap<Instance, Contents>();

export function contentsOf(input: TableInput): Contents {
  const instance = createInstance(input) as SealedInstance;
  const own = instance[CONTENTS];
  if (own?.grid) return own;
  // An earlier copy of this package made the instance.
  if (!upgraded.has(instance)) {
    const table = { ...packedTableOf(own?.written ?? instance[LAYOUTS].written), ...own?.terms };
    upgraded.set(instance, contentsOf(assembleInstance(table, own?.notes)));
  }
  return upgraded.get(instance) as Contents;
}

/** The table of a grid, ready to be assembled again. */
export function packedTableOf(
  grid: Grid & Partial<Pick<Layout, "features">>,
): PackedTable & Required<Pick<PackedTable, "weights">> {
  requireCovered(EVERY_FEATURE, { features: grid.features ?? new Set() }, "This version of @evenhand/core");
  const { kind, lexicographic, agents, items } = grid;
  return {
    kind,
    lexicographic,
    agents,
    items,
    rows: grid.rows.map(repack),
    weights: grid.weights.map((weight) => grid.weightUnit.mul(weight).toFraction()),
    quantities: [...grid.quantities],
    crews: Array.from(grid.crews, (crew) => Math.max(crew, 1)),
  };
}

/**
 * The layout that a method works on, if the method covers the table. Unless the table is of format 2, each of its
 * items has a copy, and enough agents who may take it.
 *
 * @param what names the method, for the refusal.
 */
export function layoutFor(input: TableInput, coverage: Coverage, what: string): Layout {
  const { assignable } = contentsOf(input);
  requireCovered(coverage, assignable, what);
  return assignable;
}

/** Like {@link layoutFor}, with every item of the table. The same tables are refused. */
export function writtenLayoutFor(input: TableInput, coverage: Coverage, what: string): Layout {
  const { written, assignable } = contentsOf(input);
  requireCovered(coverage, assignable, what);
  return written;
}

/** The layout of any table, for code that judges nothing, or that asks `covers` itself. */
export function anyLayout(input: TableInput, which: "assignable" | "written" = "assignable"): Layout {
  return contentsOf(input)[which];
}

/** The terms that a table states. */
export function termsOf(input: TableInput): Terms {
  return contentsOf(input).terms;
}

/** The table's own rules at their own indices, then those that follow from its other terms. */
export function rulesOf(input: TableInput): readonly StatedRule[] {
  return contentsOf(input).written.rules;
}

/** The table as it is stated, with nothing derived from its terms. The checker starts from this. */
export function statementOf(input: TableInput): Pick<Contents, "grid" | "terms"> {
  const { grid, terms } = contentsOf(input);
  return { grid, terms };
}

/**
 * Names the fields and options that were not used, or with `strict` refuses them. Spread it into an answer: it is
 * empty when all were used.
 */
export function notesOn(
  input: TableInput,
  options: object = {},
  known: readonly string[] = [],
  nested?: Record<string, Shape>,
): { notes?: string[] } {
  const fields = contentsOf(createInstance(input, options)).notes;
  const unused = unusedOptions(options, [...known, "strict"], nested);
  requireUsed(unused, options, "bad-option");
  const notes = [...fields, ...unused.map(String)];
  return notes.length > 0 ? { notes } : {};
}

/** The table with one more feature, as a later version might give it. For tests that code refuses the unknown. */
export function withFeature(input: TableInput, feature: string): Instance {
  const contents = contentsOf(input);
  const add = (layout: Layout): Layout => ({
    ...layout,
    features: new Set([...layout.features, feature as Feature]),
  });
  return seal({ ...contents, written: add(contents.written), assignable: add(contents.assignable) });
}
