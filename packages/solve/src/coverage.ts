import { type Coverage, RELEASED } from "@evenhand/core/internal";

/** Tables of numbers with no terms: what the markets and the search for levels take. */
export const NUMBERS: Coverage = RELEASED.filter((feature) => feature !== "lexicographic");

/** Those whose rules are a flow. */
export const FLOWS: Coverage = [...NUMBERS, "mixed", "past", "rules"];

/** Those with any rules. */
export const RULES: Coverage = [...FLOWS, "hours", "crossing"];

/** All that some method here takes. */
export const KNOWN: Coverage = [...RULES, "lexicographic", "money"];
