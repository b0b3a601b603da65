import { counted, groupsOf, indexOfNames, lessWithdrawn } from "@evenhand/core/internal";
import type { Scene } from "./scene.js";
import { itemLabel } from "./times.js";
import { itemList, portion } from "./words.js";

/** How the division differs from the one that was to be kept: in all, then by person. */
export function changeTexts({ result: { changes, assignments }, layout, words }: Scene): string[] {
  if (!changes) return [];
  // What was set free and then given to the same person again is no change.
  const [lost, won] = [
    lessWithdrawn(changes.withdrawn, changes.added),
    lessWithdrawn(changes.added, changes.withdrawn),
  ];
  const [withdrawn, added] = [placesIn(lost), placesIn(won)];
  if (withdrawn + added === 0) return ["Nothing changes."];
  const stays = placesIn(assignments) - added;
  const entries = [
    ...lost.map((assignment) => ({ ...assignment, verb: "gives up" })),
    ...won.map((assignment) => ({ ...assignment, verb: "takes on" })),
  ];
  const byPerson = groupsOf(entries, ({ agent }) => agent).map((own) => {
    const [{ agent }] = own;
    const clauses = groupsOf(own, ({ verb }) => verb).map((some) => {
      const names = some.map(({ item, count }) => portion({ item: itemLabel(item, layout), count }));
      return `${some[0].verb} ${itemList(names, words, names.length)}`;
    });
    return `${agent}${indexOfNames(layout.agents).has(agent) ? "" : " is out, and"} ${clauses.join(", and ")}.`;
  });
  const are = (count: number): string => (count === 0 ? "none is" : counted(count, "is", "are"));
  return [
    `${counted(stays, "assignment stays", "assignments stay")}, ${are(withdrawn)} withdrawn and ${are(added)} new.`,
    ...byPerson,
  ];
}

export function placesIn(assignments: readonly { count?: number }[]): number {
  return assignments.reduce((sum, { count = 1 }) => sum + count, 0);
}
