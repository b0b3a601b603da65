import type { Holdings } from "./holdings.js";
import type { Layout } from "./layout.js";
import { CANNOT, type Row, wholeLevel, ZERO } from "./row.js";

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
  const best = new Int32Array(n * n).fill(-1);
  const ownCodes = new Uint32Array(held.length);
  for (let from = 0; from < n; from++) {
    for (let k = start[from]; k < start[from + 1]; k++) ownCodes[k] = rows[from].codes[held[k]];
  }

  // Only with crews can an agent who holds a place in every copy of an item meet another holder.
  const isFull = new Uint8Array(layout.m);
  for (let to = 0; to < n; to++) {
    const taker = rows[to];
    const { codes, levels } = taker;
    for (let k = start[to]; k < start[to + 1]; k++) isFull[held[k]] = count[k] >= quantities[held[k]] ? 1 : 0;
    for (let from = 0; from < n; from++) {
      if (from === to) continue;
      const giver = rows[from];
      const ownLevels = giver.levels;
      let choice = -1;
      let least = Number.POSITIVE_INFINITY;
      let chosenCode = 0;
      let chosenOwn = 0;
      for (let k = start[from], end = start[from + 1]; k < end; k++) {
        const item = held[k];
        const code = codes[item];
        const own = ownCodes[k];
        // Codes alone show most items to be no better than the choice so far.
        if (
          choice >= 0 &&
          (chores ? code >= chosenCode && own <= chosenOwn : code <= chosenCode && own >= chosenOwn)
        )
          continue;
        if (code === CANNOT || isFull[item] === 1 || (chores ? own : code) <= ZERO) continue;
        if ((chores ? code : own) <= ZERO) return { from, to, item };
        const ratio = chores ? levels[code] / ownLevels[own] : ownLevels[own] / levels[code];
        if (ratio > least * (1 + 1e-12)) continue;
        if (ratio >= least * (1 - 1e-12)) {
          const [above, below] = chores ? [taker, giver] : [giver, taker];
          if (!hasLowerRatio(above, below, item, choice)) continue;
        }
        choice = item;
        least = ratio;
        chosenCode = code;
        chosenOwn = own;
      }
      best[from * n + to] = choice;
    }
    for (let k = start[to]; k < start[to + 1]; k++) isFull[held[k]] = 0;
  }
  return best;
}

/** Whether `above / below` is exactly lower on item `a` than on item `b`. */
function hasLowerRatio(above: Row, below: Row, a: number, b: number): boolean {
  if (above.safe && below.safe) {
    const left = above.levels[above.codes[a]] * below.levels[below.codes[b]];
    const right = above.levels[above.codes[b]] * below.levels[below.codes[a]];
    if (left + right <= Number.MAX_SAFE_INTEGER) return left < right;
  }
  const at = (row: Row, item: number): bigint => wholeLevel(row, row.codes[item]);
  return at(above, a) * at(below, b) < at(above, b) * at(below, a);
}
