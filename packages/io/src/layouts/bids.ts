import type { Ratings } from "../ratings/ratings.js";
import { scaleOf } from "../ratings/scale.js";
import { bestIsHighest, type Reading } from "../reading.js";
import { wordOf } from "../text.js";

/** Bidding words, keenest first. `blank` is no bid, and a comma parts words that count the same. */
const BID_WORDS = {
  easychair: ["yes", "maybe", "blank", "no"],
  cmt: ["eager", "willing", "in a pinch", "blank,not entered", "not willing"],
  openreview: ["very high", "high", "neutral,blank,no bid", "low", "very low"],
};

export type BidWords = keyof typeof BID_WORDS;

/** Whose words these cells are, if they are all of one system's, conflicts apart. */
export function bidWordsOf(texts: readonly string[]): BidWords | undefined {
  const words = texts.map(wordOf).filter((word) => word !== "blank");
  const owns = (system: BidWords): boolean => {
    const known = [...BID_WORDS[system].join().split(","), "conflict"];
    return words.every((word) => known.includes(word));
  };
  return words.length > 0 ? (Object.keys(BID_WORDS) as BidWords[]).find(owns) : undefined;
}

/** Gives bids their values, in even steps. Once the user has numbered one word, the others are hers to number too. */
export function withBidWords(ratings: Ratings, system: BidWords, { options, scale }: Reading): Ratings {
  const tiers = BID_WORDS[system];
  const values = tiers.flatMap((tier, k) =>
    tier.split(",").map((word) => [word, bestIsHighest(options) ? tiers.length - k : k + 1] as const),
  );
  if (values.some(([word]) => scale.get(word))) return ratings;
  return { ...ratings, scale: scaleOf([...values, ["conflict", null]]) };
}

/** Scores where higher is keener, and a pair without one has 0. */
export function asScores(ratings: Ratings): Ratings {
  return { ...ratings, higherIsBetter: true, scale: scaleOf(Object.entries({ blank: 0, conflict: null })) };
}
