import { exactRates, type Handover, type Holdings, wholeValue } from "@evenhand/core/internal";
import type { Ledger, Transfer } from "./ledger.js";

/** At most so many cycles are tried, and fewer when finding them would read more than so many cells. */
const CYCLES = 16;
const CELLS = 1_000_000;

/**
 * Tries cycles that would improve the allocation if items could be split, starting with the given one. After each that
 * whole copies cannot follow, its scarcest holding is left out of the search for the next. Finding none proves nothing.
 */
export function unevenTrade(
  ledger: Ledger,
  holdings: Holdings,
  first: readonly Handover[],
): Transfer[] | undefined {
  const { n, m } = ledger.layout;
  let [cycle, offered] = [first, holdings];
  for (let tried = 1; ; tried++) {
    const trade = inWholeCopies(ledger, holdings, cycle);
    if (trade || tried >= Math.min(CYCLES, CELLS / (n * (m + n)))) return trade;
    offered = without(
      offered,
      cycle.reduce((a, b) => (ledger.capacity(b) < ledger.capacity(a) ? b : a)),
    );
    const next = exactRates(ledger.layout, offered);
    if (next.type !== "cycle") return undefined;
    cycle = next.cycle;
  }
}

function without(holdings: Holdings, { from, item }: Handover): Holdings {
  const place = holdings.item.indexOf(item, holdings.start[from]);
  return {
    start: holdings.start.map((start, agent) => (agent > from ? start - 1 : start)),
    item: holdings.item.filter((_, k) => k !== place),
    count: holdings.count.filter((_, k) => k !== place),
  };
}

/**
 * Looks for whole numbers of copies, such as two small chores for a large one, that make an improvement of a cycle
 * which would be one if items could be split. In the cycle, the taker of each item gives the next.
 *
 * - Input: a table of numbers. Items that both sides of a handover value as they do its item may stand in for it.
 * - Guarantee: finds such numbers if this cycle has any. The cycle's product is not 1, so if nobody loses, someone gains.
 * - Cost: each lap but the last lowers the numbers, so there are no more laps than copies.
 * - Ties: the greatest numbers that serve, and the earliest items.
 */
function inWholeCopies(
  ledger: Ledger,
  holdings: Holdings,
  cycle: readonly Handover[],
): Transfer[] | undefined {
  const { kind, rows } = ledger.layout;
  // Each step is limited by the one before it: a chore taken by the chore given, a good given by the good taken.
  const steps = kind === "chores" ? cycle.toReversed() : cycle;
  const stocks = steps.map((step) => stock(ledger, holdings, step));
  const counts = stocks.map((transfers) => BigInt(transfers.reduce((sum, { count }) => sum + count, 0)));
  const limits = steps.map((step, k) => {
    const row = rows[kind === "chores" ? step.to : step.from];
    const before = steps.at(k - 1) as Handover;
    return { gained: wholeValue(row, row.codes[before.item]), lost: wholeValue(row, row.codes[step.item]) };
  });

  for (let changed = true; changed; ) {
    changed = false;
    for (let k = 0; k < steps.length; k++) {
      const most = ((counts.at(k - 1) as bigint) * limits[k].gained) / limits[k].lost;
      if (most === 0n) return undefined;
      if (most < counts[k]) [counts[k], changed] = [most, true];
    }
  }

  return stocks.flatMap((transfers, k) => {
    let left = Number(counts[k]);
    return transfers.flatMap((transfer) => {
      const count = Math.min(left, transfer.count);
      left -= count;
      return count > 0 ? [{ ...transfer, count }] : [];
    });
  });
}

/** All that could pass in place of a handover's item, with no difference to either side. */
function stock(ledger: Ledger, holdings: Holdings, { from, to, item }: Handover): Transfer[] {
  const [giver, taker] = [from, to].map((agent) => ledger.layout.rows[agent].codes);
  return Array.from(holdings.item.subarray(holdings.start[from], holdings.start[from + 1]))
    .filter((other) => giver[other] === giver[item] && taker[other] === taker[item])
    .map((other) => ({ from, to, item: other, count: ledger.capacity({ from, to, item: other }) }));
}
