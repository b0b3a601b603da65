import type { Graph } from "./graph.js";

/** Beyond this, a reduced cost is as good as infinite. Sums of a few such numbers are still exact. */
const CLIPPED = 2n ** 50n;

export function magnitude(whole: bigint): bigint {
  return whole < 0n ? -whole : whole;
}

/** The greatest magnitude. */
export function largest(wholes: readonly bigint[]): bigint {
  return wholes.reduce((most, whole) => (magnitude(whole) > most ? magnitude(whole) : most), 0n);
}

export function bitLength(whole: bigint): number {
  const digits = magnitude(whole).toString(16);
  return 4 * digits.length - (Math.clz32(Number.parseInt(digits[0], 16)) - 28);
}

/** `whole / 2^shift`, rounded, however long `whole` is. */
export function shifted(whole: bigint, shift: number): number {
  if (shift < 900) return Number(whole) / 2 ** shift;
  return Number(whole >> BigInt(shift - 900)) / 2 ** 900;
}

/**
 * Whole costs and potentials of any size, beside a graph that computes in doubles.
 *
 * The graph is given the leading digits of the reduced costs, rounded up, so a cycle that is negative there is
 * negative here. What it does to its potentials is added to these. That mends the leading digits of every fault,
 * and the next round mends the following ones.
 */
export class ExactCosts {
  /** A path of costs with this many bits adds up exactly in doubles. */
  private readonly bits: number;

  /** `costs` is by arc, and `potentials` by node. */
  constructor(
    private readonly graph: Graph,
    readonly costs: bigint[],
    readonly potentials: bigint[] = new Array<bigint>(graph.nodes).fill(0n),
  ) {
    this.bits = 47 - bitLength(BigInt(graph.nodes));
  }

  /**
   * Has `mend` work on the graph until no half with room has a negative reduced cost. The graph is then left with
   * the exact reduced costs, clipped, and potentials of 0. Returns false as soon as `mend` does.
   */
  refine(mend: () => boolean): boolean {
    const { room, head } = this.graph;
    for (;;) {
      let worst = 0n;
      const reduced = this.costs.map((cost, arc) => {
        const value = cost + this.potentials[head[2 * arc + 1]] - this.potentials[head[2 * arc]];
        if (room[2 * arc] > 0 && -value > worst) worst = -value;
        if (room[2 * arc + 1] > 0 && value > worst) worst = value;
        return value;
      });
      if (!this.round(reduced, worst, worst > 0n ? mend : () => true)) return false;
      if (worst === 0n) return true;
    }
  }

  /** One round, on the leading digits of numbers up to `size`. `mend` is told how large those are. */
  round(reduced: readonly bigint[], size: bigint, mend: (size: number) => boolean): boolean {
    const { cost, potential } = this.graph;
    const shift = BigInt(Math.max(bitLength(size) - this.bits, 0));
    const clipped = (whole: bigint): number =>
      Number(whole > CLIPPED ? CLIPPED : whole < -CLIPPED ? -CLIPPED : whole);
    reduced.forEach((value, arc) => {
      cost[2 * arc + 1] = -clipped(shift ? value >> shift : value);
      cost[2 * arc] = shift ? -clipped(-value >> shift) : -cost[2 * arc + 1];
    });
    potential.fill(0);
    this.graph.spend(20 * reduced.length);
    if (!mend(Number(size >> shift))) return false;
    potential.forEach((moved, node) => {
      if (moved !== 0) this.potentials[node] += BigInt(moved) << shift;
    });
    return true;
  }
}
