import { type LimitError, refuse } from "./errors.js";
import { grouped } from "./text.js";

/** The largest input that Evenhand takes. */
export const LIMITS = Object.freeze({
  agents: 5_000,
  /** Copies count. */
  items: 1_000_000,
  cells: 200_000_000,
  /** In one number, written out without an exponent. */
  digits: 100,
  /** In the common denominator of one row. */
  denominatorDigits: 5_000,
  /** Those that follow from times and kept assignments count. */
  rules: 200_000,
  /** Each rule counts once for each agent or item that it holds for. */
  bounds: 2_000_000,
  /** The names that all rules list, together. */
  ruleNames: 10_000_000,
  /** In a JSON file or an unpacked workbook. */
  bytes: 500_000_000,
});

/** Refuses a table that has grown past a limit. Readers call it as they go. */
export function checkSize(agents: number, items: number): void {
  const past = (limit: number, what: string): LimitError =>
    refuse.limit`The table is past the limit of ${grouped(limit)} ${what}. Divide it in parts.`;
  if (agents > LIMITS.agents) throw past(LIMITS.agents, "agents");
  if (items > LIMITS.items) throw past(LIMITS.items, "items");
  if (agents * items > LIMITS.cells) throw past(LIMITS.cells, "cells");
}

/** The largest tables that a search takes. Cells are agents × items, and copies do not count. */
export const SEARCH_LIMITS = Object.freeze({
  cells: 2_000,
  /** These two hold for tables with rules, mixed signs or past work. */
  cellsUnderRules: 250_000,
  agentsUnderRules: 1_000,
  /** Past these, `best` does not look for more than EF1. */
  agentsForBest: 20,
  cellsForBest: 600,
});

/** The largest table on which `best` searches, and whose shares every result reports. */
export function isSmall({ n, m }: { n: number; m: number }): boolean {
  return n <= SEARCH_LIMITS.agentsForBest && n * m <= SEARCH_LIMITS.cellsForBest;
}
