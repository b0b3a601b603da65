import { ALONE, daysOf, hasDays } from "../model/days.js";
import type { Grid } from "../model/grid.js";
import type { Timing } from "../model/timing.js";
import { CANNOT } from "../rows/row.js";
import { refuse } from "../support/errors.js";
import { exactOf, fraction } from "../support/exact.js";
import { LIMITS } from "../support/limits.js";
import { groupsOf } from "../support/lists.js";
import { cited, say } from "../support/message.js";
import { indexOfNames, indicesOf } from "../support/names.js";
import { grouped } from "../support/text.js";
import {
  type Bound,
  type ExactRule,
  isAroundParts,
  isCrewRange,
  isLinear,
  ruleLabel,
  wishKey,
} from "./rule.js";

/** All of a table that rules are derived from. */
export interface PlacedGrid extends Grid, Timing {
  /** By item: its quantity times its least and its greatest crew. */
  readonly leastPlaces: Float64Array;
  readonly mostPlaces: Float64Array;
}

/** Each plain count for each agent or item for which it can bind. Crew ranges are not among them. */
export function boundsOf(rules: readonly ExactRule[], grid: PlacedGrid): Bound[] {
  const { agents, items, quantities } = grid;
  checkSizeOfRules(rules, grid);
  const bounds: Bound[] = [];
  rules.forEach((stated, rule) => {
    const { per, each, wish } = stated;
    if (stated.together) addLinks(bounds, stated, rule, grid);
    const ofHours = stated.of === "hours";
    const named = { agent: indicesOf(stated.agents, agents), item: indicesOf(stated.items, items) };
    if (ofHours) requireHours(grid, named.item);
    if (per === "all" || stated.together || isCrewRange(stated) || isAroundParts(stated)) return;
    const { min, max } = isLinear(stated) ? wholeBounds(stated, grid, rule) : { min: 0, max: 0 };
    const members = named[per === "agent" ? "item" : "agent"];
    const counts = each || !isLinear(stated) ? countsByDays(stated, members, grid) : [{ members }];
    for (const owner of counts.length > 0 ? (named[per] ?? (per === "agent" ? agents : items).keys()) : []) {
      const times = per === "item" ? quantities[owner] : 1;
      for (const count of times > 0 ? counts : []) {
        const isExempt =
          stated.orNone || (each && count.members?.every((k) => grid.rows[owner].codes[k] === CANNOT));
        const bound = {
          ...{ index: bounds.length, rule, per, owner, ofHours, ...count },
          ...{ min: isExempt ? 0 : min * times, max: max * times },
          ...(wish && { wish: wishKey(stated, grid, owner) }),
        };
        if (bound.min > 0 || canExceed(bound, grid)) checkRuleLimit(bounds.push(bound), "bounds");
      }
    }
  });
  return bounds;
}

/** A rule's bounds in copies or in `hourUnit`s, rounded inward. */
export function wholeBounds(stated: ExactRule, { hourUnit }: Timing, rule = 0): { min: number; max: number } {
  const unit = stated.of === "hours" ? hourUnit : fraction(1n);
  const min = stated.min === undefined ? 0 : Number(exactOf(stated.min).div(unit).ceil().n);
  if (min > (stated.of === "hours" ? Number.MAX_SAFE_INTEGER : LIMITS.items))
    throw refuse.limit`${ruleLabel(stated, rule)} asks for at least ${stated.min}, which is more than any table holds. Lower it.`;
  return { min, max: stated.max === undefined ? Infinity : Number(exactOf(stated.max).div(unit).floor().n) };
}

/**
 * For a rule with `each`, the items of every day or week that has some. An item counts on each day that it works, but
 * its hours, and its week, go by its start. For any other rule about days, the items of which she may have none.
 */
function countsByDays(
  stated: ExactRule,
  members: Int32Array | undefined,
  grid: PlacedGrid,
): Pick<Bound, "members" | "place">[] {
  const alone = ALONE[stated.of];
  if ((!stated.each && !alone) || !hasDays(grid)) return [];
  const days = daysOf(grid);
  const { first, ofItem, weekday } = days;
  const due = [...(members ?? grid.items.keys())].filter((item) => grid.quantities[item] > 0);
  if (!stated.each)
    return [
      { members: Int32Array.from(due.filter((item) => alone(ofItem[item], days) > Number(stated.max))) },
    ];
  const held = due.flatMap((item) =>
    ofItem[item].slice(0, stated.each === "day" && stated.of === "copies" ? undefined : 1).map((day) => ({
      item,
      place: stated.each === "day" ? day - first : Math.floor((day - first + weekday(first)) / 7),
    })),
  );
  return groupsOf(held, ({ place }) => place)
    .map((own) => ({ members: Int32Array.from(own, ({ item }) => item), place: own[0].place }))
    .sort((a, b) => a.place - b.place);
}

/** The bounds that hold each member of a rule `together` to as many copies as its first. */
function addLinks(bounds: Bound[], stated: ExactRule, rule: number, grid: PlacedGrid): void {
  const per = stated.per as Bound["per"];
  const [own, other] = per === "agent" ? (["agents", "items"] as const) : (["items", "agents"] as const);
  const [first, ...rest] = (stated[other] ?? []).map((name) => indexOfNames(grid[other]).get(name) as number);
  const members = Int32Array.of(first, ...rest).sort();
  for (const owner of indicesOf(stated[own], grid[own]) ?? grid[own].keys()) {
    const copies = per === "item" ? grid.quantities[owner] : 1;
    if (copies > 1 && grid.mostPlaces[owner] > copies && rest.length > 0)
      throw refuse.notDefined`${cited("item", grid.items[owner], "quantity")} has ${copies} copies, and people who go together could be split among them. List each copy as an item of its own.`;
    for (const [place, member] of copies > 0 ? rest.entries() : []) {
      const pair = [member, first] as const;
      bounds.push({
        index: bounds.length,
        rule,
        per,
        owner,
        members,
        ofHours: false,
        min: 0,
        max: 0,
        pair,
        place,
        ...(stated.wish && { wish: wishKey(stated, grid, owner) }),
      });
    }
  }
}

/** Refuses to add up hours over an item that has none. */
export function requireHours({ hours, items, quantities }: PlacedGrid, members?: Int32Array): void {
  for (const item of members ?? items.keys()) {
    if (!Number.isNaN(hours?.[item] ?? Number.NaN) || (hours && quantities[item] === 0)) continue;
    throw refuse.badTable`Hours are to be limited, but ${hours ? say`${cited("item", items[item], "hours")} has` : "the items have"} none. Give ${hours ? "it" : "each"} its hours, or a start and an end.`;
  }
}

function canExceed({ per, owner, members, ofHours, max }: Bound, grid: PlacedGrid): boolean {
  const { n, m, rows, quantities, hours, mostPlaces } = grid;
  if (max === Infinity || (per === "item" && mostPlaces[owner] <= max)) return false;
  const size = members?.length ?? (per === "agent" ? m : n);
  let reach = 0;
  for (let k = 0; k < size && reach <= max; k++) {
    const member = members ? members[k] : k;
    const item = per === "agent" ? member : owner;
    if (rows[per === "agent" ? owner : member].codes[item] !== CANNOT && quantities[item] > 0)
      reach += quantities[item] * (ofHours && hours ? hours[item] : 1);
  }
  return reach > max;
}

function checkSizeOfRules(rules: readonly ExactRule[], { n, m }: Grid): void {
  let [owners, names] = [0, 0];
  for (const { per, agents, items, together } of rules) {
    const [own, other] = per === "agent" ? [agents?.length ?? n, items] : [items?.length ?? m, agents];
    owners += own * (together && other ? other.length : 1);
    names += (agents?.length ?? 0) + (items?.length ?? 0);
  }
  checkRuleLimit(rules.length, "rules");
  checkRuleLimit(owners, "bounds");
  checkRuleLimit(names, "ruleNames");
}

const LIMIT_WORDS = {
  rules: "rules",
  bounds: "rules, each counted for every person or item that it holds for",
  ruleNames: "names in all rules together",
};

export function checkRuleLimit(count: number, limit: keyof typeof LIMIT_WORDS): void {
  if (count <= LIMITS[limit]) return;
  throw refuse.limit`The table is past the limit of ${grouped(LIMITS[limit])} ${LIMIT_WORDS[limit]}; overlapping times and kept assignments count. Divide it in parts.`;
}

/** The items of which one copy alone would break an agent's bound. */
export function barredBy(
  { members, ofHours, max, pair, wish }: Bound,
  { items, hours }: Pick<PlacedGrid, "items" | "hours">,
): number[] {
  if (pair || wish || (!ofHours && max >= 1)) return [];
  return [...(members ?? items.keys())].filter((item) => !ofHours || (hours as Float64Array)[item] > max);
}

const NONE: readonly Bound[] = Object.freeze([]);

export function byOwner(bounds: readonly Bound[], per: Bound["per"], owners: number): (readonly Bound[])[] {
  const lists = new Array<readonly Bound[]>(owners).fill(NONE);
  for (const bound of bounds) {
    if (bound.per !== per) continue;
    if (lists[bound.owner] === NONE) lists[bound.owner] = [];
    (lists[bound.owner] as Bound[]).push(bound);
  }
  return lists;
}
