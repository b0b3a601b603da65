import { mostly } from "../../lists.js";
import type { Ratings } from "../../ratings/ratings.js";
import { scaleOf, steppedScale } from "../../ratings/scale.js";
import { bestIsHighest, type Reading } from "../../reading.js";
import { wordOf } from "../../text.js";

/** Bidding words, keenest first. `blank` is no bid, and a comma parts words that count the same. */
const BID_WORDS = {
  easychair: ["yes", "maybe", "blank", "no"],
  cmt: ["eager", "willing", "in a pinch", "blank,not entered", "not willing"],
  openreview: ["very high", "high", "neutral,blank,no bid", "low", "very low"],
};

export type BidWords = keyof typeof BID_WORDS;

/** CMT may number its words, as in `5 - Eager`, and then calls no bid neutral. */
function bidIn(text: string): string {
  return wordOf(text)
    .replace(/^\d - neutral$/, "not entered")
    .replace(/^\d - (?=\p{L})/u, "");
}

/** Whose words these cells are, if most are of one system's. */
export function bidWordsOf(texts: readonly string[]): BidWords | undefined {
  let words = texts.map(bidIn).filter((word) => word !== "blank");
  const owns = (system: BidWords): boolean => {
    const known = [...BID_WORDS[system].join().split(","), "conflict"];
    return mostly(words, (word) => known.includes(word));
  };
  // Conflicts are everyone's word, so they say whose these are only where there is nothing else.
  if (words.some((word) => word !== "conflict")) words = words.filter((word) => word !== "conflict");
  return (Object.keys(BID_WORDS) as BidWords[]).find(owns);
}

/** Gives bids their values, in even steps. Once the user has numbered one word, the others are hers to number too. */
export function withBidWords(ratings: Ratings, system: BidWords, { options, scale }: Reading): Ratings {
  const tiers = BID_WORDS[system].map((tier) => tier.split(","));
  const synonyms = new Map(ratings.words.texts.map((text) => [wordOf(text), bidIn(text)]));
  const numbered = [...synonyms].flatMap(([word, bid]) => (word === bid ? [] : word));
  if ([...tiers.flat(), ...numbered].some((word) => scale.get(word))) return { ...ratings, synonyms };
  return { ...ratings, synonyms, scale: steppedScale(tiers, ["conflict"], bestIsHighest(options)) };
}

/** Scores where higher is keener, and a pair without one has 0. */
export function asScores(ratings: Ratings): Ratings {
  return { ...ratings, higherIsBetter: true, scale: scaleOf(Object.entries({ blank: 0, conflict: null })) };
}
