import { type ByColumn, byColumn, type System } from "../model/system.js";

/**
 * The range still open to each column, narrowed by the rows.
 *
 * - Source: bounds propagation.
 * - Input: a system of whole numbers whose sums are safe, so that the arithmetic is exact.
 * - Guarantee: no solution within the ranges is lost. When each range is one number, that is a solution.
 * - Cost: a pass over each row that a change touches.
 */
export class Ranges {
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** By row: the least and the greatest that its sum can be. */
  readonly least: Float64Array;
  private readonly most: Float64Array;
  /** The work done. Its reader sets it back to 0. */
  steps = 0;
  private readonly terms: ByColumn;
  /** Each change as a column and its earlier low and high. */
  private readonly trail: number[] = [];
  private readonly waiting = new Set<number>();

  constructor(private readonly system: System) {
    const { upper, rows } = system;
    this.terms = byColumn(system);
    this.low = new Int32Array(upper.length);
    this.high = new Int32Array(upper.length);
    this.least = new Float64Array(rows.length);
    this.most = new Float64Array(rows.length);
    for (let column = 0; column < upper.length; column++) this.set(column, 0, upper[column]);
    for (const row of rows.keys()) this.waiting.add(row);
  }

  /** A point to return to. */
  get mark(): number {
    return this.trail.length;
  }

  returnTo(mark: number): void {
    const { trail } = this;
    for (let at = trail.length - 3; at >= mark; at -= 3) this.set(trail[at], trail[at + 1], trail[at + 2]);
    trail.length = mark;
    this.waiting.clear();
  }

  narrow(column: number, low: number, high: number): void {
    const { start, row } = this.terms;
    this.steps += 2;
    this.trail.push(column, this.low[column], this.high[column]);
    this.set(column, low, high);
    for (let k = start[column]; k < start[column + 1]; k++) this.waiting.add(row[k]);
  }

  /** Draws what follows from the changes. Returns false when a row can no longer be kept. */
  propagate(): boolean {
    const { low, high, least, most, waiting } = this;
    // Two rows can narrow wide ranges by turns, one step at a time. Past so many passes they are only checked.
    let passes = 10 * least.length;
    for (const r of waiting) {
      waiting.delete(r);
      const { columns, factors, min, max } = this.system.rows[r];
      const [above, below] = [max - least[r], most[r] - min];
      if (above < 0 || below < 0) return false;
      if ((most[r] <= max && least[r] >= min) || passes-- < 0) continue;
      this.steps += 1 + columns.length / 8;
      for (let k = 0; k < columns.length; k++) {
        const column = columns[k];
        const size = Math.abs(factors[k]);
        const width = high[column] - low[column];
        if (size * width <= Math.min(above, below)) continue;
        const rise = Math.min(width, Math.floor((factors[k] > 0 ? above : below) / size));
        const fall = Math.min(width, Math.floor((factors[k] > 0 ? below : above) / size));
        if (rise + fall < width) return false;
        this.narrow(column, high[column] - fall, low[column] + rise);
      }
    }
    return true;
  }

  private set(column: number, low: number, high: number): void {
    const { start, row, factor } = this.terms;
    const [lowChange, highChange] = [low - this.low[column], high - this.high[column]];
    this.low[column] = low;
    this.high[column] = high;
    this.steps += (start[column + 1] - start[column]) / 2;
    for (let k = start[column]; k < start[column + 1]; k++) {
      this.least[row[k]] += factor[k] * (factor[k] > 0 ? lowChange : highChange);
      this.most[row[k]] += factor[k] * (factor[k] > 0 ? highChange : lowChange);
    }
  }
}
