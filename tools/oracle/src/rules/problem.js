import { countsOf, overOneDenominator } from "../model.js";
import {
  evenBounds,
  isCrewRange,
  keptBounds,
  linkedCells,
  partBounds,
  statedBounds,
  total,
  withinBounds,
} from "./bounds.js";
import { calendarOf } from "./days.js";
import { isPattern, patternsOf } from "./patterns.js";
import { spanOf } from "./times.js";

const known = new WeakMap();

/**
 * A plain table as signed whole costs over one `denominator` (null where forbidden, or where the item alone
 * breaks a maximum), the `least` and `most` places of each item, and a list of bounds. No item is left out.
 * Of its `wishes`, those that the table lists as `granted` count as rules.
 */
export function problemOf(table) {
  if (!known.has(table)) known.set(table, workOut(table));
  return known.get(table);
}

function workOut(table) {
  if (table.lexicographic) throw new Error("Exhaustive search under rules needs numbers, not a ranking.");
  const agents = table.agents ?? table.values.map((_, i) => `agent ${i + 1}`);
  const items = table.items ?? table.values[0].map((_, c) => `item ${c + 1}`);
  const { cells, denominator } = overOneDenominator(table.values.flat());
  const sign = (table.kind ?? "chores") === "chores" ? 1n : -1n;
  const written = agents.map((_, i) =>
    cells.slice(i * items.length, (i + 1) * items.length).map((cell) => cell && cell * sign),
  );
  const quantities = items.map((_, c) => Number(table.quantities?.[c] ?? 1));
  const spans = items.map((_, c) => spanOf(table.times?.[c]));
  const hours = overOneDenominator(
    spans.map((span, c) => table.hours?.[c] ?? (span ? `${span.end - span.start}/60` : 0)),
  );
  const crews = items.map((item, c) => crewOf(table, item, c, agents.length));
  const base = {
    agents,
    items,
    denominator,
    quantities,
    spans,
    written,
    hours: hours.cells.map(Number),
    perHour: hours.denominator,
    weights: overOneDenominator(table.weights ?? agents.map(() => 1)).cells,
    least: crews.map(({ min }, c) => min * quantities[c]),
    most: crews.map(({ max }, c) => max * quantities[c]),
    calendar: calendarOf(table, { spans, quantities }),
    history: (table.history ?? []).map((entry) => ({
      held: countsOf({ agents, items }, entry.assignments),
      there: agents.map((name) => entry.agents?.includes(name) ?? true),
    })),
  };
  const asked = statedBounds(table, base);
  const stated = asked.filter(({ wish }) => !wish);
  const open = {
    ...base,
    costs: permitted(
      written,
      stated.filter(({ origin }) => origin === "table"),
    ),
  };
  const allBounds = [
    ...asked,
    ...partBounds(table, open, stated),
    ...(table.even ? evenBounds(open, stated) : []),
    ...(table.within === undefined ? [] : withinBounds(open, stated, table.within)),
    ...keptBounds(countsOf(base, table.kept ?? [])),
  ];
  const all = [allBounds, linkedCells(table, base), patternsOf(table, base)];
  const [bounds, links, patterns] = all.map((list) =>
    list.filter(({ wish }) => !wish || table.granted?.includes(wish)),
  );
  const [wishedBounds, wishedLinks, wishedPatterns] = all.map((list) => list.filter(({ wish }) => wish));
  const room = ({ cells, ofItem }) =>
    Math.min(
      ofItem ? (base.most[cells[0]?.[1]] ?? 0) : Infinity,
      total(cells.map(([i, c, amount]) => (written[i][c] === null ? 0 : amount * quantities[c]))),
    );
  const canBind = (bound) => bound.min > 0 || bound.max < room(bound);
  const ruled =
    links.length > 0 ||
    (table.rules ?? []).some((rule) => rule.wish || isPattern(rule)) ||
    bounds.some(canBind) ||
    base.least.some((least, c) => least !== base.most[c] || least < quantities[c]);
  const hasPast =
    table.done?.some((count) => Number(count) > 0) ||
    table.history?.some(({ assignments }) => assignments.length > 0);
  const hasMoney = table.payments || (table.cash ?? table.rent) !== undefined;
  return {
    ...base,
    costs: permitted(written, bounds.filter(canBind)),
    bounds,
    links,
    patterns,
    wishes: { bounds: wishedBounds, links: wishedLinks, patterns: wishedPatterns },
    ruled,
    hasTerms: Boolean(ruled || hasPast || hasMoney || table.kind === "mixed"),
    done: overOneDenominator(table.done ?? agents.map(() => 0)),
  };
}

function crewOf(table, item, c, everyone) {
  const ranges = (table.rules ?? []).filter(
    (rule) => isCrewRange(rule) && (rule.items?.includes(item) ?? true),
  );
  const crew = Number(table.crews?.[c] ?? 1);
  if (ranges.length === 0) return { min: crew, max: crew };
  const min = Math.max(...ranges.map((rule) => (rule.orNone ? 0 : Number(rule.min ?? 0))));
  return {
    min,
    max: Math.min(Math.max(min, everyone), ...ranges.map((rule) => Number(rule.max ?? Infinity))),
  };
}

function permitted(written, bounds) {
  const costs = written.map((row) => [...row]);
  for (const { cells, max } of bounds.filter(({ ofItem }) => !ofItem)) {
    for (const [i, c, amount] of cells) if (amount > max) costs[i][c] = null;
  }
  return costs;
}
