import type { Assignment, BoundCertificate } from "@evenhand/core";
import type { Remarks } from "../effort.js";
import type { ReducedModel } from "../engines/reductions/reduced.js";
import { branchForBetter } from "../model/dominance.js";
import type { Counts } from "../model/system.js";
import { proofOf } from "../proofs/bound.js";
import type { Search } from "../search.js";
import { Descent } from "./descent.js";
import { evenOut } from "./even.js";
import { type Aim, Goal } from "./goal.js";

/** By default, a search that knows its level gets this many more steps to look for a lighter load. */
const POLISH_STEPS = 8_000_000;

/** The steps for each test of Pareto optimality in the descent. */
const TEST_STEPS = 100_000;

export interface Found extends Remarks {
  /** Pareto optimal. Absent when the search has nothing better than its start. */
  assignments?: Assignment[];
  /** Where only a long search showed that, this may prove it at once. */
  bound?: BoundCertificate;
}

/**
 * Pursues aims in falling order of merit, from a Pareto optimal start. Every round works down to the first
 * aim that is met, so one that is hard to settle does not starve those below it.
 *
 * @param patience the steps after which, by default, any aim that is met will do.
 * @returns the index of the first aim that is met, or their number; and whether all before it are ruled out.
 */
export async function reachHighest(
  search: Search<ReducedModel>,
  start: Counts,
  aims: readonly Aim[],
  patience = Number.POSITIVE_INFINITY,
): Promise<Found & { reached: number; ruledOut: boolean; best?: Counts }> {
  const { effort } = search;
  const goals = aims.map((aim) => new Goal(search, aim));
  const reached = (): number => {
    const index = goals.findIndex((goal) => goal.best);
    return index < 0 ? goals.length : index;
  };
  const isSettled = (count: number): boolean => goals.slice(0, count).every((goal) => goal.settled);
  const isDone = (): boolean => isSettled(reached() + 1);

  let descent: Descent | undefined;
  for (const goal of goals) goal.offer(start);
  for (const round of search.rounds(
    Number.isFinite(patience) && reached() < goals.length ? patience : undefined,
  )) {
    for (let k = 0; k < goals.length && k <= reached() && !isDone(); k++) {
      if (reached() < goals.length) effort.endAt(patience);
      if (isSettled(reached())) effort.endAt(effort.steps + POLISH_STEPS);
      // The level matters more than the load, so a goal that is met gets little while one above it is open.
      const isBehind = k === reached() && !isSettled(k);
      await goals[k].pursue({ ...round, steps: isBehind ? round.steps / 5 : round.steps });
      if (goals[k].aim.envy === "ef" && !goals[k].settled && round.method === "branch") {
        descent ??= new Descent(search, start);
        const end = effort.steps + 2 * round.steps;
        while (!goals[k].best && effort.steps < end && effort.spend()) {
          const [, counts] = await descent.wander("ef", TEST_STEPS);
          if (search.isOptimal(counts)) goals[k].offer(counts);
        }
      }
      const { best } = goals[k];
      if (best) for (const higher of goals.slice(0, k)) higher.offer(best);
    }
    if (isDone()) break;
  }

  const remarks = effort.remarks(search.table, isDone(), ["shares", "top"]);
  const goal: Goal | undefined = goals[reached()];
  const best = goal?.best && evenOut(search, goal.best, goal.aim);
  const isNew = best?.some((count, at) => count !== start[at]);
  return {
    ...(best && isNew && { assignments: search.assignments(best), ...(await shortProof(search, best)) }),
    ...remarks,
    best,
    reached: reached(),
    ruledOut: isSettled(reached()),
  };
}

/** A test that is over at once can be run again as cheaply as a bound is checked, and needs no solver. */
async function shortProof(search: Search, counts: Counts): Promise<Pick<Found, "bound">> {
  const again = search.aside("looking for a certificate").on(search.model);
  if (branchForBetter(again, counts, TEST_STEPS) === "none") return {};
  const { bound } = await proofOf(search, counts);
  return bound ? { bound } : {};
}
