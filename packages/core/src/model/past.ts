import { type Holdings, holdingsOf, indexOfNames, stranger } from "../allocations/holdings.js";
import { refuse } from "../support/errors.js";
import { type Fraction, fraction } from "../support/exact.js";
import { quote } from "../support/text.js";
import { isNames } from "./check-rota.js";
import type { Grid } from "./layout.js";
import { checkList, readAmount } from "./lists.js";
import type { Period, Terms } from "./table.js";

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
  if (isNames(names)) return names;
  throw refuse.badAllocation`In the history, "agents" is no list of names. List those who were there, or leave it out.`;
}

/** A table's past work, unless there was none. */
export function pastOf({ done, history = [] }: Terms, grid: Grid): Past | undefined {
  const { agents, n } = grid;
  if (done) checkList(done, "done", n, "agent");
  if (!Array.isArray(history))
    throw refuse.badTable`"history" is an object. Give a list like [{ "assignments": [] }].`;
  if (!done && history.length === 0) return undefined;
  const counts = agents.map((agent, i) => {
    const count = done?.[i];
    return count == null ? fraction(0n) : readAmount(count, () => `What ${quote(agent)} has done`);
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
