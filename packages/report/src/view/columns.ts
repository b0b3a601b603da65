import type { Amount, StatedRule } from "@evenhand/core";
import {
  ALONE,
  bundleAmount,
  CANNOT,
  capitalised,
  daysOf,
  type Fraction,
  fraction,
  grouped,
  isLinear,
} from "@evenhand/core/internal";
import { signedMoneyText } from "./money.js";
import { exact, figure, moneyText, shortFigure } from "./numbers.js";
import { ratedWords, wordCountsText } from "./rated-words.js";
import { isOnAll, isWithin, type Limits, limitsOf, rangeCell } from "./rules/limits.js";
import { bundleOf, copiesHeld, type Scene, shareText, weightText } from "./scene.js";
import { paymentsOf } from "./settlement.js";
import { clockText, DAY } from "./times.js";
import { countOf, doneBefore, hoursOf } from "./totals.js";

/** A column of the listing by person. */
export interface Column {
  title: string;
  cell: (agent: number) => string;
  worded?: boolean;
  /** For the caption, where the title does not say. */
  meaning?: string;
}

/** More named groups than this would not fit beside each other. */
const MOST_GROUPS = 3;

/** The figures that this table calls for. A plain one has only each person's own total. */
export function columnsOf(scene: Scene): Column[] {
  return [standing, past, counts, groups, hours, value, payments, budgets, words].flatMap((columns) =>
    columns(scene).filter((column) => column !== false),
  );
}

/** Those beside a grid of days, where weekends and nights matter too. */
export function rosterColumns(scene: Scene): Column[] {
  return [part, past, counts, hours, groups, nights, weekends, value, payments, budgets].flatMap((columns) =>
    columns(scene).filter((column) => column !== false),
  );
}

/** In minutes. A shift that is running then, and lasts less than a day, is a night. */
const DEAD_OF_NIGHT = 3 * 60;

type Columns = (Column | false)[];

function part({ written: { layout } }: Scene): Columns {
  return [{ title: "Part", cell: (agent) => shortFigure(layout.weightUnit.mul(layout.weights[agent])) }];
}

/** Left out where a group's column counts the same. */
function nights(scene: Scene): Columns {
  const { written } = scene;
  const { layout } = written;
  const items = layout.items.filter((_, item) => {
    const { start = 0, end = 0 } = layout.spans?.[item] ?? {};
    const next = DEAD_OF_NIGHT + DAY * Math.ceil((start - DEAD_OF_NIGHT) / DAY);
    return layout.quantities[item] > 0 && next < end && end - start < DAY;
  });
  const isShown = namedGroups(scene).some(
    (rule) => rule.of === "copies" && String(rule.items) === String(items),
  );
  const count = countOf(written, { items });
  const meaning = `A night is under way at ${clockText(DEAD_OF_NIGHT)}.`;
  return [
    items.length > 0 && !isShown && { title: "Nights", meaning, cell: (agent) => shortFigure(count(agent)) },
  ];
}

function weekends({ written: { layout, holdings } }: Scene): Columns {
  const days = daysOf(layout);
  const limits = limitsOf(layout, (rule) => rule.of === "weekends" && isOnAll(rule, layout));
  const cell = (agent: number): string => {
    const worked = bundleOf(holdings, agent).flatMap(({ item }) => days.ofItem[item]);
    return limitedCell(limits?.[agent] ?? {}, fraction(BigInt(ALONE.weekends(worked, days))));
  };
  return [ALONE.weekends(days.ofItem.flat(), days) > 0 && { title: "Weekends", cell }];
}

function standing({ written: { layout } }: Scene): Columns {
  const ruledOut = (agent: number): number => {
    const { codes } = layout.rows[agent];
    let count = 0;
    for (let item = 0; item < codes.length; item++) if (codes[item] === CANNOT) count++;
    return count;
  };
  return [
    layout.features.has("weights") && {
      title: layout.pot ? "Share" : "Weight",
      cell: (agent) => (layout.pot ? shareText : weightText)(layout, agent),
    },
    layout.features.has("forbidden") && { title: "Ruled out", cell: (agent) => grouped(ruledOut(agent)) },
  ];
}

function past({ layout, has }: Scene): Columns {
  return [has("past") && { title: "Before", cell: (agent) => figure(doneBefore(layout, agent)) }];
}

function counts({ has, terms, written: { layout, holdings } }: Scene): Columns {
  const limits = limitsOf(
    layout,
    (rule) => rule.of === "copies" && rule.origin !== "rent" && isOnAll(rule, layout),
  );
  const isShown = limits || has("lexicographic") || has("past") || (has("rules") && terms.rent === undefined);
  if (!isShown) return [];
  const count = (agent: number): number => copiesHeld(holdings, agent);
  return [
    { title: "Count", cell: (agent) => grouped(count(agent)) },
    limits !== undefined && {
      title: "Limits",
      cell: (agent) => limitsCell(limits[agent], fraction(BigInt(count(agent)))),
    },
  ];
}

/** For each named group, a person's count in it with their limits. */
function groups(scene: Scene): Columns {
  const { written } = scene;
  const { layout } = written;
  return namedGroups(scene).map((group) => {
    const limits = limitsOf(layout, (rule) => rule.name === group.name && groupKey(rule) === groupKey(group));
    const counted = countOf(written, group);
    return {
      title: `${capitalised(group.name as string)}${group.of === "hours" ? " hours" : ""}`,
      cell: (agent) => limitedCell(limits?.[agent] ?? {}, counted(agent)),
    };
  });
}

function groupKey({ name, of, items }: StatedRule): string {
  return JSON.stringify([name, of, items]);
}

/** A rule for each. */
function namedGroups({ written: { layout }, pattern }: Scene): StatedRule[] {
  // The limits that a roster adds for one week, or for a request, name no group.
  const isAdded = ({ week, turns, name }: StatedRule): boolean =>
    week !== undefined ||
    (pattern !== undefined && !turns && !pattern.rules.some((rule) => rule.name === name));
  const named = layout.rules.filter(
    (rule) =>
      rule.origin === "table" &&
      rule.per === "agent" &&
      rule.name &&
      isLinear(rule) &&
      !rule.together &&
      !isOnAll(rule, layout),
  );
  const distinct = new Map(named.filter((rule) => !isAdded(rule)).map((rule) => [groupKey(rule), rule]));
  return distinct.size > MOST_GROUPS ? [] : [...distinct.values()];
}

/** `1 (max 2)`. */
function limitedCell(range: Limits, count: Fraction): string {
  return shortFigure(count) + (rangeCell(range) && ` (${limitsCell(range, count)})`);
}

function hours({ written }: Scene): Columns {
  const { layout } = written;
  if (!layout.hours) return [];
  const limits = limitsOf(layout, (rule) => rule.of === "hours" && isOnAll(rule, layout));
  return [
    { title: "Hours", cell: (agent) => shortFigure(hoursOf(written, agent)) },
    limits !== undefined && {
      title: "Hour limits",
      cell: (agent) => limitsCell(limits[agent], hoursOf(written, agent)),
    },
  ];
}

function limitsCell(range: Limits, count: Fraction): string {
  return rangeCell(range) + (isWithin(range, count) ? "" : " ✗");
}

function value({ layout, holdings, words, has }: Scene): Columns {
  const cell = (agent: number): string => {
    const amount = bundleAmount(layout, holdings, agent);
    return has("money") ? moneyText(exact(amount as string), layout) : valueCell(amount);
  };
  return [{ title: has("lexicographic") ? "Top tier" : capitalised(words.value), cell }];
}

function valueCell(value: Amount): string {
  if (typeof value === "string") return figure(value);
  const tier = value.findIndex((count) => count > 0);
  return tier < 0 ? "none" : `${tier + 1} of ${value.length}`;
}

function payments(scene: Scene): Columns {
  const { layout, terms } = scene;
  const paid = paymentsOf(scene);
  if (!paid) return [];
  if (terms.rent !== undefined)
    return [{ title: "Rent", cell: (agent) => moneyText(paid[agent].neg(), layout) }];
  return [{ title: "Payment", cell: (agent) => signedMoneyText(paid[agent], layout) }];
}

function budgets({ layout }: Scene): Columns {
  const { budgets } = layout;
  const cell = (agent: number): string => (budgets?.[agent] ? moneyText(budgets[agent], layout) : "");
  return [budgets !== undefined && { title: "Budget", cell }];
}

function words(scene: Scene): Columns {
  const rated = ratedWords(scene);
  const cell = (agent: number): string => wordCountsText(rated?.(agent) ?? []);
  return [rated !== undefined && { title: "Rated", cell, worded: true }];
}
