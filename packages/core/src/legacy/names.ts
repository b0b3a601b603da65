/** Exports that only earlier versions of the packages use. */

import { Envy, type PairVerdict } from "../allocations/envy.js";
import type { Holdings } from "../allocations/holdings.js";
import type { Tally } from "../allocations/tally.js";
import { edgesBetweenAgents, type Handover } from "../duality/handovers.js";
import { unusedFields, unusedOptions } from "../model/fields.js";
import { contentsOf } from "../model/instance.js";
import type { Layout } from "../model/layout.js";
import type { Table, TableInput } from "../model/table.js";
import { forFormat1Readers } from "./format-1.js";

export {
  firstNonMultiple as unfactoredCode,
  firstOutweighed as unlexicographicCode,
} from "../model/classes.js";
export { SIMPLE as RELEASED } from "../model/features.js";
export { wholeValue as wholeLevel, wholeValues as wholeLevels } from "../rows/row.js";

export const layoutOf = (input: TableInput): Layout => forFormat1Readers(contentsOf(input)).assignable;
export const writtenLayoutOf = (input: TableInput): Layout => forFormat1Readers(contentsOf(input)).written;
export const fieldNotes = (table: Table): string[] => unusedFields(table).map(String);
export const optionNotes = (options: object, known: readonly string[]): string[] =>
  unusedOptions(options, known).map(String);

export const envyBetween = (tally: Tally, i: number, j: number): PairVerdict => new Envy(tally).verdict(i, j);
export const enviesAtAll = (tally: Tally, i: number, j: number): boolean =>
  new Envy(tally).excess(i, j, false) > 0;

/** The items of {@link edgesBetweenAgents}, at `from × n + to`. */
export function bestHandovers(layout: Layout, holdings: Holdings): Int32Array | Handover {
  const edges = edgesBetweenAgents(layout, holdings);
  if (!Array.isArray(edges)) return edges;
  const best = new Int32Array(layout.n * layout.n).fill(-1);
  for (const [from, { items }] of edges.entries()) best.set(items, from * layout.n);
  return best;
}
