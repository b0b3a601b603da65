/** Some copies of one item. */
export interface Portion {
  item: string;
  count: number;
}

/** An agent takes `count` copies of an item; with a crew, a place in each of that many copies. */
export interface Assignment extends Portion {
  agent: string;
}

/** An assignment as a caller may write it: `count` defaults to 1. */
export interface AssignmentInput {
  agent: string;
  item: string;
  count?: number;
}

/** A list of assignments, or anything that has one, such as a result. */
export type AllocationInput = readonly AssignmentInput[] | { assignments: readonly AssignmentInput[] };

/**
 * What a bundle comes to for one agent: an exact number in the table's units (`"7/2"`), or for a
 * lexicographic table the count in each of the agent's positive tiers, greatest tier first.
 */
export type Amount = string | number[];

/** Copies of an item change hands. Within a crew range, `from` is `""` for a place that is filled, `to` for one emptied. */
export interface Move extends Portion {
  from: string;
  to: string;
}

/** An earlier division, and who was there for it. */
export interface Period {
  assignments: readonly AssignmentInput[];
  /** Names, or the agents of a result. Defaults to everyone. */
  agents?: readonly (string | { readonly name: string })[];
}
