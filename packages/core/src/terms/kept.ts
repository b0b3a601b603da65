import type { AssignmentInput } from "../allocations/allocation.js";
import { assignmentsIn, assignmentsOf, holdingsOf } from "../allocations/holdings.js";
import { ALLOCATION } from "../allocations/shapes.js";
import { groupsOf, sum } from "../support/lists.js";
import { counted } from "../support/text.js";
import type { TermDefinition } from "./definition.js";
import { workOf } from "./forms.js";

export interface KeptTerm {
  /** Assignments that stay as they are. */
  kept?: readonly AssignmentInput[];
}

export const kept: TermDefinition<KeptTerm> = {
  name: "kept",
  form: workOf("a list of assignments", ALLOCATION),
  /** A kept assignment is a pin: at least so many of one item. Those of one item and count share a rule. */
  rules({ kept }, grid) {
    const pins = kept ? assignmentsOf(grid, holdingsOf(grid, kept)) : [];
    return groupsOf(pins, ({ item, count }) => `${count} ${item}`).map((alike) => {
      const [{ item, count }] = alike;
      return {
        per: "agent",
        of: "copies",
        agents: alike.map(({ agent }) => agent),
        items: [item],
        min: String(count),
      };
    });
  },
  without: ({ kept = [] }, stays) => assignmentsIn(kept).filter(({ agent }) => stays(agent)),
  words: {
    name: () => "the kept assignments",
    summary(_, rules) {
      const places = sum(rules.map(({ agents = [], min }) => agents.length * Number(min)));
      return (
        places > 0 &&
        `${counted(places, "assignment")} must stay as ${places === 1 ? "it was" : "they were"}.`
      );
    },
    isFixed: () => true,
  },
};
