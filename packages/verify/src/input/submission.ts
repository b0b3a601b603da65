import type { AllocationInput } from "@evenhand/core";
import { addedTo, type Constraint } from "./constraints.js";
import { breachesOf, type Held } from "./patterns.js";
import { mayTake, type Problem, under } from "./problem.js";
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
  const bundles = table === asWritten ? written : bundlesOf(table, allocation);
  return withBundles(
    table.features.has("wishes") ? withWishesMet(problem, bundles) : problem,
    bundles,
    written,
  );
}

/** The table in which every wish is a rule. */
export function withAllWishes(problem: Problem): Problem {
  return under(problem, problem.stated.limits, problem.stated.patterns);
}

/** The wishes that an allocation meets count as rules. Each rule is one wish for each owner, or for each weekend of hers. */
function withWishesMet(problem: Problem, bundles: readonly Bundle[]): Problem {
  const all = withBundles(withAllWishes(problem), bundles);
  const isWish = (rule: number): boolean => problem.table.rules[rule].wish === true;
  const unmet = new Set(
    all.limits.filter((limit) => !isKept(all, limit)).map(({ rule, owner }) => `${rule} ${owner}`),
  );
  const patterns = all.patterns.map((pattern) => {
    const breaches = isWish(pattern.rule) ? breachesOf(pattern, heldIn(all)) : [];
    if (breaches.length > 0) unmet.add(`${pattern.rule} ${pattern.owner}`);
    const isOver =
      isWish(pattern.rule) && !pattern.stated.whole && unmet.has(`${pattern.rule} ${pattern.owner}`);
    return { ...pattern, waived: new Set(isOver ? [0] : breaches.map(({ unit = 0 }) => unit)) };
  });
  const limits = all.limits.filter(({ rule, owner }) => !isWish(rule) || !unmet.has(`${rule} ${owner}`));
  return under(problem, limits, patterns);
}

export function isKept({ counts }: Submission, limit: Constraint): boolean {
  const count = counts.get(limit) as bigint;
  return limit.min <= count && count <= (limit.max ?? count);
}

export function heldIn({ bundles }: Submission): Held {
  return (agent, item) => bundles[agent].get(item) ?? 0;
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
