import type { Portion, Result } from "@evenhand/core";
import { quote } from "@evenhand/core/internal";
import { isSameAmount, mmsRatioOf } from "../amounts.js";
import type { Situation } from "../circumstances.js";
import { checkAgents } from "./agents.js";
import { checkChanges } from "./changes.js";
import type { Findings } from "./findings.js";
import { checkHigher, checkImpossible, checkRemedies } from "./impossible.js";
import { checkMoves } from "./moves.js";
import { misstatedPayments } from "./payments.js";
import type { Claims } from "./read.js";
import { isSameData } from "./same.js";
import { checkVerdicts } from "./verdicts.js";

/** Compares the claims of a result file with `truth`, the audit of its assignments. */
export async function checkClaims(
  situation: Situation,
  claims: Claims,
  truth: Result,
  findings: Findings,
): Promise<void> {
  const { run } = situation;
  const { falseClaims, unconfirmedClaims } = findings;
  if (claims.kind !== undefined && claims.kind !== truth.kind) {
    falseClaims.push(
      `The file says that the items are ${claims.kind}, but the table was read as ${truth.kind}.`,
    );
  }
  if (claims.rules && !isSameData(claims.rules, truth.rules ?? []))
    falseClaims.push(
      "The file lists other rules than the table has. Give the rules that it was solved with.",
    );
  if (claims.unmet && !isSameData(claims.unmet, truth.unmet ?? []))
    falseClaims.push("The file misstates which wishes are not met.");
  checkVerdicts(situation, claims, truth, findings);
  checkAgents(claims, truth, findings);
  const mayHavePayments = claims.format !== "evenhand-result/1" || run.layout.features.has("money");
  if (mayHavePayments) falseClaims.push(...misstatedPayments(run, claims, truth));
  if (claims.unassigned) falseClaims.push(...misstatedUnassigned(claims.unassigned, truth.unassigned));

  if (claims.mmsRatio !== undefined) {
    const said = `The file gives the ratio to the maximin share as ${quote(claims.mmsRatio)}`;
    const ratio = mmsRatioOf(truth.kind, truth.agents);
    if (ratio === undefined && truth.agents.some((agent) => agent.shareBounds)) {
      unconfirmedClaims.push(`${said}, but not every share was found.`);
    } else if (!isSameAmount(claims.mmsRatio, ratio)) {
      falseClaims.push(`${said}, but ${ratio ? `it is ${ratio}` : "this table has no such ratio"}.`);
    }
  }
  if (claims.moves?.length) checkMoves(run, claims.moves, truth, findings);
  if (claims.higher === "ruled-out") await checkHigher(run, truth, findings);
  await checkImpossible(situation, claims, truth, findings);
  await checkRemedies(situation.unpinned, claims, truth, findings);
  await checkChanges(situation, claims, truth, findings);
}

function misstatedUnassigned(claimed: readonly Portion[], real: readonly Portion[]): string[] {
  const counts = new Map(real.map(({ item, count }) => [item, { said: 0, count }]));
  for (const { item, count } of claimed) {
    const entry = counts.get(item) ?? { said: 0, count: 0 };
    counts.set(item, { ...entry, said: entry.said + count });
  }
  return [...counts]
    .filter(([, { said, count }]) => said !== count)
    .map(
      ([item, { said, count }]) =>
        `The file lists ${said} of ${quote(item)} as unassigned, but the number is ${count}.`,
    );
}
