import type { Result, Status } from "./result.js";

/** The `method` of a result whose allocation was given, not sought. */
export const AUDIT = "audit";

/**
 * Whether a result meets its guarantee: the command's exit codes 0, 1 and 3.
 *
 * It also fails when something is unassigned, a rule is broken or an audited claim is false. When a solver stopped
 * short, and did not show that nothing better exists, the outcome is undecided. Where it costs worth to be rid of
 * envy by payments, Pareto optimality is reported but not required.
 */
export function outcome(result: Result): Status {
  const { properties, unassigned, falseClaims, unconfirmedClaims, stoppedBy, impossible } = result;
  const gaveUp = stoppedBy !== undefined && result.method !== AUDIT && !impossible;
  if (falseClaims?.length) return "fails";
  if (properties.complete.status === "fails" || unassigned.length > 0 || properties.rules?.status === "fails")
    return gaveUp && result.format !== "evenhand-result/1" ? "undecided" : "fails";
  const isPoWaived = result.guarantee === "ef" && (result.compromise?.cost ?? "0") !== "0";
  const statuses = [isPoWaived ? "holds" : properties.po.status, properties[result.guarantee]?.status];
  if (statuses.includes("fails")) return gaveUp ? "undecided" : "fails";
  return statuses.every((status) => status === "holds") && !unconfirmedClaims?.length ? "holds" : "undecided";
}
