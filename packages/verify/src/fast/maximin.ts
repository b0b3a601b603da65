import { type Row, wholeValue, ZERO } from "@evenhand/core/internal";
import { costOfAll, costOfRank } from "../input/ratings.js";
import { isFactored, isWeaklyLexicographic } from "../properties/classes.js";
import type { ShareFinder } from "../properties/mms.js";

/**
 * The twin of `shareByDealing`, which needs no split.
 *
 * - Source: each function below gives its argument.
 * - Guarantee: exact, for chores and goods.
 * - Cost: a few steps for each distinct value.
 */
export const shareByCounting: ShareFinder = (table, agent) => {
  const row = table.rows[agent];
  const chores = table.kind === "chores";
  if (isWeaklyLexicographic(row)) return lexicographicShare(row, table.n, chores);
  if (!isFactored(row)) return undefined;
  const n = BigInt(table.n);
  let rest = chores ? factoredChoresShare(row, n) : factoredGoodsShare(row, n, -costOfAll(table, agent));

  // Any copies that add up to the share stand for it.
  const share = new Map<number, number>();
  for (let rank = row.counts.length - 1 - ZERO; rank > 0; rank--) {
    share.set(chores ? rank : -rank, Number(rest / costOfRank(row, rank)));
    rest %= costOfRank(row, rank);
  }
  return share;
};

/**
 * The `open` bundles are equal so far, and share the next tier as evenly as they can. One that gets a copy more
 * stays above the others whatever follows: for chores it is the costliest, and for goods it needs no more.
 */
function lexicographicShare({ counts }: Row, n: number, chores: boolean): Map<number, number> {
  const share = new Map<number, number>();
  for (let code = counts.length - 1, open = n; code > ZERO; code--) {
    const each = (chores ? Math.ceil : Math.floor)(counts[code] / open);
    if (each > 0) share.set(chores ? code - ZERO : ZERO - code, each);
    open -= counts[code] % open;
    if (chores && open < n) break;
  }
  return share;
}

/**
 * The chores of cost d or more are multiples of d, so some bundle has at least an n-th of them, rounded up to a
 * multiple of d. Below the greatest of these bounds there is room for every chore, taken from the costliest down.
 */
function factoredChoresShare(row: Row, n: bigint): bigint {
  let share = 0n;
  let costlier = 0n;
  for (let code = row.counts.length - 1; code > ZERO; code--) {
    const d = wholeValue(row, code);
    costlier += d * BigInt(row.counts[code]);
    const bound = d * ((costlier + n * d - 1n) / (n * d));
    if (bound > share) share = bound;
  }
  return share;
}

/**
 * Builds the share from the greatest value d down. Goods worth d or less pack into lots of exactly d, so each
 * `open` bundle is promised as many lots as what is not yet promised allows. A good beyond the promises can only
 * lift one bundle clear of the share.
 */
function factoredGoodsShare(row: Row, n: bigint, total: bigint): bigint {
  let share = 0n;
  let open = n;
  let rest = total;
  let owed = 0n;
  for (let code = row.counts.length - 1; code > ZERO; code--) {
    const d = wholeValue(row, code);
    const worth = d * BigInt(row.counts[code]);
    const promised = d * ((rest - owed) / (open * d));
    share += promised;
    rest -= worth;
    owed += open * promised - worth;
    if (owed < 0n) [open, owed] = [open + owed / d, 0n];
  }
  return share;
}
