import type { Graph } from "./graph.js";

/**
 * Sends surplus to the nodes that lack it, along *tight* halves: those with a reduced cost of at most a slack.
 *
 * - Source: Dinic's blocking flows.
 * - Guarantee: afterwards no surplus has a tight path to a lack.
 * - Ties: shorter paths first, then the arcs in the order in which they were added.
 */
export class Router {
  /** By node: its distance in tight halves from the surplus, or −1. After `route`, who is still reached. */
  readonly depth: Int32Array;
  /** The tight halves that leave a node, as a chain: the first by node, and the following by half. −1 ends it. */
  private readonly first: Int32Array;
  private readonly following: Int32Array;
  /** By node: the first of its tight halves that may still lead to a lack. */
  private readonly untried: Int32Array;
  private readonly queue: Int32Array;
  private readonly path: Int32Array;

  constructor(private readonly graph: Graph) {
    const byNode = (): Int32Array => new Int32Array(graph.nodes);
    [this.depth, this.first, this.untried] = [byNode(), byNode(), byNode()];
    [this.queue, this.path] = [byNode(), byNode()];
    this.following = new Int32Array(graph.halves);
  }

  /** Notes the tight halves that have room or may get some. Call it whenever the potentials have moved. */
  listTight(slack: number): this {
    const { head, room, cost, potential, halves } = this.graph;
    const { first, following } = this;
    first.fill(-1);
    for (let half = halves - 2; half >= 0; half -= 2) {
      const from = head[half + 1];
      const to = head[half];
      const forwards = cost[half] + potential[from] - potential[to] <= slack;
      const back = cost[half + 1] + potential[to] - potential[from] <= slack;
      if (forwards && (back || room[half] > 0)) {
        following[half] = first[from];
        first[from] = half;
      }
      if (back && (forwards || room[half + 1] > 0)) {
        following[half + 1] = first[to];
        first[to] = half + 1;
      }
    }
    this.graph.spend(halves >> 1);
    return this;
  }

  /** Returns whether all surplus is gone. */
  route(): boolean {
    for (;;) {
      const sources = this.findSources();
      if (sources === 0) return true;
      if (!this.measureDepths(sources)) return false;
      for (let k = 0; k < sources; k++) this.drain(this.queue[k]);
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
  private measureDepths(sources: number): boolean {
    const { head, room, surplus } = this.graph;
    const { depth, queue, first, following, untried } = this;
    let found = false;
    let work = this.graph.nodes;
    for (let k = 0, size = sources; k < size; k++) {
      const node = queue[k];
      found ||= surplus[node] < 0;
      untried[node] = first[node];
      for (let half = first[node]; half >= 0; half = following[half], work += 2) {
        if (room[half] === 0 || depth[head[half]] >= 0) continue;
        depth[head[half]] = depth[node] + 1;
        queue[size++] = head[half];
      }
    }
    this.graph.spend(work);
    return found;
  }

  /** Empties one node along paths whose depth rises at every step. */
  private drain(source: number): void {
    const { graph, depth, following, untried, path } = this;
    const { head, room, surplus } = graph;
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
      let half = untried[node];
      while (half >= 0 && (room[half] === 0 || depth[head[half]] !== depth[node] + 1)) half = following[half];
      untried[node] = half;
      if (half >= 0) {
        path[length++] = half;
      } else {
        depth[node] = -1;
        if (length-- === 0) return;
      }
    }
  }
}
