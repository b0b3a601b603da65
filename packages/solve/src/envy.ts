import type { Result, Verdict } from "@evenhand/core";
import { marketAllocation } from "@evenhand/market";
import type { Found, Level } from "@evenhand/search";
import { type Division, grade } from "./grade.js";
import { loadSearch } from "./lazy.js";
import { certified } from "./pareto.js";
import type { Run } from "./run.js";
import { findShares, SIDE_STEPS } from "./shares.js";

/** `ef1` looks for shares in tables of up to this many cells, for about as long as the market itself takes. */
const GLANCE = { cells: 100, steps: 40_000 };
/** When the market gives up on a small table, `ef1` searches for this many steps. */
const RESCUE_STEPS = 2_000_000;

/** The market's answer. On a small table it is quick, and the time limit is kept for the search that follows. */
export function byMarket(run: Run, trace?: boolean): Division {
  const found = marketAllocation(run.table, { ...(run.isSmall ? run.untimed() : run.timed()), trace });
  const { method, assignments, rates, stoppedBy } = found;
  const po: Verdict = { status: "holds", certificate: { type: "rates", rates } };
  return { method, assignments, po, stoppedBy, trace: found.trace };
}

/** A Pareto optimal start, replaced by what a search made of it. */
export async function afterSearch(
  run: Run,
  start: Division,
  { assignments, stoppedBy }: Found,
): Promise<Division> {
  return {
    ...start,
    ...(assignments && { method: "search", assignments, po: await certified(run, assignments) }),
    stoppedBy,
  };
}

/** EF1 + PO, at once. */
export async function solveEf1(run: Run, trace?: boolean): Promise<Result> {
  let division = byMarket(run, trace);
  if (division.stoppedBy && run.isSmall) {
    const options = { ...run.timed(1, RESCUE_STEPS), solver: false, top: "ef1" } as const;
    const { fairestAllocation } = await loadSearch();
    const found = await fairestAllocation(run.table, division.assignments, options);
    division = await afterSearch(run, division, found.level ? { assignments: found.assignments } : found);
  }
  const isTiny = run.isSmall && run.layout.n * run.layout.m <= GLANCE.cells;
  const { shares } = isTiny ? findShares(run, { maxSteps: GLANCE.steps }) : {};
  return grade(run, "ef1", { ...division, shares });
}

/** The highest level that can be found, from the market's answer. */
export async function solveBest(run: Run, trace?: boolean): Promise<Result> {
  const start = byMarket(run, trace);
  if (!run.isSmall) {
    const result = grade(run, "ef1", start);
    return levelOf(result) === "ef" ? result : { ...result, higher: "not-found" };
  }
  const { shares, stoppedBy } = findShares(run, run.timed(1 / 3, SIDE_STEPS));
  const { fairestAllocation } = await loadSearch();
  const found = await fairestAllocation(run.table, start.assignments, { ...run.timed(), shares });
  if (found.higher === "not-found") found.stoppedBy ??= stoppedBy;
  return grade(run, "ef1", { ...(await afterSearch(run, start, found)), shares, higher: found.higher });
}

/** The highest level of fairness that a result is known to meet. */
export function levelOf({ properties: { ef, ef1, mms } }: Result): Level | undefined {
  if (ef.status === "holds" && ef.strong !== false) return "ef";
  if (ef1.status !== "holds") return undefined;
  return mms?.status === "holds" ? "mms" : "ef1";
}
