import type { Grid } from "../model/grid.js";
import { amountOf } from "../rows/row.js";
import { refuse } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { indexOfNames, stranger } from "../support/names.js";
import { grouped } from "../support/text.js";
import type { AllocationInput, Amount, Assignment, AssignmentInput, Period } from "./allocation.js";

/**
 * An allocation by index. Agent i's bundle is the entries from `start[i]` up to `start[i + 1]`, in the order
 * of their items. An item stands once in a bundle, and every count is positive.
 */
export interface Holdings {
  readonly start: Int32Array;
  readonly item: Int32Array;
  readonly count: Int32Array;
}

/** One agent's items, and her copies of each. */
export interface Bundle {
  readonly items: readonly number[];
  readonly counts: readonly number[];
}

/** Collects holdings in any order. Counts of the same pair add up, so a negative one takes copies away. */
export class HoldingsBuilder {
  /** By agent: the count of each item held. Change it only through `add`. */
  readonly bundles: Map<number, number>[];

  constructor(agents: number) {
    this.bundles = Array.from({ length: agents }, () => new Map());
  }

  /** Returns how many copies the agent now holds. */
  add(agent: number, item: number, count: number): number {
    const bundle = this.bundles[agent];
    const held = (bundle.get(item) ?? 0) + count;
    if (held === 0) bundle.delete(item);
    else bundle.set(item, held);
    return held;
  }

  finish(): Holdings {
    const start = new Int32Array(this.bundles.length + 1);
    this.bundles.forEach((bundle, agent) => {
      start[agent + 1] = start[agent] + bundle.size;
    });
    const item = new Int32Array(start[this.bundles.length]);
    const count = new Int32Array(item.length);
    this.bundles.forEach((bundle, agent) => {
      item.set([...bundle.keys()], start[agent]);
      item.subarray(start[agent], start[agent + 1]).sort();
      for (let k = start[agent]; k < start[agent + 1]; k++) count[k] = bundle.get(item[k]) as number;
    });
    return { start, item, count };
  }
}

/**
 * Resolves the names of an allocation. It need not be complete or permitted: that is a property to check.
 * Items that the layout leaves out are passed over.
 */
export function holdingsOf(
  layout: Pick<Grid, "agents" | "items" | "leftOut">,
  allocation: AllocationInput,
): Holdings {
  const list: unknown = Array.isArray(allocation)
    ? allocation
    : (allocation as { assignments?: unknown })?.assignments;
  if (!Array.isArray(list)) {
    throw refuse.badAllocation`The allocation has no list of "assignments". Give one like [{ "agent": "Ann", "item": "dishes" }].`;
  }
  const agents = indexOfNames(layout.agents);
  const items = indexOfNames(layout.items);
  const leftOut = new Set(layout.leftOut.map(({ item }) => item));
  const builder = new HoldingsBuilder(layout.agents.length);
  for (let index = 0; index < list.length; index++) {
    const { agent, item, count = 1 } = list[index] ?? {};
    if (typeof agent !== "string" || typeof item !== "string" || !Number.isInteger(count) || count < 0) {
      throw refuse.badAllocation`Assignment ${index + 1} is malformed. Give an "agent" and an "item" as text, and as "count" a whole number from 0 up.`;
    }
    const holder = agents.get(agent);
    const held = items.get(item);
    if (holder === undefined) throw stranger(`Assignment ${index + 1}`, agent, "agents", layout.agents);
    if (held === undefined) {
      if (leftOut.has(item)) continue;
      throw stranger(`Assignment ${index + 1}`, item, "items", layout.items);
    }
    if (builder.add(holder, held, count) > LIMITS.items) {
      throw refuse.limit`Assignment ${index + 1} is past the limit of ${grouped(LIMITS.items)} items. Correct its count.`;
    }
  }
  return builder.finish();
}

/** Holdings in the caller's names, agent by agent. */
export function assignmentsOf(
  layout: Pick<Grid, "agents" | "items">,
  { start, item, count }: Holdings,
): Assignment[] {
  const assignments: Assignment[] = [];
  layout.agents.forEach((agent, i) => {
    for (let k = start[i]; k < start[i + 1]; k++)
      assignments.push({ agent, item: layout.items[item[k]], count: count[k] });
  });
  return assignments;
}

/** The bundle of `holder`, by the ratings of `viewer`. What the viewer cannot take counts as 0. */
export function bundleAmount(
  layout: Grid,
  holdings: Holdings,
  holder: number,
  viewer: number = holder,
): Amount {
  const from = holdings.start[holder];
  const to = holdings.start[holder + 1];
  return amountOf(layout.rows[viewer], holdings.item.subarray(from, to), holdings.count.subarray(from, to));
}

/** The list in an allocation, as it is written. */
export function assignmentsIn(allocation: AllocationInput): AssignmentInput[] {
  const list: unknown = Array.isArray(allocation) ? allocation : (allocation as Period)?.assignments;
  return Array.isArray(list) ? list : [];
}

/** The assignments of an allocation, validated in form alone, with those of one pair added up. */
export function listedAssignments(allocation: AllocationInput): Assignment[] {
  const names = (role: "agent" | "item"): string[] => [
    ...new Set(assignmentsIn(allocation).map((entry) => entry?.[role])),
  ];
  const own = { agents: names("agent"), items: names("item"), leftOut: [] };
  return assignmentsOf(own, holdingsOf(own, allocation));
}

/** What stays of `kept` once `withdrawn` is taken out. */
export function lessWithdrawn(
  kept: readonly AssignmentInput[],
  withdrawn: readonly AssignmentInput[],
): Assignment[] {
  const key = ({ agent, item }: AssignmentInput): string => JSON.stringify([agent, item]);
  const lost = new Map(listedAssignments(withdrawn).map((assignment) => [key(assignment), assignment.count]));
  return listedAssignments(kept)
    .map((assignment) => ({ ...assignment, count: assignment.count - (lost.get(key(assignment)) ?? 0) }))
    .filter(({ count }) => count > 0);
}
