import type { BrokenRule } from "@evenhand/core";
import { sum } from "@evenhand/core/internal";
import type { Constraint } from "./constraints.js";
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

/** Σ factor × column, plus a constant. */
export interface Form {
  readonly terms: readonly (readonly [Column, number])[];
  readonly constant?: number;
}

/** `min ≤ Σ factor × column ≤ max`. One with no `unit` only ties a helper to its cells. */
export interface PatternRow extends Pick<Form, "terms"> {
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

  add(
    parts: readonly (readonly [number, Form])[],
    min: number,
    max: number,
    more: Partial<PatternRow> = { unit: 0 },
  ): void {
    const constant = sum(parts.map(([times, form]) => times * (form.constant ?? 0)));
    const terms = parts.flatMap(([times, form]) =>
      form.terms.map(([column, factor]) => [column, times * factor] as const),
    );
    this.rows.push({ terms, min: min - constant, max: max - constant, ...more });
  }

  /** Each permitted cell of some items, with the copies that it can hold. */
  cells(items = this.scope.items): [Form, most: number][] {
    const { table, agents } = this.scope;
    return agents.flatMap((agent) =>
      items
        .filter((item) => !isForbidden(table, agent, item))
        .map((item): [Form, number] => [{ terms: [[agent * table.m + item, 1]] }, table.quantities[item]]),
    );
  }

  /** A helper that is at least each part over its size, and at most their sum. */
  helper(most: number, parts: readonly (readonly [Form, size: number])[]): Form {
    const helper: Form = { terms: [[{ most }, 1]] };
    for (const [part, size] of parts)
      this.add(
        [
          [1, part],
          [-size, helper],
        ],
        -Infinity,
        0,
        {},
      );
    this.add([[1, helper], ...parts.map(([part]) => [-1, part] as const)], -Infinity, 0, {});
    return helper;
  }

  /** 1 if any of some items is held. Where no more than one copy can be, that is the sum of their cells. */
  any(items = this.scope.items): Form {
    const { table, stated, owner } = this.scope;
    const cells = this.cells(items);
    const allowsOne = ({ rule, members, max, ofHours, link }: Constraint): boolean =>
      max !== undefined &&
      max <= 1n &&
      !(ofHours || link || table.own[rule]?.wish) &&
      items.every((item) => members?.has(item) !== false || isForbidden(table, owner, item));
    const isOne =
      sum(cells.map(([, most]) => most)) <= 1 || (stated.per === "agent" && this.limits.some(allowsOne));
    return isOne ? { terms: cells.flatMap(([{ terms }]) => terms) } : this.helper(1, cells);
  }
}
