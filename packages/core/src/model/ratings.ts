/** Higher numbers are worse for chores, and better for goods. In a mixed table, below 0 is a burden. */
export type Kind = "chores" | "goods" | "mixed";

/** An exact number: `2`, `0.1` (which is 1/10), `"7/2"`, `"1e3"` or a BigInt. */
export type Numeric = number | string | bigint;

/** Who there is, what there is, and how each rates each. */
export interface Ratings {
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
