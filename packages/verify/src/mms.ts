import type { SplitWitness, Verdict } from "@evenhand/core";
import { type Layout, quote, wholeTotal } from "@evenhand/core/internal";
import { amount, tally, wholeValue } from "./bundle.js";
import type { Division } from "./division.js";
import { type KnownShare, knownShare } from "./maximin.js";
import { dealSplit, readSplit, splitWitness, worstBundle } from "./split.js";
import {
  attempt,
  compareQuotients,
  readFields,
  readName,
  readNumber,
  reject,
  requireAmount,
} from "./untrusted.js";

/** Decides MMS where each share is known, or bounded well enough by an even part or by an offered split. */
export function judgeMms(
  division: Division,
  known: readonly (KnownShare | undefined)[],
  offered: unknown,
): Verdict {
  const { layout, bundles } = division;
  const worse = layout.kind === "chores" ? 1 : -1;
  const splits = new Map(Array.isArray(offered) ? offered.filter(Boolean).map((s) => [s.name, s.split]) : []);
  let status: Verdict["status"] = "holds";
  for (let i = 0; i < layout.n; i++) {
    const share = known[i];
    const own = tally(layout.rows[i], bundles[i]);
    let witness: SplitWitness | undefined;
    if (share) {
      if (share.compare(own) !== worse) continue;
      witness = splitWitness(division, i, dealSplit(layout, i, share));
    } else {
      if (Math.sign(Number(wholeValue(layout.rows[i], own) - evenPart(layout, i))) !== worse) continue;
      attempt(() => {
        witness = splitWitness(division, i, readSplit(layout, splits.get(layout.agents[i])));
      });
    }
    if (witness) return { status: "fails", witness };
    status = "undecided";
  }
  return { status };
}

/** No share is better than an n-th of everything, rounded against the agent to a whole level. */
function evenPart({ n, kind, rows }: Layout, agent: number): bigint {
  return (wholeTotal(rows[agent]) + BigInt(kind === "chores" ? n - 1 : 0)) / BigInt(n);
}

/** Rejects a share that its split does not attain, or that differs from one that is known. */
export function requireShare(layout: Layout, evidence: unknown): void {
  const { name, split, maximinShare, shareBounds } = readFields(evidence, "The share");
  const agent = readName(name, layout.agents, "agent");
  const worst = amount(layout.rows[agent], worstBundle(layout, agent, readSplit(layout, split)));
  const known = knownShare(layout, agent)?.amount;
  const what = `The worst bundle in the split of ${quote(name)}`;
  if (maximinShare === undefined && shareBounds === undefined)
    reject("Neither a share nor its bounds are stated.");
  if (maximinShare !== undefined) {
    requireAmount(maximinShare, worst, what);
    if (known) requireAmount(maximinShare, known, `The maximin share of ${quote(name)}`);
  }
  if (shareBounds !== undefined) {
    const { lower, upper } = readFields(shareBounds, '"shareBounds"');
    requireAmount(layout.kind === "chores" ? upper : lower, worst, what);
    const inside = readNumber(known ?? worst, "The share");
    const isBelow = compareQuotients(inside, readNumber(lower, "The lower bound")) < 0;
    if (isBelow || compareQuotients(inside, readNumber(upper, "The upper bound")) > 0)
      reject(`The maximin share of ${quote(name)} is not between ${quote(lower)} and ${quote(upper)}.`);
  }
}
