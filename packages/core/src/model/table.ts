import type { AssignmentInput } from "../allocations/allocation.js";
import type { Rule } from "../rules/rule.js";
import type { About } from "./about.js";

/** Higher numbers are worse for chores, and better for goods. In a mixed table, below 0 is a burden. */
export type Kind = "chores" | "goods" | "mixed";

/** An exact number: `2`, `0.1` (which is 1/10), `"7/2"`, `"1e3"` or a BigInt. */
export type Numeric = number | string | bigint;

/** A problem as plain data. Only `values` is needed. */
export interface Table extends Ratings, Terms {}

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

/** An earlier division, and who was there for it. */
export interface Period {
  assignments: readonly AssignmentInput[];
  /** Names, or the agents of a result. Defaults to everyone. */
  agents?: readonly (string | { readonly name: string })[];
}

/** What a division must respect beside the ratings: limits, times, past work and money. */
export interface Terms {
  rules?: readonly Rule[];
  /** Each agent's count is the floor or the ceiling of her part of all places. */
  even?: boolean;
  /** Each agent's hours are this near her part of all hours: `0.1` or `"10%"`. */
  within?: Numeric;
  /** By item: how long one place takes. Where it is left out or `null`, the item's times say. */
  hours?: readonly (Numeric | null)[];
  /**
   * By item: its start and end, local and as written. Each is `"2027-06-04T18:00"`, `"Fri 18:00"`,
   * `"day 2 18:00"` or `"18:00"`. Nobody holds two items that overlap.
   */
  times?: readonly (readonly [start: string, end: string] | null)[];
  /** The least hours between two items of one agent. */
  rest?: Numeric;
  /** Times only describe the items. */
  allowOverlap?: boolean;
  /** By agent: how many places she has already taken. */
  done?: readonly (Numeric | null)[];
  history?: readonly Period[];
  /** By item: how often it falls due in a rota. */
  every?: readonly (string | null)[];
  /** Assignments that stay as they are. */
  kept?: readonly AssignmentInput[];
  /** The values are sums of money, and payments remove envy. */
  payments?: boolean;
  /** A sum to share along with the items. It implies `payments`. */
  cash?: Numeric;
  /** A sum to pay for the items, one each. It implies `payments`, and goods. */
  rent?: Numeric;
  about?: About;
}

/** A validated table in compact form. Build it once when several calls share a large table. */
export interface Instance {
  readonly format: "evenhand-instance/1" | "evenhand-instance/2";
  readonly kind: Kind;
  readonly agents: readonly string[];
  readonly items: readonly string[];
  readonly lexicographic: boolean;
}

/** What every entry point takes. */
export type TableInput = Table | Instance;
