import type { Parsed } from "./quoted.js";

/** A tie goes to the earlier one, because commas are the likeliest to stand inside cells. */
const USUAL = ["\t", ";", "|", ","];

/** The separator that splits most of the first lines, and most evenly. Spaces count only where no other stands. */
export async function guessSeparator(sample: string): Promise<string> {
  const present = USUAL.filter((separator) => sample.includes(separator));
  if (present.length === 0) return /\S +\S/.test(sample) ? " " : ",";
  if (present.length === 1) return present[0];
  const { parseQuoted } = await import("./quoted.js");
  const scores = present.map((separator) => evenness(parseQuoted(sample, separator, true)));
  return present[scores.indexOf(Math.max(...scores))];
}

/** The part of the first rows that is split, plus the part that has the commonest width. */
function evenness({ rows, faulty }: Parsed): number {
  const first = rows.slice(0, 60);
  // The sample may end inside a quoted cell, which is no fault of the separator.
  const split = first.filter((cells, row) => cells.length > 1 && faulty.get(row) !== "InvalidQuotes");
  const alike = split.map(({ length }) => split.filter((cells) => cells.length === length).length);
  // A wrong separator cuts through quoted cells, and leaves their marks in the text.
  const marks = first.flat().filter((text) => /[,;\t|]"|"[,;\t|]/.test(text)).length;
  return (split.length + Math.max(0, ...alike) - marks / (marks + 1) / 2) / first.length;
}
