import type { Period } from "../allocations/allocation.js";
import { assignmentsIn, type Holdings, holdingsOf } from "../allocations/holdings.js";
import { HISTORY } from "../allocations/shapes.js";
import { readAmount } from "../model/columns.js";
import type { Grid } from "../model/grid.js";
import type { Numeric } from "../model/ratings.js";
import { refuse } from "../support/errors.js";
import { type Fraction, fraction } from "../support/exact.js";
import { cited, say } from "../support/message.js";
import { indexOfNames, stranger } from "../support/names.js";
import { fits, TEXT } from "../support/shape.js";
import type { TermDefinition } from "./definition.js";
import { isFigure, listOf, workOf } from "./forms.js";

export interface PastTerms {
  /** By agent: how many places she has already taken. */
  done?: readonly (Numeric | null)[];
  history?: readonly Period[];
}

export const done: TermDefinition = {
  name: "done",
  form: listOf(isFigure, "a list, with a number for each agent"),
  per: "agent",
  unit: "number",
  headings: {
    done: {
      pattern: /^(already )?done( so far| before)?$/,
      gives: "how many each person has done",
      grid: { title: "Done before", blank: "0", help: "how many a person has done already" },
    },
  },
};

export const history: TermDefinition<PastTerms> = {
  name: "history",
  form: workOf('a list like [{ "assignments": [] }]', HISTORY),
  without: ({ history = [] }, stays) =>
    history.map((period) => ({
      assignments: assignmentsIn(period).filter(({ agent }) => stays(agent)),
      ...(period.agents && { agents: presentIn(period)?.filter(stays) }),
    })),
};

/** The work that was done before. */
export interface Past {
  /** By agent: a count of places. */
  readonly done: readonly Fraction[];
  /** Earlier divisions. `present` is 1 for each agent who was there. */
  readonly periods: readonly { readonly holdings: Holdings; readonly present: Uint8Array }[];
}

/** Who was there for an earlier division, if it says. */
export function presentIn({ agents }: Period): string[] | undefined {
  if (agents == null) return undefined;
  const names: unknown = Array.isArray(agents) && Array.from(agents, (agent) => agent?.name ?? agent);
  if (fits([TEXT], names)) return names as string[];
  throw refuse.badAllocation`In the history, "agents" is no list of names. List those who were there, or leave it out.`;
}

/** A table's past work, unless there was none. */
export function pastOf({ done, history = [] }: PastTerms, grid: Grid): Past | undefined {
  const { agents, n } = grid;
  if (!Array.isArray(history))
    throw refuse.badTable`"history" is an object. Give a list like [{ "assignments": [] }].`;
  if (!done && history.length === 0) return undefined;
  const counts = agents.map((agent, i) => {
    const count = done?.[i];
    return count == null
      ? fraction(0n)
      : readAmount(count, () => say`What ${cited("agent", agent, "done")} has done`);
  });
  const periods = history
    .map((period, index) => {
      const holdings = holdingsOf(grid, period);
      const present = new Uint8Array(n);
      for (const name of presentIn(period) ?? agents) {
        const agent = indexOfNames(agents).get(name);
        if (agent === undefined) throw stranger(`Period ${index + 1} of the history`, name, "agents", agents);
        present[agent] = 1;
      }
      return { holdings, present };
    })
    .filter(({ holdings }) => holdings.item.length > 0);
  return periods.length > 0 || counts.some((count) => count.gt(0)) ? { done: counts, periods } : undefined;
}
