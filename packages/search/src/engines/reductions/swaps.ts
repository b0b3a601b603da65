import type { Coverage } from "@evenhand/core/internal";
import type { Counts } from "../../model/system.js";
import type { ReducedModel } from "./reduced.js";

/** A rule can forbid the swap. */
export const COVERS: Coverage = ["chores", "goods", "mixed", "weights", "crews", "forbidden", "past"];

/** Whether agent i could swap a copy of item a for j's copy of b, to a gain and no loss. Nothing that follows is Pareto optimal. */
export function invitesSwap(
  { agents, m }: ReducedModel,
  counts: Counts,
  i: number,
  a: number,
  j: number,
  b: number,
): boolean {
  const gain = agents[i].order[a] - agents[i].order[b];
  const otherGain = agents[j].order[b] - agents[j].order[a];
  return (
    gain >= 0 &&
    otherGain >= 0 &&
    gain + otherGain > 0 &&
    counts[i * m + b] < agents[i].most[b] &&
    counts[j * m + a] < agents[j].most[a]
  );
}
