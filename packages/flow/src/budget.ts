import type { RunOptions } from "@evenhand/core";
import { Budget, type Layout } from "@evenhand/core/internal";

// A step is about one look at a cell or an arc.
const POLL_EVERY = 2_000_000;

/** Counts work that must be finished for there to be an answer. It reports progress, and only a signal ends it. */
export function unlimited({ signal, onProgress }: RunOptions): (steps: number) => void {
  const budget = new Budget({ signal, onProgress }, "cheapest flow", Number.POSITIVE_INFINITY, POLL_EVERY);
  return (steps) => budget.spend(steps);
}

/** The budget for a search whose length is not known. Small tables give up soon, as exact search suits them. */
export function searchBudget({ n, m }: Layout, options: RunOptions, phase: string): Budget {
  const steps = Math.min(3e6 + 5e4 * n * m, 6e8 + 200 * n * m);
  return new Budget(options, phase, steps, POLL_EVERY);
}
