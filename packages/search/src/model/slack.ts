import type { Sum } from "./exact.js";
import { bidsAt, type Model } from "./model.js";
import { byColumn, type Counts, type Row, type System, sumOf } from "./system.js";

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

/** By column of a slackened system: the bid, and for what is missed, more than any cell by so many times. */
export function priced(
  model: Model,
  { upper, short }: Slackened,
  times: (row: number) => number,
): Float64Array {
  const bids = bidsAt(model, model.equalRates);
  const dearest = bids.reduce((most, bid) => Math.max(most, Math.abs(bid)), 1);
  const perUnit = (r: number): number => times(r) / Math.max(...model.rows[r].factors.slice(0, 1000), 1);
  return Float64Array.from(
    upper,
    (_, column) => bids[column] ?? 20 * dearest * perUnit(short[column - bids.length]),
  );
}

/** An allocation that breaks no maximum: after the pins, each item's least places go to its cheapest takers who have room. */
export function greedily(model: Model, system: Slackened): Counts {
  const bids = bidsAt(model, model.equalRates);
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
    if (sums[k] >= rows[k].min) continue;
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
