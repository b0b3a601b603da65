import type { BrokenRule, RuleAt } from "@evenhand/core";
import { fraction, groupedBy, quote } from "@evenhand/core/internal";
import { type Constraint, unitOf } from "../input/constraints.js";
import { breachesOf } from "../input/patterns.js";
import type { Problem } from "../input/problem.js";
import { heldIn, isKept, type Submission, withAllWishes, withBundles } from "../input/submission.js";
import type { CheckedTable } from "../input/table.js";
import { type Fields, readEntries, readName, reject, requireAmount } from "../input/untrusted.js";
import { findFaults } from "./complete.js";
import { overspent, readPayments } from "./payments.js";

/** Every rule that is broken: once for each owner, or for each run, day, week or weekend of hers. */
export function findBreaches(submission: Submission): BrokenRule[] {
  const { table, limits, patterns } = submission;
  return [
    ...limits.flatMap((limit) => (!limit.isImplied && breachOf(submission, limit)) || []),
    ...patterns.flatMap((pattern) =>
      breachesOf(pattern, heldIn(submission)).map(({ unit: _, ...breach }) => ({
        ...ownerOf(table, { ...pattern, per: pattern.stated.per }),
        ...breach,
      })),
    ),
  ];
}

/** Every way in which a wish is not met. */
export function findUnmet(submission: Submission): BrokenRule[] {
  const all = withBundles(withAllWishes(submission), submission.bundles);
  return findBreaches(all).filter(({ rule }) => submission.table.rules[rule].wish);
}

function ownerOf(
  { agents, items }: CheckedTable,
  { rule, per, owner }: { rule: number; per: string; owner: number },
): RuleAt {
  return { rule, ...(per === "agent" ? { agent: agents[owner] } : per === "item" && { item: items[owner] }) };
}

function breachOf(submission: Submission, limit: Constraint): BrokenRule | undefined {
  const { table, counts } = submission;
  const { rule, min, max, place, day } = limit;
  const count = counts.get(limit) as bigint;
  if (isKept(submission, limit)) return undefined;
  const unit = unitOf(table, limit);
  const written = (units: bigint): string => fraction(units * unit.n, unit.d).toFraction();
  // A limit on hours is quoted as the rule states it, before rounding.
  const stated = limit.ofHours ? table.rules[rule] : { min: written(min), max: written(max ?? 0n) };
  return {
    ...ownerOf(table, limit),
    ...(place !== undefined && { place }),
    ...(day !== undefined && { day }),
    count: written(count),
    ...(count < min ? { min: stated.min } : { max: stated.max }),
  };
}

const WHERE = ["rule", "agent", "item", "place", "day", "between"] as const;

export function requireBreaches(submission: Submission, witness: Fields, payments: unknown): void {
  const { table } = submission;
  const entries = readEntries(witness.broken, "broken");
  if (entries.length === 0) reject("The witness lists no broken rule.");
  const placeOf = (each: Fields | BrokenRule): string => JSON.stringify(WHERE.map((field) => each[field]));
  const breaches = groupedBy(findBreaches(submission), placeOf);
  for (const entry of entries) {
    const name = `Rule ${quote(entry.rule)} for ${quote(entry.agent ?? entry.item)}`;
    const isBudget = table.own[entry.rule as number]?.of === "payment";
    const found = isBudget
      ? overspent(submission, readPayments(submission, payments))
      : breaches.get(placeOf(entry));
    if (!found && !submission.patterns.some(({ rule }) => rule === entry.rule)) readLimit(submission, entry);
    const truth = found?.find((real) => placeOf(real) === placeOf(entry)) ?? reject(`${name} is kept.`);
    requireAmount(entry.count, truth.count, `${name} has a count that`);
    for (const side of ["min", "max"] as const) {
      if (entry[side] === undefined) continue;
      requireAmount(
        entry[side],
        truth[side] ?? reject(`${name} keeps its "${side}".`),
        `${name} has a "${side}" that`,
      );
    }
  }
}

/** Rejects an allocation that is incomplete, forbidden or against a rule. */
export function requireLegal(submission: Submission, what = "The allocation"): void {
  const [fault] = findFaults(submission).faults;
  if (fault) reject(`${what} is not complete and permitted: see ${quote(fault.item)} (${fault.problem}).`);
  const [breach] = findBreaches(submission);
  if (breach) reject(`${what} breaks rule ${breach.rule} for ${quote(breach.agent ?? breach.item)}.`);
}

/** The limit that evidence names by `{ rule, agent }` or `{ rule, item }`, and among those of one owner by `place`. */
export function readLimit(
  { table, constraintsOn }: Problem,
  { rule, agent, item, place }: Fields,
): Constraint {
  if ((agent === undefined) === (item === undefined))
    reject(`Rule ${quote(rule)} needs either an "agent" or an "item".`);
  const limits =
    item === undefined
      ? constraintsOn.agent.get(readName(agent, table.agents, "agent"))
      : constraintsOn.item.get(readName(item, table.items, "item"));
  return (
    limits?.find((limit) => limit.rule === rule && limit.place === place && !limit.isImplied) ??
    reject(`There is no rule ${quote(rule)} for ${quote(agent ?? item)}.`)
  );
}

export function nameOf({ agents, items }: CheckedTable, { rule, per, owner }: Constraint): string {
  return `Rule ${rule} for ${quote((per === "agent" ? agents : items)[owner])}`;
}
