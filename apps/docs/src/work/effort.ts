import type { Shown } from "./use-answer";

const MOST_EFFORT = 1000;

/** The effort of a longer search, if the last one left something open. */
export function moreEffort(shown: Shown): number | undefined {
  const { effort = 1 } = shown.plan;
  const results = "rota" in shown ? shown.rota.parts.map(({ result }) => result) : [shown.result];
  const isCutShort = results.some(({ stoppedBy }) => stoppedBy !== undefined);
  return isCutShort && effort < MOST_EFFORT ? Math.min(10 * effort, MOST_EFFORT) : undefined;
}
