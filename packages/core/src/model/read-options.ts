import type { AssignmentInput } from "../allocations/allocation.js";
import type { Period } from "./table.js";

/** How a file was read into a table. A result records these, so that it can be checked later. */
export interface ReadOptions {
  goods?: boolean;
  /** Cells are ranks, 1 the most wanted. */
  ranks?: boolean;
  lexicographic?: boolean;
  /** The crew of every item that states none. */
  crew?: number;
  /** Words and their values, such as `easy=1,hard=4,no=x,blank=2`. */
  scale?: string;
  rows?: "people" | "items";
  sheet?: string;
  question?: string;
  /** The division that was completed or repaired. */
  keep?: readonly AssignmentInput[];
  /** The agents who were left out. */
  without?: readonly string[];
  /** Past work, as far as it matched the table. */
  history?: readonly Period[];
}
