import type { ReadOptions } from "@evenhand/core";
import { MEASURES, quoted, refuse } from "@evenhand/core/internal";
import type { Side } from "../formats/headings.js";
import { fewNames } from "../notes.js";
import { folded } from "../text.js";
import { isLabel, isTopicOf, type Label, TOPICS } from "./fact.js";

/** What a row or column is taken for. The last four name or rate in a list, which has a line for each rating. */
export type Choice = Label | "skip" | "ratings" | "name" | "person" | "item" | "rank";

const PLAIN = ["ratings", "skip", "name", "person", "item", "rank"];
const SYNONYMS: Record<string, string> = { rating: "ratings", value: "ratings", conflict: "conflicts" };

/** The meanings that a row or column about each person, or about each item, may be given. */
export function meaningsFor(owner: Side): string[] {
  return [
    "ratings",
    "skip",
    ...TOPICS[owner],
    ...(owner === "people" ? MEASURES : []).flatMap(({ name }) => [`min ${name}`, `max ${name}`]),
  ];
}

/** What the user says that headings mean, outright or by asking for payments. */
export class Choices {
  private readonly byHeading = new Map<string, { heading: string; meaning: Choice; isUsed?: true }>();

  /** @param implied gives the meaning of a heading that is not named. */
  constructor(
    { skip = [], column = [] }: ReadOptions,
    private readonly implied?: (heading: string) => Label | undefined,
  ) {
    for (const entry of column) {
      const at = entry.lastIndexOf("=");
      const heading = entry.slice(0, Math.max(at, 0));
      this.byHeading.set(folded(heading), { heading, meaning: parseMeaning(entry, at) });
    }
    for (const heading of skip) this.byHeading.set(folded(heading), { heading, meaning: "skip" });
  }

  get any(): boolean {
    return this.byHeading.size > 0 || this.implied !== undefined;
  }

  of(heading: string): Choice | undefined {
    const choice = this.any ? this.byHeading.get(folded(heading)) : undefined;
    if (choice) choice.isUsed = true;
    return choice?.meaning ?? this.implied?.(heading);
  }

  /** The fact that a heading gives: the `usual` one, unless the user has said what it holds. */
  label(heading: string, usual?: Label): Label | undefined {
    const meaning = this.of(heading) ?? usual;
    return isLabel(meaning) ? meaning : undefined;
  }

  /** Refuses a choice whose heading the file does not have. */
  checkUsed(headings: readonly string[]): void {
    const unused = [...this.byHeading.values()].find(({ isUsed }) => !isUsed);
    if (!unused) return;
    const known = headings.length > 0 ? `Name one of ${fewNames(headings, 12)}` : "Leave it out";
    throw refuse.badOption`No row or column is headed ${quoted(unused.heading)}. ${known}.`;
  }
}

function parseMeaning(entry: string, at: number): Choice {
  const typed = folded(entry.slice(at + 1));
  const word = Object.hasOwn(SYNONYMS, typed) ? SYNONYMS[typed] : typed;
  if (at > 0 && PLAIN.includes(word)) return word as Choice;
  if (at > 0 && (isTopicOf("people", word) || isTopicOf("items", word))) return { topic: word };
  if (at > 0 && /^(min|max) /.test(word))
    return { topic: word.slice(0, 3) as "min" | "max", scope: word.slice(4) };
  const all = new Set([...PLAIN, ...meaningsFor("people"), ...TOPICS.items]);
  throw refuse.badOption`${quoted(entry)} gives no column a meaning. Write it like "Shifts wanted=max", with one of: ${[...all].join(", ")}.`;
}
