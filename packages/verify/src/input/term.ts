import type { PatternCheck } from "./patterns.js";
import type { CheckedRule, Statement } from "./table.js";

/** The checker's reading of a term. */
export interface TermCheck {
  /** The fields of a table, and the measures of rules, that it judges. */
  names: readonly string[];
  /** All that the term asks of an allocation, as plain counts. Evidence may cite these. */
  rules?(table: Statement): CheckedRule[];
  /** Or how it judges the table's own rules that are no plain counts. */
  pattern?: PatternCheck;
}
