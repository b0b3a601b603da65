import type { Side } from "../formats/headings.js";
import { isNumber, readNumber } from "../ratings/numbers.js";
import { wordOf } from "../text.js";

/** A row or column that would be read as one person's or one item's ratings. */
export interface Sample {
  heading: string;
  /** Whom it would be about, if it held something else. */
  owner: Side;
  /** Its first cells that are not blank. */
  cells: readonly string[];
  /** The same of the rows or columns beside it. */
  others(): readonly string[];
  /** Theirs, and its own. */
  headings: readonly string[];
  /** The first cells under another heading. */
  cellsOf(heading: string): readonly string[];
  /** The table's, as `spaced` spells them. */
  groups: ReadonlySet<string>;
  isFirst: boolean;
  isRating(text: string): boolean;
}

export function numbersIn(cells: readonly string[]): number[] {
  const words = cells
    .map(wordOf)
    .filter((word) => word.length <= 30 && !word.includes("e") && isNumber(word));
  return words.map((word) =>
    /^\d+$/.test(word) ? Number(word) : (readNumber(word, ".", () => "")?.valueOf() ?? 0),
  );
}
