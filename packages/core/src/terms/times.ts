import { readAmount } from "../model/columns.js";
import type { Numeric } from "../model/ratings.js";
import { elapsedOf, momentText, type Span, type Times } from "../model/timing.js";
import { checkRuleLimit, type PlacedGrid } from "../rules/bounds.js";
import type { ExactRule } from "../rules/rule.js";
import { refuse } from "../support/errors.js";
import type { Fraction } from "../support/exact.js";
import { placed } from "../support/message.js";
import type { TermDefinition } from "./definition.js";
import { figure, listOf, SWITCH } from "./forms.js";

export interface TimesTerm {
  /**
   * By item: its start and end. Each is `"2027-06-04T18:00"`, perhaps with an offset like `+02:00` or `Z`, or else
   * `"4 Jun 18:00"`, `"Fri 18:00"`, `"day 2 18:00"` or `"18:00"`. Nobody holds two items that overlap.
   */
  times?: Times;
}

export interface OverlapTerms<Figure = Numeric> {
  /** The least hours between two items of one agent. */
  rest?: Figure;
  /** Times only describe the items. */
  allowOverlap?: boolean;
}

export const times: TermDefinition<TimesTerm & OverlapTerms> = {
  name: "times",
  form: listOf(Array.isArray, "a list, with a start and an end for each item"),
  per: "item",
  headings: {
    day: { pattern: /^(day|date|weekday)$/, gives: "each item's day" },
    start: {
      pattern: /^starts?( time| date| at)?$/,
      gives: "when each item starts",
      grid: { title: "Start", help: "such as 2027-06-04 18:00, Fri 18:00 or 6pm" },
    },
    end: {
      pattern: /^ends?( time| date| at)?$/,
      gives: "when each item ends",
      grid: { title: "End", help: "a time is enough, also past midnight" },
    },
  },
  origin: "clash",
  rules: (terms, grid) => (grid.spans && !terms.allowOverlap ? clashRules(grid, restMinutes(terms)) : []),
  lifted: { allowOverlap: true },
  words: {
    name: () => "the rule against overlaps",
    summary({ items, figure, hasTimes }, rules, terms) {
      if (terms.allowOverlap) return hasTimes && `Someone may have ${items} that overlap.`;
      const gap = restOf(terms);
      const near =
        gap.gt(0) && `, or with less than ${figure(gap)} ${gap.equals(1) ? "hour" : "hours"} between them`;
      return (near || rules.length > 0) && `Nobody may have two ${items} that overlap${near || ""}.`;
    },
    // A rest can be shortened, but nobody can be in two places.
    isFixed: ({ rest }) => rest === undefined,
  },
};

export const rest: TermDefinition<OverlapTerms> = {
  name: "rest",
  form: figure("a number of hours"),
  unit: "hours",
  flag: {
    group: "rules",
    value: "length",
    help: "the least time between one person's items, like 8h; or after a group, night=36h",
    joins: true,
  },
  control: { group: "times", label: "Rest between two", example: "8h" },
  needs: "times",
  excludes: "allowOverlap",
  /** It lengthens the items in the rules of `times`. */
  rules({ rest, allowOverlap }, { spans }) {
    if (rest === undefined || (spans && !allowOverlap)) return [];
    const asked = placed({ field: "rest" }, "A rest between items is asked for");
    throw spans
      ? refuse.badTable`${asked}, and so is letting them overlap. Drop one of the two.`
      : refuse.badTable`${asked}, but they have no times. Give each a start and an end.`;
  },
};

export const allowOverlap: TermDefinition = {
  name: "allowOverlap",
  form: SWITCH,
  unit: "switch",
  flag: { group: "rules", help: "one person may hold items that overlap in time" },
  control: { group: "times", label: "Allow overlaps" },
};

function restOf({ rest = 0 }: OverlapTerms): Fraction {
  return readAmount(rest, () => placed({ field: "rest" }, "The rest"));
}

/** The rest, rounded up to whole minutes. */
export function restMinutes(terms: OverlapTerms): number {
  const rest = restOf(terms);
  return Number(rest.mul(60).ceil().n);
}

/**
 * For each moment, at most one of the items that are running then, each lengthened by the rest.
 *
 * - Source: the maximal cliques of an interval graph, found by a sweep. Times that repeat are cut at the turn.
 * - Guarantee: two copies are in one rule exactly when they overlap. Items that only touch do not.
 * - Cost: O(m log m), and the size of the rules. They come in the order of their moments.
 */
function clashRules(grid: PlacedGrid, gap: number): ExactRule[] {
  const { clock, cycle = Infinity, items, quantities } = grid;
  const spans = grid.spans?.map((span) => span && elapsedOf(span)) ?? [];
  const events: [moment: number, starts: number, item: number][] = [];
  spans.forEach((span, item) => {
    if (!span || quantities[item] === 0) return;
    const start = span.start % cycle;
    const end = start + Math.min(span.end - span.start + gap, cycle);
    events.push([start, 1, item], [Math.min(end, cycle), 0, item]);
    if (end > cycle) events.push([0, 1, item], [end - cycle, 0, item]);
  });
  events.sort((a, b) => a[0] - b[0] || a[1] - b[1]);

  const rules = new Map<string, ExactRule>();
  const running = new Set<number>();
  let names = 0;
  events.forEach(([moment, starts, item], k) => {
    if (starts) running.add(item);
    else running.delete(item);
    if (!starts || events[k + 1][1] || (running.size === 1 && quantities[item] === 1)) return;
    const together = [...running].sort((a, b) => a - b);
    names += together.length;
    checkRuleLimit(names, "ruleNames");
    // Stored results have these names, so a date with no year goes by its number.
    const local = grid.spans?.[item] as Span;
    const name = momentText(local.elapsed ? local.start : moment, { clock, cycle: grid.cycle });
    const rule = { name, per: "agent", of: "copies", max: "1" } as const;
    rules.set(together.join(), { ...rule, items: together.map((index) => items[index]) });
  });
  return [...rules.values()];
}
