import type { Terms } from "@evenhand/core";
import type { Fraction, Grid } from "@evenhand/core/internal";
import { type Bundle, bundlesOf } from "../input/ratings.js";
import type { TermCheck } from "../input/term.js";
import { exact, indices } from "../input/untrusted.js";

/** Past work asks nothing of an allocation. It enters each comparison for envy. */
export const past: TermCheck = { names: ["done", "history"] };

export interface Past {
  /** By agent. */
  done: Fraction[];
  periods: { bundles: Bundle[]; present: ReadonlySet<number> }[];
}

/** A table's past work, unless there was none. */
export function pastOf(grid: Grid, { done, history = [] }: Terms): Past | undefined {
  if (!done && history.length === 0) return undefined;
  const counts = grid.agents.map((_, agent) => exact(done?.[agent] ?? 0));
  const periods = history.map((period) => {
    const names = (period.agents ?? grid.agents).map((agent) =>
      typeof agent === "string" ? agent : agent.name,
    );
    return { bundles: bundlesOf(grid, period), present: new Set(indices(names, grid.agents)) };
  });
  const any =
    counts.some((count) => count.gt(0)) ||
    periods.some(({ bundles }) => bundles.some(({ size }) => size > 0));
  return any ? { done: counts, periods } : undefined;
}
