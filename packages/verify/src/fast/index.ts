import type { CheckedTable } from "../input/table.js";
import { PLAIN, type Scans } from "../scans.js";
import { doubtfulPairs } from "./envy.js";
import { frontierSwaps } from "./levels.js";
import { shareByCounting } from "./maximin.js";
import { frontierBids } from "./rates.js";

/** Up to this much work, setting up the fast scans would cost about as much as they save. */
const SMALL = 200;

export const FAST: Scans = {
  pairs: doubtfulPairs,
  bids: frontierBids,
  swaps: frontierSwaps,
  share: shareByCounting,
};

export function scansFor({ n, m, copies, features }: CheckedTable): Scans {
  if (n * (n + Math.max(m, copies)) <= SMALL) return PLAIN;
  // The fast scan of bids takes each multiplier to add the same to all cells that it counts.
  return features.has("together") ? { ...FAST, bids: PLAIN.bids } : FAST;
}
