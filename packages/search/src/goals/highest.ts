import type { Assignment } from "@evenhand/core";
import type { Remarks } from "../effort.js";
import type { Counts } from "../problem.js";
import type { Search } from "../search.js";
import { evenOut } from "./even.js";
import { type Aim, Goal } from "./goal.js";
import { Wanderer } from "./wander.js";

/** By default, a search that knows its level gets this many more steps to look for a lighter load. */
const POLISH_STEPS = 8_000_000;

export interface Found extends Remarks {
  /** Pareto optimal. Absent when the search has nothing better than its start. */
  assignments?: Assignment[];
}

/**
 * Pursues aims in falling order of merit, from a Pareto optimal start. Every round works down to the first
 * aim that is met, so one that is hard to settle does not starve those below it.
 *
 * @param patience the steps after which, by default, any aim that is met will do.
 * @returns the index of the first aim that is met, or their number; and whether all before it are ruled out.
 */
export async function reachHighest(
  search: Search,
  aims: readonly Aim[],
  patience = Number.POSITIVE_INFINITY,
): Promise<Found & { reached: number; ruledOut: boolean; best?: Counts }> {
  const { effort, start } = search;
  const goals = aims.map((aim) => new Goal(search, aim));
  const reached = (): number => {
    const index = goals.findIndex((goal) => goal.best);
    return index < 0 ? goals.length : index;
  };
  const isSettled = (count: number): boolean => goals.slice(0, count).every((goal) => goal.settled);
  const isDone = (): boolean => isSettled(reached() + 1);

  let wanderer: Wanderer | undefined;
  for (const goal of goals) goal.offer(start);
  for (const round of effort.rounds(
    search.problem.layout,
    Number.isFinite(patience) && reached() < goals.length ? patience : undefined,
  )) {
    for (let k = 0; k < goals.length && k <= reached() && !isDone(); k++) {
      if (reached() < goals.length) effort.endAt(patience);
      if (isSettled(reached())) effort.endAt(effort.steps + POLISH_STEPS);
      // The level matters more than the load, so a goal that is met gets little while one above it is open.
      const isBehind = k === reached() && !isSettled(k);
      await goals[k].pursue({ ...round, steps: isBehind ? round.steps / 5 : round.steps });
      if (goals[k].aim.envy === "ef" && !goals[k].settled && round.method === "branch") {
        wanderer ??= new Wanderer(search);
        await wanderer.pursue(goals[k], 2 * round.steps);
      }
      const { best } = goals[k];
      if (best) for (const higher of goals.slice(0, k)) higher.offer(best);
    }
    if (isDone()) break;
  }

  const remarks = effort.remarks(search.table, isDone(), ["shares", "top"]);
  const goal: Goal | undefined = goals[reached()];
  const best = goal?.best && evenOut(search, goal.best, goal.aim);
  return {
    ...(best?.some((count, at) => count !== start[at]) && { assignments: search.assignments(best) }),
    ...remarks,
    best,
    reached: reached(),
    ruledOut: isSettled(reached()),
  };
}
