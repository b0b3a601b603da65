import type { Impossibility, StatedRule } from "@evenhand/core";
import {
  amend,
  anyLayout,
  barredBy,
  covers,
  groupsOf,
  isAroundParts,
  isCrewRange,
  termsOf,
} from "@evenhand/core/internal";
import { FLOWS, MONEY } from "./coverage.js";
import { loadFlow, loadSearch } from "./lazy.js";
import type { Run } from "./run.js";

/** So many kinds of rule are tried, each for this many steps by default. */
const MOST_KINDS = 6;
const STEPS = 40_000_000;

/** By the origin of a rule: the field that it follows from. */
const LIFTED: Record<string, "even" | "within" | "rest"> = { even: "even", within: "within", clash: "rest" };

/** Where no allocation keeps the rules: for each kind of rule that is blamed, whether lifting it alone would do. */
export async function withRemedies(run: Run, impossible: Impossibility): Promise<Impossibility> {
  if (impossible.what !== "rules" || !run.isLinear) return impossible;
  const { rules, bounds, items } = run.layout;
  const { needs = [], limits = [] } = impossible.witness ?? {};
  // A shortage does not name the rules that bar people outright from what it needs.
  const needed = new Set(needs.map(({ item }) => item));
  const barring = bounds.filter(
    (bound) => bound.per === "agent" && barredBy(bound, run.layout).some((k) => needed.has(items[k])),
  );
  const blamed = [
    ...(impossible.rules ?? []),
    ...[...needs, ...limits, ...barring].flatMap(({ rule }) => rule ?? []),
  ];
  const mayBeLifted = (rule: StatedRule): boolean =>
    rule.origin in LIFTED
      ? termsOf(run.table)[LIFTED[rule.origin]] !== undefined
      : (rule.origin === "table" || rule.origin === "turns") && !isCrewRange(rule);
  const kinds = groupsOf(rules.keys(), (index) => kindOf(rules[index])).filter((kind) =>
    kind.some((index) => blamed.includes(index) && mayBeLifted(rules[index])),
  );
  if (kinds.length === 0) return impossible;
  const tried = kinds.slice(0, MOST_KINDS);
  const remedies = [];
  for (const [k, kind] of tried.entries()) {
    const isLate = run.timed().shouldStop?.();
    const works = isLate ? undefined : await isPossibleWithout(run, kind, 1 / (tried.length - k));
    remedies.push({ rules: kind, ...(works !== undefined && { works }) });
  }
  return { ...impossible, remedies };
}

/** Rules that differ only in their figures, their week or whom they hold for are of one kind. So are all of one term. */
function kindOf(rule: StatedRule): string {
  const { origin, name, per, of, each, whole, together, week, agents, items } = rule;
  if (origin === "turns" || isAroundParts(rule)) return JSON.stringify([of, name, items]);
  if (origin !== "table") return origin;
  return JSON.stringify([
    name,
    per,
    of,
    each,
    whole,
    together,
    week && 1,
    per === "item" ? agents : name || week ? 0 : items,
  ]);
}

/**
 * Lifts some rules as a user would: by taking out what they follow from. Of the rule against overlaps, that is the rest.
 *
 * @param part of the time that is left, if there is a limit.
 */
export async function isPossibleWithout(
  run: Run,
  lifted: readonly number[],
  part = 1,
): Promise<boolean | undefined> {
  const terms = lifted
    .map((index) => run.layout.rules[index]?.origin)
    .filter((origin) => origin && origin in LIFTED);
  const rules = termsOf(run.table).rules?.filter((_, index) => !lifted.includes(index));
  const table = amend(run.table, {
    rules,
    ...Object.fromEntries(terms.map((origin) => [LIFTED[origin], undefined])),
  });
  if (!covers([...FLOWS, ...MONEY], anyLayout(table)))
    return (await loadSearch()).isPossible(table, run.searching(part, STEPS));
  const { shortage, certificate } = (await loadFlow()).cheapestAllocation(table, run.untimed());
  return shortage ? false : certificate && anyLayout(table).leftOut.every(({ count }) => count === 0);
}
