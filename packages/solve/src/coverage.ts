import { type Coverage, PATTERNS, SIMPLE } from "@evenhand/core/internal";

/** Tables of numbers with no terms: what the markets and the search for levels take. */
export const NUMBERS: Coverage = SIMPLE.filter((feature) => feature !== "lexicographic");

/** Those whose rules are a flow. */
export const FLOWS: Coverage = [...NUMBERS, "mixed", "past", "rules", "measures"];

/** Those with any rules. */
export const RULES: Coverage = [...FLOWS, "hours", "crossing", ...PATTERNS];

/** What payments add to any of these. */
export const MONEY: Coverage = ["money", "budgets"];
