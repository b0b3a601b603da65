import type { Bound } from "./rule.js";

/** The bounds of one owner as a forest, each below the smallest that counts all its members. */
export interface Nesting {
  /** Parents before their children. A bound that crosses an earlier one is left out. */
  readonly bounds: readonly Bound[];
  /** By place in `bounds`: the place of its parent, or −1. */
  readonly parents: readonly number[];
  /** The place in `bounds` of the smallest bound that counts a member, or −1. */
  innermost(member: number): number;
}

/** Nests one owner's bounds, the largest first. It costs the sum of their sizes. */
export function nest(owned: readonly Bound[]): Nesting {
  const sizeOf = ({ members }: Bound): number => members?.length ?? Number.MAX_SAFE_INTEGER;
  const bounds: Bound[] = [];
  const parents: number[] = [];
  const inner = new Map<number, number>();
  let outer = -1;
  const innermost = (member: number): number => inner.get(member) ?? outer;
  for (const bound of [...owned].sort((a, b) => sizeOf(b) - sizeOf(a))) {
    const { members } = bound;
    const parent = members?.length ? innermost(members[0]) : outer;
    if (members?.some((member) => innermost(member) !== parent)) continue;
    if (members) for (const member of members) inner.set(member, bounds.length);
    else outer = bounds.length;
    bounds.push(bound);
    parents.push(parent);
  }
  return { bounds, parents, innermost };
}

/** Whether any two of one owner's bounds on copies are nested or disjoint. */
export function areNested(owned: readonly Bound[]): boolean {
  const lists = owned.filter(({ members, ofHours }) => !ofHours && members && members.length > 1);
  return lists.length < 2 || nest(lists).bounds.length === lists.length;
}
