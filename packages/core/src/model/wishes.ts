/** Settles a table's wishes: those that are kept become rules, and the others ask nothing. */

import type { AllocationInput } from "../allocations/allocation.js";
import { holdingsOf } from "../allocations/holdings.js";
import { Tally } from "../allocations/tally.js";
import { assembleInstance } from "./assemble.js";
import type { Contents } from "./contents.js";
import { contentsOf, createInstance, packedTableOf } from "./instance.js";
import type { Instance, TableInput } from "./table.js";

export function hasWishes(table: TableInput): boolean {
  return contentsOf(table).written.rules.some(({ wish }) => wish);
}

function settled(table: TableInput, isWaived: Contents["isWaived"]): Instance {
  if (!hasWishes(table)) return createInstance(table);
  const { written, terms, unused } = contentsOf(table);
  return assembleInstance({ ...packedTableOf(written), ...terms }, unused, isWaived);
}

/** The table with all its wishes open again. */
export function withOpenWishes(table: TableInput): Instance {
  return contentsOf(table).isWaived ? settled(table, undefined) : createInstance(table);
}

export function withoutWishes(table: TableInput): Instance {
  return settled(table, () => true);
}

/** The table in which just the wishes that an allocation meets are rules. */
export function withWishesOf(table: TableInput, allocation: AllocationInput): Instance {
  if (!hasWishes(table)) return createInstance(table);
  const { written } = contentsOf(withOpenWishes(table));
  const unmet = new Set(new Tally(written, holdingsOf(written, allocation)).broken().map(({ wish }) => wish));
  return settled(table, (wish) => unmet.has(wish));
}
