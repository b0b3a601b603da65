import type { Holdings } from "../allocations/holdings.js";
import type { Layout } from "../model/layout.js";
import { CANNOT, type Codes, LEAST, type Row, wholeValue, ZERO } from "../rows/row.js";
import { Exceptions } from "./exceptions.js";

/** One copy of `item` passes between two agents. */
export interface Handover {
  from: number;
  to: number;
  item: number;
}

/** The edges out of one node of a graph of handovers. The k-th leads to the node `first + k`. */
export interface Edges {
  first: number;
  /** The item that would pass, or −1 where there is no edge. */
  items: Int32Array;
  /** The taker's entry in `magnitudes` for it. */
  taken: Float64Array;
}

export function noEdges(first: number, length: number): Edges {
  return { first, items: new Int32Array(length).fill(-1), taken: new Float64Array(length) };
}

/**
 * For each agent who holds anything, and each other: the item of positive value to both that loses least by passing
 * from the one to the other. For chores it has the least `v_to / v_from`, for goods the least `v_from / v_to`; the
 * choice is exact, and takes one pass over the table.
 *
 * Returns a zero move instead, if there is one: a handover that helps one agent and is nothing to the other.
 */
export function edgesBetweenAgents(layout: Layout, holdings: Holdings): Edges[] | Handover {
  const { n, rows, quantities } = layout;
  const { start, item: held, count } = holdings;
  const chores = layout.kind === "chores";
  const offers = rows.map((row, from) => offersOf(row, held.subarray(start[from], start[from + 1]), chores));
  const givers = [...offers.keys()].filter((from) => offers[from].items.length > 0);
  const edges = offers.map(({ items }) => noEdges(0, items.length > 0 ? n : 0));
  const exceptions = new Exceptions(layout, holdings);

  // Only with crews can an agent who holds a place in every copy of an item meet another holder.
  const isFull = new Uint8Array(layout.m);
  for (let to = 0; to < n; to++) {
    const taker = rows[to];
    const plain = exceptions.find(taker);
    for (let k = start[to]; k < start[to + 1]; k++) isFull[held[k]] = count[k] >= quantities[held[k]] ? 1 : 0;
    for (const from of givers) {
      if (from === to) continue;
      const best = exceptions.areHeldBy(from) ? undefined : plain;
      const item = bestOffer(offers[from], rows[from], taker, isFull, chores, best);
      if (item < 0) continue;
      if ((chores ? taker : rows[from]).codes[item] === ZERO) return { from, to, item };
      edges[from].items[to] = item;
      edges[from].taken[to] = taker.magnitudes[taker.codes[item]];
    }
    for (let k = start[to]; k < start[to + 1]; k++) isFull[held[k]] = 0;
  }
  return edges;
}

/** What an agent could pass on, from the item that she would part with most gladly. */
interface Offers {
  items: Int32Array;
  /** Her entry in `magnitudes` for each. */
  values: Float64Array;
}

function offersOf({ codes, magnitudes }: Row, bundle: Int32Array, chores: boolean): Offers {
  const items = bundle
    .filter((item) => !chores || codes[item] > ZERO)
    .sort((a, b) => (chores ? codes[b] - codes[a] : codes[a] - codes[b]));
  return { items, values: new Float64Array(items.length).map((_, k) => magnitudes[codes[items[k]]]) };
}

/**
 * The offer with the least ratio, or −1. Only one that the taker likes better than all before it can be that.
 *
 * @param best a code than which the taker likes no offer better, if one is known.
 */
function bestOffer(
  offers: Offers,
  giver: Row,
  taker: Row,
  isFull: Uint8Array,
  chores: boolean,
  best?: number,
): number {
  const { items } = offers;
  const { codes, magnitudes } = taker;
  // The taker likes an item better, the lower `code ^ flip` is.
  const flip = chores ? 0 : -1;
  const ideal = (best ?? (chores ? (taker.counts[ZERO] > 0 ? ZERO : LEAST) : magnitudes.length - 1)) ^ flip;
  let record = (chores ? magnitudes.length : ZERO) ^ flip;
  // Products of small whole numbers are exact. Others settle a comparison only when they are far apart.
  const isExact =
    giver.safe &&
    taker.safe &&
    giver.magnitudes[giver.magnitudes.length - 1] * magnitudes[magnitudes.length - 1] < 2 ** 53;
  let choice = -1;
  let above = 1;
  let below = 0;
  for (let k = 0; record > ideal && k < items.length; k++) {
    if ((codes[items[k]] ^ flip) >= record) k = nextBelow(record, codes, flip, items, k);
    if (k === items.length) break;
    const item = items[k];
    const code = codes[item];
    if (code === CANNOT || isFull[item] === 1) continue;
    record = code ^ flip;
    const numerator = chores ? magnitudes[code] : offers.values[k];
    const denominator = chores ? offers.values[k] : magnitudes[code];
    if (numerator === 0) return item;
    const left = numerator * below;
    const right = above * denominator;
    const isClose = !isExact && Math.abs(left - right) <= 1e-12 * right;
    if (
      isClose ? !hasLowerRatio(chores ? taker : giver, chores ? giver : taker, item, choice) : left >= right
    )
      continue;
    choice = item;
    above = numerator;
    below = denominator;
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
  const at = (row: Row, item: number): bigint => wholeValue(row, row.codes[item]);
  return at(above, a) * at(below, b) < at(above, b) * at(below, a);
}
