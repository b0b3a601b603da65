import { createInstance, type TableInput } from "@evenhand/core";
import { type Coverage, type Layout, layoutFor, writtenLayoutFor } from "@evenhand/core/internal";
import { type Limit, limitsOf, sizeIn } from "./limits.js";
import { isForbidden } from "./ratings.js";

/** What the checker can read. Completeness and envy are judged for all of it; each other claim has its own list. */
export const COVERS: Coverage = [
  "chores",
  "goods",
  "mixed",
  "weights",
  "forbidden",
  "crews",
  "lexicographic",
  "rules",
  "hours",
  "crossing",
  "past",
  "money",
];

/** A table, by index. */
export interface Problem {
  /** The items that can be assigned. */
  readonly layout: Layout;
  /** Every item. Only completeness speaks of those that `layout` leaves out. */
  readonly asWritten: Layout;
  readonly allWeights: bigint;
  readonly limits: readonly Limit[];
  /** The limits of each agent, and of each item, that has any. */
  readonly limitsOf: Record<Limit["per"], ReadonlyMap<number, readonly Limit[]>>;
  /** By agent: the items that alone would break a maximum of hers, each with that rule. */
  readonly barred: readonly ReadonlyMap<number, number>[];
}

export function problemOf(table: TableInput): Problem {
  const instance = createInstance(table);
  const layout = layoutFor(instance, COVERS, "The checker");
  const limits = limitsOf(layout);
  const owned = { agent: new Map<number, Limit[]>(), item: new Map<number, Limit[]>() };
  const barred = layout.agents.map(() => new Map<number, number>());
  for (const limit of limits) {
    const { rule, per, owner, members, ofHours, max } = limit;
    if (!owned[per].has(owner)) owned[per].set(owner, []);
    owned[per].get(owner)?.push(limit);
    if (per === "item" || max === undefined || (max > 0n && !ofHours)) continue;
    for (const item of members ?? layout.items.keys())
      if (sizeIn(layout, limit, item) > max) barred[owner].set(item, rule);
  }
  return {
    layout,
    asWritten: writtenLayoutFor(instance, COVERS, "The checker"),
    allWeights: layout.weights.reduce((sum, weight) => sum + weight),
    limits,
    limitsOf: owned,
    barred,
  };
}

/** Whether the item is neither forbidden to the agent, nor too much for her by itself. */
export function mayTake({ layout, barred }: Problem, agent: number, item: number): boolean {
  return !isForbidden(layout, agent, item) && !barred[agent].has(item);
}
