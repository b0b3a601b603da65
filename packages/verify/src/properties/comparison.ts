import { isSimple } from "@evenhand/core/internal";
import { mayTake, type Problem } from "../input/problem.js";
import { addTo, type Bundle, costOf, costsMore, type Rated, rankOf } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import type { CheckedTable } from "../input/table.js";

export type EnvyProperty = "ef" | "efx" | "ef1";

/** What adds to the two sides of a comparison and is never dropped, in the viewer's whole units, each over `per`. */
export interface Extras {
  readonly own: bigint;
  readonly other: bigint;
  readonly per: bigint;
}

/** Past work or payments, as agent i sees them when she looks at j. */
export type ExtrasOf = (i: number, j: number) => Extras;

export const NO_EXTRAS: Extras = { own: 0n, other: 0n, per: 1n };

/** Agent i holds her own bundle, or a part of it, against that of j. */
export interface Comparison {
  readonly i: number;
  readonly j: number;
  readonly bundles: { readonly own: Bundle; readonly other: Bundle };
  readonly own: Rated;
  readonly other: Rated;
  readonly extras: Extras;
}

/** How one agent sees items. What she may not take counts at her highest cost, or 0 if that is more. */
export class Viewer {
  readonly own: Rated;
  private highest: number | undefined;

  constructor(
    private readonly submission: Submission,
    readonly agent: number,
  ) {
    // In a simple table, what she holds though it is forbidden counts as 0.
    const { table, own, bundles } = submission;
    this.own = isSimple(table) ? own[agent] : this.rate(bundles[agent]);
  }

  rank(item: number): number {
    const { submission, agent } = this;
    if (mayTake(submission, agent, item)) return rankOf(submission.table, agent, item);
    this.highest ??= highestRank(submission, agent);
    return this.highest;
  }

  rate(bundle: Bundle): Rated {
    const copies = new Map<number, number>();
    for (const [item, count] of bundle) addTo(copies, this.rank(item), count);
    return copies;
  }

  compareWith(j: number, extrasOf?: ExtrasOf): Comparison {
    const { agent: i, own, submission } = this;
    const bundles = { own: submission.bundles[i], other: submission.bundles[j] };
    return { i, j, bundles, own, other: this.rate(bundles.other), extras: extrasOf?.(i, j) ?? NO_EXTRAS };
  }
}

function highestRank(problem: Problem, agent: number): number {
  let highest = 0;
  for (let item = 0; item < problem.table.m; item++) {
    const rank = rankOf(problem.table, agent, item);
    if (rank > highest && mayTake(problem, agent, item)) highest = rank;
  }
  return highest;
}

/**
 * The ranks of which a property drops one copy: a burden from her own bundle, and something that she wants from the
 * other's. EF1 drops the greatest of each, and EFX the least. The rank 0 stands for dropping nothing.
 */
export function dropsOf({ own, other }: Comparison, property: EnvyProperty): number[] {
  const pick = (a: number, b: number): number => (Math.abs(b) > Math.abs(a) === (property === "ef1") ? b : a);
  const sides = [[...own.keys()].filter((rank) => rank > 0), [...other.keys()].filter((rank) => rank < 0)];
  const drops = sides.filter((ranks) => ranks.length > 0).map((ranks) => ranks.reduce(pick));
  return property === "ef" || drops.length === 0 ? [0] : drops;
}

export function dropping(comparison: Comparison, rank: number): Comparison {
  if (rank === 0) return comparison;
  const side = rank > 0 ? "own" : "other";
  const copies = new Map(comparison[side]);
  addTo(copies, rank, -1);
  return { ...comparison, [side]: copies };
}

/** Whether her side costs her more than the other, each divided by its holder's weight. */
export function prefersOther(
  { rows, weights }: CheckedTable,
  { i, j, own, other, extras }: Comparison,
): boolean {
  if (extras === NO_EXTRAS) return costsMore(rows[i], own, other, weights[j], weights[i]);
  const a = costOf(rows[i], own) * extras.per + extras.own;
  const b = costOf(rows[i], other) * extras.per + extras.other;
  return a * weights[j] > b * weights[i];
}

/**
 * The dropped rank that shows a property to fail for this pair, if it does. EF1 fails when envy outlasts each of its
 * drops, and EFX when it outlasts any. Past work alone, with nothing new to drop, is no ground for envy.
 */
export function lastingEnvy(
  table: CheckedTable,
  comparison: Comparison,
  property: EnvyProperty,
): number | undefined {
  if (table.features.has("past") && dropsOf(comparison, "ef1")[0] === 0) return undefined;
  const drops = dropsOf(comparison, property);
  const outlasted = drops.filter((rank) => prefersOther(table, dropping(comparison, rank)));
  return property === "ef1" && outlasted.length < drops.length ? undefined : outlasted[0];
}
