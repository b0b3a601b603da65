import { type Layout, quote, wholeLevel } from "@evenhand/core/internal";
import type { Division } from "./division.js";
import { NONE, rivalFinder } from "./rivals.js";
import { type Quotient, reject } from "./untrusted.js";

/** `rate × value` for an agent and one of her codes. */
interface Bid {
  readonly agent: number;
  readonly code: number;
  readonly log: number;
}

/** Logarithms of numbers of a few million digits are off by less than a tenth of this. */
const MARGIN = 1e-7;

/**
 * Rejects rates under which an item would be better placed with someone else: for chores, with a lower
 * `rate × value` than a holder's; for goods, a higher.
 *
 * - Source: such an allocation optimises the sum of `rate × value`, which any Pareto improvement would better.
 * - Input: a complete, permitted allocation of a table of numbers.
 * - Guarantee: exact. Logarithms settle a comparison only when they are further apart than their error.
 * - Cost: a sort of the holders' distinct bids, then one pass over the table.
 */
export function requireRates(division: Division, rates: readonly Quotient[]): void {
  const { layout, bundles } = division;
  const { agents, items, rows } = layout;
  const zero = rates.findIndex(({ n }) => n === 0n);
  if (zero >= 0) reject(`The rate of ${quote(agents[zero])} is 0, and rates must be positive.`);
  const { bid, compare } = bidding(layout, rates);
  const isWorse = layout.kind === "chores" ? compare : (a: Bid, b: Bid): number => compare(b, a);

  // Rank the holders' bids from best to worst. An item scores the rank of its worst.
  const held = bundles.flatMap((bundle, i) => {
    const codes = new Set(bundle.items.map((item) => rows[i].codes[item]));
    return Array.from(codes, (code) => bid(i, code));
  });
  const ranks = agents.map(() => new Map<number, number>());
  for (const [rank, { agent, code }] of held.sort(isWorse).entries()) ranks[agent].set(code, rank);
  const scores = new Int32Array(layout.m).fill(NONE);
  bundles.forEach((bundle, i) => {
    for (const item of bundle.items)
      scores[item] = Math.max(scores[item], ranks[i].get(rows[i].codes[item]) as number);
  });

  const rivalsOf = rivalFinder(division, scores);
  for (let i = 0; i < layout.n; i++) {
    for (const item of rivalsOf(i)) {
      const holder = held[scores[item]];
      if (isWorse(holder, bid(i, rows[i].codes[item])) <= 0) continue;
      const better = layout.kind === "chores" ? "lower" : "higher";
      reject(
        `${quote(agents[holder.agent])} holds ${quote(items[item])}, but rate × value is ${better} for ${quote(agents[i])}.`,
      );
    }
  }
}

function bidding(
  { rows }: Layout,
  rates: readonly Quotient[],
): { bid(agent: number, code: number): Bid; compare(a: Bid, b: Bid): number } {
  // An agent's rate for one whole level. Agents with the same one have the same `kin`, and compare by levels alone.
  const perLevel = rates.map(({ n, d }, i) => ({ n: n * rows[i].unit.n, d: d * rows[i].unit.d }));
  const keys = perLevel.map(({ n, d }) => `${n.toString(16)}/${d.toString(16)}`);
  const lastWith = new Map(keys.map((key, i) => [key, i]));
  const kin = keys.map((key) => lastWith.get(key));
  const logs = rates.map(({ n, d }, i) => logOf(n) - logOf(d) + Math.log(rows[i].scale));
  return {
    bid: (agent, code) => ({ agent, code, log: logs[agent] + Math.log(rows[agent].levels[code]) }),
    compare(a, b) {
      if (Math.abs(a.log - b.log) > MARGIN) return a.log - b.log;
      const [rowA, rowB] = [rows[a.agent], rows[b.agent]];
      if (kin[a.agent] === kin[b.agent] && rowA.safe && rowB.safe)
        return rowA.levels[a.code] - rowB.levels[b.code];
      const left = wholeLevel(rowA, a.code) * perLevel[a.agent].n * perLevel[b.agent].d;
      const right = wholeLevel(rowB, b.code) * perLevel[b.agent].n * perLevel[a.agent].d;
      return Math.sign(Number(left - right));
    },
  };
}

function logOf(whole: bigint): number {
  const digits = whole.toString(16);
  const leading = digits.slice(0, 13);
  return Math.log(Number.parseInt(leading, 16)) + (digits.length - leading.length) * Math.log(16);
}
