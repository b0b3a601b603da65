/**
 * A flow in progress. Arc `a` has two halves: `2a` runs forwards and `2a + 1` back, so `half ^ 1` is the
 * opposite of a half. A half's *reduced cost* is its cost, plus the potential of its tail, less that of its
 * head. The flow is cheapest when no node has a surplus and no half with room has a negative reduced cost.
 */
export class Graph {
  halves = 0;
  /** By half. */
  head = new Int32Array(64);
  room = new Float64Array(64);
  cost = new Float64Array(64);
  /** By arc: what it carries when its backward half has no room. */
  readonly least: number[] = [];
  /** By node: what flows in, less what flows out. */
  readonly surplus: Float64Array;
  readonly potential: Float64Array;
  /** After `index`, the halves that leave node u are `leaving[first[u]]` up to `leaving[first[u + 1]]`. */
  readonly first: Int32Array;
  leaving = new Int32Array(0);

  /** `spend` is told of all work, in halves looked at. */
  constructor(
    readonly nodes: number,
    public spend: (steps: number) => void = () => {},
  ) {
    this.surplus = new Float64Array(nodes);
    this.potential = new Float64Array(nodes);
    this.first = new Int32Array(nodes + 1);
  }

  /** Adds an arc that carries its least, and returns its forward half. */
  addArc(from: number, to: number, least: number, most: number, cost = 0): number {
    const half = this.halves;
    if (half === this.head.length) {
      this.head = copiedInto(new Int32Array(2 * half), this.head);
      this.room = copiedInto(new Float64Array(2 * half), this.room);
      this.cost = copiedInto(new Float64Array(2 * half), this.cost);
    }
    this.halves += 2;
    this.head[half] = to;
    this.head[half + 1] = from;
    this.least.push(least);
    this.room[half] = most - least;
    this.setCost(half, cost);
    this.surplus[from] -= least;
    this.surplus[to] += least;
    return half;
  }

  /** Lists the halves by tail. Call it after adding arcs. */
  index(): void {
    const { first, head, halves } = this;
    first.fill(0);
    for (let half = 0; half < halves; half++) first[head[half ^ 1] + 1]++;
    for (let node = 0; node < this.nodes; node++) first[node + 1] += first[node];
    this.spend(2 * halves);
    const next = first.slice();
    this.leaving = new Int32Array(halves);
    for (let half = 0; half < halves; half++) this.leaving[next[head[half ^ 1]]++] = half;
  }

  setCost(half: number, cost: number): void {
    this.cost[half] = cost;
    this.cost[half ^ 1] = -cost;
  }

  /** What the arc with this forward half carries. */
  flow(half: number): number {
    return this.least[half >> 1] + this.room[half + 1];
  }

  reduced(half: number): number {
    return this.cost[half] + this.potential[this.head[half ^ 1]] - this.potential[this.head[half]];
  }

  push(half: number, amount: number): void {
    this.room[half] -= amount;
    this.room[half ^ 1] += amount;
    this.surplus[this.head[half ^ 1]] -= amount;
    this.surplus[this.head[half]] += amount;
  }

  /** Fixes what an arc carries, for good. */
  freeze(half: number): void {
    this.least[half >> 1] = this.flow(half);
    this.room[half] = this.room[half + 1] = 0;
  }

  /** Takes all room from these arcs, until the function that it returns is called. */
  close(arcs: readonly number[]): () => void {
    const saved = arcs.map((half) => [this.room[half], this.room[half ^ 1]]);
    for (const half of arcs) this.room[half] = this.room[half ^ 1] = 0;
    return () => {
      arcs.forEach((half, k) => {
        [this.room[half], this.room[half ^ 1]] = saved[k];
      });
    };
  }

  /**
   * Marks the nodes that a surplus can reach along halves with room; or, for `side` −1, those that can reach
   * a lack.
   */
  reach(side: 1 | -1): Uint8Array {
    const { first, leaving, head, room } = this;
    const reached = Uint8Array.from(this.surplus, (surplus) => +(surplus * side > 0));
    const queue = [...reached.keys()].filter((node) => reached[node]);
    for (const node of queue) {
      for (let at = first[node]; at < first[node + 1]; at++) {
        const half = leaving[at];
        if (reached[head[half]] || room[side > 0 ? half : half ^ 1] === 0) continue;
        reached[head[half]] = 1;
        queue.push(head[half]);
      }
    }
    return reached;
  }
}

function copiedInto<T extends Int32Array | Float64Array>(target: T, source: T): T {
  target.set(source);
  return target;
}
