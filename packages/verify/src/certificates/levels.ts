import { type Coverage, quote, SIMPLE } from "@evenhand/core/internal";
import { rankOf } from "../input/ratings.js";
import { couldTake, type Submission } from "../input/submission.js";
import { readEntries, readName, reject } from "../input/untrusted.js";
import { isBivalued, isWeaklyLexicographic } from "../properties/classes.js";

export const LEVELS_COVER: Coverage = [...SIMPLE, "past"];

/** By agent: the level of each of her holdings that she values above 0. */
export type Levels = readonly ReadonlyMap<number, number>[];

/** For each agent, the items to offer her, each with the holdings that she might give up for it. */
export type SwapScan = (
  submission: Submission,
  levels: Levels,
) => (agent: number) => Iterable<[taken: number, given: Iterable<number>]>;

export const everySwap: SwapScan =
  ({ table }, levels) =>
  (agent) =>
    table.items.map((_, item) => [item, levels[agent].keys()]);

/**
 * Rejects levels that do not prove Pareto optimality.
 *
 * - Source: Ebadian, Peters and Shah, "How to Fairly Allocate Easy and Difficult Chores". In their two classes,
 *   an allocation with no zero move is PO unless a cycle of the exchange graph has a strict edge. Levels that never
 *   rise along an edge, and fall along each strict one, leave no such cycle.
 * - Input: a complete, permitted allocation.
 * - Cost: a comparison for each swap that `scan` lists.
 */
export function requireLevels(submission: Submission, evidence: unknown, scan: SwapScan): void {
  const { table, holders } = submission;
  const { agents, items } = table;
  if (!table.rows.every(isWeaklyLexicographic) && (table.features.has("crews") || !isBivalued(table)))
    reject(
      "Levels prove nothing here: the table is neither weakly lexicographic nor bivalued without crews.",
    );

  const levels = readLevels(submission, evidence);
  const signs = holders.map((list, item) =>
    list.reduce((sign, i) => Math.max(sign, Math.sign(rankOf(table, i, item))), -1),
  );
  const highest = holders.map((list, item) =>
    list.reduce((top, i) => Math.max(top, levels[i].get(item) ?? top), -Infinity),
  );
  const swapsFor = scan(submission, levels);
  for (let agent = 0; agent < table.n; agent++) {
    for (const [taken, holdings] of swapsFor(agent)) {
      if (!couldTake(submission, agent, taken)) continue;
      const rank = rankOf(table, agent, taken);
      if (Math.sign(rank) < signs[taken])
        reject(`Passing ${quote(items[taken])} to ${quote(agents[agent])} helps one agent and harms nobody.`);
      for (const given of holdings) {
        const gain = rankOf(table, agent, given) - rank;
        const level = levels[agent].get(given) as number;
        if (gain < 0 || level > highest[taken] || (gain === 0 && level === highest[taken])) continue;
        reject(
          `${quote(agents[agent])} would take ${quote(items[taken])} in place of ${quote(items[given])}, and the levels do not allow for it.`,
        );
      }
    }
  }
}

function readLevels({ table, bundles }: Submission, evidence: unknown): Levels {
  const levels = table.agents.map(() => new Map<number, number>());
  for (const entry of readEntries(evidence, "levels")) {
    if (!Number.isSafeInteger(entry.level)) reject(`A level is ${quote(entry.level)}, not a whole number.`);
    const [agent, item] = [
      readName(entry.agent, table.agents, "agent"),
      readName(entry.item, table.items, "item"),
    ];
    if (levels[agent].has(item)) reject(`${quote(entry.item)} of ${quote(entry.agent)} has two levels.`);
    if (!bundles[agent].has(item) || rankOf(table, agent, item) === 0)
      reject(`${quote(entry.agent)} has a level for an item that they do not hold, or value at 0.`);
    levels[agent].set(item, entry.level as number);
  }
  bundles.forEach((bundle, agent) => {
    for (const item of bundle.keys())
      if (rankOf(table, agent, item) !== 0 && !levels[agent].has(item))
        reject(`${quote(table.items[item])} of ${quote(table.agents[agent])} has no level.`);
  });
  return levels;
}
