import { bivaluedRatio, type Layout, quote, unlexicographicCode, ZERO } from "@evenhand/core/internal";
import type { Division } from "./division.js";
import { NONE, rivalFinder } from "./rivals.js";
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

  const rivalsOf = rivalFinder(division, scores);
  for (let i = 0; i < layout.n; i++) {
    const { codes } = rows[i];
    const rivals = rivalsOf(i);
    const free = rivals.find((item) => codes[item] === ZERO || scores[item] === WASTED);
    if (free !== undefined)
      reject(`Passing ${quote(items[free])} to ${quote(agents[i])} helps one agent and harms nobody.`);

    // Her holdings from the worst up, beside her rivals: the first that she likes as well, and the first she likes better.
    const gain = (taken: number, given: number): number => (chores ? -1 : 1) * (codes[taken] - codes[given]);
    let k = 0;
    for (const [item, level] of [...levels[i]].sort(([a], [b]) => gain(a, b))) {
      while (k < rivals.length && gain(rivals[k], item) < 0) k++;
      for (const rival of rivals.slice(k, k + 2)) {
        if (gain(rival, item) > 0 ? level > scores[rival] : level >= scores[rival]) continue;
        reject(
          `${quote(agents[i])} would take ${quote(items[rival])} in place of ${quote(items[item])}, and the levels do not allow for it.`,
        );
      }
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
