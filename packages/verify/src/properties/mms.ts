import type { SplitWitness, Verdict } from "@evenhand/core";
import { type Coverage, quote } from "@evenhand/core/internal";
import { amountOf, type Bundle, costOf, costOfAll, costsMore, type Rated } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import type { CheckedTable } from "../input/table.js";
import { attempt, type Fields, readName, reject, requireAmount } from "../input/untrusted.js";
import { isFactored, isWeaklyLexicographic } from "./classes.js";
import { greedySplit, readSplit, worstOf } from "./split.js";

export const MMS_COVERS: Coverage = ["chores", "goods", "lexicographic"];

/** A bundle that is worth an agent's maximin share, if her row is factored or weakly lexicographic. */
export type ShareFinder = (table: CheckedTable, agent: number) => Rated | undefined;

export const shareByDealing: ShareFinder = (table, agent) => {
  const row = table.rows[agent];
  if (!isWeaklyLexicographic(row) && !isFactored(row)) return undefined;
  return worstOf(table, agent, greedySplit(table, agent));
};

/** Decides MMS where each share is known, or bounded well enough by an even part or by an offered split. */
export function judgeMms(
  submission: Submission,
  shares: readonly (Rated | undefined)[],
  offered: unknown,
): Verdict {
  const { table, own } = submission;
  const splits = new Map(Array.isArray(offered) ? offered.filter(Boolean).map((s) => [s.name, s.split]) : []);
  let status: Verdict["status"] = "holds";
  for (const [agent, share] of shares.entries()) {
    const row = table.rows[agent];
    // Some bundle of any split costs an n-th of everything or more, and costs are whole: so one less would not do.
    const isMet = share
      ? !costsMore(row, own[agent], share)
      : (costOf(row, own[agent]) - 1n) * BigInt(table.n) < costOfAll(table, agent);
    if (isMet) continue;
    let witness: SplitWitness | undefined;
    attempt(() => {
      const split = share ? greedySplit(table, agent) : readSplit(table, splits.get(table.agents[agent]));
      witness = betterSplit(submission, agent, split);
    });
    if (witness) return { status: "fails", witness };
    status = "undecided";
  }
  return { status };
}

export function requireBetterSplit(submission: Submission, { agent, value, worst, split }: Fields): void {
  const { table } = submission;
  const truth =
    betterSplit(submission, readName(agent, table.agents, "agent"), readSplit(table, split)) ??
    reject(`${quote(agent)} does not like every bundle of the split better than their own.`);
  requireAmount(value, truth.value, `The bundle of ${quote(agent)}`);
  requireAmount(worst, truth.worst, "The worst bundle of the split");
}

function betterSplit(
  { table, own }: Submission,
  agent: number,
  split: readonly Bundle[],
): SplitWitness | undefined {
  const worst = worstOf(table, agent, split);
  if (!costsMore(table.rows[agent], own[agent], worst)) return undefined;
  return {
    type: "split",
    agent: table.agents[agent],
    value: amountOf(table, agent, own[agent]),
    worst: amountOf(table, agent, worst),
    split: split.map((bundle) => Array.from(bundle, ([item, count]) => ({ item: table.items[item], count }))),
  };
}
