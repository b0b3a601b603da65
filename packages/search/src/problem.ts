import {
  CANNOT,
  type Holdings,
  HoldingsBuilder,
  type Layout,
  permutation,
  type Random,
  wholeTotal,
  wholeValues,
} from "@evenhand/core/internal";
import { groupEqualItems } from "./reductions/equal-items.js";
import { mayHold } from "./reductions/waste.js";
import { greatest, ratio } from "./whole.js";

/** An allocation of a {@link Problem}: agent i's copies of item c stand at `i × m + c`. */
export type Counts = Int32Array;

export interface Agent {
  /** Her place in the layout. */
  readonly index: number;
  /**
   * By item, in whole units. Goods have negative costs, so that less is always better. A chore that she
   * cannot do has her highest cost, which is how she sees it in another's bundle.
   */
  readonly exact: readonly bigint[];
  /** By item, small numbers that compare as `exact` does. */
  readonly order: Int32Array;
  /** The size of all her copies together. */
  readonly total: bigint;
  /** `exact` and `total` as floats, which are the same numbers when `margin` is 0. `size` is never 0. */
  readonly cost: Float64Array;
  readonly size: number;
  /** More than the rounding error in any sum of her `cost`. */
  readonly margin: number;
  /** Her weight over the greatest, rounded. */
  readonly weight: number;
  /** By item, the most copies that she holds in any Pareto optimal allocation. */
  readonly most: Int32Array;
  /** Agents of one type have the same weight, and the same row up to scale. */
  readonly type: number;
}

/**
 * A table as the searches read it. Agents stand in seeded order, and items largest first. Items with equal
 * columns are one item, and those that are nothing to everybody are left out.
 */
export interface Problem {
  readonly layout: Layout;
  readonly chores: boolean;
  readonly n: number;
  readonly m: number;
  readonly agents: readonly Agent[];
  /** By item: the layout's items that it stands for, and its copies times its crew. */
  readonly members: readonly (readonly number[])[];
  readonly places: Int32Array;
}

export function problemOf(layout: Layout, random: Random): Problem {
  const { n, rows, quantities, crews } = layout;
  const chores = layout.kind === "chores";
  const sizes = rows.map(
    (row) => row.magnitudes.reduce((sum, value, code) => sum + value * row.counts[code], 0) || 1,
  );
  const members = groupEqualItems(layout, random)
    .map((group) => ({
      group,
      size: rows.reduce((sum, row, i) => sum + row.magnitudes[row.codes[group[0]]] / sizes[i], 0),
    }))
    .sort((a, b) => b.size - a.size)
    .map(({ group }) => group);
  const copies = members.map((group) => group.reduce((sum, item) => sum + quantities[item], 0));
  const greatestWeight = greatest(layout.weights);

  const holders = members.map(([item]) => mayHold(layout, item));

  const types: string[] = [];
  const agents = Array.from(permutation(n, random), (index): Agent => {
    const row = rows[index];
    const values = wholeValues(row);
    const codes = members.map(([item]) => row.codes[item]);
    const seen = codes.map((code) => (chores && code === CANNOT ? values.length - 1 : code));
    const key = `${layout.weights[index]} ${codes} ${values}`;
    types.push(key);
    return {
      index,
      order: Int32Array.from(seen, (code) => (chores ? code : -code)),
      exact: seen.map((code) => (chores ? values[code] : -values[code])),
      total: wholeTotal(row),
      cost: Float64Array.from(seen, (code) => (chores ? row.magnitudes[code] : -row.magnitudes[code])),
      size: sizes[index],
      margin: row.safe && sizes[index] * layout.copies < 2 ** 53 / n ? 0 : sizes[index] * 1e-11,
      weight: ratio(layout.weights[index], greatestWeight),
      most: Int32Array.from(copies, (count, c) => (holders[c][index] ? count : 0)),
      type: types.indexOf(key),
    };
  });
  const places = Int32Array.from(members, ([item], c) => copies[c] * crews[item]);
  return { layout, chores, n, m: members.length, agents, members, places };
}

/** A sum of an agent's whole units on the scale of her `cost`, never rounded down. */
export function roundedUp({ total, size, margin }: Agent, whole: bigint): number {
  return margin === 0 ? Number(whole) : ratio(whole, total) * size + margin;
}

/** Each agent's exact cost for her own bundle. */
export function loadsOf({ agents, m }: Problem, counts: Counts): bigint[] {
  return agents.map(({ exact }, i) => {
    let load = 0n;
    for (let c = 0; c < m; c++) if (counts[i * m + c] > 0) load += exact[c] * BigInt(counts[i * m + c]);
    return load;
  });
}

function bundleOf({ start, item, count }: Holdings, agent: number): Map<number, number> {
  const bundle = new Map<number, number>();
  for (let k = start[agent]; k < start[agent + 1]; k++) bundle.set(item[k], count[k]);
  return bundle;
}

export function countsOf({ agents, members }: Problem, holdings: Holdings): Counts {
  return Int32Array.from(
    agents.flatMap(({ index }) => {
      const bundle = bundleOf(holdings, index);
      return members.map((group) => group.reduce((sum, item) => sum + (bundle.get(item) ?? 0), 0));
    }),
  );
}

/** Counts as holdings of the layout. Where the counts leave it open, items stay where they are in `start`. */
export function holdingsFrom(problem: Problem, counts: Counts, start: Holdings): Holdings {
  const { layout, agents, members, m } = problem;
  const builder = new HoldingsBuilder(layout.n);
  const due = counts.slice();
  const left = layout.quantities.map((quantity, item) => quantity * layout.crews[item]);
  const before = agents.map(({ index }) => bundleOf(start, index));
  const deal = (wanted: (i: number, item: number) => number): void => {
    members.forEach((group, c) => {
      for (const item of group) {
        agents.forEach(({ index }, i) => {
          const count = Math.min(due[i * m + c], left[item], wanted(i, item));
          if (count > 0) builder.add(index, item, count);
          due[i * m + c] -= count;
          left[item] -= count;
        });
      }
    });
  };
  deal((i, item) => before[i].get(item) ?? 0);
  deal(() => Number.POSITIVE_INFINITY);
  // Only the items that the problem leaves out have places left.
  agents.forEach(({ index }, i) => {
    for (const [item, count] of before[i]) if (left[item] > 0) builder.add(index, item, count);
  });
  return builder.finish();
}
