import { LEAST, ZERO } from "@evenhand/core/internal";
import type { Ledger, Transfer } from "./ledger.js";

/**
 * Yields the moves that are an improvement by themselves: a chore to someone whom it costs nothing, or a good that
 * is worthless to its holder to someone who values it. Resuming makes the move in the ledger.
 *
 * - Guarantee: at the end none is left, and no exchange of items of positive value brings one back.
 * - Cost: one pass over the table at worst, and none for a table without zeros.
 * - Ties: takers have turns, in the given order.
 */
export function* zeroMoves(ledger: Ledger, order: Iterable<number>): Generator<Transfer[], void> {
  const { kind, m, rows } = ledger.layout;
  const chores = kind === "chores";
  const suits = (agent: number, item: number): boolean =>
    chores ? rows[agent].codes[item] === ZERO : rows[agent].codes[item] >= LEAST;
  const takers = [...order].filter((agent) => !chores || rows[agent].counts[ZERO] > 0);
  let turn = 0;
  for (let item = 0; item < m && takers.length > 0; item++) {
    const givers = ledger.holders[item].filter(({ agent }) => !suits(agent, item));
    // The search for takers ends after a whole turn in which none had room.
    for (let passed = 0; givers.length > 0 && passed < takers.length; passed++) {
      const to = takers[turn];
      turn = turn + 1 < takers.length ? turn + 1 : 0;
      if (!suits(to, item) || ledger.room(to, item) === 0) continue;
      const giver = givers[givers.length - 1];
      const count = Math.min(giver.count, ledger.room(to, item));
      if (count === giver.count) givers.pop();
      const trade = [{ from: giver.agent, to, item, count }];
      yield trade;
      ledger.apply(trade);
      passed = -1;
    }
  }
}
