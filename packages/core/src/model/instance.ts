import { repack } from "../rows/finish.js";
import { isList, packRows } from "../rows/pack.js";
import type { StatedRule } from "../rules/rule.js";
import { InputError } from "../support/errors.js";
import { checkSize } from "../support/limits.js";
import { numbered } from "../support/text.js";
import { assembleInstance, type PackedTable } from "./assemble.js";
import { CONTENTS, type Contents, forFormat1, LAYOUTS, type SealedInstance, seal } from "./contents.js";
import { type Coverage, EVERY_FEATURE, type Feature, requireCovered } from "./features.js";
import { fieldNotes, optionNotes } from "./fields.js";
import type { Grid, Layout } from "./layout.js";
import { checkList } from "./lists.js";
import type { Instance, Table, TableInput, Terms } from "./table.js";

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
      /^evenhand-instance\//.test((input as Instance)?.format)
        ? "This is a copy of an instance, and copies lose the values, as with structuredClone, postMessage or JSON. Send toTable(instance), or the plain table."
        : 'The table has no list of "values". Give one row for each agent, like { "values": [[1, 2], [2, 1]] }.',
    );
  }
  const notes = fieldNotes(table);
  const { values } = table;
  const width = values.length > 0 && isList(values[0]) ? values[0].length : 0;
  checkSize(values.length, width);
  const agents = table.agents ?? numbered("agent", values.length);
  const items = table.items ?? numbered("item", width);
  checkList(agents, "agents", values.length, "row of values");
  if (!Array.isArray(items)) checkList(items, "items", width, "column of values");
  return assembleInstance({ ...table, agents, items, rows: packRows(values, agents, items) }, notes);
}

const upgraded = new WeakMap<Instance, Contents>();

export function contentsOf(input: TableInput): Contents {
  const instance = createInstance(input) as SealedInstance;
  const known = instance[CONTENTS] ?? upgraded.get(instance);
  if (known) return known;
  // A copy of this package that knows only format 1 made the instance.
  const contents = contentsOf(assembleInstance(packedTableOf(instance[LAYOUTS].written)));
  upgraded.set(instance, contents);
  return contents;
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

/** {@link layoutFor}, for a caller that knows only format 1. */
export function layoutOf(input: TableInput): Layout {
  return forFormat1(contentsOf(input).assignable);
}

/** {@link writtenLayoutFor}, for a caller that knows only format 1. */
export function writtenLayoutOf(input: TableInput): Layout {
  return forFormat1(contentsOf(input).written);
}

/** The terms that a table states. */
export function termsOf(input: TableInput): Terms {
  return contentsOf(input).terms;
}

/** The table's own rules at their own indices, then those that follow from its other terms. */
export function rulesOf(input: TableInput): readonly StatedRule[] {
  return contentsOf(input).written.rules;
}

/** Names the fields and options that were not used. Spread it into an answer: it is empty when all were. */
export function notesOn(
  input: TableInput,
  options: object = {},
  known: readonly string[] = [],
): { notes?: string[] } {
  const notes = [...contentsOf(input).notes, ...optionNotes(options, known)];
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
