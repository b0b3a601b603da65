import type { Holdings } from "../allocations/holdings.js";
import type { Layout } from "../model/layout.js";
import { CANNOT, type Codes, LEAST, type Row, wholeValue, ZERO } from "../rows/row.js";

/** One copy of `item` passes between two agents. */
export interface Handover {
  from: number;
  to: number;
  item: number;
}

/**
 * For each pair of agents, the item that loses least by passing from one to the other: at `from × n + to`,
 * or −1 when no item of positive value to both can pass. For chores it has the least `v_to / v_from`, for
 * goods the least `v_from / v_to`; the choice is exact, and takes one pass over the table.
 *
 * Returns a zero move instead, if there is one: a handover that helps one agent and is nothing to the other.
 */
export function bestHandovers(layout: Layout, holdings: Holdings): Int32Array | Handover {
  const { n, rows, quantities } = layout;
  const { start, item: held, count } = holdings;
  const chores = layout.kind === "chores";
  const offers = rows.map((row, from) => offersOf(row, held.subarray(start[from], start[from + 1]), chores));
  const best = new Int32Array(n * n).fill(-1);

  // Only with crews can an agent who holds a place in every copy of an item meet another holder.
  const isFull = new Uint8Array(layout.m);
  for (let to = 0; to < n; to++) {
    const { codes } = rows[to];
    for (let k = start[to]; k < start[to + 1]; k++) isFull[held[k]] = count[k] >= quantities[held[k]] ? 1 : 0;
    for (let from = 0; from < n; from++) {
      if (from === to) continue;
      const item = bestOffer(offers[from], rows[from], rows[to], isFull, chores);
      if (item >= 0 && (chores ? codes : rows[from].codes)[item] === ZERO) return { from, to, item };
      best[from * n + to] = item;
    }
    for (let k = start[to]; k < start[to + 1]; k++) isFull[held[k]] = 0;
  }
  return best;
}

/** What an agent could pass on, from the item that she would part with most gladly. */
interface Offers {
  items: Int32Array;
  /** Her level for each. */
  levels: Float64Array;
}

function offersOf({ codes, levels }: Row, bundle: Int32Array, chores: boolean): Offers {
  const items = bundle
    .filter((item) => !chores || codes[item] > ZERO)
    .sort((a, b) => (chores ? codes[b] - codes[a] : codes[a] - codes[b]));
  return { items, levels: new Float64Array(items.length).map((_, k) => levels[codes[items[k]]]) };
}

/** The offer with the least ratio, or −1. Only one that the taker likes better than all before it can be that. */
function bestOffer(offers: Offers, giver: Row, taker: Row, isFull: Uint8Array, chores: boolean): number {
  const { items } = offers;
  const { codes, levels } = taker;
  // The taker likes an item better, the lower `code ^ flip` is.
  const flip = chores ? 0 : -1;
  const ideal = (chores ? (taker.counts[ZERO] > 0 ? ZERO : LEAST) : levels.length - 1) ^ flip;
  let record = (chores ? levels.length : ZERO) ^ flip;
  let choice = -1;
  let least = Number.POSITIVE_INFINITY;
  for (let k = 0; record > ideal; k++) {
    k = nextBelow(record, codes, flip, items, k);
    if (k === items.length) break;
    const item = items[k];
    const code = codes[item];
    if (code === CANNOT || isFull[item] === 1) continue;
    record = code ^ flip;
    const ratio = chores ? levels[code] / offers.levels[k] : offers.levels[k] / levels[code];
    if (ratio === 0) return item;
    if (
      ratio < least * (1 - 1e-12) ||
      (ratio <= least * (1 + 1e-12) &&
        hasLowerRatio(chores ? taker : giver, chores ? giver : taker, item, choice))
    ) {
      choice = item;
      least = ratio;
    }
  }
  return choice;
}

/** This loop reads the whole table. Four items a turn save half of its time. */
function nextBelow(record: number, codes: Codes, flip: number, items: Int32Array, from: number): number {
  let k = from;
  while (
    k + 3 < items.length &&
    (codes[items[k]] ^ flip) >= record &&
    (codes[items[k + 1]] ^ flip) >= record &&
    (codes[items[k + 2]] ^ flip) >= record &&
    (codes[items[k + 3]] ^ flip) >= record
  )
    k += 4;
  while (k < items.length && (codes[items[k]] ^ flip) >= record) k++;
  return k;
}

/** Whether `above / below` is exactly lower on item `a` than on item `b`. */
function hasLowerRatio(above: Row, below: Row, a: number, b: number): boolean {
  if (above.safe && below.safe) {
    const left = above.levels[above.codes[a]] * below.levels[below.codes[b]];
    const right = above.levels[above.codes[b]] * below.levels[below.codes[a]];
    if (left + right <= Number.MAX_SAFE_INTEGER) return left < right;
  }
  const at = (row: Row, item: number): bigint => wholeValue(row, row.codes[item]);
  return at(above, a) * at(below, b) < at(above, b) * at(below, a);
}
