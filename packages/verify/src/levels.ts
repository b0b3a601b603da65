import {
  bivaluedRatio,
  CANNOT,
  type Layout,
  LEAST,
  quote,
  unlexicographicCode,
  ZERO,
} from "@evenhand/core/internal";
import type { Division } from "./division.js";
import { byLiking, NONE, reachOf } from "./reach.js";
import { readEntries, readName, reject } from "./untrusted.js";

/** The score of a good that is worth nothing to one of its holders: above every level. */
const WASTED = 2 ** 31 - 1;

/**
 * Rejects levels that do not prove Pareto optimality.
 *
 * - Source: Ebadian, Peters and Shah, "How to Fairly Allocate Easy and Difficult Chores". In their two classes,
 *   an allocation with no zero move is PO unless a cycle of the exchange graph has a strict edge. Levels that never
 *   rise along an edge, and fall along each strict one, leave no such cycle.
 * - Input: a complete, permitted allocation.
 * - Cost: a sort of the levels, then one pass over the table.
 */
export function requireLevels(division: Division, evidence: unknown): void {
  const { layout, bundles } = division;
  const { agents, items, rows } = layout;
  const chores = layout.kind === "chores";
  const isBivalued = !layout.hasCrews && bivaluedRatio(layout) !== undefined;
  if (!isBivalued && rows.some((row) => unlexicographicCode(row) >= 0))
    reject(
      "Levels prove nothing here: the table is neither weakly lexicographic nor bivalued without crews.",
    );

  // An item scores the highest level among its holdings.
  const levels = readLevels(layout, evidence);
  const scores = new Int32Array(layout.m).fill(NONE);
  bundles.forEach((bundle, i) => {
    const counted = bundle.items.filter((item) => rows[i].codes[item] > ZERO);
    for (const item of counted) {
      const level =
        levels[i].get(item) ?? reject(`${quote(items[item])} of ${quote(agents[i])} has no level.`);
      scores[item] = Math.max(scores[item], level);
    }
    if (levels[i].size > counted.length)
      reject(`${quote(agents[i])} has a level for an item that they do not hold, or value at 0.`);
    if (!chores) for (const item of bundle.items) if (rows[i].codes[item] === ZERO) scores[item] = WASTED;
  });

  for (let i = 0; i < layout.n; i++) {
    const { highest, itemAt } = reachOf(division, i, scores);
    const free = chores ? ZERO : highest.indexOf(WASTED, LEAST);
    if (free >= 0 && highest[free] > NONE)
      reject(
        `Passing ${quote(items[itemAt(free)])} to ${quote(agents[i])} helps one agent and harms nobody.`,
      );

    // By code: the least level that a holding may have, and the code of the item that demands it.
    const least = new Int32Array(highest.length);
    const cause = new Int32Array(highest.length);
    const [first, step, end] = byLiking(division, i);
    for (let code = first, better = CANNOT; code !== end; code += step) {
      const isHighest = highest[code] > highest[better];
      least[code] = isHighest ? highest[code] : highest[better] + 1;
      if (isHighest) better = code;
      cause[code] = better;
    }
    for (const [item, level] of levels[i]) {
      const code = rows[i].codes[item];
      if (level >= least[code]) continue;
      reject(
        `${quote(agents[i])} would take ${quote(items[itemAt(cause[code])])} in place of ${quote(items[item])}, and the levels do not allow for it.`,
      );
    }
  }
}

/** By agent and item. Only their order matters, so the levels are renumbered from 0. */
function readLevels(layout: Layout, evidence: unknown): Map<number, number>[] {
  const entries = readEntries(evidence, "levels");
  const stated = entries.map(({ level }) =>
    Number.isSafeInteger(level)
      ? (level as number)
      : reject(`A level is ${quote(level)}, not a whole number.`),
  );
  const ranks = new Map([...new Set(stated)].sort((a, b) => a - b).map((level, rank) => [level, rank]));
  const levels = layout.agents.map(() => new Map<number, number>());
  entries.forEach((entry, k) => {
    const own = levels[readName(entry.agent, layout.agents, "agent")];
    const item = readName(entry.item, layout.items, "item");
    if (own.has(item)) reject(`${quote(entry.item)} of ${quote(entry.agent)} has two levels.`);
    own.set(item, ranks.get(stated[k]) as number);
  });
  return levels;
}
