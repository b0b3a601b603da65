import type { AgentResult, Amount, Result } from "@evenhand/core";
import { printable, quote } from "@evenhand/core/internal";
import { isSameAmount, shareRange } from "../amounts.js";
import type { Findings } from "./findings.js";
import type { Claims } from "./read.js";

/** Checks each agent's value, share and bounds. */
export function checkAgents(claims: Claims, truth: Result, findings: Findings): void {
  const byName = new Map(truth.agents.map((agent) => [agent.name, agent]));
  for (const { name, value, maximinShare, shareBounds } of claims.agents ?? []) {
    const real = byName.get(name);
    if (!real) {
      findings.falseClaims.push(`The file lists ${quote(name)}, who is not in the table.`);
      continue;
    }
    if (value !== undefined && !isSameAmount(value, real.value)) {
      findings.falseClaims.push(
        `The file says that the bundle of ${quote(name)} comes to ${shown(value)}, but it comes to ${shown(real.value)}.`,
      );
    }

    if (maximinShare !== undefined) checkShare({ name, maximinShare }, real, findings);
    if (shareBounds !== undefined) checkShare({ name, shareBounds }, real, findings);
  }
}

/** A claimed range is confirmed when it holds the range that was found, and refuted when the two do not meet. */
function checkShare(
  claim: Omit<AgentResult, "value">,
  real: AgentResult,
  { falseClaims, unconfirmedClaims }: Findings,
): void {
  if (isSameAmount(claim.maximinShare, real.maximinShare)) return;
  const said = `The file says that the maximin share of ${quote(claim.name)} is ${described(claim)}`;
  const [stated, found] = [shareRange(claim), shareRange(real)];
  if (
    !stated ||
    !found ||
    stated.lower.gt(stated.upper) ||
    stated.lower.gt(found.upper) ||
    stated.upper.lt(found.lower)
  ) {
    falseClaims.push(`${said}, but it is ${described(real)}.`);
  } else if (stated.lower.gt(found.lower) || stated.upper.lt(found.upper)) {
    unconfirmedClaims.push(`${said}; within the limits it was only found to be ${described(real)}.`);
  }
}

function described({ maximinShare, shareBounds }: Omit<AgentResult, "value">): string {
  if (maximinShare !== undefined) return shown(maximinShare);
  return shareBounds
    ? `between ${shown(shareBounds.lower)} and ${shown(shareBounds.upper)}`
    : "not defined for this table";
}

function shown(amount: Amount): string {
  return Array.isArray(amount) ? `[${amount.join(", ")}] by tier` : printable(String(amount));
}
