import type { Amount } from "@evenhand/core";
import {
  inTableUnits,
  type Layout,
  LEAST,
  type Row,
  unfactoredCode,
  unlexicographicCode,
  wholeLevel,
  wholeTotal,
  ZERO,
} from "@evenhand/core/internal";
import { compare, type Tally, wholeValue } from "./bundle.js";

/** Puts `count` copies with the code `code` into a bundle of a split. */
export type Give = (bundle: number, code: number, count: number) => void;

/** A maximin share that is known exactly. */
export interface KnownShare {
  readonly amount: Amount;
  /** The sign of a bundle's value less the share. */
  compare(bundle: Tally): number;
  /** Deals out all copies of positive value, so that no bundle is worse than the share. */
  deal(give: Give): void;
}

/**
 * The maximin share of a weakly lexicographic or factored row, by counting; `undefined` for any other row.
 *
 * - Source: each function below gives its argument. None builds the greedy split that the solvers use.
 * - Guarantee: exact, for chores and goods.
 * - Cost: a few steps for each distinct value. Dealing takes n steps for each.
 * - Ties: earlier bundles are served first.
 */
export function knownShare({ n, kind, rows }: Layout, agent: number): KnownShare | undefined {
  const row = rows[agent];
  if (unlexicographicCode(row) < 0) {
    const share = lexicographicShare(row, n, kind === "chores");
    const top = row.counts.length - 1;
    return {
      amount: row.lexicographic
        ? Array.from({ length: top - ZERO }, (_, tier) => share.get(top - tier) ?? 0)
        : inTableUnits(row, wholeValue(row, share)).toFraction(),
      compare: (bundle) => compare(row, bundle, share),
      deal: (give) => dealEvenly(row, n, give),
    };
  }
  if (unfactoredCode(row) >= 0) return undefined;
  const share = (kind === "chores" ? factoredChoresShare : factoredGoodsShare)(row, BigInt(n));
  return {
    amount: inTableUnits(row, share).toFraction(),
    compare: (bundle) => Math.sign(Number(wholeValue(row, bundle) - share)),
    deal: (give) => dealUpTo(row, n, share, give),
  };
}

/**
 * The `open` bundles are equal so far, and share the next tier as evenly as they can. One that gets a copy more
 * stays above the others whatever follows: for chores it is the costliest, and for goods it needs no more.
 */
function lexicographicShare({ counts }: Row, n: number, chores: boolean): Tally {
  const share: Tally = new Map();
  for (let code = counts.length - 1, open = n; code >= LEAST; code--) {
    const each = (chores ? Math.ceil : Math.floor)(counts[code] / open);
    if (each > 0) share.set(code, each);
    open -= counts[code] % open;
    if (chores && open < n) break;
  }
  return share;
}

function dealEvenly({ counts }: Row, n: number, give: Give): void {
  for (let code = counts.length - 1, open = n; code >= LEAST; code--) {
    const each = Math.floor(counts[code] / open);
    const extra = counts[code] % open;
    for (let k = 0; k < (each > 0 ? open : extra); k++) give(n - open + k, code, k < extra ? each + 1 : each);
    open -= extra;
  }
}

/**
 * The chores of cost d or more are multiples of d, so some bundle has at least an n-th of them, rounded up to a
 * multiple of d. Below the greatest of these bounds there is room for every chore, taken from the costliest down.
 */
function factoredChoresShare(row: Row, n: bigint): bigint {
  let share = 0n;
  let costlier = 0n;
  for (let code = row.counts.length - 1; code >= LEAST; code--) {
    const d = wholeLevel(row, code);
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
function factoredGoodsShare(row: Row, n: bigint): bigint {
  let share = 0n;
  let open = n;
  let rest = wholeTotal(row);
  let owed = 0n;
  for (let code = row.counts.length - 1; code >= LEAST; code--) {
    const d = wholeLevel(row, code);
    const worth = d * BigInt(row.counts[code]);
    const promised = d * ((rest - owed) / (open * d));
    share += promised;
    rest -= worth;
    owed += open * promised - worth;
    if (owed < 0n) [open, owed] = [open + owed / d, 0n];
  }
  return share;
}

/** Greatest copies first: each bundle takes what fits within the share, and goods left over lift one each. */
function dealUpTo(row: Row, n: number, share: bigint, give: Give): void {
  const room = new Array<bigint>(n).fill(share);
  for (let code = row.counts.length - 1; code >= LEAST; code--) {
    const d = wholeLevel(row, code);
    let left = row.counts[code];
    const put = (bundle: number, wanted: number): void => {
      const count = Math.min(wanted, left);
      if (count <= 0) return;
      give(bundle, code, count);
      room[bundle] -= d * BigInt(count);
      left -= count;
    };
    for (let bundle = 0; bundle < n; bundle++) put(bundle, Number(room[bundle] / d));
    for (let bundle = 0; bundle < n; bundle++) if (room[bundle] > 0n) put(bundle, 1);
    put(n - 1, left);
  }
}
