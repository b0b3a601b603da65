import { everySwap, type SwapScan } from "./certificates/levels.js";
import { type BidScan, everyBid } from "./certificates/rates.js";
import { everyPair, type PairScan } from "./properties/envy.js";
import { type ShareFinder, shareByDealing } from "./properties/mms.js";

/**
 * The four steps that have a fast twin. The first three list the cases that the plain code then judges, so a fault in
 * one of their twins could miss a violation, but never invent one.
 */
export interface Scans {
  readonly pairs: PairScan;
  readonly bids: BidScan;
  readonly swaps: SwapScan;
  readonly share: ShareFinder;
}

export const PLAIN: Scans = { pairs: everyPair, bids: everyBid, swaps: everySwap, share: shareByDealing };
