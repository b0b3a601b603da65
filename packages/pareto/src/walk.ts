import type { Handover } from "@evenhand/core/internal";
import { DirectedGraph } from "graphology";

/**
 * The part of the exchange graph that the search has followed: a path, until it closes a cycle. A node is an agent,
 * who stands for her lots. An edge leads from the agent who would take an item to its holder.
 */
export class Walk {
  /** The agent at its end. */
  head = 0;
  private readonly graph = new DirectedGraph<Record<string, never>, Handover>();

  constructor(agents: number) {
    for (let agent = 0; agent < agents; agent++) this.graph.addNode(agent);
  }

  /** Whether the walk has already gone on from an agent. */
  hasLeft(agent: number): boolean {
    return this.graph.outDegree(agent) > 0;
  }

  follow(steps: readonly Handover[]): void {
    for (const step of steps) {
      this.graph.addEdge(step.to, step.from, step);
      this.head = step.from;
    }
  }

  /** Removes the cycle through the head, and returns its edges in order. */
  takeCycle(): Handover[] {
    const cycle: Handover[] = [];
    for (let agent = this.head; this.hasLeft(agent); agent = cycle[cycle.length - 1].from) {
      const [edge] = this.graph.outEdges(agent);
      cycle.push(this.graph.getEdgeAttributes(edge));
      this.graph.dropEdge(edge);
    }
    return cycle;
  }

  /** Shortens the walk until its last edge is one to keep, or it has none. */
  retreatTo(keeps: (step: Handover) => boolean): void {
    while (this.graph.inDegree(this.head) > 0) {
      const [edge] = this.graph.inEdges(this.head);
      const step = this.graph.getEdgeAttributes(edge);
      if (keeps(step)) return;
      this.graph.dropEdge(edge);
      this.head = step.to;
    }
  }
}
