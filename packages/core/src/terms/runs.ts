import { CANNOT } from "../rows/row.js";
import { combined, type Form, type RowWriter } from "../rules/patterns.js";
import type { TermDefinition } from "./definition.js";

/** Days worked in a row; with `items`, days with one of those. */
export const running: TermDefinition = {
  name: "running",
  measure: {
    pattern: /^(days? )?(running|in a row)$|^consecutive( days| shifts)?$/,
    unit: "count",
    nouns: () => ["day running", "days running"],
  },
  pattern: {
    feature: "days",
    write(rows) {
      const { min = 0, max = Infinity } = rows.rule;
      const { begins, worked } = rows.timeline();
      for (const { form } of windows(rows, begins, worked, Number(max) + 1))
        rows.add(form, -Infinity, Number(max));
      // Who starts to work goes on.
      for (const [before, day, later] of starts(rows, begins, worked, Number(min)))
        rows.add(combined([1, later], [-1, day], [1, before]), 0, Infinity);
    },
  },
};

/** Days off in a row. A stretch with a day of leave has no maximum. */
export const off: TermDefinition = {
  name: "off",
  measure: {
    pattern: /^(consecutive )?(days? )?off( running| in a row)?$/,
    unit: "count",
    nouns: () => ["day off in a row", "days off in a row"],
  },
  pattern: {
    feature: "days",
    write(rows) {
      const { min = 0, max = Infinity } = rows.rule;
      const { begins, worked } = rows.timeline();
      const leave = leaveOf(rows);
      for (const { form, from, until } of windows(rows, begins, worked, Number(max) + 1))
        if (!leave.some((day) => from <= day && day <= until)) rows.add(form, 1, Infinity);
      // Who stops working stays off.
      for (const [before, day, later] of starts(rows, begins, worked, Number(min)))
        rows.add(combined([1, before], [-1, day], [1, later]), -Infinity, 1);
    },
  },
};

/** Each stretch of so many days that ends within the table, with the days worked in it. */
function windows(
  { days }: RowWriter,
  begins: number,
  worked: readonly Form[],
  length: number,
): { form: Form; from: number; until: number }[] {
  const found = [];
  for (let until = Math.max(days.first, begins + length - 1); until <= days.last; until++) {
    const from = until - length + 1;
    found.push({ form: worked.slice(from - begins, until - begins + 1).flat(), from, until });
  }
  return found;
}

/** Each day but the first, with the day before it, and each later day in the table that a run of `least` would reach. */
function starts({ days }: RowWriter, begins: number, worked: readonly Form[], least: number): Form[][] {
  const found = [];
  for (let day = begins + 1; day < days.last; day++)
    for (let later = Math.max(day + 1, days.first); later < day + least && later <= days.last; later++)
      found.push([day - 1, day, later].map((each) => worked[each - begins]));
  return found;
}

/** The days with items of which she can take none. */
function leaveOf({ grid: { rows, quantities }, days: { ofItem }, owner }: RowWriter): number[] {
  const daysOf = (isOpen: boolean): number[] =>
    ofItem.flatMap((days, k) =>
      quantities[k] > 0 && (rows[owner].codes[k] !== CANNOT) === isOpen ? days : [],
    );
  const open = new Set(daysOf(true));
  return [...new Set(daysOf(false))].filter((day) => !open.has(day));
}
