/** A value for each column of a system. */
export type Counts = Int32Array;

/** `min ≤ Σ factor × column ≤ max`. A side that is open is infinite. */
export interface Row {
  readonly columns: readonly number[];
  readonly factors: readonly number[];
  readonly min: number;
  readonly max: number;
}

export const NO_ROW: Row = { columns: [], factors: [], min: -Infinity, max: Infinity };

/** Whole columns that go from 0 to `upper`, and the rows that they must keep. Factors may have either sign. */
export interface System {
  readonly upper: ArrayLike<number>;
  readonly rows: readonly Row[];
}

export function sumOf({ columns, factors }: Row, values: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < columns.length; k++) sum += factors[k] * values[columns[k]];
  return sum;
}

/** The least and the greatest that a row's sum can be. */
export function rangeOf({ columns, factors }: Row, upper: ArrayLike<number>): [least: number, most: number] {
  const range: [number, number] = [0, 0];
  for (let k = 0; k < columns.length; k++) range[Number(factors[k] > 0)] += factors[k] * upper[columns[k]];
  return range;
}

/** Exact, where the factors are whole and their sums safe. */
export function keeps({ upper, rows }: System, counts: Counts): boolean {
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

const known = new WeakMap<System["rows"], ByColumn>();

export function byColumn({ upper, rows }: System): ByColumn {
  if (known.has(rows)) return known.get(rows) as ByColumn;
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
  known.set(rows, { start, row, factor });
  return { start, row, factor };
}
