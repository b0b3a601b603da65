import { capitalised, quote, refuse, type Text } from "@evenhand/core/internal";
import { attributeOf, type Role, type Side } from "../formats/headings.js";
import type { Reading } from "../reading.js";
import { folded, isBlank } from "../text.js";
import { type Choice, meaningsFor } from "./choices.js";
import { isLabel, isTopicOf } from "./fact.js";
import { judge, type Verdict } from "./judge.js";
import { labelOf, mayBeLabel } from "./labels.js";
import { numbersIn } from "./sample.js";

/** A row or a column, by its heading. */
export interface Line {
  name: string;
  /** The row's line, or the column's index. */
  at: number;
  /** Its row in the grid, where some of the grid's are left out. */
  index?: number;
  /** In a plain table, where a weight, quantity or crew is one whatever it holds. */
  role?: Role;
  /** The format knows it for a person or an item, so only the user can say otherwise. */
  isRated?: boolean;
}

/** The rows or the columns of a sheet. */
export interface Axis {
  noun: "row" | "column";
  lines: readonly Line[];
  /** The cell where a line meets one of the other axis. */
  text(line: number, other: number): string;
  /** Where that cell stands, or else the line's heading. */
  place(line: number, other?: number): Text;
}

/** An axis, and how to look along its lines. */
export interface View extends Axis {
  /** Whom a line would be about, if it held no ratings. */
  owner: Side;
  opposite: Axis;
  /** The lines of the other axis that hold ratings. */
  across: readonly number[];
  rates(text: string): boolean;
  groups: ReadonlySet<string>;
}

/** So many lines at each end of an axis are judged by their content, and so many cells of each. */
export const EDGE = 60;

/** What each line of an axis holds. */
export function judgeAxis(view: View, reading: Reading): Verdict[] {
  const { lines, owner, groups } = view;
  const across = view.across.slice(0, EDGE);
  const cellsAt = (line: number): string[] =>
    across.map((k) => view.text(line, k)).filter((text) => !isBlank(text));
  const headings = (lines.length > 2 * EDGE ? [...lines.slice(0, EDGE), ...lines.slice(-EDGE)] : lines).map(
    ({ name }) => name,
  );
  const cellsOf = (heading: string): string[] => cellsAt(lines.findIndex(({ name }) => name === heading));
  const shared = { owner, headings, groups, cellsOf, isRating: view.rates };
  const holdsRatings = ({ name }: Line): boolean =>
    !labelOf(name, owner, groups) && !reading.choices.of(name);

  return lines.map(({ name, role, isRated }, line) => {
    const chosen = reading.choices.of(name);
    // A person's "hours" and an item's may stand in one table.
    const isForOther =
      isLabel(chosen) &&
      !isTopicOf(owner, chosen.topic) &&
      view.opposite.lines.some((other) => folded(other.name) === folded(name));
    if (chosen && !isForOther) return checked(chosen, owner, `The ${view.noun} ${quote(name)}`);
    const attribute = attributeOf(role);
    if (attribute && isTopicOf(owner, attribute)) {
      const cells = /^freq/i.test(name) ? cellsAt(line) : [];
      return { topic: cells.length > 0 && numbersIn(cells).length === 0 ? "every" : attribute };
    }
    if (attribute) {
      const reason = `is on the wrong side to be the ${attribute}`;
      if (reading.version.isSecond(name)) return { reason, meanings: [] };
      reading.notes.say(`${quote(name)} (${view.place(line)}) ${reason}, and was read as a name.`);
      return "ratings";
    }
    if (isRated || (line >= EDGE && line < lines.length - EDGE && !mayBeLabel(name))) return "ratings";
    let beside: string[] | undefined;
    const others = (): string[] => {
      beside ??= lines
        .slice(0, EDGE)
        .flatMap((other, k) => (k !== line && holdsRatings(other) ? cellsAt(k) : []));
      return beside;
    };
    return judge({ ...shared, heading: name, cells: cellsAt(line), others, isFirst: line === 0 }, reading);
  });
}

/** The user's choice, if a line on this side can have that meaning. */
function checked(chosen: Choice, owner: Side, what: string): Verdict {
  if (chosen === "skip" || chosen === "ratings") return chosen;
  if (chosen === (owner === "items" ? "person" : "item")) return "ratings";
  if (isLabel(chosen) && isTopicOf(owner, chosen.topic)) return chosen;
  const side =
    owner === "items"
      ? "people, so it says something of each item"
      : "items, so it says something of each person";
  throw refuse.badOption`${capitalised(what)} stands among the ${side}. Give it one of these meanings: ${meaningsFor(owner).join(", ")}.`;
}
