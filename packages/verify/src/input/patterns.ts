import type { BrokenRule } from "@evenhand/core";
import { sum } from "@evenhand/core/internal";
import type { Constraint } from "./constraints.js";
import { daysOf } from "./days.js";
import { isForbidden } from "./ratings.js";
import type { CheckedRule, Statement } from "./table.js";
import { indices } from "./untrusted.js";

/** How many copies of an item an agent holds. */
export type Held = (agent: number, item: number) => number;

/** `unit` tells apart the wishes that one rule is for one owner. */
export type Breach = Omit<BrokenRule, "rule" | "agent" | "item"> & { unit?: number };

/** A rule that is no plain count, for one owner. */
export interface Scope {
  readonly table: Statement;
  readonly stated: CheckedRule;
  readonly rule: number;
  readonly owner: number;
  /** The agents, and the items with a copy, whose cells it counts. */
  readonly agents: readonly number[];
  readonly items: readonly number[];
}

/** The checker's reading of such a rule. */
export interface PatternCheck {
  applies(rule: CheckedRule): boolean;
  /** The plain test, which alone decides whether it is kept. */
  breaches(scope: Scope, held: Held): Breach[];
  /** What evidence may cite. Every allocation that passes the test keeps these rows, for some values of their helpers. */
  write(rows: RowList): void;
}

export interface Pattern extends Scope {
  readonly check: PatternCheck;
  /** The units in which it is a wish that is not met. */
  readonly waived?: ReadonlySet<number>;
}

/** A column is the cell `agent × m + item`, or a helper: a whole number from 0 to `most` that costs nothing. */
export type Column = number | { readonly most: number };

/** Σ factor × column. */
export type Form = readonly (readonly [Column, factor: number])[];

/** One form less so many times another. */
export function less(form: Form, other: Form, times = 1): Form {
  return [...form, ...other.map(([column, factor]) => [column, -times * factor] as const)];
}

/** `min ≤ Σ factor × column ≤ max`. One with no `unit` only ties a helper to its cells. */
export interface PatternRow {
  readonly terms: Form;
  readonly min: number;
  readonly max: number;
  readonly ofHours?: boolean;
  readonly unit?: number;
}

export function patternsOf(table: Statement, checks: readonly PatternCheck[]): Pattern[] {
  return table.own.flatMap((stated, rule) => {
    const check = checks.find(({ applies }) => applies(stated));
    if (!check) return [];
    const [agents, named] = (["agents", "items"] as const).map((side) =>
      indices(stated[side] ?? table[side], table[side]).sort((a, b) => a - b),
    );
    const items = named.filter((item) => table.quantities[item] > 0);
    const all = { table, stated, rule, check, agents, items, owner: 0 };
    if (stated.per === "all") return all;
    if (stated.per === "item") return items.map((owner) => ({ ...all, owner, items: [owner] }));
    return agents.map((owner) => ({ ...all, owner, agents: [owner] }));
  });
}

/** The ways in which an allocation breaks a pattern, as far as that is a rule. */
export function breachesOf(pattern: Pattern, held: Held): Breach[] {
  return pattern.check.breaches(pattern, held).filter(({ unit = 0 }) => !pattern.waived?.has(unit));
}

/** The rows of a pattern, in the order by which evidence names them. */
export class RowList {
  readonly rows: PatternRow[] = [];

  /** @param limits the owner's, if it is an agent. */
  constructor(
    readonly scope: Scope,
    private readonly limits: readonly Constraint[],
  ) {}

  add(terms: Form, min: number, max: number, more: Partial<PatternRow> = { unit: 0 }): void {
    this.rows.push({ terms, min, max, ...more });
  }

  /** The sum of the permitted cells of some items. */
  cells(items = this.scope.items): [cell: number, factor: number][] {
    const { table, agents } = this.scope;
    return agents.flatMap((agent) =>
      items
        .filter((item) => !isForbidden(table, agent, item))
        .map((item): [number, 1] => [agent * table.m + item, 1]),
    );
  }

  /** A helper that is at least each part over its size, and at most their sum. */
  helper(most: number, parts: readonly Form[], sizes: readonly number[] = []): Form {
    const helper: Form = [[{ most }, 1]];
    for (const [k, part] of parts.entries()) this.add(less(part, helper, sizes[k]), -Infinity, 0, {});
    this.add(less(helper, parts.flat()), -Infinity, 0, {});
    return helper;
  }

  /** 1 if any of some items is held. Where no more than one copy can be, that is the sum of their cells. */
  any(items = this.scope.items): Form {
    const { table, stated, owner } = this.scope;
    const cells = this.cells(items);
    const [parts, sizes] = [
      cells.map((cell) => [cell]),
      cells.map(([cell]) => table.quantities[cell % table.m]),
    ];
    const allowsOne = ({ members, max = 2n, ofHours, link, wish }: Constraint): boolean =>
      max <= 1n &&
      !(ofHours || link || wish) &&
      items.every((item) => members?.has(item) !== false || isForbidden(table, owner, item));
    const isOne = sum(sizes) <= 1 || (stated.per === "agent" && this.limits.some(allowsOne));
    return isOne ? cells : this.helper(1, parts, sizes);
  }

  /** 1 if she works one of the rule's items on a day. */
  on(day: number): Form {
    const { table, items } = this.scope;
    return this.any(items.filter((item) => daysOf(table).ofItem[item].includes(day)));
  }
}
