import { grouped, refuse } from "@evenhand/core/internal";

/** The largest tables that a search takes. Cells are agents × items, and copies do not count. */
export const SEARCH_LIMITS = Object.freeze({
  cells: 2_000,
  /** These two hold for tables with rules, mixed signs or past work. */
  cellsUnderRules: 250_000,
  agentsUnderRules: 1_000,
});

export function requireWithin(limit: number, count: number, what: string): void {
  if (count <= limit) return;
  throw refuse.limit`The table is past the search's limit of ${grouped(limit)} ${what}. Divide it in parts.`;
}
