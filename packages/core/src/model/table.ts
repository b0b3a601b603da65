import type { Terms } from "../terms/index.js";
import type { Kind, Ratings } from "./ratings.js";

/** A problem as plain data. Only `values` is needed. */
export interface Table extends Ratings, Terms {}

/** A validated table in compact form. Build it once when several calls share a large table. */
export interface Instance {
  readonly format: "evenhand-instance/1" | "evenhand-instance/2";
  readonly kind: Kind;
  readonly agents: readonly string[];
  readonly items: readonly string[];
  readonly lexicographic: boolean;
}

/** What every entry point takes. */
export type TableInput = Table | Instance;
