import type { Assignment, Rule, Table } from "@evenhand/core";
import { lessWithdrawn } from "@evenhand/core/internal";
import type { SearchOptions } from "@evenhand/search";
import { type Counts, noCounts, type Part } from "../counts/parts.js";
import { ratingsOf } from "../counts/table.js";
import type { Week } from "../counts/weeks.js";
import type { Planning } from "../planning.js";

/**
 * Moves the fewest duties to other weeks so that every weekly limit is kept, and everyone's counts and the swaps stay.
 *
 * - Source: an integer program, on a table with one item for each chore in each week.
 * - Guarantee: exact, unless the search stops. Its answer is checked like any other.
 * - Cost: exponential at worst. It is needed only where weeks differ or rules overlap.
 * - Ties: as the search breaks them.
 */
export async function searchWeeks(
  planning: Planning,
  part: Part,
  counts: Counts,
  weeks: readonly Week[],
  near: readonly Counts[],
  options: SearchOptions,
): Promise<Counts[] | undefined> {
  const cells = weeks.flatMap(({ copies }, w) =>
    copies.flatMap((count, c) => (count > 0 ? [{ name: `${w} ${c}`, w, c, count }] : [])),
  );
  const named = (isWanted: (cell: (typeof cells)[number]) => boolean): string[] =>
    cells.filter(isWanted).map(({ name }) => name);
  const { agents, items } = planning.layout;
  const ratings = ratingsOf(planning, part, []);
  const rules: Rule[] = [
    ...ratings.rules.map((rule) => ({
      ...rule,
      items: named(({ c }) => rule.items?.includes(items[c]) ?? true),
    })),
    ...part.people.flatMap((i) =>
      counts[i].flatMap((count, item) =>
        count > 0
          ? [{ agents: [agents[i]], items: named(({ c }) => c === item), min: count, max: count }]
          : [],
      ),
    ),
    ...cells.flatMap(({ name, w, c }) =>
      part.people.flatMap((i) => {
        const min = weeks[w].before?.swapped[i][c];
        return min ? { agents: [agents[i]], items: [name], min } : [];
      }),
    ),
    ...weeks.flatMap(({ limits }, week) =>
      limits
        .filter(({ agent }) => part.people.includes(agent))
        .map(({ agent, items, min, max }) => ({
          agents: [agents[agent]],
          items: named(({ w, c }) => w === week && items.includes(c)),
          min,
          max,
        })),
    ),
  ];
  const table: Table = {
    agents: ratings.agents,
    items: named(() => true),
    values: part.people.map((i) => cells.map(({ c }) => (counts[i][c] > 0 ? 1 : null))),
    quantities: cells.map(({ count }) => count),
    crews: cells.map(({ c }) => Math.max(part.crews[c].least, 1)),
    rules: rules.filter((rule) => rule.items?.length),
  };
  const kept = part.people.flatMap((i) =>
    cells.map(
      ({ name, w, c }): Assignment => ({
        agent: agents[i],
        item: name,
        count: counts[i][c] > 0 ? near[w][i][c] : 0,
      }),
    ),
  );

  const { cheapestBySearch, withdrawalsBySearch } = await import("@evenhand/search");
  const { withdrawn } = await withdrawalsBySearch({ ...table, kept }, options);
  const found = await cheapestBySearch({ ...table, kept: lessWithdrawn(kept, withdrawn) }, options);
  const placed = weeks.map(() => noCounts(planning));
  for (const { agent, item, count } of found.assignments) {
    const [w, c] = item.split(" ").map(Number);
    placed[w][agents.indexOf(agent)][c] = count;
  }
  return found.impossible || isShort(placed, counts) ? undefined : placed;
}

function isShort(placed: readonly Counts[], counts: Counts): boolean {
  return counts.some((row, i) =>
    row.some((count, c) => placed.reduce((total, week) => total + week[i][c], 0) !== count),
  );
}
