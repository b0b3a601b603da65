import type { SwapScan } from "../certificates/levels.js";
import { rankOf } from "../input/ratings.js";
import { frontierOf, highestFirst, NONE } from "./frontier.js";
import { scanRowOf } from "./rows.js";

/**
 * The twin of `everySwap`: if any swap refutes the levels, one of these does. An agent is offered her frontier of the
 * items by level, in place of her lowest holding that she likes as well, and her lowest that she likes less.
 *
 * - Cost: a sort of the levels, then one pass over the table.
 */
export const frontierSwaps: SwapScan = (submission, levels) => {
  const { table, bundles } = submission;
  const distinct = new Set<number>();
  for (const own of levels) for (const level of own.values()) distinct.add(level);
  const scoreOf = new Map([...distinct].sort((a, b) => a - b).map((level, score) => [level, score]));

  // An item scores its highest level. A good that is worth nothing to a holder scores above them all.
  const worthless = table.kind === "goods" ? distinct.size : NONE;
  const scores = new Int32Array(table.m).fill(NONE);
  bundles.forEach((bundle, agent) => {
    for (const item of bundle.keys())
      scores[item] = Math.max(scores[item], scoreOf.get(levels[agent].get(item) as number) ?? worthless);
  });
  const order = highestFirst(scores);

  return function* (agent) {
    const rank = (item: number): number => rankOf(table, agent, item);
    const level = (item: number): number => levels[agent].get(item) as number;
    const worstFirst = [...levels[agent].keys()].sort((a, b) => rank(b) - rank(a) || level(a) - level(b));
    let lowest: number[] = [];
    let k = 0;
    for (const taken of frontierOf(submission, agent, scanRowOf(submission, agent), order)) {
      for (; k < worstFirst.length && rank(worstFirst[k]) > rank(taken); k++)
        if (lowest.length === 0 || level(worstFirst[k]) < level(lowest[0])) lowest = [worstFirst[k]];
      yield [taken, [...lowest, ...worstFirst.slice(k, k + 1)]];
    }
  };
};
