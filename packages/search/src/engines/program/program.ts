import { sum } from "@evenhand/core/internal";
import { inDigits, type UpperRow } from "../../model/exact.js";
import { byColumn, type Counts, keeps, type Row, type System } from "../../model/system.js";

/**
 * The solver's "infeasible" is believed only while no row, in whole numbers, totals more than this. Its tolerances,
 * 1e-6 and finer, are then under a tenth of a unit.
 */
export const TRUSTED_TOTAL = 100_000;

export type Term = readonly [column: number, factor: number];

/**
 * A system as the solver gets it: the `open` columns, while all others keep their counts in `base`. Columns go by
 * their numbers in the system, and those that are added come after. In `rows` they are numbered afresh.
 */
export class Program {
  readonly upper: number[] = [];
  readonly costs: number[] = [];
  readonly isWhole: boolean[] = [];
  readonly rows: Row[] = [];
  /** For each of the first `rows`, its number in the system. Rows that cannot bind are left out. */
  readonly origins: number[] = [];
  /** How far a whole column is expected to move, if that is less than its range. */
  reach = Number.POSITIVE_INFINITY;
  /** By column of the system: its number in `rows`, or −1. */
  private readonly places: Int32Array;

  constructor(
    private readonly system: System,
    costs: ArrayLike<number>,
    readonly open: readonly number[],
    readonly base: Counts = new Int32Array(system.upper.length),
  ) {
    const { start, row } = byColumn(system);
    this.places = new Int32Array(base.length).fill(-1);
    const touched = new Set<number>();
    for (const column of open) {
      this.places[column] = this.append(system.upper[column], true, costs[column] ?? 0);
      for (let at = start[column]; at < start[column + 1]; at++) touched.add(row[at]);
    }
    for (const r of touched) if (this.add(system.rows[r])) this.origins.push(r);
  }

  get terms(): number {
    return sum(this.rows.map(({ columns }) => columns.length));
  }

  /** Whether a column can be above 0. */
  mayHold(column: number): boolean {
    return this.base[column] > 0 || this.places[column] >= 0;
  }

  addColumn(upper: number, isWhole: boolean, cost = 0): number {
    return this.base.length + this.append(upper, isWhole, cost);
  }

  addRow(terms: readonly Term[], max: number, min = Number.NEGATIVE_INFINITY): void {
    this.add({
      columns: terms.map(([column]) => column),
      factors: terms.map(([, factor]) => factor),
      min,
      max,
    });
  }

  /** Returns whether the row can bind. */
  add({ columns, factors, min, max }: Row): boolean {
    const row = { columns: [] as number[], factors: [] as number[] };
    let [fixed, least, most] = [0, 0, 0];
    for (let k = 0; k < columns.length; k++) {
      const place = this.placeOf(columns[k]);
      if (place < 0) fixed += factors[k] * this.base[columns[k]];
      if (place < 0 || factors[k] === 0) continue;
      row.columns.push(place);
      row.factors.push(factors[k]);
      if (factors[k] < 0) least += factors[k] * this.upper[place];
      else most += factors[k] * this.upper[place];
    }
    const canBind = fixed + least < min || fixed + most > max;
    if (canBind) this.rows.push({ ...row, min: min - fixed, max: max - fixed });
    return canBind;
  }

  /** Adds a limit exactly, in rows of the trusted size. */
  addLimit({ columns, factors, max }: UpperRow): void {
    const limit = { columns: [] as number[], factors: [] as bigint[], max };
    columns.forEach((column, k) => {
      const place = this.placeOf(column);
      if (place < 0 && this.base[column] > 0) limit.max -= factors[k] * BigInt(this.base[column]);
      if (place < 0) return;
      limit.columns.push(place);
      limit.factors.push(factors[k]);
    });
    this.rows.push(...inDigits(limit, this.upper, TRUSTED_TOTAL, (upper) => this.append(upper, true, 0)));
  }

  /** Whether counts that differ from the base only in open columns keep the system's rows, as the base does. */
  keepsSystem(counts: Counts): boolean {
    const { upper, rows } = this.system;
    return keeps({ upper, rows: this.origins.map((r) => rows[r]) }, counts);
  }

  private placeOf(column: number): number {
    return column < this.places.length ? this.places[column] : column - this.places.length;
  }

  private append(upper: number, isWhole: boolean, cost: number): number {
    this.costs.push(cost);
    this.isWhole.push(isWhole);
    return this.upper.push(upper) - 1;
  }
}
