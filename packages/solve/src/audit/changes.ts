import type { AssignmentInput, Result } from "@evenhand/core";
import { AUDIT, counted, indexOfNames, lessWithdrawn, listedAssignments } from "@evenhand/core/internal";
import { forcedOut, type Situation } from "../circumstances.js";
import type { Findings } from "./findings.js";
import type { Claims } from "./read.js";

/** Checks what a repair says that it changed, and that it withdrew no more than the rules force. */
export async function checkChanges(
  { unpinned, input }: Situation,
  { changes, guarantee, method }: Claims,
  truth: Result,
  { falseClaims, unconfirmedClaims }: Findings,
): Promise<void> {
  if (!changes) return;
  if (
    !input.keep ||
    !truth.changes ||
    !isSame(changes.withdrawn, truth.changes.withdrawn) ||
    !isSame(changes.added, truth.changes.added)
  ) {
    falseClaims.push("The file's changes do not lead from what was to be kept to its assignments.");
    return;
  }
  // Only `solve` claims that each withdrawal was forced.
  if (guarantee === "po" || method === AUDIT) return;
  const [agents, items] = [unpinned.table.agents, unpinned.table.items].map(indexOfNames);
  const isOpen = ({ agent, item }: AssignmentInput): boolean => agents.has(agent) && items.has(item);
  const stated = places(changes.withdrawn.filter(isOpen));
  if (stated === 0) return;
  const { withdrawn, isFewest } = await forcedOut(unpinned, listedAssignments(input.keep.filter(isOpen)));
  const said = `The file withdraws ${counted(stated, "assignment")} of people who are still there`;
  if (places(withdrawn) < stated)
    falseClaims.push(`${said}, but withdrawing ${places(withdrawn)} is enough.`);
  else if (!isFewest)
    unconfirmedClaims.push(`${said}; whether fewer are enough could not be decided within the limits.`);
}

function places(assignments: readonly AssignmentInput[]): number {
  return assignments.reduce((sum, { count = 1 }) => sum + count, 0);
}

function isSame(a: readonly AssignmentInput[], b: readonly AssignmentInput[]): boolean {
  return lessWithdrawn(a, b).length === 0 && lessWithdrawn(b, a).length === 0;
}
