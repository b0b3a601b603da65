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
  readonly link?: { place: number; plus: number; minus: number };
}

/** Spells out rules for each owner. Completeness judges a crew range, and its own term a rule on another measure. */
export function constraintsOf(table: Statement, rules: readonly CheckedRule[]): Constraint[] {
  return rules.flatMap((stated, rule) => {
    const { per, of } = stated;
    const agents = stated.agents && indices(stated.agents, table.agents);
    const items = stated.items && indices(stated.items, table.items);
    if ((per === "item" && !agents) || (of !== "copies" && of !== "hours")) return [];
    const [owners, listed] =
      per === "agent" ? [agents ?? table.agents.keys(), items] : [items ?? table.items.keys(), agents];
    if (stated.together) return linksOf(rule, per, [...owners], listed ?? []);
    const members =
      listed && listed.length < (per === "agent" ? table.m : table.n) ? new Set(listed) : undefined;
    const ofHours = of === "hours";
    const unit = unitOf(table, { ofHours });
    const [min, max] = [stated.min, stated.max].map((bound) =>
      bound === undefined ? undefined : readNumber(bound, "A bound"),
    );
    return Array.from(owners, (owner) => {
      // A count is whole, so a least is rounded up and a most down.
      const copies = BigInt(per === "item" ? table.quantities[owner] : 1);
      return {
        rule,
        per,
        owner,
        members,
        ofHours,
        min: min ? copies * ((min.n * unit.d + min.d * unit.n - 1n) / (min.d * unit.n)) : 0n,
        max: max && copies * ((max.n * unit.d) / (max.d * unit.n)),
      };
    });
  });
}

/** Each member after the first has as many copies as the first. */
function linksOf(rule: number, per: Constraint["per"], owners: number[], listed: number[]): Constraint[] {
  const row = { rule, per, members: new Set(listed), ofHours: false, min: 0n, max: 0n };
  const links = listed.slice(1).map((plus, place) => ({ place, plus, minus: listed[0] }));
  return owners.flatMap((owner) => links.map((link) => ({ ...row, owner, link })));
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
