import {
  type Bound,
  CANNOT,
  costRows,
  factorOf,
  type Layout,
  type PatternRow,
  permutation,
  type Random,
  sum,
} from "@evenhand/core/internal";
import { exactSum, type Sum } from "./exact.js";
import type { Counts, Row, System } from "./system.js";
import { greatest, ratio, sizeOf, together } from "./whole.js";

/**
 * A table as a linear system. Agent i's copies of item k are the cell `i × m + k`. Any further columns are helpers,
 * which cost nothing. The first m rows are the items' places, and then come `layout.bounds` and `layout.patterns`.
 */
export interface Model extends System {
  readonly layout: Layout;
  readonly n: number;
  readonly m: number;
  readonly upper: Int32Array;
  /** By item: the layout's items that it stands for. That is itself alone, unless the model is reduced. */
  readonly members: readonly (readonly number[])[];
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
  /** The agents; the items, largest first; and by item, those who may take it. Ties stand in seeded order. */
  readonly order: readonly number[];
  readonly items: readonly number[];
  readonly takers: readonly (readonly number[])[];
  /** Those that may be held, in that order. */
  readonly cells: readonly number[];
}

export function modelOf(
  layout: Layout,
  random: Random,
  members = layout.items.map((_, item) => [item]),
): Model {
  const [n, m] = [layout.n, members.length];
  const merged = (list: ArrayLike<number>): number[] =>
    members.map((group) => sum(group.map((item) => list[item])));
  const [quantities, least, most] = [layout.quantities, layout.leastPlaces, layout.mostPlaces].map(merged);
  const rows = costRows(layout);
  const upper = new Int32Array(n * m + layout.helpers.length);
  upper.set(
    layout.helpers.map((helper) => helper.upper),
    n * m,
  );
  const whole = rows.flatMap(({ codes, whole, highest }, i) =>
    members.map(([item], k) => {
      const code = codes[item];
      if (code !== CANNOT && most[k] > 0) upper[i * m + k] = quantities[k];
      return code === CANNOT ? highest : whole[code];
    }),
  );
  const allItems = [...quantities.keys()];
  const cellsOf = (i: number): number[] => allItems.map((k) => i * m + k).filter((cell) => upper[cell] > 0);
  const sizes = rows.map((_, i) => ({
    total: together(cellsOf(i).map((cell) => sizeOf(whole[cell]) * BigInt(upper[cell]))) || 1n,
    copies: sum(cellsOf(i).map((cell) => upper[cell])) || 1,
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
  const itemSizes = allItems.map((k) => sum(agents.map((i) => Math.abs(cost[i * m + k]) / sizes[i].copies)));
  const items = [...permutation(m, random)].sort((a, b) => itemSizes[b] - itemSizes[a]);
  const takers = allItems.map((k) => agents.filter((i) => upper[i * m + k] > 0));
  return {
    layout,
    n,
    m,
    upper,
    members,
    rows: rowsOf(layout, upper, least, most),
    whole,
    cost,
    sizes,
    loads,
    weights: overAverage(overGreatest(layout.weights)),
    equalRates: overAverage(overGreatest(totals).map((total, i) => Math.max(total, 1e-4) / sizes[i].copies)),
    order: agents,
    items,
    takers,
    cells: items.flatMap((k) => takers[k].map((i) => i * m + k)),
  };
}

function rowsOf(layout: Layout, upper: Int32Array, least: number[], most: number[]): Row[] {
  const [agents, m] = [[...layout.agents.keys()], least.length];
  const places = least.map((min, k): Row => {
    const columns = agents.map((i) => i * m + k).filter((cell) => upper[cell] > 0);
    return { columns, factors: columns.map(() => 1), min: min || Number.NEGATIVE_INFINITY, max: most[k] };
  });
  const patterns = layout.patterns.map(({ columns, factors, min, max }) => ({
    columns: columns.filter((column) => upper[column] > 0),
    factors: factors.filter((_, k) => upper[columns[k]] > 0),
    min,
    max,
  }));
  return [...places, ...layout.bounds.map((bound) => rowOf(layout, upper, bound)), ...patterns];
}

/** The part of a rule that a row stands for. An item's places are none. */
export function sourceOf({ m, bounds, patterns }: Layout, row: number): Bound | PatternRow | undefined {
  return bounds[row - m] ?? patterns[row - m - bounds.length];
}

/** The row of a bound. For one of an agent's, `holder` has it count that agent's bundle in place of her own. */
export function rowOf({ n, m, hours }: Layout, upper: Int32Array, bound: Bound, holder = bound.owner): Row {
  const { per, members, pair, min, max } = bound;
  const factorAt = (cell: number): number => factorOf(bound, hours, Math.floor(cell / m), cell % m);
  const columns = Array.from(members ?? Array(per === "agent" ? m : n).keys(), (member) =>
    per === "agent" ? holder * m + member : member * m + holder,
  ).filter((cell) => upper[cell] > 0 && factorAt(cell) !== 0);
  return {
    columns,
    factors: columns.map(factorAt),
    min: min > 0 || pair ? min : Number.NEGATIVE_INFINITY,
    max,
  };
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
  const average = sum(list) / list.length;
  return Float64Array.from(list, (each) => each / average);
}

/** Each agent's exact cost for her own bundle. */
export function loadsOf({ loads }: Model, counts: Counts): bigint[] {
  return loads.map((load) => exactSum(load, counts));
}

/** Σ rate × load, for whole rates. */
export function ratedSum({ loads }: Model, rates: readonly bigint[]): Sum {
  return {
    columns: loads.flatMap(({ columns }) => columns),
    factors: loads.flatMap(({ factors }, i) => factors.map((factor) => factor * rates[i])),
  };
}

/** By agent: a whole rate on her own units that is about as the rate on `cost`. */
export function wholeRates({ sizes }: Model, rates: ArrayLike<number>): bigint[] {
  const top = greatest(sizes.map(({ total }) => total));
  return sizes.map(({ total, copies }, i) => (BigInt(Math.ceil(100 * rates[i] * copies)) * top) / total);
}

/** By column: rate × `cost`. */
export function bidsAt({ cost, m, upper }: Model, rates: Float64Array): Float64Array {
  return new Float64Array(upper.length).map((_, cell) =>
    cell < cost.length ? cost[cell] * rates[Math.floor(cell / m)] : 0,
  );
}

/** The cells, and then the helpers of a system with that many columns. */
export function columnsOf({ cells, cost }: Model, length: number): number[] {
  return cells.concat(Array.from({ length: length - cost.length }, (_, helper) => cost.length + helper));
}
