import type { BrokenRule } from "@evenhand/core";
import { fraction, quote } from "@evenhand/core/internal";
import { type Constraint, unitOf } from "../input/constraints.js";
import type { Problem } from "../input/problem.js";
import type { Submission } from "../input/submission.js";
import type { CheckedTable } from "../input/table.js";
import { type Fields, readEntries, readName, reject, requireAmount } from "../input/untrusted.js";
import { findFaults } from "./complete.js";
import { overspent, readPayments } from "./payments.js";

/** Every rule that is broken, once for each owner. */
export function findBreaches(submission: Submission): BrokenRule[] {
  return submission.limits.flatMap((limit) => breachOf(submission, limit) ?? []);
}

function breachOf({ table, counts }: Submission, limit: Constraint): BrokenRule | undefined {
  const { rule, per, owner, min, max, link } = limit;
  const count = counts.get(limit) as bigint;
  if (count >= min && (max === undefined || count <= max)) return undefined;
  const unit = unitOf(table, limit);
  const written = (units: bigint): string => fraction(units * unit.n, unit.d).toFraction();
  // A limit on hours is quoted as the rule states it, before rounding.
  const stated = limit.ofHours ? table.rules[rule] : { min: written(min), max: written(max ?? 0n) };
  return {
    rule,
    ...(per === "agent" ? { agent: table.agents[owner] } : { item: table.items[owner] }),
    ...(link && { place: link.place }),
    count: written(count),
    ...(count < min ? { min: stated.min } : { max: stated.max }),
  };
}

export function requireBreaches(submission: Submission, witness: Fields, payments: unknown): void {
  const { table } = submission;
  const entries = readEntries(witness.broken, "broken");
  if (entries.length === 0) reject("The witness lists no broken rule.");
  for (const entry of entries) {
    const name = `Rule ${quote(entry.rule)} for ${quote(entry.agent ?? entry.item)}`;
    const isStated = ({ rule, agent }: BrokenRule): boolean => rule === entry.rule && agent === entry.agent;
    const truth =
      (table.own[entry.rule as number]?.of === "payment"
        ? overspent(submission, readPayments(submission, payments)).find(isStated)
        : breachOf(submission, readLimit(submission, entry))) ?? reject(`${name} is kept.`);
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

/** The limit that evidence names by `{ rule, agent }` or `{ rule, item }`, and within a rule `together` by `place`. */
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
    limits?.find((limit) => limit.rule === rule && limit.link?.place === place) ??
    reject(`There is no rule ${quote(rule)} for ${quote(agent ?? item)}.`)
  );
}

export function nameOf({ agents, items }: CheckedTable, { rule, per, owner }: Constraint): string {
  return `Rule ${rule} for ${quote((per === "agent" ? agents : items)[owner])}`;
}
