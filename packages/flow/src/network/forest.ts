import { allocateCodes, type Bound, type Codes, nest } from "@evenhand/core/internal";

/** A bound as an arc between its own node and that of the next bound around it. */
export interface Branch {
  bound: Bound;
  inner: number;
  outer: number;
}

/**
 * The bounds of all agents, or of all items, as trees of nodes. Each owner has a root, and each of her bounds a
 * node below the least bound that contains it. The bounds of one owner must be nested or disjoint.
 */
export class Forest {
  /** By owner. */
  readonly root: Int32Array;
  /** A cell meets its owner's tree at `trunk[owner] + offsets[owner][member]`; with no offsets, at the trunk. */
  readonly trunk: Int32Array;
  readonly offsets: (Codes | undefined)[];
  /** Outer bounds come before those inside them. */
  readonly branches: Branch[] = [];
  /** The nodes are `start` up to, but without, `end`. */
  readonly end: number;

  constructor(
    boundsByOwner: readonly (readonly Bound[])[],
    members: number,
    readonly start: number,
  ) {
    this.root = new Int32Array(boundsByOwner.length);
    this.trunk = new Int32Array(boundsByOwner.length);
    const shapes = new Map<string, Shape>();
    let node = start;
    this.offsets = boundsByOwner.map((bounds, owner) => {
      this.root[owner] = node;
      for (const bound of bounds) {
        if (!bound.members) this.branches.push({ bound, outer: node, inner: ++node });
      }
      const trunk = node++;
      this.trunk[owner] = trunk;
      if (bounds.length === trunk - this.root[owner]) return undefined;

      const partial = bounds.filter((bound) => bound.members);
      const key = partial.map(({ rule }) => rule).join();
      const shape = shapes.get(key) ?? shapeOf(partial, members);
      shapes.set(key, shape);
      shape.order.forEach((place, k) => {
        this.branches.push({ bound: partial[place], outer: trunk + 1 + shape.parents[k], inner: node++ });
      });
      return shape.offsets;
    });
    this.end = node;
  }

  /** Whether any node of an owner's tree has a lower potential than before. */
  hasFallen(owner: number, before: Float64Array, now: Float64Array): boolean {
    const end = owner + 1 < this.root.length ? this.root[owner + 1] : this.end;
    for (let node = this.root[owner]; node < end; node++) if (now[node] < before[node]) return true;
    return false;
  }

  nodeOf(owner: number, member: number): number {
    const offsets = this.offsets[owner];
    return offsets ? this.trunk[owner] + offsets[member] : this.trunk[owner];
  }
}

/** How some rules nest. Owners with the same rules share it. */
interface Shape {
  /** The places of the bounds, outer ones first; and in that order, the parent of each, or −1. */
  order: number[];
  parents: readonly number[];
  offsets: Codes;
}

function shapeOf(owned: readonly Bound[], size: number): Shape {
  const { bounds, parents } = nest(owned);
  const places = new Map(owned.map((bound, place) => [bound, place]));
  const offsets = allocateCodes(size, bounds.length + 1);
  bounds.forEach(({ members }, k) => {
    for (const member of members ?? []) offsets[member] = k + 1;
  });
  return { order: bounds.map((bound) => places.get(bound) as number), parents, offsets };
}
