import { sum } from "@evenhand/core/internal";
import { wholeBounds } from "../input/constraints.js";
import { type Breach, type Form, type Held, less, type RowList, type Scope } from "../input/patterns.js";
import type { TermCheck } from "../input/term.js";

/** The count is 0, or within the bounds. An item's is what some number of its copies with a full crew come to. */
export const orNone: TermCheck = {
  names: [],
  pattern: {
    applies: (rule) => rule.orNone === true,
    breaches(scope, held) {
      const [[min, max], count, copies] = [boundsOf(scope), countOf(scope, held), copiesOf(scope)];
      // The maximum of one agent or item is a plain count.
      if (count === 0 || (count >= min && scope.stated.per !== "all" && copies === 1)) return [];
      const mostOfOne = copies > 1 ? Math.max(...scope.agents.map((agent) => held(agent, scope.owner))) : 1;
      const running = Math.min(copies, Math.max(mostOfOne, Math.ceil(count / max)));
      return outside(scope, count, running * min, copies > 1 ? Infinity : max);
    },
    write(rows) {
      const { scope } = rows;
      const [[min, max], copies] = [boundsOf(scope), copiesOf(scope)];
      const cells = rows.cells().map((cell) => [cell]);
      const runs =
        copies > 1
          ? rows.helper(copies, cells)
          : rows.any(scope.items.filter((item) => sizeOf(scope, item) > 0));
      add(rows, less(formOf(rows), runs, min), 0, Infinity);
      if (max < Infinity) add(rows, less(formOf(rows), runs, max), -Infinity, 0);
    },
  },
};

/** One count over all the rule's agents and items. */
export const total: TermCheck = {
  names: [],
  pattern: {
    applies: ({ per }) => per === "all",
    breaches: (scope, held) => outside(scope, countOf(scope, held), ...boundsOf(scope)),
    write: (rows) => add(rows, formOf(rows), ...boundsOf(rows.scope)),
  },
};

function boundsOf({ table, stated }: Scope): [min: number, max: number] {
  const { min, max = Infinity } = wholeBounds(table, stated);
  return [Number(min), Number(max)];
}

function copiesOf({ table, stated, owner }: Scope): number {
  return stated.per === "item" ? table.quantities[owner] : 1;
}

function sizeOf({ table, stated }: Scope, item: number): number {
  return stated.of === "hours" ? Number(table.hours?.[item]) : 1;
}

function countOf(scope: Scope, held: Held): number {
  return sum(
    scope.agents.flatMap((agent) => scope.items.map((item) => held(agent, item) * sizeOf(scope, item))),
  );
}

function formOf(rows: RowList): Form {
  return rows.cells().map(([cell]) => [cell, sizeOf(rows.scope, cell % rows.scope.table.m)]);
}

function add(rows: RowList, form: Form, min: number, max: number): void {
  rows.add(form, min, max, { unit: 0, ofHours: rows.scope.stated.of === "hours" });
}

function outside({ table, stated }: Scope, count: number, min: number, max: number): Breach[] {
  const side = count < min ? "min" : count > max && "max";
  const text = stated.of === "hours" ? table.hourUnit.mul(count).toFraction() : String(count);
  return side ? [{ count: text, [side]: stated[side] }] : [];
}
