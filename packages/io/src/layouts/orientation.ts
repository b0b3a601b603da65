import { InputError } from "@evenhand/core";
import { quote } from "@evenhand/core/internal";
import { some } from "../notes.js";
import { attributeOf, cornerSide, type Side } from "./headings.js";
import type { Line } from "./plain-columns.js";

interface Hint {
  side: Side;
  source: string;
}

/** What the corner cell, and the places of `quantity`, `crew` and `weight`, say that the rows are. */
export function hintsOf(corner: string, columns: readonly Line[], rows: readonly Line[]): Hint[] {
  const side = cornerSide(corner);
  const hints: Hint[] = side ? [{ side, source: `the corner cell ${quote(corner)}` }] : [];
  for (const [lines, noun] of [
    [columns, "column"],
    [rows, "row"],
  ] as const) {
    for (const { name, role } of lines) {
      if (!attributeOf(role)) continue;
      const rowsArePeople = (role === "weight") === (noun === "column");
      hints.push({ side: rowsArePeople ? "people" : "items", source: `the ${noun} ${quote(name)}` });
    }
  }
  return hints;
}

/** What the rows are. With no hint, or with hints that disagree, it does not guess. */
export function orient(
  corner: string,
  columns: readonly Line[],
  rows: readonly Line[],
  advice: string,
): Side {
  const [first, ...others] = hintsOf(corner, columns, rows);
  const contrary = others.find((hint) => hint.side !== first.side);
  if (first && !contrary) return first.side;
  if (!first && rows.length === 0) {
    throw new InputError(
      "bad-table",
      "The table has no ratings. Give a header like chore,Ann,Bo and a line for each chore.",
    );
  }
  const reason = contrary
    ? `The rows are ${first.side} by ${first.source}, but ${contrary.side} by ${contrary.source}. A weight belongs to a person, a quantity or crew to an item.`
    : "Nothing says whether the rows are people or items.";
  const names = (lines: readonly Line[]): string => {
    const plain = lines.filter(({ role }) => !attributeOf(role));
    return some(
      plain.slice(0, 3).map(({ name }) => quote(name)),
      plain.length,
    );
  };
  throw new InputError(
    "ambiguous",
    `${reason}${advice} Add one of these:\n  --rows people   if the people are ${names(rows)}\n  --rows items    if the people are ${names(columns)}`,
  );
}
