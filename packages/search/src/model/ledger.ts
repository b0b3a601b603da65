import type { Model } from "./model.js";
import { cellsOf, type Money, moneyOf, rowsToHold, SIZE } from "./money.js";
import { type ByColumn, byColumn, type Counts, type Row, sumOf } from "./system.js";

/** A smaller sum is rounding. */
export const NOTHING = 1e-7;

/** An allocation that can change, with what each bundle is worth to each agent, and the rows that it breaks. */
export class Ledger {
  /** How many of the model's rows are broken. */
  broken = 0;
  readonly money: Money;
  /** At `i × n + j`, what j's bundle is worth to i; the model's rows; and then the rows for her to be able to hold it. */
  private readonly rows: Row[];
  /** By each of those last rows: its `i × n + j`. */
  private readonly pairs: number[] = [];
  private readonly terms: ByColumn;
  private readonly sums: Float64Array;
  /** At `i × n + j`: how many of those last rows are broken. */
  private readonly barred: Int32Array;
  private readonly levels: Float64Array;

  constructor(
    private readonly model: Model,
    readonly counts: Counts,
  ) {
    const { n, m, upper } = model;
    this.money = moneyOf(model);
    const all = Array.from({ length: n * n }, (_, pair) => [Math.floor(pair / n), pair % n]);
    const worths = all.map(([i, j]): Row => {
      const columns = cellsOf(model, j);
      return {
        columns,
        factors: columns.map((cell) => this.money.worths[i * m + (cell % m)]),
        min: -Infinity,
        max: Infinity,
      };
    });
    this.rows = [...worths, ...model.rows];
    all.forEach(([i, j], pair) => {
      for (const row of i === j ? [] : rowsToHold(model, i, j)) this.pairs[this.rows.push(row) - 1] = pair;
    });
    this.terms = byColumn({ upper, rows: this.rows });
    this.sums = Float64Array.from(this.rows, (row) => sumOf(row, counts));
    this.barred = new Int32Array(n * n);
    this.pairs.forEach((pair, r) => {
      this.barred[pair] += this.breaks(r);
    });
    this.levels = new Float64Array(n);
  }

  add(cell: number, change: number): void {
    const { start, row, factor } = this.terms;
    this.counts[cell] += change;
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      const r = row[k];
      const before = this.breaks(r);
      this.sums[r] += change * factor[k];
      const more = this.breaks(r) - before;
      if (more === 0) continue;
      if (this.pairs[r] === undefined) this.broken += more;
      else this.barred[this.pairs[r]] += more;
    }
  }

  /** The money that is lacking: to lift all to the least levels without envy, and for a cycle of envy. */
  lack(): number {
    const { sums, levels, barred } = this;
    const { n } = this.model;
    const { weights, budgets, pot } = this.money;
    let worth = 0;
    for (let i = 0; i < n; i++) {
      worth += sums[i * n + i];
      levels[i] = Math.max((sums[i * n + i] - budgets[i]) / weights[i], -1e3 * SIZE);
    }
    let rise = 1;
    for (let round = 0; round < n && rise > NOTHING; round++) {
      rise = 0;
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          const envy = levels[j] + (sums[i * n + j] - sums[j * n + j]) / weights[j] - levels[i];
          if (envy <= 0 || barred[i * n + j] > 0) continue;
          levels[i] += envy;
          rise += envy;
        }
      }
    }
    let lack = -worth - pot;
    for (let i = 0; i < n; i++) lack += weights[i] * levels[i];
    lack = Math.max(lack, 0) + rise;
    return lack > NOTHING ? lack : 0;
  }

  private breaks(r: number): number {
    return Number(this.sums[r] < this.rows[r].min || this.sums[r] > this.rows[r].max);
  }
}
