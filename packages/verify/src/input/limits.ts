import { indexOfNames, type Layout } from "@evenhand/core/internal";
import { type Quotient, whole } from "./quotient.js";
import { readNumber } from "./untrusted.js";

/** One rule for one owner: an agent, whose copies of the `members` it counts, or an item, whose holders among them. */
export interface Limit {
  readonly rule: number;
  readonly per: "agent" | "item";
  readonly owner: number;
  /** Left out for all. */
  readonly members?: ReadonlySet<number>;
  readonly ofHours: boolean;
  /** In copies, or in the greatest unit of which every item's hours are a multiple. */
  readonly min: bigint;
  readonly max?: bigint;
}

/** Spells out the stated rules for each owner. A crew range is no limit: completeness judges it. */
export function limitsOf(layout: Layout): Limit[] {
  const indices = (names: readonly string[] | undefined, all: readonly string[]): number[] | undefined =>
    names?.map((name) => indexOfNames(all).get(name) as number);
  if (!layout.features.has("rules")) return [];
  return layout.rules.flatMap((stated, rule) => {
    const { per = "agent", of } = stated;
    const [agents, items] = [indices(stated.agents, layout.agents), indices(stated.items, layout.items)];
    if (per === "item" && !agents) return [];
    const [owners, listed] =
      per === "agent" ? [agents ?? layout.agents.keys(), items] : [items ?? layout.items.keys(), agents];
    const members =
      listed && listed.length < (per === "agent" ? layout.m : layout.n) ? new Set(listed) : undefined;
    const ofHours = of === "hours";
    const unit = unitOf(layout, { ofHours });
    const [min, max] = [stated.min, stated.max].map((bound) =>
      bound === undefined ? undefined : readNumber(bound, "A bound"),
    );
    return Array.from(owners, (owner) => {
      // A count is whole, so a least is rounded up and a most down.
      const copies = BigInt(per === "item" ? layout.quantities[owner] : 1);
      return {
        rule,
        per,
        owner,
        members,
        ofHours,
        min: min ? copies * ((min.n * unit.d + min.d * unit.n - 1n) / (min.d * unit.n)) : 0n,
        max: max && copies * ((max.n * unit.d) / (max.d * unit.n)),
      };
    });
  });
}

/** What a count of 1 stands for, as the table writes it. */
export function unitOf(layout: Layout, { ofHours }: Pick<Limit, "ofHours">): Quotient {
  return ofHours ? layout.hourUnit : whole(1);
}

export function sizeIn(layout: Layout, { ofHours }: Limit, item: number): bigint {
  return ofHours ? BigInt(layout.hours?.[item] || 0) : 1n;
}

/** What one copy of an item, held by an agent, adds to a limit's count. */
export function addedTo(layout: Layout, limit: Limit, agent: number, item: number): bigint {
  const [owner, member] = limit.per === "agent" ? [agent, item] : [item, agent];
  return owner === limit.owner && (limit.members?.has(member) ?? true) ? sizeIn(layout, limit, item) : 0n;
}
