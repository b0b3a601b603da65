import type { Numeric } from "../model/table.js";

/**
 * A bound on a count. It holds for each of its `agents`, counting her copies of its `items`; left out, either
 * means all. With `per: "item"` it holds for each copy of each of its items, counting its holders among the
 * `agents`; with no `agents` that is a crew range, which replaces the crew.
 */
export interface Rule {
  /** What reports call it. */
  name?: string;
  per?: "agent" | "item";
  /** A rule per agent may add up hours in place of copies. */
  of?: "copies" | "hours";
  agents?: readonly string[];
  items?: readonly string[];
  min?: Numeric;
  max?: Numeric;
}

/** A validated rule. Its bounds are exact numbers as text. */
export interface StatedRule extends Rule {
  /** The table's `rules`, or the term that it follows from. A `clash` has the moment as its name. */
  origin: "table" | "even" | "within" | "clash" | "kept" | "rent";
  per: "agent" | "item";
  of: "copies" | "hours";
  min?: string;
  max?: string;
}

/** A rule as it holds for one agent or one item, by index. */
export interface Bound {
  /** Its place in `layout.bounds`. */
  readonly index: number;
  /** The place of its rule in `layout.rules`. */
  readonly rule: number;
  readonly per: "agent" | "item";
  readonly owner: number;
  /** The items that an agent's bound counts, or the agents that an item's does, in order. `undefined` is all. */
  readonly members: Int32Array | undefined;
  /** The bounds are then whole `hourUnit`s, rounded inward, so that `min` may exceed `max`. */
  readonly ofHours: boolean;
  /** For an item, over all its copies. 0 and Infinity are no bound. */
  readonly min: number;
  readonly max: number;
}

/** Whether a bound counts this item (an agent's bound) or this agent (an item's). */
export function isCounted({ members }: Bound, member: number): boolean {
  if (!members) return true;
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (members[middle] < member) low = middle + 1;
    else high = middle;
  }
  return members[low] === member;
}
