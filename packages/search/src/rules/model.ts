import {
  CANNOT,
  costRows,
  type Holdings,
  HoldingsBuilder,
  type Layout,
  permutation,
  type Random,
} from "@evenhand/core/internal";
import type { Counts } from "../problem.js";
import { exactSum, type Sum } from "../program/exact.js";
import type { Row, System } from "../program/program.js";
import { greatest, ratio, sizeOf, together } from "../whole.js";

/**
 * A table as a system: agent i's copies of item k are the column `i × m + k`. The first m rows are the items'
 * places, and the others are `layout.bounds` in order. No agents or items are taken to be interchangeable.
 */
export interface Model extends System {
  readonly layout: Layout;
  readonly n: number;
  readonly m: number;
  readonly upper: Int32Array;
  /** By cell: the cost in her whole units. What she cannot take costs what it does in another's bundle. */
  readonly whole: readonly bigint[];
  /** By cell: that cost over the size of her average item. It only steers. */
  readonly cost: Float64Array;
  /** By agent: the size of all her permitted copies together, which is never 0, and their number. */
  readonly sizes: readonly { total: bigint; copies: number }[];
  /** By agent: her cost for her own bundle. */
  readonly loads: readonly Sum[];
  /** By agent: her weight over the average. */
  readonly weights: Float64Array;
  /** By agent: the rate on `cost` at which the table's units count the same for all. They average 1. */
  readonly equalRates: Float64Array;
  /** The items, largest first; and by item, those who may take it. Ties stand in seeded order. */
  readonly items: readonly number[];
  readonly takers: readonly (readonly number[])[];
}

export function modelOf(layout: Layout, random: Random): Model {
  const { n, m, quantities } = layout;
  const rows = costRows(layout);
  const upper = new Int32Array(n * m);
  const whole = rows.flatMap(({ codes, whole, highest }, i) =>
    Array.from(codes, (code, k) => {
      if (code !== CANNOT && layout.mostPlaces[k] > 0) upper[i * m + k] = quantities[k];
      return code === CANNOT ? highest : whole[code];
    }),
  );
  const allItems = [...quantities.keys()];
  const cellsOf = (i: number): number[] => allItems.map((k) => i * m + k).filter((cell) => upper[cell] > 0);
  const sizes = rows.map((_, i) => ({
    total: together(cellsOf(i).map((cell) => sizeOf(whole[cell]) * BigInt(upper[cell]))) || 1n,
    copies: cellsOf(i).reduce((sum, cell) => sum + upper[cell], 0) || 1,
  }));
  const cost = Float64Array.from(whole, (each, cell) => {
    const { total, copies } = sizes[Math.floor(cell / m)];
    return ratio(each, total) * copies;
  });
  const loads = rows.map((_, i) => {
    const columns = cellsOf(i).filter((cell) => whole[cell] !== 0n);
    return { columns, factors: columns.map((cell) => whole[cell]) };
  });

  const units = commonUnits(layout);
  const totals = sizes.map(({ total }, i) => total * units[i]);
  const agents = [...permutation(n, random)];
  const itemSizes = allItems.map((k) => agents.reduce((sum, i) => sum + Math.abs(cost[i * m + k]), 0));
  return {
    layout,
    n,
    m,
    upper,
    rows: rowsOf(layout, upper),
    whole,
    cost,
    sizes,
    loads,
    weights: overAverage(overGreatest(layout.weights)),
    equalRates: overAverage(overGreatest(totals).map((total, i) => Math.max(total, 1e-4) / sizes[i].copies)),
    items: [...permutation(m, random)].sort((a, b) => itemSizes[b] - itemSizes[a]),
    takers: allItems.map((k) => agents.filter((i) => upper[i * m + k] > 0)),
  };
}

function rowsOf({ n, m, bounds, hours, leastPlaces, mostPlaces }: Layout, upper: Int32Array): Row[] {
  const row = (cells: number[], ofHours: boolean, min: number, max: number): Row => {
    const factorOf = (cell: number): number => (ofHours && hours ? hours[cell % m] : 1);
    const columns = cells.filter((cell) => upper[cell] > 0 && factorOf(cell) > 0);
    return { columns, factors: columns.map(factorOf), min: min > 0 ? min : Number.NEGATIVE_INFINITY, max };
  };
  const [agents, items] = [n, m].map((length) => Array.from({ length }, (_, index) => index));
  const ofItem = (k: number, among: ArrayLike<number> = agents): number[] =>
    Array.from(among, (i) => i * m + k);
  const ofAgent = (i: number, among: ArrayLike<number> = items): number[] =>
    Array.from(among, (k) => i * m + k);
  return [
    ...items.map((k) => row(ofItem(k), false, leastPlaces[k], mostPlaces[k])),
    ...bounds.map(({ per, owner, members, ofHours, min, max }) =>
      row((per === "agent" ? ofAgent : ofItem)(owner, members), ofHours, min, max),
    ),
  ];
}

/** By agent: her unit, as a whole number of one that is common to all. */
export function commonUnits(layout: Layout): bigint[] {
  const units = costRows(layout).map(({ unit }) => unit);
  const common = units.reduce((a, b) => a.gcd(b));
  return units.map((unit) => unit.div(common).n);
}

function overGreatest(list: readonly bigint[]): number[] {
  const top = greatest(list);
  return list.map((each) => ratio(each, top));
}

function overAverage(list: readonly number[]): Float64Array {
  const average = list.reduce((a, b) => a + b) / list.length;
  return Float64Array.from(list, (each) => each / average);
}

/** Each agent's exact cost for her own bundle. */
export function loadsIn({ loads }: Model, counts: Counts): bigint[] {
  return loads.map((load) => exactSum(load, counts));
}

/** Σ rate × load, for whole rates. */
export function ratedSum({ loads }: Model, rates: readonly bigint[]): Sum {
  return {
    columns: loads.flatMap(({ columns }) => columns),
    factors: loads.flatMap(({ factors }, i) => factors.map((factor) => factor * rates[i])),
  };
}

/** By cell: rate × `cost`. */
export function bidsAt({ cost, m }: Model, rates: Float64Array): Float64Array {
  return cost.map((each, cell) => each * rates[Math.floor(cell / m)]);
}

export function holdingsIn({ n, m }: Model, counts: Counts): Holdings {
  const builder = new HoldingsBuilder(n);
  for (let cell = 0; cell < n * m; cell++)
    if (counts[cell] > 0) builder.add(Math.floor(cell / m), cell % m, counts[cell]);
  return builder.finish();
}

export function countsIn({ n, m }: Model, { start, item, count }: Holdings): Counts {
  const counts = new Int32Array(n * m);
  for (let i = 0; i < n; i++)
    for (let k = start[i]; k < start[i + 1]; k++) counts[i * m + item[k]] = count[k];
  return counts;
}
