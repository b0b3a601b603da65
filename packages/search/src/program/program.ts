export type Term = readonly [column: number, factor: number];

/** `min ≤ Σ factor × column ≤ max`. A side that is open is infinite. */
export interface Row {
  readonly columns: readonly number[];
  readonly factors: readonly number[];
  readonly min: number;
  readonly max: number;
}

/** Columns that go from 0 to `upper`, and the rows that they must keep. */
export interface System {
  readonly upper: ArrayLike<number>;
  readonly rows: readonly Row[];
}

/** A system with a cost for each column, whose sum is to be least. */
export class Program implements System {
  readonly upper: number[] = [];
  readonly costs: number[] = [];
  readonly isWhole: boolean[] = [];
  readonly rows: Row[] = [];

  static of({ upper, rows }: System, costs: ArrayLike<number>, isWhole: boolean): Program {
    const program = new Program();
    for (let k = 0; k < upper.length; k++) program.addColumn(upper[k], isWhole, costs[k] ?? 0);
    for (const row of rows) program.rows.push(row);
    return program;
  }

  get terms(): number {
    return this.rows.reduce((sum, row) => sum + row.columns.length, 0);
  }

  /** Returns the new column's index. */
  addColumn(upper: number, isWhole: boolean, cost = 0): number {
    this.costs.push(cost);
    this.isWhole.push(isWhole);
    return this.upper.push(upper) - 1;
  }

  addRow(terms: readonly Term[], max: number, min = Number.NEGATIVE_INFINITY): void {
    const used = terms.filter(([, factor]) => factor !== 0);
    this.rows.push({
      columns: used.map(([column]) => column),
      factors: used.map(([, factor]) => factor),
      min,
      max,
    });
  }
}

export function sumOf({ columns, factors }: Row, values: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < columns.length; k++) sum += factors[k] * values[columns[k]];
  return sum;
}

/** Exact, where the factors are whole and their sums safe. */
export function keeps({ upper, rows }: System, counts: Int32Array): boolean {
  return (
    counts.every((count, column) => count >= 0 && count <= upper[column]) &&
    rows.every((row) => {
      const sum = sumOf(row, counts);
      return row.min <= sum && sum <= row.max;
    })
  );
}

/** A system's terms by column: those of column c stand from `start[c]` up to `start[c + 1]`. */
export interface ByColumn {
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly factor: Float64Array;
}

export function byColumn({ upper, rows }: System): ByColumn {
  const start = new Int32Array(upper.length + 1);
  for (const { columns } of rows) for (const column of columns) start[column + 1]++;
  for (let column = 0; column < upper.length; column++) start[column + 1] += start[column];
  const next = start.slice();
  const row = new Int32Array(start[upper.length]);
  const factor = new Float64Array(row.length);
  rows.forEach(({ columns, factors }, r) => {
    for (let k = 0; k < columns.length; k++) {
      const at = next[columns[k]]++;
      row[at] = r;
      factor[at] = factors[k];
    }
  });
  return { start, row, factor };
}
