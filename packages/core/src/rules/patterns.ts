/** Rules that are no plain count, as linear rows. */

import type { Holdings } from "../allocations/holdings.js";
import { type Days, daysOf } from "../model/days.js";
import { CANNOT } from "../rows/row.js";
import { sum } from "../support/lists.js";
import { indicesOf } from "../support/names.js";
import { checkRuleLimit, type PlacedGrid } from "./bounds.js";
import { type Bound, type ExactRule, isCounted, wishKey } from "./rule.js";

/** A column that costs nothing. It is the least number of copies that some cells can fill, or `upper` if that is less. */
export interface Helper {
  readonly cells: readonly number[];
  readonly upper: number;
  /** How many places a copy has. */
  readonly size: number;
}

/** `min ≤ Σ factor × column ≤ max`. Agent i's copies of item k are the column `i × m + k`, and the helpers come after. */
export interface PatternRow extends Pick<Bound, "rule" | "owner" | "ofHours" | "min" | "max" | "wish"> {
  readonly per: ExactRule["per"];
  /** Its number among the rows of its rule and owner, by which evidence names it. */
  readonly place: number;
  readonly columns: readonly number[];
  readonly factors: readonly number[];
  /** It only ties a helper to its cells, so that no allocation breaks it. */
  readonly isTie?: boolean;
}

export interface Patterns {
  readonly patterns: readonly PatternRow[];
  readonly helpers: readonly Helper[];
}

/** Columns, each with its factor. The column {@link ONE} is the number 1. */
export type Form = readonly (readonly [column: number, factor: number])[];
const ONE = -1;

/** The sum of some forms, each times its factor. */
export function combined(...parts: (readonly [factor: number, form: Form])[]): Form {
  return parts.flatMap(([times, form]) => form.map(([column, factor]) => [column, times * factor] as const));
}

/** Past work further back than this continues no run. */
export const DAYS_BACK = 28;

/** What all rules of a table write into. */
export interface Draft {
  grid: PlacedGrid & { past?: { periods: readonly { holdings: Holdings }[] } };
  boundsOfAgent: readonly (readonly Bound[])[];
  patterns: PatternRow[];
  helpers: Helper[];
  days?: Days;
}

/** Writes the rows of one rule for one owner. The checker numbers its own in the same order. */
export class RowWriter {
  readonly grid: Draft["grid"];
  /** The rule's items that have a copy. */
  readonly items: readonly number[];
  private place = 0;

  constructor(
    private readonly draft: Draft,
    readonly rule: ExactRule,
    private readonly index: number,
    readonly owner: number,
  ) {
    this.grid = draft.grid;
    const { items, quantities } = this.grid;
    const named = rule.per === "item" ? [owner] : (indicesOf(rule.items, items) ?? items.keys());
    this.items = [...named].filter((item) => quantities[item] > 0);
  }

  get days(): Days {
    this.draft.days ??= daysOf(this.grid);
    return this.draft.days;
  }

  /** The cells that it counts, among those that may be held. */
  cells(items = this.items): number[] {
    const { agents, rows, m } = this.grid;
    const named =
      this.rule.per === "agent" ? [this.owner] : (indicesOf(this.rule.agents, agents) ?? agents.keys());
    return [...named].flatMap((i) => items.filter((k) => rows[i].codes[k] !== CANNOT).map((k) => i * m + k));
  }

  /** @param unit tells apart the wishes that one rule is for one owner. */
  add(form: Form, min: number, max: number, { unit = 0, isTie = false, ofHours = false } = {}): void {
    const { rule, index, owner, grid, draft } = this;
    const terms = new Map<number, number>();
    for (const [column, factor] of form) terms.set(column, (terms.get(column) ?? 0) + factor);
    const constant = terms.get(ONE) ?? 0;
    const used = [...terms].filter(([column, factor]) => column !== ONE && factor !== 0);
    const row = {
      ...{ rule: index, per: rule.per, owner, place: this.place++, ofHours },
      ...{ columns: used.map(([column]) => column), factors: used.map(([, factor]) => factor) },
      ...{ min: min - constant, max: max - constant },
      ...(isTie ? { isTie } : rule.wish && { wish: wishKey(rule, grid, owner, unit) }),
    };
    if (used.length > 0 || row.min > 0) checkRuleLimit(draft.patterns.push(row), "bounds");
  }

  /** A helper for these cells. It is at least each of `parts` over its most, and 0 where they all are. */
  helper(helper: Helper, parts: readonly (readonly [form: Form, most: number])[]): Form {
    const { n, m } = this.grid;
    const form: Form = [[n * m + this.draft.helpers.push(helper) - 1, 1]];
    for (const [part, most] of parts)
      this.add(combined([1, part], [-most, form]), -Infinity, 0, { isTie: true });
    const all = parts.flatMap(([part]) => part);
    this.add(combined([1, form], [-1, all]), -Infinity, 0, { isTie: true });
    return form;
  }

  /** 1 if any of the items is held, and else 0. It is their sum where a rule lets her hold only one. */
  any(items = this.items): Form {
    const { m, quantities } = this.grid;
    const cells = this.cells(items);
    const allowsOne = (bound: Bound): boolean =>
      bound.max <= 1 &&
      !bound.ofHours &&
      !bound.pair &&
      !bound.wish &&
      cells.every((cell) => isCounted(bound, cell % m));
    const own = this.rule.per === "agent" ? this.draft.boundsOfAgent[this.owner] : [];
    if (sum(cells.map((cell) => quantities[cell % m])) <= 1 || own.some(allowsOne))
      return cells.map((cell) => [cell, 1]);
    return this.helper(
      { cells, upper: 1, size: 1 },
      cells.map((cell) => [[[cell, 1]], quantities[cell % m]]),
    );
  }

  /** Those of the items that work a day. */
  on(day: number, items = this.items): number[] {
    const { ofItem } = this.days;
    return items.filter((item) => ofItem[item].includes(day));
  }

  /** Day by day, whether she works one of the rule's items. It begins with her recent past work, if she has any. */
  timeline(): { begins: number; worked: Form[] } {
    const { first, last, ofItem } = this.days;
    const { grid, owner, rule } = this;
    const done = (grid.past?.periods ?? []).flatMap(({ holdings: { start, item } }) => [
      ...item.subarray(start[owner], start[owner + 1]),
    ]);
    const recent = (items: number[]): number[] =>
      items.flatMap((item) => ofItem[item]).filter((day) => day < first && day >= first - DAYS_BACK);
    const past = recent(done.filter((item) => rule.items?.includes(grid.items[item]) ?? true));
    const known = Math.min(first, ...recent(done));
    // Only her last stretch of work, or of days off, can go on. The day before it shows where it began.
    let begins = first;
    while (begins > known && past.includes(begins - 1) === past.includes(first - 1)) begins--;
    if (begins > known) begins--;
    const worked: Form[] = [];
    for (let day = begins; day <= last; day++)
      worked.push(day >= first ? this.any(this.on(day)) : past.includes(day) ? [[ONE, 1]] : []);
    return { begins, worked };
  }
}

/** What a helper comes to, given the count of each cell. */
export function helperValue({ cells, upper, size }: Helper, countAt: (cell: number) => number): number {
  let [most, all] = [0, 0];
  for (const cell of cells) {
    const count = countAt(cell);
    if (count > most) most = count;
    all += count;
  }
  return Math.min(upper, Math.max(most, Math.ceil(all / size)));
}
