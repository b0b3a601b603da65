import {
  type Instance,
  type Ratings,
  type StatedRule,
  type Terms,
  toTable,
  UnsupportedError,
} from "@evenhand/core";
import {
  amend,
  anyLayout,
  CANNOT,
  type Coverage,
  costRows,
  dayOf,
  isCrewRange,
  type Layout,
  nest,
  quote,
  requireCovered,
} from "@evenhand/core/internal";
import { type Every, parseEvery, type Stretch } from "./calendar/every.js";
import type { Frame } from "./frame.js";

const COVERS: Coverage = [
  "chores",
  "goods",
  "mixed",
  "weights",
  "crews",
  "forbidden",
  "rules",
  "crossing",
  "past",
];

/** A table and a frame by index: people are 0…n−1, chores 0…m−1, weeks count from 0 and days from 1970. */
export interface Setting extends Stretch {
  frame: Frame;
  table: Required<Ratings> & Terms;
  layout: Layout;
  /** The first day that is planned. */
  from: number;
  every: Every[];
  /** By person and chore: the signed cost, rounded and fit only to steer; `undefined` if she may not take it. */
  costs: (number | undefined)[][];
  /** The table's rules on what one person does in a week, and on the teams in one chore. */
  weekly: StatedRule[];
  teams: StatedRule[];
  notes: string[];
}

/** Refuses what a rota cannot keep. */
export function settingOf(instance: Instance, frame: Frame): Setting {
  // What even loads ask depends on what is due in each week, not on the table as it is written.
  const layout = anyLayout(amend(instance, { even: undefined }), "written");
  refuseTerms(layout);
  requireCovered(COVERS, layout, "A rota", "Divide such a table once, with solve.");
  const table = toTable(instance);
  const stated = layout.rules.filter((rule) => rule.origin === "table" && !isCrewRange(rule));
  const start = dayOf(frame.start) as number;
  return {
    frame,
    table,
    layout,
    start,
    end: start + 7 * frame.weeks,
    from: dayOf(frame.from) ?? start,
    every: layout.items.map((item, c) => parseEvery(table.every?.[c], item)),
    costs: costRows(layout).map(({ codes, costs }) =>
      Array.from(codes, (code) => (code === CANNOT ? undefined : costs[code])),
    ),
    weekly: stated.filter(({ per }) => per === "agent"),
    teams: stated.filter(({ per }) => per === "item"),
    notes: layout.spans ? ["The chores' times of day are not used in a rota."] : [],
  };
}

function refuseTerms({ rules, clock, spans, boundsOfItem, items }: Layout): void {
  const refuse = (message: string): never => {
    throw new UnsupportedError("not-defined", message);
  };
  if (rules.some(({ of }) => of === "hours"))
    refuse(
      "A rota keeps weekly limits on the number of duties, but none on hours. State a min or max of duties, or give the hours as the ratings.",
    );
  if (spans && (clock !== "day" || rules.some(({ origin }) => origin === "clash")))
    refuse(
      `A rota gives chores their dates, and cannot keep ${clock === "day" ? "times that overlap apart" : "the days that these have"}. Say in a column "every" when each is due, without start and end, or divide the table once, with solve.`,
    );
  if (rules.some(({ origin }) => origin === "kept"))
    refuse('The table\'s "kept" assignments have no dates. Remove them, and keep an earlier rota instead.');
  const crossed = boundsOfItem.findIndex((teams) => nest(teams).bounds.length < teams.length);
  if (crossed >= 0)
    refuse(
      `${quote(items[crossed])} has limits on teams that overlap, which a rota cannot keep. Put each person in one team.`,
    );
}

export function sum(numbers: Iterable<number>): number {
  let total = 0;
  for (const number of numbers) total += number;
  return total;
}

/** How much a chore weighs on those who may take it, as a whole number from 1 to 1,000. */
export function heftsOf({ costs, layout }: Setting): number[] {
  const tops = costs.map(
    (row) => row.reduce((top: number, cost) => Math.max(top, Math.abs(cost ?? 0)), 0) || 1,
  );
  return layout.items.map((_, c) => {
    const parts = costs.flatMap((row, i) => (row[c] === undefined ? [] : [Math.abs(row[c]) / tops[i]]));
    return Math.max(1, Math.round((1000 * sum(parts)) / (parts.length || 1)));
  });
}
