import type { Kind } from "@evenhand/core";
import { quote } from "@evenhand/core/internal";
import type { Scale } from "./scale.js";
import type { Words } from "./words.js";

export type Attribute = "weight" | "quantity" | "crew";

/** The weights of the agents, or the quantities or crews of the items, as written. Blank is the default. */
export interface Amounts {
  texts: readonly string[];
  place?(index: number): string;
}

/** What a layout finds in a file: names, and cells that are numbered but not yet given values. */
export interface Ratings {
  agents: readonly string[];
  items: readonly string[];
  words: Words;
  /** An id in `words` for each item. The array may be reused by the next call. */
  rowOf(agent: number): Uint32Array;
  /** Where a cell stands in the file, if anywhere. */
  place?(agent: number, item: number): string | undefined;
  amounts?: Partial<Record<Attribute, Amounts>>;
  /** The values that this layout gives to words, unless the user's scale has others. */
  scale?: Scale;
  /** Words that mean the same as another, unless the user's scale names them. */
  synonyms?: ReadonlyMap<string, string>;
  /** The cells are ranks, whatever the options say. */
  ranked?: boolean;
  /** A point before three digits may mark thousands, as it does where spreadsheets separate by semicolons. */
  pointMayGroup?: boolean;
  kind?: Kind;
  lexicographic?: boolean;
}

/** A cell for a message: `line 3, column 2 ("bins" for "Ann")`. */
export function describeCell(ratings: Ratings, agent: number, item: number): string {
  const pair = `${quote(ratings.items[item])} for ${quote(ratings.agents[agent])}`;
  const place = ratings.place?.(agent, item);
  return place ? `${place} (${pair})` : pair;
}
