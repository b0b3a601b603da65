import type {
  AllocationInput,
  Assignment,
  Move,
  RunOptions,
  StoppedBy,
  TableInput,
  Verdict,
} from "@evenhand/core";
import { assignmentsOf, Budget, permutation, seededRandom } from "@evenhand/core/internal";
import { readDivision } from "./entry.js";
import { exchanges } from "./exchanges.js";
import { Ledger } from "./ledger.js";
import { examine, verdictOf } from "./pareto.js";
import { zeroMoves } from "./zero-moves.js";

export interface Improvement {
  /** Nobody is worse off than at the start. */
  assignments: Assignment[];
  /** What changed hands, net. */
  moves: Move[];
  /** The verdict of `testPareto` on `assignments`. It fails only when the work was stopped. */
  po: Verdict;
  stoppedBy?: StoppedBy;
}

/** By default, the steps for uneven trades and the rounds after them. */
const SPARE_STEPS = 200_000;

/**
 * Trades until `testPareto` finds no more: first all zero moves, then all exchanges, and again after each uneven trade.
 *
 * - Guarantee: nobody ends worse off, so maximin shares and proportionality are kept; envy-freeness may not be. Weakly
 *   lexicographic tables, and bivalued ones without crews, end Pareto optimal in one round and within the default budget.
 * - Cost: a step is a trade. A further round reads the table again, and is charged by its size.
 * - Ties: the seed orders the agents.
 *
 * @throws `bad-allocation` unless the allocation is complete and permitted.
 */
export function improve(
  table: TableInput,
  allocation: AllocationInput,
  options: RunOptions = {},
): Improvement {
  const { layout, holdings: start } = readDivision(table, allocation);
  const order = permutation(layout.n, seededRandom(options.seed));
  const places = start.count.reduce((sum, count) => sum + count, 0);
  const budget = new Budget(options, "trading", 2 * places + SPARE_STEPS, 256);
  const stepsARound = 10 + layout.n + Math.ceil((layout.n * (layout.m + layout.n)) / 256);
  const ledger = new Ledger(layout, start);

  for (;;) {
    for (const trades of [zeroMoves, exchanges]) {
      for (const _ of trades(ledger, order)) if (!budget.spend()) break;
      if (budget.stoppedBy) break;
    }
    const holdings = ledger.holdings();
    const finding = examine(layout, holdings);
    if (finding.trade && budget.spend(stepsARound)) {
      ledger.apply(finding.trade);
      continue;
    }
    return {
      assignments: assignmentsOf(layout, holdings),
      moves: ledger.movesSince(start),
      po: verdictOf(layout, holdings, finding),
      ...(budget.stoppedBy && { stoppedBy: budget.stoppedBy }),
    };
  }
}
