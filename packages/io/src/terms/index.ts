import type { Rule, Table, Terms } from "@evenhand/core";
import { type Fraction, type PackedRow, quoted, refuse } from "@evenhand/core/internal";
import type { Topic } from "../facts/fact.js";
import type { Cells } from "../ratings/cells.js";
import type { Pair } from "../ratings/ratings.js";
import { wordOf } from "../text.js";
import { readCrews } from "./crews.js";
import type { FactSheet } from "./fact-sheet.js";
import { readLoads } from "./loads.js";
import { readMoney } from "./money.js";
import { readHours, readSchedule, requireHours } from "./schedule.js";
import { readTeams } from "./teams.js";

/** All that a table has beside its names and values: from the file's facts, its own terms and the options. */
export function readTerms(
  sheet: FactSheet,
  { rows, musts, cells }: { rows: readonly PackedRow[]; musts: readonly Pair[]; cells: Cells },
): Terms & Pick<Table, "weights" | "quantities" | "crews"> {
  const { ratings, reading } = sheet;
  const { options } = reading;
  const isCount = (value: Fraction): boolean => value.d === 1n && value.gte(0);
  const weights = amounts(
    sheet,
    "weight",
    (value) => value.gt(0),
    "Give a number above 0, or leave that person out.",
  );
  const quantities = amounts(
    sheet,
    "quantity",
    isCount,
    "Give a whole number from 0 up, or leave it blank for 1.",
  );
  const done = amounts(sheet, "done", (value) => value.gte(0), "Give a number from 0 up, or leave it blank.");
  const { crews, rules: ranges, unstaffed } = readCrews(sheet, rows);
  const terms: Terms = { ...ratings.terms, ...readSchedule(sheet) };
  const lacksHours =
    terms.hours || terms.times
      ? ratings.items.map((_, k) => (terms.hours?.[k] ?? terms.times?.[k]) == null)
      : undefined;
  const added = [
    ...readLoads(sheet, lacksHours),
    ...ranges,
    ...readTeams(sheet, unstaffed),
    ...mustRules(sheet, musts),
  ];
  const isList = terms.rules === undefined || Array.isArray(terms.rules);
  return {
    ...terms,
    weights: weights?.map((weight) => weight ?? 1),
    quantities: quantities?.map((quantity) => quantity ?? 1),
    crews,
    ...(added.length > 0 && isList && { rules: [...(terms.rules ?? []), ...added] }),
    ...(done && { done: done.map((count) => count ?? 0) }),
    ...(options.even && { even: true }),
    ...(options.allowOverlap && { allowOverlap: true }),
    ...(options.within !== undefined && { within: readWithin(sheet, lacksHours) }),
    ...(options.rest !== undefined && { rest: readRest(sheet, terms) }),
    ...readMoney(sheet, cells),
  };
}

/** A fact's numbers as exact text. */
function amounts(
  sheet: FactSheet,
  topic: Topic,
  isValid: (value: Fraction) => boolean,
  remedy: string,
): (string | undefined)[] | undefined {
  const read = (text: string): string | undefined => {
    const value = sheet.number(text);
    if (!value || !isValid(value)) return undefined;
    // The quotient of a long decimal has twice its digits, which might pass the limit.
    return value.d > 10n ** 40n && /^[\d.e-]+$/.test(wordOf(text)) ? wordOf(text) : value.toFraction();
  };
  const fact = sheet.get(topic);
  return fact && sheet.each(fact, read, remedy);
}

/** One rule for all who must have an item. */
function mustRules({ ratings }: FactSheet, musts: readonly Pair[]): Rule[] {
  const holders = new Map<number, string[]>();
  for (const [agent, item] of musts) holders.set(item, [...(holders.get(item) ?? []), ratings.agents[agent]]);
  return [...holders].map(([item, agents]) => ({ agents, items: [ratings.items[item]], min: 1 }));
}

function readWithin(sheet: FactSheet, lacksHours: readonly boolean[] | undefined): string {
  const text = String(sheet.reading.options.within);
  const part = sheet.number(text);
  if (!part || part.lt(0) || (part.gte(1) && !text.includes("%")))
    throw refuse.badOption`--within is ${quoted(text)}. Give a percentage, like 10%.`;
  requireHours(sheet, lacksHours, "--within");
  return part.toFraction();
}

function readRest(sheet: FactSheet, { times }: Terms): string {
  const text = String(sheet.reading.options.rest);
  const hours = readHours(text, sheet.number(text));
  if (!hours) throw refuse.badOption`--rest is ${quoted(text)}. Give a length, like 8h, 30min or 2 days.`;
  if (times) return hours.toFraction();
  throw refuse.badOption`--rest keeps items apart in time, but the table has no times. Give each item a "start" and an "end", or a "day".`;
}
