import type { Graph } from "./graph.js";

/** Halves with room that close a loop: a unit sent round them leaves the flow balanced. */
export type Cycle = number[];

/**
 * Lowers potentials until no half with room has a reduced cost below `-slack`, or finds a cycle of such halves
 * whose cost is negative. The flow stays as it is.
 *
 * - Source: Bellman and Ford's shortest paths, with Tarjan's dismantling of subtrees to meet a cycle at once.
 * - Cost: it visits only the nodes whose potential falls; at worst, nodes × arcs.
 * - Ties: the first cycle that closes.
 */
export class CycleFinder {
  /** By node: the half by which it was lowered. */
  private readonly via: Int32Array;
  /** The tree of those halves, as a ring in preorder with each node's depth. A depth of −1 is outside it. */
  private readonly depth: Int32Array;
  private readonly after: Int32Array;
  private readonly before: Int32Array;
  private readonly waiting: Uint8Array;

  constructor(private readonly graph: Graph) {
    this.via = new Int32Array(graph.nodes);
    this.depth = new Int32Array(graph.nodes + 1);
    this.after = new Int32Array(graph.nodes + 1);
    this.before = new Int32Array(graph.nodes + 1);
    this.waiting = new Uint8Array(graph.nodes);
  }

  /** `suspects` are the tails of all halves that may be at fault. */
  find(suspects: Iterable<number>, slack: number): Cycle | undefined {
    const { nodes, first, leaving, head, room, cost, potential } = this.graph;
    const { via, depth, waiting } = this;
    const root = nodes;
    depth.fill(-1);
    waiting.fill(0);
    depth[root] = 0;
    this.after[root] = this.before[root] = root;
    const queue: number[] = [];
    for (const node of suspects) {
      if (waiting[node]) continue;
      waiting[node] = 1;
      queue.push(node);
      this.attach(node, root);
    }

    let work = nodes >> 3;
    for (let k = 0; k < queue.length; k++) {
      const node = queue[k];
      waiting[node] = 0;
      // A node outside the tree is about to fall again, as an ancestor has: by more than the slack.
      if (depth[node] < 0) continue;
      const end = first[node + 1];
      work += end - first[node];
      for (let at = first[node]; at < end; at++) {
        const half = leaving[at];
        if (room[half] === 0) continue;
        const to = head[half];
        const lowered = potential[node] + cost[half];
        if (lowered >= potential[to] - slack) continue;
        if (depth[to] > 0 && this.dismantle(to, node)) {
          this.graph.spend(work);
          const cycle = [half];
          for (let back = node; back !== to; back = head[via[back] ^ 1]) cycle.push(via[back]);
          return cycle;
        }
        potential[to] = lowered;
        via[to] = half;
        this.attach(to, node);
        if (!waiting[to]) queue.push(to);
        waiting[to] = 1;
      }
    }
    this.graph.spend(work);
    return undefined;
  }

  private attach(node: number, parent: number): void {
    const { depth, after, before } = this;
    depth[node] = depth[parent] + 1;
    after[node] = after[parent];
    before[after[node]] = node;
    after[parent] = node;
    before[node] = parent;
  }

  /** Takes `top` and all below it out of the tree, and returns whether `sought` is among them. */
  private dismantle(top: number, sought: number): boolean {
    const { depth, after, before } = this;
    let node = after[top];
    for (; depth[node] > depth[top]; node = after[node]) {
      if (node === sought) return true;
      depth[node] = -1;
    }
    after[before[top]] = node;
    before[node] = before[top];
    return top === sought;
  }
}
