import type { Coverage } from "@evenhand/core/internal";
import type { Counts } from "../../model/system.js";
import type { ReducedModel } from "./reduced.js";

/** Rules and past work can tell two equal rows apart. */
export const COVERS: Coverage = ["chores", "goods", "mixed", "weights", "crews", "forbidden"];

/** Whether two agents are equal in all things so far, so that what fails for one fails for the other. */
export function areTwins(
  { m, agents }: ReducedModel,
  caps: readonly bigint[],
  counts: Counts,
  i: number,
  j: number,
): boolean {
  if (agents[i].type !== agents[j].type || caps[i] !== caps[j]) return false;
  for (let c = 0; c < m; c++) if (counts[i * m + c] !== counts[j * m + c]) return false;
  return true;
}
