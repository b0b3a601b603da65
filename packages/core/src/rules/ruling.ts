import { hasDays, isAboutDays } from "../model/days.js";
import type { Grid } from "../model/grid.js";
import type { Timing } from "../model/timing.js";
import { refuse } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { cited } from "../support/message.js";
import { indicesOf } from "../support/names.js";
import { grouped } from "../support/text.js";
import { type StatedRule, TERMS, type Terms } from "../terms/index.js";
import { patternOf } from "../terms/lookup.js";
import type { Past } from "../terms/past.js";
import { boundsOf, byOwner, type PlacedGrid } from "./bounds.js";
import { areNested, nest } from "./nesting.js";
import { type Draft, type Patterns, RowWriter } from "./patterns.js";
import { type Bound, isCrewRange, ruleLabel } from "./rule.js";
import { statedRules } from "./stated.js";

/** All that a table's terms ask of an allocation. */
export interface Ruling extends Patterns {
  /** The table's own rules at their own indices, then those that follow from its other terms. */
  readonly rules: readonly StatedRule[];
  /** Each rule for each agent or item for which it can bind. */
  readonly bounds: readonly Bound[];
  readonly boundsOfAgent: readonly (readonly Bound[])[];
  readonly boundsOfItem: readonly (readonly Bound[])[];
  /** Whether each owner's bounds on copies are nested or disjoint. */
  readonly isNested: boolean;
  /** By item: its least crew, and its quantity times its least and its greatest crew. */
  readonly crews: Int32Array;
  readonly leastPlaces: Float64Array;
  readonly mostPlaces: Float64Array;
}

/** @param isWaived settles the wishes: it picks those that go unmet, and the others are rules. */
export function rulingOf(
  terms: Terms,
  table: Grid & Timing & { past?: Past },
  isWaived?: (wish: string) => boolean,
): Ruling {
  const stated = statedRules(terms.rules ?? [], table);
  const places = placesOf(stated, table);
  const grid = { ...table, ...places };
  requireOneGap(stated, grid);
  const derived = TERMS.flatMap(({ name, origin = name, rules }) =>
    (rules?.(terms, grid, stated) ?? []).map((rule) => ({ origin, ...rule }) as StatedRule),
  );
  const rules = [...stated, ...derived];
  const all = boundsOf(rules, grid);
  const draft: Draft = { grid, boundsOfAgent: byOwner(all, "agent", table.n), patterns: [], helpers: [] };
  stated.forEach((rule, index) => {
    const pattern = isAboutDays(rule) && !hasDays(grid) ? undefined : patternOf(rule);
    for (const owner of pattern ? ownersOf(rule, grid) : [])
      pattern?.write(new RowWriter(draft, rule, index, owner));
  });
  const settled = <Row extends { wish?: string }>(rows: Row[]): Row[] =>
    isWaived ? rows.flatMap(({ wish, ...row }) => (wish && isWaived(wish) ? [] : (row as Row))) : rows;
  const bounds = isWaived ? settled(all).map((bound, index) => ({ ...bound, index })) : all;
  const boundsOfAgent = byOwner(bounds, "agent", table.n);
  const boundsOfItem = byOwner(bounds, "item", table.m);
  if (bounds.length > 0) requireSeparateTeams(boundsOfItem, grid);
  const isNested = bounds.length === 0 || (boundsOfAgent.every(areNested) && boundsOfItem.every(areNested));
  // Nothing is left of a wish that is given up, so that no evidence names it.
  const rows = settled(draft.patterns);
  const asking = new Set(rows.flatMap(({ rule, owner, isTie }) => (isTie ? [] : `${rule} ${owner}`)));
  const patterns = rows.filter(({ rule, owner }) => !rules[rule].wish || asking.has(`${rule} ${owner}`));
  return {
    rules,
    bounds,
    boundsOfAgent,
    boundsOfItem,
    isNested,
    patterns,
    helpers: draft.helpers,
    ...places,
  };
}

function ownersOf({ per, agents, items }: StatedRule, grid: Grid): Iterable<number> {
  if (per === "all") return [0];
  const [names, all] = per === "agent" ? [agents, grid.agents] : [items, grid.items];
  return indicesOf(names, all) ?? all.keys();
}

/** Crew ranges replace the crew. Several on one item hold together. */
function placesOf(
  rules: readonly StatedRule[],
  grid: Grid,
): Pick<Ruling, "crews" | "leastPlaces" | "mostPlaces"> {
  const { n, m, items, quantities } = grid;
  const [least, most] = [grid.crews.slice(), grid.crews.slice()];
  const ranges = new Map<number, [least: number, most: number]>();
  rules.forEach((rule, index) => {
    if (!isCrewRange(rule)) return;
    if (Number(rule.min) > LIMITS.items)
      throw refuse.limit`${ruleLabel(rule, index)} is past the limit of ${grouped(LIMITS.items)} in a crew. Lower it.`;
    for (const item of indicesOf(rule.items, items) ?? items.keys()) {
      const [from, to] = ranges.get(item) ?? [0, Infinity];
      const [min, max] = [
        Math.max(from, rule.orNone ? 0 : Number(rule.min ?? 0)),
        Math.min(to, Number(rule.max ?? Infinity)),
      ];
      if (min > max) {
        throw refuse.badValue`${ruleLabel(rule, index)} and an earlier one give ${cited("item", items[item], "crew")} a crew of at least ${min} and at most ${max}. Give it one range.`;
      }
      ranges.set(item, [min, max]);
      [least[item], most[item]] = [min, Math.max(min, Math.min(max, n))];
    }
  });
  const places = (crews: Int32Array): Float64Array =>
    new Float64Array(m).map((_, k) => crews[k] * quantities[k]);
  const leastPlaces = places(least);
  return { crews: least, leastPlaces, mostPlaces: ranges.size > 0 ? places(most) : leastPlaces };
}

/** Where some copies may have nobody, nothing tells which of them another rule would speak of. */
function requireOneGap(rules: readonly StatedRule[], grid: PlacedGrid): void {
  const { items, quantities } = grid;
  const ofItems = rules.filter(({ per }) => per === "item");
  for (const gap of ofItems.filter(({ orNone }) => orNone)) {
    for (const item of [...ownersOf(gap, grid)].filter((each) => quantities[each] > 1)) {
      const own = ofItems.filter((rule) => rule.items?.includes(items[item]) ?? true);
      if (own.length > 1 || !isCrewRange(gap))
        throw refuse.notDefined`${cited("item", items[item], "quantity")} has ${quantities[item]} copies, so "none or a range" can only be its crew, with no other rule on who holds it. List each copy as an item of its own.`;
    }
  }
}

/** Counts over all copies can be dealt out to single copies only if no two teams cross. */
function requireSeparateTeams(
  boundsOfItem: readonly (readonly Bound[])[],
  { items, quantities }: PlacedGrid,
): void {
  boundsOfItem.forEach((teams, item) => {
    if (quantities[item] <= 1 || teams.length < 2 || nest(teams).bounds.length === teams.length) return;
    throw refuse.notDefined`${cited("item", items[item], "quantity")} has ${quantities[item]} copies, and limits on teams that overlap. List each copy as an item of its own, or put each person in one team.`;
  });
}
