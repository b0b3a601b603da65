import { quote, refuse, type Text } from "@evenhand/core/internal";
import type { Line } from "../facts/axis.js";
import { labelOf, mayBeLabel } from "../facts/labels.js";
import { fewNames } from "../notes.js";
import type { Reading } from "../reading.js";
import { askFor } from "../refusal.js";
import { isTime } from "../times/moment.js";
import { attributeOf, cornerSide, type Side } from "./headings.js";
import { isWhen } from "./shift-names.js";

/** A sheet's headings, and the text of a cell by their indexes. */
interface Headed {
  corner: string;
  columns: readonly Line[];
  rows: readonly Line[];
  text(row: number, column: number): string;
}

interface Hint {
  side: Side;
  source: string;
}

/** What the corner cell, and the places of `quantity`, `crew`, `weight` and times, say that the rows are. */
function hintsOf({ corner, columns, rows, text }: Headed, reading: Reading): Hint[] {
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
    const topics = lines.map(({ name }) => (mayBeLabel(name) ? labelOf(name, "items")?.topic : undefined));
    const end = topics.indexOf("end");
    const holdsTimes = (): boolean =>
      (noun === "row" ? columns : rows).some((_, k) => isTime(noun === "row" ? text(end, k) : text(k, end)));
    const hasTimes =
      end >= 0 && (topics.includes("start") || /^start/i.test(corner)) && (!side || holdsTimes());
    const isTelling =
      hasTimes || (!side && (topics.includes("every") || (isWhen(corner) && topics.includes("hours"))));
    if (isTelling && reading.version.isSecond())
      hints.push({
        side: noun === "row" ? "people" : "items",
        source: `the ${noun} "${hasTimes ? "end" : topics.includes("every") ? "every" : "hours"}"`,
      });
  }
  return hints;
}

/** What the rows are. With no hint, or with hints that disagree, it does not guess. */
export function orient(headed: Headed, advice: string, reading: Reading): Side {
  const { columns, rows } = headed;
  const [first, ...others] = hintsOf(headed, reading);
  const contrary = others.find((hint) => hint.side !== first.side);
  if (first && !contrary) return first.side;
  if (!first && rows.length === 0) {
    throw refuse.badTable`The table has no ratings. Give a header like chore,Ann,Bo and a line for each chore.`;
  }
  const reason = contrary
    ? `The rows are ${first.side} by ${first.source}, but ${contrary.side} by ${contrary.source}. A weight belongs to a person, a quantity, crew or time to an item.`
    : "Nothing says whether the rows are people or items.";
  const names = (lines: readonly Line[]): Text => {
    const plain = lines.filter(
      ({ name, role }) => !attributeOf(role) && !(mayBeLabel(name) && labelOf(name, "items")),
    );
    return fewNames(
      plain.map(({ name }) => name),
      3,
    );
  };
  throw askFor("ambiguous", reason + advice, [
    { label: `The people are ${names(rows)}`, options: { rows: "people" } },
    { label: `The people are ${names(columns)}`, options: { rows: "items" } },
  ]);
}
