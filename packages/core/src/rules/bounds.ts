import type { Grid } from "../model/grid.js";
import type { Timing } from "../model/timing.js";
import { CANNOT } from "../rows/row.js";
import { refuse } from "../support/errors.js";
import { exactOf, fraction } from "../support/exact.js";
import { LIMITS } from "../support/limits.js";
import { cited, say } from "../support/message.js";
import { indexOfNames, indicesOf } from "../support/names.js";
import { grouped } from "../support/text.js";
import { type Bound, type ExactRule, isCrewRange, isLinear, ruleLabel } from "./rule.js";

/** All of a table that rules are derived from. */
export interface PlacedGrid extends Grid, Timing {
  /** By item: its quantity times its least and its greatest crew. */
  readonly leastPlaces: Float64Array;
  readonly mostPlaces: Float64Array;
}

/** Each rule for each agent or item for which it can bind. Crew ranges are not among them. */
export function boundsOf(rules: readonly ExactRule[], grid: PlacedGrid): Bound[] {
  const { agents, items, quantities, hourUnit } = grid;
  checkSizeOfRules(rules, grid);
  const bounds: Bound[] = [];
  rules.forEach((stated, rule) => {
    if (stated.together) addLinks(bounds, stated, rule, grid);
    if (stated.together || isCrewRange(stated) || !isLinear(stated)) return;
    const { per } = stated;
    const ofHours = stated.of === "hours";
    const named = { agent: indicesOf(stated.agents, agents), item: indicesOf(stated.items, items) };
    const members = named[per === "agent" ? "item" : "agent"];
    if (ofHours) requireHours(grid, members);
    const unit = ofHours ? hourUnit : fraction(1n);
    const least = stated.min === undefined ? 0 : Number(exactOf(stated.min).div(unit).ceil().n);
    if (least > (ofHours ? Number.MAX_SAFE_INTEGER : LIMITS.items)) {
      throw refuse.limit`${ruleLabel(stated, rule)} asks for at least ${stated.min}, which is more than any table holds. Lower it.`;
    }
    const most = stated.max === undefined ? Infinity : Number(exactOf(stated.max).div(unit).floor().n);
    for (const owner of named[per] ?? (per === "agent" ? agents : items).keys()) {
      const times = per === "item" ? quantities[owner] : 1;
      if (times === 0) continue;
      const bound = {
        index: bounds.length,
        rule,
        per,
        owner,
        members,
        ofHours,
        min: least * times,
        max: most * times,
      };
      if (bound.min > 0 || canExceed(bound, grid)) bounds.push(bound);
    }
  });
  return bounds;
}

/** The bounds that hold each member of a rule `together` to as many copies as its first. */
function addLinks(bounds: Bound[], stated: ExactRule, rule: number, grid: PlacedGrid): void {
  const { per } = stated;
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
  { members, ofHours, max, pair }: Bound,
  { items, hours }: Pick<PlacedGrid, "items" | "hours">,
): number[] {
  if (pair || (!ofHours && max >= 1)) return [];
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
