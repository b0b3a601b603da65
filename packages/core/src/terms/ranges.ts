import { wholeBounds } from "../rules/bounds.js";
import { combined, type Form, type RowWriter } from "../rules/patterns.js";
import type { TermDefinition } from "./definition.js";

export interface TotalOption {
  /** How many places are filled over a whole group of items, like `"Dr Lee=0-6"`. */
  total?: string;
}

/** A rule with `orNone`: the count is 0, or within its bounds. For a crew, that holds for each copy. */
export const orNone: TermDefinition = {
  name: "orNone",
  pattern: {
    feature: "gaps",
    applies: (rule) => rule.orNone === true,
    write(rows) {
      const { grid, rule, owner } = rows;
      const { min, max } = wholeBounds(rule, grid);
      const items = rows.items.filter((item) => sizeIn(rows, item) > 0);
      const copies = rule.per === "item" ? grid.quantities[owner] : 1;
      const cells = rows.cells(items);
      const runs =
        copies > 1
          ? rows.helper(
              { cells, upper: copies, size: max || 1 },
              cells.map((cell) => [[[cell, 1]], 1]),
            )
          : rows.any(items);
      const ofHours = rule.of === "hours";
      rows.add(combined([1, countOf(rows)], [-min, runs]), 0, Infinity, { ofHours });
      if (max < Infinity) rows.add(combined([1, countOf(rows)], [-max, runs]), -Infinity, 0, { ofHours });
    },
  },
};

/** A rule `per` all: one count, over all its agents and items. */
export const total: TermDefinition = {
  name: "total",
  flag: {
    group: "rules",
    value: "range",
    help: 'the places filled over a whole group, like "Dr Lee=0-6"',
    joins: true,
  },
  pattern: {
    feature: "totals",
    applies: (rule) => rule.per === "all" && !rule.orNone,
    write(rows) {
      const { min, max } = wholeBounds(rows.rule, rows.grid);
      rows.add(countOf(rows), min, max, { ofHours: rows.rule.of === "hours" });
    },
  },
};

function sizeIn({ rule, grid }: RowWriter, item: number): number {
  return rule.of === "hours" ? (grid.hours as Float64Array)[item] : 1;
}

function countOf(rows: RowWriter): Form {
  return rows.cells().map((cell) => [cell, sizeIn(rows, cell % rows.grid.m)]);
}
