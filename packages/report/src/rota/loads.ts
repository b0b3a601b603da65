import type { Rota } from "@evenhand/core";
import {
  costRows,
  dateOf,
  type Fraction,
  fraction,
  grouped,
  indexOfNames,
  type Layout,
} from "@evenhand/core/internal";
import { figure } from "../view/numbers.js";
import type { Listing } from "../view/types.js";
import { portion } from "../view/words.js";
import { dayAt } from "./days.js";
import { daysAway, joinsAfter } from "./grid.js";
import type { LoadChart } from "./types.js";

/** One person's duties, by her own ratings: costs for chores, and otherwise worths. */
export interface Load {
  name: string;
  /** By chore. */
  counts: number[];
  total: Fraction;
  weeks: { value: Fraction; daysAway: number }[];
}

/** Kept duties whose person or chore the table no longer has count for nobody. */
export function loadsOf(layout: Layout, rota: Rota): Load[] {
  const rows = costRows(layout);
  const start = dayAt(rota.start);
  const sums = rows.map(() => new Array<bigint>(rota.weeks).fill(0n));
  const counts = rows.map(() => layout.items.map(() => 0));
  for (const { agent, item, week } of rota.duties) {
    const [i, c] = [indexOfNames(layout.agents).get(agent), indexOfNames(layout.items).get(item)];
    if (i === undefined || c === undefined || week > rota.weeks) continue;
    counts[i][c]++;
    sums[i][week - 1] += rows[i].whole[rows[i].codes[c]];
  }
  return layout.agents.map((name, i) => {
    const unit = rows[i].unit.mul(layout.kind === "chores" ? 1 : -1);
    const weeks = sums[i].map((sum, week) => ({
      value: unit.mul(sum),
      daysAway: daysAway(rota.away ?? [], name, start + 7 * week).length,
    }));
    return {
      name,
      counts: counts[i],
      weeks,
      total: weeks.reduce((total, { value }) => total.add(value), fraction(0n)),
    };
  });
}

export function divisionOf({ items, kind }: Layout, loads: readonly Load[], rota: Rota): Listing {
  const amount = kind === "chores" ? "Load" : "Total";
  return {
    heading: "Who does what",
    columns: {
      name: "Person",
      figures: ["Duties", amount, "A week"],
      entries: kind === "chores" ? "Chores" : "Items",
    },
    rows: loads.map(({ name, counts, total, weeks }) => ({
      name,
      figures: [grouped(counts.reduce((sum, count) => sum + count, 0)), figure(total), rangeText(weeks)],
      entries: counts.flatMap((count, c) =>
        count > 0 ? [{ name: items[c], text: portion({ item: items[c], count }) }] : [],
      ),
    })),
    empty: "nothing",
    caption: `${amount}s are by each person's own ratings.${rota.away ? ` “A week” leaves out the weeks in which that person is ${rota.joined ? "not there" : "away"}.` : ""}`,
  };
}

/** The lightest and the heaviest of the weeks in which she is there throughout. */
function rangeText(weeks: Load["weeks"]): string {
  const values = weeks
    .filter(({ daysAway }) => daysAway === 0)
    .map(({ value }) => value)
    .sort((a, b) => a.compare(b));
  const ends = values.length > 0 ? [values[0], values[values.length - 1]].map(figure) : [""];
  return [...new Set(ends)].join(" to ");
}

export function chartOf({ kind }: Layout, loads: readonly Load[], rota: Rota): LoadChart {
  return {
    heading: kind === "chores" ? "Load from week to week" : "Totals from week to week",
    caption: "One bar a week. A full bar is that person's highest.",
    people: loads.map(({ name, weeks }) => {
      const sizes = weeks.map(({ value }) => value.abs());
      const top = sizes.reduce((most, size) => (size.gt(most) ? size : most));
      const isToCome = (week: number): boolean =>
        weeks[week].value.equals(0) && joinsAfter(rota, name, dateOf(dayAt(rota.start) + 7 * week));
      return {
        name,
        bars: weeks.map(({ value, daysAway }, week) => ({
          length: top.equals(0) ? 0 : Number(sizes[week].div(top).mul(1000).round().n) / 1000,
          label: isToCome(week) ? "" : figure(value),
          away: daysAway > 3 && value.equals(0) && !isToCome(week),
        })),
      };
    }),
  };
}
