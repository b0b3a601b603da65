import type { Handover } from "@evenhand/core/internal";
import type { Ledger, Transfer } from "./ledger.js";
import { Lots } from "./lots.js";
import { Walk } from "./walk.js";

/** By agent and code, the level of each lot. */
export type Levels = readonly Int32Array[];

/**
 * Yields cycles of one-for-one exchanges in which someone gains and nobody loses. Resuming makes the trade in the
 * ledger. When none is left, returns the levels that prove it. It also yields an empty trade whenever lots are
 * settled, so that a caller can stop.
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
  // 1. Each agent points at her best tier among the items that are not settled.
  const lots = new Lots(ledger);
  const walk = new Walk(ledger.layout.n);
  const barren = new Uint8Array(ledger.layout.n);

  for (const first of order) {
    walk.head = first;
    while (!lots.isSettled(first)) {
      // 2. Walk on to a loose lot, through content ones where need be.
      const { steps, reached } = wayOn(lots, walk, barren);
      walk.follow(steps);
      if (walk.hasLeft(walk.head)) {
        // 3. The walk has met itself. Its last edge was strict, so someone gains by a trade round the cycle.
        const trade = ledger.atCapacity(walk.takeCycle());
        yield trade;
        lots.trade(trade);
      } else if (steps.length === 0) {
        // 4. Those reached point only at each other's content lots. No improving cycle can leave these or lie within them.
        lots.settle(reached);
        yield [];
      }
      walk.retreatTo((step) => lots.isStrict(step));
    }
  }
  return lots.levels;
}

/**
 * The steps from the walk's head over a strict edge, or back into the walk; else none, and all whom she reaches.
 *
 * The search is breadth first, but puts off the agents marked `barren`, whose edges were last read in vain. Without
 * that, one search after another crosses the same crowd when few ways lead out of it.
 */
function wayOn(lots: Lots, walk: Walk, barren: Uint8Array): { steps: Handover[]; reached: number[] } {
  const { head } = walk;
  let last = lots.strictEdge(head);
  if (last) return { steps: [last], reached: [] };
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
    last = walk.hasLeft(from) ? edge : lots.strictEdge(from);
    return last !== undefined;
  });
  const steps: Handover[] = [];
  for (let step = last as Handover | undefined; step; step = reachedBy.get(step.to)) steps.push(step);
  return { steps: steps.reverse(), reached: last ? [] : [...sooner, ...later] };
}
