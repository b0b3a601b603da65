import type { Counts } from "../problem.js";
import { exactSum, type Sum, type UpperRow } from "../program/exact.js";
import { byColumn, type Row, type System, sumOf } from "../program/program.js";
import type { Context } from "./context.js";
import { least } from "./least.js";
import { bidsAt, type Model } from "./model.js";

/** A model's system in which each minimum may be missed. A further column says by how much. */
export interface Slackened extends System {
  /** By further column, the row whose minimum it stands in for. */
  readonly short: readonly number[];
}

export function slackened({ upper, rows }: Model): Slackened {
  const short = [...rows.keys()].filter((r) => rows[r].min > 0);
  const eased = rows.slice();
  short.forEach((r, k) => {
    const { columns, factors, min, max } = rows[r];
    eased[r] = {
      columns: [...columns, upper.length + k],
      factors: [...factors, 1],
      min: Math.min(min, max),
      max,
    };
  });
  return { upper: [...upper, ...short.map((r) => Math.min(eased[r].min, 2 ** 31 - 1))], rows: eased, short };
}

/** What is missing in the rows that `isCounted` picks. */
export function missing({ upper, short }: Slackened, isCounted: (row: number) => boolean): Sum {
  const first = upper.length - short.length;
  const columns = short.flatMap((row, k) => (isCounted(row) ? [first + k] : []));
  return { columns, factors: columns.map(() => 1n) };
}

/**
 * An allocation that breaks no maximum. It leaves the fewest places empty; then it misses the other minima by the
 * least; and then those that `comesLast` picks.
 */
export async function fullest(
  context: Context,
  comesLast: (row: number) => boolean = () => false,
): Promise<{ counts: Counts; isFullest: boolean }> {
  const { model } = context;
  const system = slackened(model);
  const cells = model.upper.length;
  const tierOf = (row: number): number => (row < model.m ? 0 : comesLast(row) ? 2 : 1);

  // A missed minimum costs more than any cell, so the first answers are nearly full, and cheap.
  const bids = bidsAt(model, model.equalRates);
  const dearest = bids.reduce((most, bid) => Math.max(most, Math.abs(bid)), 1);
  const costs = Float64Array.from(system.upper, (_, column) =>
    column < cells ? (0.01 * bids[column]) / dearest : [1000, 30, 1][tierOf(system.short[column - cells])],
  );

  let counts = greedily(model, system, bids);
  let isFullest = true;
  const limits: UpperRow[] = [];
  for (const tier of [0, 1, 2]) {
    const sum = missing(system, (row) => tierOf(row) === tier);
    const found = await least(context, { system, limits, costs }, sum, counts, 0n);
    counts = found.counts;
    isFullest &&= found.isLeast;
    limits.push({ ...sum, max: exactSum(sum, counts) });
  }
  return { counts: counts.slice(0, cells), isFullest };
}

/** Gives each item's least places to its cheapest takers who have room, after the pins. */
function greedily(model: Model, system: Slackened, bids: Float64Array): Counts {
  const { m, rows, upper, items, takers } = model;
  const { start, row, factor } = byColumn(model);
  const counts = new Int32Array(system.upper.length);
  const sums = new Float64Array(rows.length);
  const give = (cell: number, wanted: number): void => {
    let count = Math.min(wanted, upper[cell] - counts[cell]);
    for (let k = start[cell]; k < start[cell + 1]; k++)
      count = Math.min(count, Math.floor((rows[row[k]].max - sums[row[k]]) / factor[k]));
    if (count <= 0) return;
    counts[cell] += count;
    for (let k = start[cell]; k < start[cell + 1]; k++) sums[row[k]] += count * factor[k];
  };
  for (const { columns, factors, min } of rows)
    if (columns.length === 1) give(columns[0], Math.ceil(min / factors[0]));
  for (const k of items) {
    const cells = takers[k].map((i) => i * m + k).sort((a, b) => bids[a] - bids[b]);
    for (const cell of cells) give(cell, rows[k].min - sums[k]);
  }
  system.short.forEach((r, k) => {
    counts[upper.length + k] = Math.max(0, system.rows[r].min - sums[r]);
  });
  return counts;
}

/** The model with each minimum lowered to what an allocation reaches, which makes that allocation legal. */
export function loweredTo(model: Model, counts: Counts): Model {
  return {
    ...model,
    rows: model.rows.map((row): Row => ({ ...row, min: Math.min(row.min, sumOf(row, counts)) })),
  };
}
