import { elapsedOf, type Span } from "../model/timing.js";
import { exactOf } from "../support/exact.js";
import { groupsOf } from "../support/lists.js";
import type { TermDefinition } from "./definition.js";

/** A rule of `rest`: its least hours pass after each of its items, before any other. With no `items`, between any two. */
export const restAfter: TermDefinition = {
  name: "restAfter",
  of: "rest",
  unit: "hours",
  pattern: {
    feature: "days",
    write(rows) {
      const { grid, rule, items } = rows;
      const { cycle = Infinity, quantities } = grid;
      const spans = grid.spans?.map((span) => span && elapsedOf(span)) ?? [];
      const gap = Number(
        exactOf(rule.min ?? "0")
          .mul(60)
          .ceil().n,
      );
      const group = new Set(rule.items && items);
      const others = [...spans.keys()].filter((k) => spans[k] && quantities[k] > 0 && !group.has(k));
      const startOf = (item: number): number => (spans[item] as Span).start % cycle;
      for (const item of items.filter((k) => spans[k])) {
        const { start, end } = spans[item] as Span;
        const isTooSoon = (other: number): boolean => {
          const since = startOf(other) - startOf(item);
          return other !== item && (since < 0 ? since + cycle : since) < end - start + gap;
        };
        const near = others.filter(isTooSoon);
        const held = near.length > 0 ? rows.any([item]) : [];
        // Those of one day often exclude each other, and then share a row.
        for (const ofDay of groupsOf(near, (other) => Math.floor(startOf(other) / (24 * 60))))
          rows.add([...held, ...rows.any(ofDay)], -Infinity, 1);
      }
    },
  },
};
