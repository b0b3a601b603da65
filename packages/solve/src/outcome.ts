import type { Result, Status } from "@evenhand/core";

/** The `method` of a result whose allocation was given, not sought. */
export const AUDIT = "audit";

/**
 * Whether a result meets its guarantee: the command's exit codes 0, 1 and 3.
 *
 * It also fails when something is unassigned or an audited claim is false. When a solver stopped short of the
 * guarantee, a division that meets it may still exist, so the outcome is undecided.
 */
export function outcome(result: Result): Status {
  const { properties, unassigned, falseClaims, unconfirmedClaims, stoppedBy } = result;
  if (properties.complete.status === "fails" || unassigned.length > 0 || falseClaims?.length) return "fails";
  const statuses = [properties.po.status, properties[result.guarantee]?.status];
  if (statuses.includes("fails")) return stoppedBy && result.method !== AUDIT ? "undecided" : "fails";
  return statuses.every((status) => status === "holds") && !unconfirmedClaims?.length ? "holds" : "undecided";
}
