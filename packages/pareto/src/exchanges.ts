import { type Handover, LEAST } from "@evenhand/core/internal";
import { DirectedGraph } from "graphology";
import type { Ledger, Transfer } from "./ledger.js";
import { Lots } from "./lots.js";

/**
 * The part of the exchange graph that the search has followed: a path, until it closes a cycle. A node is an agent,
 * who stands for her lots. An edge leads from the agent who would take an item to its holder.
 */
type Walk = DirectedGraph<Record<string, never>, Handover>;

/** By agent and code, the level of each lot. */
export type Levels = readonly Int32Array[];

/**
 * Yields cycles of one-for-one exchanges in which someone gains and nobody loses. Resuming makes the trade in the
 * ledger. When none is left, returns the levels that prove it.
 *
 * - Source: the exchange graph of Ebadian, Peters and Shah, "How to Fairly Allocate Easy and Difficult Chores",
 *   searched in the manner of top trading cycles, so that one search serves for all trades.
 * - Input: any table, of which only each row's order is read; an allocation with no zero move.
 * - Guarantee: at the end no cycle has a strict edge. For bivalued tables without crews, and for weakly
 *   lexicographic ones, the allocation is then Pareto optimal.
 * - Cost: each trade makes a loose copy content for good, so there is at most one trade a place. Strict edges cost one
 *   pass over the table in all. A search along weak edges costs a pass at worst, and mostly a few cells.
 * - Ties: walks start from the agents in the given order, and take the first item that serves.
 */
export function* exchanges(ledger: Ledger, order: Iterable<number>): Generator<Transfer[], Levels> {
  const lots = new Lots(ledger);
  const walk: Walk = new DirectedGraph();
  for (let agent = 0; agent < ledger.layout.n; agent++) walk.addNode(agent);

  const barren = new Uint8Array(ledger.layout.n);

  for (const first of order) {
    // The last edge of the walk is strict, so every cycle that its next steps close has a strict edge.
    for (let head = first; !lots.isSettled(first); ) {
      const steps = advance(lots, walk, barren, head);
      for (const step of steps) {
        walk.addEdge(step.to, step.from, step);
        head = step.from;
      }
      if (walk.outDegree(head) > 0) {
        const trade = atCapacity(ledger, takeCycle(walk, head));
        yield trade;
        lots.trade(trade);
      } else if (steps.length > 0) continue;
      head = retreat(lots, walk, head);
    }
  }
  return lots.levels;
}

/**
 * A way from `head` over a strict edge, or back into the walk. If there is none, those she reaches point
 * only at each other's content lots. No improving cycle can leave these lots or lie within them, so they are settled.
 *
 * The search is breadth first, but puts off the agents marked `barren`, whose edges were last read in vain. Without
 * that, one search after another crosses the same crowd when few ways lead out of it.
 */
function advance(lots: Lots, walk: Walk, barren: Uint8Array, head: number): Handover[] {
  let last = lots.strictEdge(head);
  if (last) return [last];
  const reachedBy = new Map<number, Handover | undefined>().set(head, undefined);
  const [sooner, later]: number[][] = [[head], []];
  function* inTurn(): Generator<number> {
    for (let s = 0, l = 0; s < sooner.length || l < later.length; ) {
      const agent = s < sooner.length ? sooner[s++] : later[l++];
      barren[agent] = 0;
      yield agent;
      barren[agent] = 1;
    }
  }
  lots.followWeakEdges(inTurn(), (from, to, item) => {
    if (reachedBy.has(from)) return false;
    const edge = { from, to, item };
    reachedBy.set(from, edge);
    (barren[from] ? later : sooner).push(from);
    last = walk.outDegree(from) > 0 ? edge : lots.strictEdge(from);
    return last !== undefined;
  });
  if (!last) lots.settle([...sooner, ...later]);
  const steps: Handover[] = [];
  for (let step = last as Handover | undefined; step; step = reachedBy.get(step.to)) steps.push(step);
  return steps.reverse();
}

/** Removes the cycle through `head` from the walk, and returns its edges in order. */
function takeCycle(walk: Walk, head: number): Handover[] {
  const cycle: Handover[] = [];
  for (let agent = head; walk.outDegree(agent) > 0; agent = cycle[cycle.length - 1].from) {
    const [edge] = walk.outEdges(agent);
    cycle.push(walk.getEdgeAttributes(edge));
    walk.dropEdge(edge);
  }
  return cycle;
}

/** Shortens the walk until its last edge is strict again, and returns its new head. */
function retreat(lots: Lots, walk: Walk, from: number): number {
  let head = from;
  while (walk.inDegree(head) > 0) {
    const [edge] = walk.inEdges(head);
    const step = walk.getEdgeAttributes(edge);
    if (lots.isStrict(step)) break;
    walk.dropEdge(edge);
    head = step.to;
  }
  return head;
}

/** As many copies go round as every handover can pass. */
function atCapacity(ledger: Ledger, cycle: readonly Handover[]): Transfer[] {
  const count = cycle.reduce(
    (least, step) => Math.min(least, ledger.capacity(step)),
    Number.POSITIVE_INFINITY,
  );
  return cycle.map(({ from, to, item }) => ({ from, to, item, count }));
}

/**
 * The improving cycle with fewest agents that one shortcut makes of this one: a swap is easier to agree on.
 * In a cycle, the giver of each item takes the next.
 */
export function shortened(ledger: Ledger, cycle: readonly Transfer[]): readonly Transfer[] {
  const { kind, rows } = ledger.layout;
  const at = (k: number): Transfer => cycle[k % cycle.length];
  const gain = ({ from, item }: Handover, taken: number): number => {
    const { codes } = rows[from];
    return codes[taken] < LEAST ? -1 : (kind === "chores" ? 1 : -1) * (codes[item] - codes[taken]);
  };
  // By start: what the givers before the last gain, in tiers.
  const gains = new Float64Array(cycle.length);
  for (let span = 1; span < cycle.length - 1; span++) {
    for (let k = 0; k < cycle.length; k++) {
      const [first, last] = [at(k), at(k + span)];
      gains[k] += gain(at(k + span - 1), last.item);
      const closing = gain(last, first.item);
      if (closing < 0 || closing + gains[k] === 0 || ledger.room(last.from, first.item) === 0) continue;
      const between = Array.from({ length: span }, (_, offset) => at(k + 1 + offset));
      return atCapacity(ledger, [{ ...first, to: last.from }, ...between]);
    }
  }
  return cycle;
}
