import type { Share, SharesResult } from "@evenhand/core";
import { stoppedText } from "./notes.js";
import { figure } from "./numbers.js";
import type { Listing } from "./types.js";
import { amountText, bundleText, listOf, sentences, VOCABULARY } from "./words.js";

/** Splits are spelled out up to this many portions in all. */
const MOST_PORTIONS = 1500;

/** Each person's maximin share with a split that attains it, and the notes that go with them. */
export function sharesView({ kind, agents, stoppedBy, input, notes: given = [] }: SharesResult): {
  listing: Listing;
  notes: string[];
} {
  const words = VOCABULARY[kind];
  const isSmall =
    agents.reduce((sum, { split }) => sum + split.length + split.flat().length, 0) <= MOST_PORTIONS;
  const isRanking = agents.some(({ maximinShare }) => Array.isArray(maximinShare));
  const searched = agents.filter(({ basis }) => basis === "search").map(({ name }) => name);
  const listing: Listing = {
    heading: "Maximin shares",
    columns: { name: "Person", figures: ["Share"], entries: isSmall ? "A split that attains it" : "" },
    rows: agents.map((share) => ({
      name: share.name,
      figures: [shareCell(share)],
      entries: (isSmall ? share.split : []).map((bundle) => ({
        name: share.name,
        text: bundleText(bundle),
      })),
    })),
    empty: "",
    caption: sentences(
      `Let someone split the ${words.items} into one bundle a person, and pick last. Their maximin share is the ${kind === "chores" ? "lightest load" : "highest total"} that they can make sure of, by their own ratings.`,
      isRanking && `Tier 1 is what a person ${words.top}s most.`,
      !isSmall && "The JSON has a split for each share.",
    ),
  };
  const notes = [
    ...given,
    agents.some(({ maximinShare }) => maximinShare === undefined) &&
      `Where a range is given, the share lies within it, and the split attains its ${kind === "chores" ? "upper" : "lower"} end.`,
    searched.length > 0 &&
      `For ${searched.length === agents.length ? "everyone" : listOf(searched)}, that no split is better rests on a finished search, not on a short proof.`,
    input?.ranks && !isRanking && "The ranks were scored in even steps.",
    stoppedBy && stoppedText(stoppedBy),
  ];
  return { listing, notes: notes.flatMap((note) => note || []) };
}

function shareCell({ maximinShare, shareBounds }: Share): string {
  if (Array.isArray(maximinShare)) return amountText(maximinShare);
  if (maximinShare !== undefined) return figure(maximinShare);
  return shareBounds ? `${figure(shareBounds.lower)} to ${figure(shareBounds.upper)}` : "unknown";
}
