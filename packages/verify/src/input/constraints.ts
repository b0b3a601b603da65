import { daysOf, weekendsIn, weekOf } from "./days.js";
import { type Quotient, whole } from "./quotient.js";
import { isForbidden } from "./ratings.js";
import type { CheckedRule, Statement } from "./table.js";
import { indices, readNumber } from "./untrusted.js";

/** One rule for one owner: an agent, whose copies of the `members` it counts, or an item, whose holders among them. */
export interface Constraint {
  readonly rule: number;
  readonly per: "agent" | "item";
  readonly owner: number;
  /** Left out for all. */
  readonly members?: ReadonlySet<number>;
  readonly ofHours: boolean;
  /** In copies, or in the greatest unit of which every item's hours are a multiple. */
  readonly min: bigint;
  readonly max?: bigint;
  /** Of a rule `together`: it counts the copies of the member `plus`, less those of `minus`. */
  readonly link?: { plus: number; minus: number };
  /** Tells apart those of one rule and owner: by link, or by day or week. The latter begins on `day`. */
  readonly place?: number;
  readonly day?: number;
  /** It follows from a pattern, and says which items alone would break that. */
  readonly isImplied?: boolean;
  readonly wish?: true;
}

/** Spells out the plain counts for each owner. Completeness judges a crew range, and its own term any other rule. */
export function constraintsOf(table: Statement, rules: readonly CheckedRule[]): Constraint[] {
  return rules.flatMap((stated, rule) => {
    const { per, of, each, wish } = stated;
    const agents = stated.agents && indices(stated.agents, table.agents);
    const items = stated.items && indices(stated.items, table.items);
    if (per === "all" || (per === "item" && !agents && !wish)) return [];
    const [owners, listed] =
      per === "agent" ? [agents ?? table.agents.keys(), items] : [items ?? table.items.keys(), agents];
    if (stated.together) return linksOf(rule, per, [...owners], listed ?? []);
    const isPlain = of === "copies" || of === "hours";
    const members =
      listed && listed.length < (per === "agent" ? table.m : table.n) ? new Set(listed) : undefined;
    const counts = each
      ? periodsOf(table, stated, listed)
      : isPlain
        ? [{ members }]
        : tooLong(table, stated, listed);
    const { min, max } = isPlain ? wholeBounds(table, stated) : { min: 0n, max: 0n };
    return [...owners].flatMap((owner) =>
      counts.map((count): Constraint => {
        const copies = BigInt(per === "item" ? table.quantities[owner] : 1);
        // A day or week with nothing that she can take has no minimum.
        const isExempt =
          stated.orNone ||
          (each && [...(count.members ?? [])].every((item) => isForbidden(table, owner, item)));
        return {
          ...{ rule, per, owner, wish, ofHours: of === "hours" },
          min: isExempt ? 0n : copies * min,
          max: max && copies * max,
          ...count,
        };
      }),
    );
  });
}

/** A count is whole, so a least is rounded up and a most down. */
export function wholeBounds(table: Statement, stated: CheckedRule): Pick<Constraint, "min" | "max"> {
  const unit = unitOf(table, { ofHours: stated.of === "hours" });
  const [min, max] = [stated.min, stated.max].map((bound) =>
    bound === undefined ? undefined : readNumber(bound, "A bound"),
  );
  return {
    min: min ? (min.n * unit.d + min.d * unit.n - 1n) / (min.d * unit.n) : 0n,
    max: max && (max.n * unit.d) / (max.d * unit.n),
  };
}

type Count = Pick<Constraint, "members" | "place" | "day" | "isImplied">;

/** An item counts on each day that it works. Its hours, and its week, go by its start. */
function periodsOf(table: Statement, { each, of }: CheckedRule, items = [...table.items.keys()]): Count[] {
  const days = daysOf(table);
  const periods = new Map<number, Set<number>>();
  for (const item of items.filter((k) => table.quantities[k] > 0)) {
    for (const day of each === "day" && of === "copies" ? days.ofItem[item] : days.ofItem[item].slice(0, 1)) {
      const place = each === "day" ? day : weekOf(days, day);
      periods.set(place, (periods.get(place) ?? new Set<number>()).add(item));
    }
  }
  return [...periods]
    .sort(([a], [b]) => a - b)
    .map(([place, members]) => ({ members, place, day: each === "day" ? place : days.monday + 7 * place }));
}

/** The items that by themselves work more days running, or more weekends, than a rule allows. */
function tooLong(table: Statement, { of, max }: CheckedRule, items = [...table.items.keys()]): Count[] {
  if (max === undefined || (of !== "running" && of !== "weekends")) return [];
  const days = daysOf(table);
  const sizeOf = (worked: readonly number[]): number =>
    of === "running" ? worked.length : weekendsIn(days, worked).size;
  const members = items.filter(
    (item) => table.quantities[item] > 0 && sizeOf(days.ofItem[item]) > Number(max),
  );
  return members.length > 0 ? [{ members: new Set(members), isImplied: true }] : [];
}

/** Each member after the first has as many copies as the first. */
function linksOf(rule: number, per: Constraint["per"], owners: number[], listed: number[]): Constraint[] {
  const row = { rule, per, members: new Set(listed), ofHours: false, min: 0n, max: 0n };
  const links = listed.slice(1).map((plus, place) => ({ place, link: { plus, minus: listed[0] } }));
  return owners.flatMap((owner) => links.map((link) => ({ ...row, owner, ...link })));
}

/** What a count of 1 stands for, as the table writes it. */
export function unitOf(table: Statement, { ofHours }: Pick<Constraint, "ofHours">): Quotient {
  return ofHours ? table.hourUnit : whole(1);
}

export function sizeIn(table: Statement, { ofHours }: Constraint, item: number): bigint {
  return ofHours ? (table.hours?.[item] ?? 0n) : 1n;
}

/** What one copy of an item, held by an agent, adds to a limit's count. */
export function addedTo(table: Statement, limit: Constraint, agent: number, item: number): bigint {
  const [owner, member] = limit.per === "agent" ? [agent, item] : [item, agent];
  if (owner !== limit.owner || limit.members?.has(member) === false) return 0n;
  const { link } = limit;
  return link ? BigInt(member === link.plus) - BigInt(member === link.minus) : sizeIn(table, limit, item);
}

/** Whether some allocation of permitted cells would break it. */
export function canBind(table: Statement, constraint: Constraint): boolean {
  const { per, owner, members, min, max } = constraint;
  if (min > 0n || max === undefined) return min > 0n;
  if (per === "item" && table.mostPlaces[owner] <= max) return false;
  if (constraint.link) return true;
  let reach = 0n;
  for (const member of members ?? (per === "agent" ? table.items : table.agents).keys()) {
    const [agent, item] = per === "agent" ? [owner, member] : [member, owner];
    if (!isForbidden(table, agent, item))
      reach += BigInt(table.quantities[item]) * sizeIn(table, constraint, item);
    if (reach > max) return true;
  }
  return false;
}

/** The items of which one copy alone would break an agent's maximum. */
export function barredBy(table: Statement, constraint: Constraint): number[] {
  const { per, members, ofHours, max, link } = constraint;
  if (per === "item" || link || max === undefined || (max > 0n && !ofHours)) return [];
  return [...(members ?? table.items.keys())].filter((item) => sizeIn(table, constraint, item) > max);
}
