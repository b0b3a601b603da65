import { covers, RELEASED } from "../model/features.js";
import type { Layout } from "../model/layout.js";
import { type CostRow, costRows } from "../rows/costs.js";
import { CANNOT } from "../rows/row.js";
import { pastBetween } from "./past-costs.js";
import type { Tally } from "./tally.js";

export type PairVerdict = "plain" | "excused" | "envious";

/** A bundle by one agent's whole costs. */
interface View {
  cost: bigint;
  size: number;
  /** The cost of its costliest item, and the worth of its best; 0 if it has no such item. */
  costliest: bigint;
  best: bigint;
}

/**
 * Whether agent i is EF1 towards j: plainly, or only once rules and forbidden pairs excuse her envy.
 *
 * Solvers steer by this. Verdicts come from the checker, which has its own.
 */
export function envyBetween(tally: Tally, i: number, j: number): PairVerdict {
  const { layout, bundles } = tally;
  const rows = costRows(layout);
  const row = rows[i];
  const [own, other] = [viewOf(row, bundles[i]), viewOf(row, bundles[j])];
  if (isPlain(layout, i, j, own, other)) return "plain";

  // She leaves out her chores that he cannot take or that are pinned to her, and the goods pinned to him.
  const costOf = (item: number): bigint => row.whole[row.codes[item]];
  const movable = viewOf(row, bundles[i], (item) =>
    costOf(item) <= 0n ? 0 : rows[j].codes[item] === CANNOT ? Infinity : pinned(layout, i, item),
  );
  const open = viewOf(row, bundles[j], (item) => (costOf(item) < 0n ? pinned(layout, j, item) : 0));
  if (isPlain(layout, i, j, movable, open)) return "excused";

  // With no terms, a chore that she cannot take costs her more than any bundle.
  if (covers(RELEASED, layout)) {
    const isBeyondHer =
      layout.kind === "chores" && [...bundles[j].keys()].some((item) => row.codes[item] === CANNOT);
    return isBeyondHer ? "excused" : "envious";
  }

  // Or nothing can pass between them that would help her, and item for item she is no worse off.
  if ((own.cost - own.costliest) * BigInt(other.size) > (other.cost + other.best) * BigInt(own.size))
    return "envious";
  for (const item of bundles[i].keys()) if (costOf(item) > 0n && tally.mayPass(i, j, item)) return "envious";
  for (const item of bundles[j].keys()) if (costOf(item) < 0n && tally.mayPass(j, i, item)) return "envious";
  return "excused";
}

/** Whether agent i would rather have j's bundle, with nothing dropped and nothing excused. */
export function enviesAtAll({ layout, bundles }: Tally, i: number, j: number): boolean {
  const row = costRows(layout)[i];
  const [own, other] = [viewOf(row, bundles[i]), viewOf(row, bundles[j])];
  return !compares(layout, i, j, own.cost, other.cost);
}

/** The copies of an item that an agent's rules on that item alone make her hold. */
export function pinned(layout: Layout, agent: number, item: number): number {
  let copies = 0;
  for (const { members, ofHours, min } of layout.boundsOfAgent[agent]) {
    const isAlone = members ? members.length === 1 && members[0] === item : layout.m === 1;
    if (isAlone && !ofHours) copies = Math.max(copies, min);
  }
  return copies;
}

function isPlain(layout: Layout, i: number, j: number, own: View, other: View): boolean {
  if (own.costliest === 0n && other.best === 0n) return true;
  return (
    compares(layout, i, j, own.cost - own.costliest, other.cost) ||
    compares(layout, i, j, own.cost, other.cost + other.best)
  );
}

/** Whether, with past work added and by weight, her cost `own` is no more than `other`. */
function compares(layout: Layout, i: number, j: number, own: bigint, other: bigint): boolean {
  const [wi, wj] = [layout.weights[i], layout.weights[j]];
  if (!layout.past) return own * wj <= other * wi;
  const past = pastBetween(layout, i, j);
  return past.own.add(own).mul(wj).lte(past.other.add(other).mul(wi));
}

function viewOf(
  { codes, whole, highest }: CostRow,
  bundle: ReadonlyMap<number, number>,
  leftOut?: (item: number) => number,
): View {
  const view = { cost: 0n, size: 0, costliest: 0n, best: 0n };
  for (const [item, held] of bundle) {
    const count = held - (leftOut?.(item) ?? 0);
    if (count <= 0) continue;
    const cost = codes[item] === CANNOT ? highest : whole[codes[item]];
    view.cost += count === 1 ? cost : cost * BigInt(count);
    view.size += count;
    if (cost > view.costliest) view.costliest = cost;
    if (-cost > view.best) view.best = -cost;
  }
  return view;
}
