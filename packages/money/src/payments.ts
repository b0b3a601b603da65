import { type AllocationInput, type TableInput, tableOfResult } from "@evenhand/core";
import {
  type Coverage,
  costRows,
  type Fraction,
  fraction,
  gcd,
  holdingsOf,
  LINEAR,
  layoutFor,
  refuse,
  Tally,
} from "@evenhand/core/internal";
import { inMoney } from "./entry.js";

export interface Payment {
  name: string;
  /** Exact. What she receives, negative when she pays. */
  payment: string;
}

const COVERS: Coverage = LINEAR.filter((feature) => !["weights", "past", "lexicographic"].includes(feature));

/**
 * The payments that make an allocation envy-free, or `undefined` if none do. An allocation of the greatest total
 * worth always has them.
 *
 * - Source: Halpern and Shah, "Fair division with subsidy" (2019); Gal, Mash, Procaccia and Zick, "Which is the
 *   fairest (rent division) of them all?" (2017).
 * - Input: a legal allocation of a table whose values are money, with equal weights and no team limits.
 * - Guarantee: exact. The payments add up to the cash, or to minus the rent; nobody prefers another's bundle and
 *   payment, if she could hold that bundle; and the worst off is as well off as that allows.
 * - Cost: each agent reads every bundle, then O(n³) at worst.
 * - Ties: none. Of the payments that serve the worst off best, these are the only ones.
 *
 * @example
 * paymentsFor({ values: [[10], [30]] }, [{ agent: "agent 1", item: "item 1" }]); // she gets 5, he pays 5
 * @throws `bad-allocation` unless the allocation is complete and keeps every rule.
 */
export function paymentsFor(table: TableInput, allocation: AllocationInput): Payment[] | undefined {
  const layout = layoutFor(inMoney(tableOfResult(table, allocation)), COVERS, "Working out payments");
  const tally = new Tally(layout, holdingsOf(layout, allocation));
  if (!tally.isLegal()) {
    throw refuse.badAllocation`Payments need an allocation that is complete and keeps every rule. Mend it first.`;
  }
  const { agents, n } = layout;

  // Worths are whole numbers of the part 1/denominator of the table's money.
  const rows = costRows(layout);
  const denominator = rows.reduce((common, { unit }) => (common * unit.d) / gcd(common, unit.d), 1n);
  const worth = (i: number, j: number): bigint => {
    const { codes, whole, unit } = rows[i];
    let cost = 0n;
    for (const [item, count] of tally.bundles[j]) cost += whole[codes[item]] * BigInt(count);
    return -cost * unit.n * (denominator / unit.d);
  };
  const own = agents.map((_, i) => worth(i, i));

  // The edge from i to j weighs what j's bundle is worth to i, less what it is worth to j.
  const edges = agents.map((_, i) =>
    agents.map((_, j) => (tally.couldHold(i, j) ? worth(i, j) - own[j] : undefined)),
  );
  const leads = heaviestPaths(edges);
  if (!leads) return undefined;

  // Each gets her lead, and an equal part of what is left of the total worth and the pot.
  const sum = (amounts: bigint[]): Fraction =>
    fraction(
      amounts.reduce((a, b) => a + b),
      denominator,
    );
  const part = sum(own)
    .add(layout.pot ?? 0)
    .sub(sum(leads))
    .div(n);
  return agents.map((name, i) => ({
    name,
    payment: part.add(fraction(leads[i] - own[i], denominator)).toFraction(),
  }));
}

/** By Bellman and Ford, the weight of the heaviest path from each node; `undefined` if a cycle is positive. */
function heaviestPaths(edges: readonly (readonly (bigint | undefined)[])[]): bigint[] | undefined {
  const heaviest = edges.map(() => 0n);
  let raised = new Set(edges.keys());
  for (let round = 0; raised.size > 0; round++) {
    if (round > edges.length) return undefined;
    const ends = raised;
    raised = new Set();
    for (const to of ends) {
      edges.forEach((row, from) => {
        const edge = row[to];
        if (edge === undefined || edge + heaviest[to] <= heaviest[from]) return;
        heaviest[from] = edge + heaviest[to];
        raised.add(from);
      });
    }
  }
  return heaviest;
}
