import { groupsOf } from "@evenhand/core/internal";
import { withHelpers } from "./counts.js";
import type { Sum } from "./exact.js";
import { bidsAt, type Model, sourceOf } from "./model.js";
import { byColumn, type Counts, NO_ROW, type Row, rangeOf, type System, sumOf } from "./system.js";

/** A model's system in which each minimum, and each open wish, may be missed. A further column says by how much. */
export interface Slackened extends System {
  /** By further column: the row whose minimum it stands in for, or the first of its wish. */
  readonly short: readonly number[];
}

export function slackened(
  { upper, rows }: System,
  wishOf: (row: number) => string | undefined = () => undefined,
): Slackened {
  const easable = [...rows.keys()].filter((r) => rows[r].min > 0 || wishOf(r));
  const groups = groupsOf(easable, (r) => wishOf(r) ?? r);
  const eased = rows.slice();
  const most = groups.map((group, k) => {
    const plus = ({ columns, factors }: Row, factor: number): Pick<Row, "columns" | "factors"> => ({
      columns: [...columns, upper.length + k],
      factors: [...factors, factor],
    });
    const [first] = group;
    if (!wishOf(first)) {
      const { min, max } = rows[first];
      eased[first] = { ...plus(rows[first], 1), min: Math.min(min, max), max };
      return Math.min(min, max, 2 ** 31 - 1);
    }
    // A wish that is given up lets each of its rows have any sum. Their maxima become rows of their own.
    for (const r of group) {
      const [{ min, max }, [least, greatest]] = [rows[r], rangeOf(rows[r], upper)];
      eased[r] = min > least ? { ...plus(rows[r], min - least), min, max: Infinity } : NO_ROW;
      if (max < greatest) eased.push({ ...plus(rows[r], max - greatest), min: -Infinity, max });
    }
    return 1;
  });
  return { upper: [...Array.from(upper), ...most], rows: eased, short: groups.map(([first]) => first) };
}

/** The slackened system of a model, with the wishes of its table. */
export function slackOf(model: Model): Slackened {
  return slackened(model, (row) => sourceOf(model.layout, row)?.wish);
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
  const perUnit = (r: number): number =>
    times(r) / (sourceOf(model.layout, r)?.wish ? 1 : Math.max(...model.rows[r].factors.slice(0, 1000), 1));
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
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      const edge = factor[k] > 0 ? rows[row[k]].max : Math.min(rows[row[k]].min, 0);
      count = Math.min(count, Math.floor((edge - sums[row[k]]) / factor[k]));
    }
    if (count <= 0) return;
    counts[cell] += count;
    for (let k = start[cell]; k < start[cell + 1]; k++) sums[row[k]] += count * factor[k];
  };
  for (const { columns, factors, min } of rows)
    if (columns.length === 1 && columns[0] < model.cost.length && factors[0] > 0)
      give(columns[0], Math.ceil(min / factors[0]));
  for (const k of items) {
    if (sums[k] >= rows[k].min) continue;
    const cells = takers[k].map((i) => i * m + k).sort((a, b) => bids[a] - bids[b]);
    for (const cell of cells) give(cell, rows[k].min - sums[k]);
  }
  return withSlack(model, system, counts);
}

/** An allocation that breaks no maximum of a rule, as a solution of the slackened system. */
export function withSlack(model: Model, { upper, short }: Slackened, allocation: Counts): Counts {
  const { rows, layout } = model;
  const counts = new Int32Array(upper.length);
  counts.set(withHelpers(model, allocation));
  const sums = rows.map((row) => sumOf(row, counts));
  const unmet = new Set(
    rows.map(({ min, max }, r) => (sums[r] < min || sums[r] > max) && sourceOf(layout, r)?.wish),
  );
  short.forEach((r, k) => {
    const wish = sourceOf(layout, r)?.wish;
    counts[model.upper.length + k] = wish
      ? Number(unmet.has(wish))
      : Math.max(0, Math.min(rows[r].min, rows[r].max) - sums[r]);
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
