/** Higher numbers are worse for chores, and better for goods. */
export type Kind = "chores" | "goods";

/** An exact number: `2`, `0.1` (which is 1/10), `"7/2"`, `"1e3"` or a BigInt. */
export type Numeric = number | string | bigint;

/** A problem as plain data. Only `values` is needed. */
export interface Table {
  /** Defaults to chores. */
  kind?: Kind;
  /** Default to `agent 1`, `agent 2`… */
  agents?: readonly string[];
  /** Default to `item 1`, `item 2`… */
  items?: readonly string[];
  /** One row an agent, one cell an item. `null` means that the agent cannot take the item. */
  values: readonly ArrayLike<Numeric | null>[];
  /** Each agent's part of the whole. Positive; 1 by default. */
  weights?: readonly Numeric[];
  /** Interchangeable copies of each item. Whole numbers from 0; 1 by default. */
  quantities?: readonly Numeric[];
  /** How many different agents each copy needs. Whole numbers from 1; 1 by default. */
  crews?: readonly Numeric[];
  /** Only each row's order counts: an item outweighs all smaller items together. */
  lexicographic?: boolean;
}

/** A validated table in compact form. Build it once when several calls share a large table. */
export interface Instance {
  readonly format: "evenhand-instance/1";
  readonly kind: Kind;
  readonly agents: readonly string[];
  readonly items: readonly string[];
  readonly lexicographic: boolean;
}

/** What every entry point takes. */
export type TableInput = Table | Instance;

/** How a file was read into a table. A result records these, so that it can be checked later. */
export interface ReadOptions {
  goods?: boolean;
  /** Cells are ranks, 1 the most wanted. */
  ranks?: boolean;
  lexicographic?: boolean;
  /** The crew of every item that states none. */
  crew?: number;
  /** Words and their values, such as `easy=1,hard=4,no=x,blank=2`. */
  scale?: string;
  rows?: "people" | "items";
  sheet?: string;
  question?: string;
}
