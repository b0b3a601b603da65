import type { Result, Status } from "@evenhand/core";

/**
 * Whether a result meets its guarantee: the command's exit codes 0, 1 and 3. It fails too when something is
 * unassigned or an audited claim is false. A search that gave up has not shown that the guarantee fails, so
 * its result is undecided.
 */
export function outcome(result: Result): Status {
  const { complete, po } = result.properties;
  if (complete.status === "fails" || result.unassigned.length > 0 || result.falseClaims?.length)
    return "fails";
  const statuses = [po.status, result.properties[result.guarantee]?.status];
  if (statuses.includes("fails")) return result.stoppedBy ? "undecided" : "fails";
  return statuses.every((status) => status === "holds") && !result.unconfirmedClaims?.length
    ? "holds"
    : "undecided";
}
