import type { Terms } from "@evenhand/core";
import {
  type Coverage,
  type ExactRule,
  type Feature,
  type Fraction,
  type Grid,
  LINEAR,
} from "@evenhand/core/internal";

/** The tables that the checker can judge. */
export const COVERS: Coverage = [...LINEAR, "budgets", "together", "days", "gaps", "totals", "wishes"];

/** A rule that the table states, or that follows from a term. Its bounds are exact, as text. */
export interface CheckedRule extends ExactRule {
  origin: string;
}

/** A table as it is stated, with what its crew ranges, hours and times come to. */
export interface Statement extends Grid {
  readonly terms: Terms;
  /** Those that it states itself. */
  readonly own: readonly CheckedRule[];
  /** By item: its quantity times its least and its greatest crew. */
  readonly leastPlaces: Float64Array;
  readonly mostPlaces: Float64Array;
  /** By item, in the greatest unit of which all are multiples. */
  readonly hours?: readonly bigint[];
  readonly hourUnit: Fraction;
}

/** A table as the checker reads it. Of what the solvers read, it shares only the names and the ratings. */
export interface CheckedTable extends Statement {
  /** Its own, and then those of each term. */
  readonly rules: readonly CheckedRule[];
  readonly features: ReadonlySet<Feature>;
}
