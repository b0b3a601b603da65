import type { AllocationInput } from "@evenhand/core";
import { addedTo, type Constraint } from "./constraints.js";
import { mayTake, type Problem } from "./problem.js";
import { type Bundle, bundlesOf, type Rated, rated } from "./ratings.js";

/** A table with an allocation that is handed in for checking. It may be incomplete, overfull or against the rules. */
export interface Submission extends Problem {
  /** By agent. */
  readonly bundles: readonly Bundle[];
  /** The same, by the items of `asWritten`. */
  readonly writtenBundles: readonly Bundle[];
  /** By agent: her bundle as she rates it. */
  readonly own: readonly Rated[];
  /** By item. */
  readonly holders: readonly (readonly number[])[];
  /** What each limit counts. */
  readonly counts: ReadonlyMap<Constraint, bigint>;
}

const NOBODY: number[] = [];

export function submissionOf(problem: Problem, allocation: AllocationInput): Submission {
  const { table, asWritten } = problem;
  const written = bundlesOf(asWritten, allocation);
  return withBundles(problem, table === asWritten ? written : bundlesOf(table, allocation), written);
}

export function withBundles(
  problem: Problem,
  bundles: readonly Bundle[],
  writtenBundles = bundles,
): Submission {
  const { table, limits } = problem;
  const holders = new Array<number[]>(table.m).fill(NOBODY);
  for (const [agent, bundle] of bundles.entries())
    for (const item of bundle.keys())
      if (holders[item] === NOBODY) holders[item] = [agent];
      else holders[item].push(agent);
  const countOf = (limit: Constraint): bigint => {
    let sum = 0n;
    const add = (agent: number, item: number): void => {
      sum += addedTo(table, limit, agent, item) * BigInt(bundles[agent].get(item) as number);
    };
    if (limit.per === "agent") for (const item of bundles[limit.owner].keys()) add(limit.owner, item);
    else for (const agent of holders[limit.owner]) add(agent, limit.owner);
    return sum;
  };
  return {
    ...problem,
    bundles,
    writtenBundles,
    own: bundles.map((bundle, agent) => rated(table, agent, bundle)),
    holders,
    counts: new Map(limits.map((limit) => [limit, countOf(limit)])),
  };
}

/** Whether the agent may take the item, and does not yet have a place in every copy. */
export function couldTake(submission: Submission, agent: number, item: number): boolean {
  const { table, bundles } = submission;
  return mayTake(submission, agent, item) && (bundles[agent].get(item) ?? 0) < table.quantities[item];
}

export function placesFilled({ bundles, holders }: Submission, item: number): number {
  return holders[item].reduce((sum, agent) => sum + (bundles[agent].get(item) as number), 0);
}
