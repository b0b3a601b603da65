import type { Dated, Rota, TableInput } from "@evenhand/core";
import {
  amend,
  anyLayout,
  costRows,
  dateOf,
  type Fraction,
  fraction,
  grouped,
  groupedBy,
  indexOfNames,
  type Layout,
  shiftName,
  tableOfRoster,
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

/** What a duty comes to for someone by her own ratings, unless the table no longer has her or the chore. */
export type Rate = (agent: string, duty: Dated) => Fraction | undefined;

/** In a roster, a request may change the rating of one day. */
export function rateOf(table: TableInput, rota: Rota): Rate {
  // A rule may bar someone from the table as it is written, and not from its weeks.
  const unbarred = { rules: undefined, even: undefined, within: undefined, kept: undefined };
  const layout = anyLayout(amend(rota.shifts ? tableOfRoster(table, rota) : table, unbarred), "written");
  const rows = costRows(layout);
  return (agent, duty) => {
    const row = rows[indexOfNames(layout.agents).get(agent) ?? -1];
    const item = indexOfNames(layout.items).get(rota.shifts ? shiftName(duty) : duty.item);
    return item === undefined
      ? undefined
      : row?.unit.mul(row.whole[row.codes[item]]).mul(layout.kind === "chores" ? 1 : -1);
  };
}

export function loadsOf({ agents, items }: Layout, rota: Rota, rate: Rate): Load[] {
  const start = dayAt(rota.start);
  const duties = groupedBy(rota.duties, ({ agent }) => agent);
  return agents.map((name) => {
    const counts = items.map(() => 0);
    const weeks = Array.from({ length: rota.weeks }, (_, week) => ({
      value: fraction(0n),
      daysAway: daysAway(rota.away ?? [], name, start + 7 * week).length,
    }));
    for (const duty of duties.get(name) ?? []) {
      const [value, week] = [rate(name, duty), weeks[duty.week - 1]];
      if (!value || !week) continue;
      counts[indexOfNames(items).get(duty.item) as number]++;
      week.value = week.value.add(value);
    }
    return { name, counts, weeks, total: weeks.reduce((total, { value }) => total.add(value), fraction(0n)) };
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
