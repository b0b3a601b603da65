import { quote } from "@evenhand/core/internal";
import { compareQuotients } from "../input/quotient.js";
import { amountOf } from "../input/ratings.js";
import type { CheckedTable } from "../input/table.js";
import { leaveOpen, readFields, readName, readNumber, reject, requireAmount } from "../input/untrusted.js";
import type { ShareFinder } from "./mms.js";
import { greedySplit, readSplit, worstOf } from "./split.js";

/** Rejects a share that its split does not attain, or that differs from one that is known. */
export function requireShare(table: CheckedTable, evidence: unknown, findShare: ShareFinder): void {
  const { name, split, maximinShare, shareBounds } = readFields(evidence, "The share");
  const agent = readName(name, table.agents, "agent");
  const what = `The maximin share of ${quote(name)}`;
  const share = findShare(table, agent);
  const known = share && amountOf(table, agent, share);
  const bounds = shareBounds === undefined ? undefined : readFields(shareBounds, '"shareBounds"');
  const attained = [
    maximinShare,
    bounds && ((table.kind === "chores" ? bounds.upper : bounds.lower) ?? null),
  ].filter((figure) => figure !== undefined);
  if (attained.length === 0) reject("Neither a share nor its bounds are stated.");

  const hasSplit = !(split === undefined || (Array.isArray(split) && split.length === 0));
  if (hasSplit) {
    const worst = amountOf(table, agent, worstOf(table, agent, readSplit(table, split)));
    for (const figure of attained)
      requireAmount(figure, worst, `The worst bundle in the split of ${quote(name)}`);
  }
  if (known && maximinShare !== undefined) requireAmount(maximinShare, known, what);
  if (bounds) {
    const inside = known ?? attained[0];
    if (isAbove(bounds.lower, inside) || isAbove(inside, bounds.upper))
      reject(`${what} is not between ${quote(bounds.lower)} and ${quote(bounds.upper)}.`);
  }
  if (hasSplit || known) return;

  // The splits of a large table are left out, so the greedy one stands in.
  const dealt = amountOf(table, agent, worstOf(table, agent, greedySplit(table, agent)));
  const isBetter = (a: unknown, b: unknown): boolean =>
    table.kind === "chores" ? isAbove(b, a) : isAbove(a, b);
  const best = maximinShare ?? (table.kind === "chores" ? bounds?.lower : bounds?.upper);
  if (isBetter(dealt, best)) reject(`${what} is better than stated: a split reaches ${dealt}.`);
  if (attained.some((figure) => isBetter(figure, dealt)))
    leaveOpen(`${what} comes without a split, and the greedy one reaches only ${dealt}.`);
}

function isAbove(a: unknown, b: unknown): boolean {
  return compareQuotients(readNumber(a, "A share or bound"), readNumber(b, "A share or bound")) > 0;
}
