import type { Graph } from "./graph.js";

/**
 * Sends surplus to the nodes that lack it, along *tight* halves: those with room and a reduced cost of at most
 * `slack`.
 *
 * - Source: Dinic's blocking flows.
 * - Guarantee: afterwards no surplus has a tight path to a lack.
 * - Ties: shorter paths first, then the arcs in the order in which they were added.
 */
export class Router {
  /** By node: its distance in tight halves from the surplus, or −1. After `route`, who is still reached. */
  readonly depth: Int32Array;
  private readonly next: Int32Array;
  private readonly queue: Int32Array;
  private readonly path: Int32Array;

  constructor(private readonly graph: Graph) {
    this.depth = new Int32Array(graph.nodes);
    this.next = new Int32Array(graph.nodes);
    this.queue = new Int32Array(graph.nodes);
    this.path = new Int32Array(graph.nodes);
  }

  /** Returns whether all surplus is gone. */
  route(slack: number): boolean {
    for (;;) {
      const sources = this.findSources();
      if (sources === 0) return true;
      if (!this.measureDepths(sources, slack)) return false;
      for (let k = 0; k < sources; k++) this.drain(this.queue[k], slack);
    }
  }

  private findSources(): number {
    const { surplus, nodes } = this.graph;
    let sources = 0;
    for (let node = 0; node < nodes; node++) {
      this.depth[node] = surplus[node] > 0 ? 0 : -1;
      if (surplus[node] > 0) this.queue[sources++] = node;
    }
    return sources;
  }

  /** Returns whether a lack is reached. */
  private measureDepths(sources: number, slack: number): boolean {
    const { first, leaving, head, room, cost, potential, surplus } = this.graph;
    const { depth, queue, next } = this;
    let found = false;
    let work = this.graph.nodes;
    for (let k = 0, size = sources; k < size; k++) {
      const node = queue[k];
      const allowed = slack - potential[node];
      const end = first[node + 1];
      found ||= surplus[node] < 0;
      next[node] = first[node];
      work += end - first[node];
      for (let at = first[node]; at < end; at++) {
        const half = leaving[at];
        if (room[half] === 0) continue;
        const to = head[half];
        if (depth[to] >= 0 || cost[half] - potential[to] > allowed) continue;
        depth[to] = depth[node] + 1;
        queue[size++] = to;
      }
    }
    this.graph.spend(work);
    return found;
  }

  /** Empties one node along paths whose depth rises at every step. */
  private drain(source: number, slack: number): void {
    const { graph, depth, next, path } = this;
    const { first, leaving, head, room, cost, potential, surplus } = graph;
    let length = 0;
    while (surplus[source] > 0) {
      const node = length === 0 ? source : head[path[length - 1]];
      if (surplus[node] < 0) {
        let amount = Math.min(surplus[source], -surplus[node]);
        for (let k = 0; k < length; k++) amount = Math.min(amount, room[path[k]]);
        for (let k = 0; k < length; k++) graph.push(path[k], amount);
        length = 0;
        continue;
      }
      const allowed = slack - potential[node];
      const end = first[node + 1];
      let at = next[node];
      for (; at < end; at++) {
        const half = leaving[at];
        if (room[half] === 0) continue;
        if (depth[head[half]] === depth[node] + 1 && cost[half] - potential[head[half]] <= allowed) break;
      }
      next[node] = at;
      if (at < end) {
        path[length++] = leaving[at];
      } else {
        depth[node] = -1;
        if (length-- === 0) return;
      }
    }
  }
}
