import type { Result, TableInput } from "@evenhand/core";
import {
  CANNOT,
  type Holdings,
  holdingsOf,
  indexOfNames,
  type Layout,
  layoutOf,
  writtenLayoutOf,
} from "@evenhand/core/internal";
import { figure } from "./numbers.js";
import { VOCABULARY, type Words } from "./words.js";

/** An allocation by index, with the layout that gives the indexes their meaning. */
export interface Held {
  layout: Layout;
  holdings: Holdings;
}

/** What every part of a view is worded from. Its own layout has the items that the verdicts speak of. */
export interface Scene extends Held {
  result: Result;
  chores: boolean;
  words: Words;
  /** With the items that cannot be assigned, which an audited division may hold all the same. */
  written: Held;
}

/** `table` should be an instance, so that it is validated once. */
export function sceneOf(table: TableInput, result: Result): Scene {
  const hold = (layout: Layout): Held => ({ layout, holdings: holdingsOf(layout, result) });
  const written = hold(writtenLayoutOf(table));
  const layout = layoutOf(table);
  return {
    ...(layout === written.layout ? written : hold(layout)),
    result,
    chores: layout.kind === "chores",
    words: VOCABULARY[layout.kind],
    written,
  };
}

export function agentIndex(layout: Layout, name: string): number {
  return indexOfNames(layout.agents).get(name) as number;
}

/** An agent's weight as the table has it. */
export function weightText(layout: Layout, agent: number): string {
  return figure(layout.weightUnit.mul(layout.weights[agent]));
}

/** The indexes of an agent's entries in the holdings. */
export function entriesOf({ start }: Holdings, agent: number): number[] {
  return Array.from({ length: start[agent + 1] - start[agent] }, (_, k) => start[agent] + k);
}

/** How many copies an agent holds. */
export function copiesHeld({ start, count }: Holdings, agent: number): number {
  return count.subarray(start[agent], start[agent + 1]).reduce((sum, copies) => sum + copies, 0);
}

/** The first item in the holder's bundle that the viewer cannot take. */
export function obstacleIn({ layout, holdings }: Held, viewer: number, holder: number): number | undefined {
  const { codes, counts } = layout.rows[viewer];
  if (counts[CANNOT] === 0) return undefined;
  for (let k = holdings.start[holder]; k < holdings.start[holder + 1]; k++) {
    if (codes[holdings.item[k]] === CANNOT) return holdings.item[k];
  }
  return undefined;
}
