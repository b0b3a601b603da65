import type { Amount, StatedRule } from "@evenhand/core";
import {
  bundleAmount,
  CANNOT,
  capitalised,
  type Fraction,
  fraction,
  grouped,
  isLinear,
} from "@evenhand/core/internal";
import { signedMoneyText } from "./money.js";
import { exact, figure, moneyText, shortFigure } from "./numbers.js";
import { ratedWords, wordCountsText } from "./rated-words.js";
import { isOnAll, isWithin, type Limits, limitsOf, rangeCell } from "./rules/limits.js";
import { copiesHeld, type Scene, shareText, weightText } from "./scene.js";
import { paymentsOf } from "./settlement.js";
import { countOf, doneBefore, hoursOf } from "./totals.js";

/** A column of the listing by person. */
export interface Column {
  title: string;
  cell: (agent: number) => string;
  worded?: boolean;
}

/** More named groups than this would not fit beside each other. */
const MOST_GROUPS = 3;

/** The figures that this table calls for. A plain one has only each person's own total. */
export function columnsOf(scene: Scene): Column[] {
  return [standing, past, counts, groups, hours, value, payments, budgets, words].flatMap((columns) =>
    columns(scene).filter((column) => column !== false),
  );
}

type Columns = (Column | false)[];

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

/** For each named group, a person's count in it with their limits: `1 (max 2)`. */
function groups({ written }: Scene): Columns {
  const { layout } = written;
  const keyOf = ({ name, of, items }: StatedRule): string => JSON.stringify([name, of, items]);
  const named = layout.rules.filter(
    (rule) =>
      rule.origin === "table" &&
      rule.per === "agent" &&
      rule.name &&
      isLinear(rule) &&
      !rule.together &&
      !isOnAll(rule, layout),
  );
  const distinct = new Map(named.map((rule) => [keyOf(rule), rule]));
  if (distinct.size > MOST_GROUPS) return [];
  return [...distinct].map(([key, group]) => {
    const limits = limitsOf(layout, (rule) => rule.name === group.name && keyOf(rule) === key) as Limits[];
    const counted = countOf(written, group);
    const cell = (agent: number): string => {
      const [count, range] = [counted(agent), limits[agent]];
      return shortFigure(count) + (rangeCell(range) && ` (${limitsCell(range, count)})`);
    };
    return { title: `${capitalised(group.name as string)}${group.of === "hours" ? " hours" : ""}`, cell };
  });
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
