import type { Status } from "@evenhand/core";
import type { ListingRow, Statement } from "../view/types.js";
import { namesText } from "../view/words.js";

/** The sign before a verdict. The words say the same without it. */
export const MARKS: Record<Status, string> = { holds: "✓", fails: "✗", undecided: "?" };

/** A statement as one string. */
export function statementText({ label, text }: Statement): string {
  return label ? `${label}: ${text}` : text;
}

/** A row's entries as one string. */
export function entriesText({ entries }: ListingRow, empty: string): string {
  return namesText(entries.map(({ text }) => text)) || empty;
}
