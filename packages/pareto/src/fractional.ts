import type { AllocationInput, Rate, TableInput } from "@evenhand/core";
import {
  exactRates,
  fraction,
  type Handover,
  type Layout,
  namedRates,
  notesOn,
  wholeValue,
} from "@evenhand/core/internal";
import { type Noted, readAllocation } from "./entry.js";

/** A part of one copy changes hands: an exact number above 0, and 1 at most. */
export interface FractionalMove {
  from: string;
  to: string;
  item: string;
  part: string;
}

export type FractionalVerdict =
  | { status: "holds"; rates: Rate[] }
  /** The moves would leave someone better off and nobody worse off, if items could be split. */
  | { status: "fails"; moves: FractionalMove[] };

/**
 * Tests whether an allocation is Pareto optimal even against those that split items (fPO). It decides every table of
 * numbers. An allocation that fails may still be Pareto optimal.
 *
 * @throws `bad-allocation` unless the allocation is complete and permitted; `not-defined` for a lexicographic table.
 */
export function testFractionalPareto(
  table: TableInput,
  allocation: AllocationInput,
): FractionalVerdict & Noted {
  const { instance, layout, holdings } = readAllocation(table, allocation, "The test by rates");
  const outcome = exactRates(layout, holdings);
  if (outcome.type === "rates")
    return { status: "holds", rates: namedRates(layout, outcome.rates), ...notesOn(instance) };
  return {
    status: "fails",
    moves: inParts(layout, outcome.type === "cycle" ? outcome.cycle : [outcome.move]),
    ...notesOn(instance),
  };
}

/** Each agent passes on just as much as she takes, by her own values. The first giver keeps the whole gain. */
function inParts({ agents, items, rows }: Layout, cycle: readonly Handover[]): FractionalMove[] {
  const parts = [fraction(1n)];
  for (let k = 1; k < cycle.length; k++) {
    const row = rows[cycle[k].from];
    const [taken, given] = [cycle[k - 1], cycle[k]].map(({ item }) => wholeValue(row, row.codes[item]));
    parts.push(parts[k - 1].mul(fraction(taken, given)));
  }
  const greatest = parts.reduce((a, b) => (b.gt(a) ? b : a));
  return cycle.map(({ from, to, item }, k) => ({
    from: agents[from],
    to: agents[to],
    item: items[item],
    part: parts[k].div(greatest).toFraction(),
  }));
}
