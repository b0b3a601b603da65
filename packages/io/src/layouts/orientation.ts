import { InputError } from "@evenhand/core";
import { quote } from "@evenhand/core/internal";
import type { Line } from "../facts/axis.js";
import { labelOf, mayBeLabel } from "../facts/labels.js";
import { some } from "../notes.js";
import type { Reading } from "../reading.js";
import { question } from "../refusal.js";
import { attributeOf, cornerSide, type Side } from "./headings.js";
import { isWhen } from "./shift-names.js";

interface Hint {
  side: Side;
  source: string;
}

/** What the corner cell, and the places of `quantity`, `crew`, `weight` and times, say that the rows are. */
function hintsOf(corner: string, columns: readonly Line[], rows: readonly Line[], reading: Reading): Hint[] {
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
    const topics = lines
      .filter(({ name }) => mayBeLabel(name))
      .map(({ name }) => labelOf(name, "items")?.topic);
    const hasTimes = topics.includes("end") && (topics.includes("start") || /^start/i.test(corner));
    const isTelling =
      hasTimes || (!side && (topics.includes("every") || (isWhen(corner) && topics.includes("hours"))));
    if (isTelling && reading.departs())
      hints.push({
        side: noun === "row" ? "people" : "items",
        source: `the ${noun} "${hasTimes ? "end" : topics.includes("every") ? "every" : "hours"}"`,
      });
  }
  return hints;
}

/** What the rows are. With no hint, or with hints that disagree, it does not guess. */
export function orient(
  corner: string,
  columns: readonly Line[],
  rows: readonly Line[],
  advice: string,
  reading: Reading,
): Side {
  const [first, ...others] = hintsOf(corner, columns, rows, reading);
  const contrary = others.find((hint) => hint.side !== first.side);
  if (first && !contrary) return first.side;
  if (!first && rows.length === 0) {
    throw new InputError(
      "bad-table",
      "The table has no ratings. Give a header like chore,Ann,Bo and a line for each chore.",
    );
  }
  const reason = contrary
    ? `The rows are ${first.side} by ${first.source}, but ${contrary.side} by ${contrary.source}. A weight belongs to a person, a quantity, crew or time to an item.`
    : "Nothing says whether the rows are people or items.";
  const names = (lines: readonly Line[]): string => {
    const plain = lines.filter(
      ({ name, role }) => !attributeOf(role) && !(mayBeLabel(name) && labelOf(name, "items")),
    );
    return some(
      plain.slice(0, 3).map(({ name }) => quote(name)),
      plain.length,
    );
  };
  throw question("ambiguous", reason + advice, [
    { label: `The people are ${names(rows)}`, options: { rows: "people" } },
    { label: `The people are ${names(columns)}`, options: { rows: "items" } },
  ]);
}
