import type { Fraction } from "../support/exact.js";
import { allocateCodes, CANNOT, type Codes, LEAST, ZERO } from "./row.js";

/** A row whose cells are coded, before the rest of the table is known. */
export interface PackedRow {
  codes: Codes;
  /** The distinct magnitudes in rising order: `values[0]` has the code `LEAST`. */
  values: Fraction[];
  /** The same, rounded. */
  rounded: number[];
  /** Whether all of them are whole numbers that `rounded` holds exactly. */
  whole: boolean;
  /** The first item with a value of each sign, or −1. */
  firstPositive: number;
  firstNegative: number;
  /** By item, in a row that has both signs. */
  signs?: Int8Array;
}

/** Numbers the values of a table, so that a reader parses each distinct cell once and stores small ids. */
export class ValuePool {
  private readonly values: (Fraction | null)[] = [];
  private readonly rounded: number[] = [];
  private readonly sorted: number[] = [];
  /** By id, while a row is packed: 1 + its code. Otherwise 0. */
  private slots = new Uint32Array(0);

  get size(): number {
    return this.values.length;
  }

  /** Returns the next id, counting from 0. `null` is cannot. Equal values may have several ids. */
  add(value: Fraction | null): number {
    this.rounded.push(value ? Number(value.n) / Number(value.d) : 0);
    return this.values.push(value) - 1;
  }

  /** Codes one agent's row, given an id for each item. */
  pack(ids: ArrayLike<number>): PackedRow {
    if (this.slots.length < this.size) this.slots = new Uint32Array(2 * this.size);
    const { slots } = this;
    const used: number[] = [];
    let firstPositive = -1;
    let firstNegative = -1;
    for (let item = 0; item < ids.length; item++) {
      const id = ids[item];
      if (slots[id] !== 0) continue;
      const value = this.values[id];
      slots[id] = 1 + (value ? ZERO : CANNOT);
      used.push(id);
      if (!value || value.n === 0n) continue;
      if (value.s > 0n && firstPositive < 0) firstPositive = item;
      if (value.s < 0n && firstNegative < 0) firstNegative = item;
    }

    const values: Fraction[] = [];
    const rounded: number[] = [];
    let whole = true;
    let previous = -1;
    for (const id of this.inOrder(used)) {
      if (previous < 0 || this.compare(previous, id) < 0) {
        const value = this.values[id] as Fraction;
        values.push(value.s < 0n ? value.abs() : value);
        rounded.push(this.rounded[id]);
        whole &&= value.d === 1n && Number.isSafeInteger(this.rounded[id]);
      }
      slots[id] = LEAST + values.length;
      previous = id;
    }

    const codes = allocateCodes(ids.length, LEAST + values.length);
    for (let item = 0; item < ids.length; item++) codes[item] = slots[ids[item]] - 1;
    for (const id of used) slots[id] = 0;
    const row = { codes, values, rounded, whole, firstPositive, firstNegative };
    return firstPositive < 0 || firstNegative < 0 ? row : { ...row, signs: this.signsOf(ids) };
  }

  private signsOf(ids: ArrayLike<number>): Int8Array {
    return Int8Array.from(ids, (id) => (this.rounded[id] > 0 ? Number(this.values[id]?.s) : 0));
  }

  /** The ids of the row being packed, without zeros, by rising magnitude. */
  private inOrder(used: number[]): number[] {
    const byMagnitude = (a: number, b: number): number => this.compare(a, b);
    const isWanted = (id: number): boolean => this.slots[id] !== 0 && this.rounded[id] > 0;
    if (used.length * 16 < this.size) return used.filter(isWanted).sort(byMagnitude);
    // Rows that use much of the pool share one sorting of it.
    if (this.sorted.length < this.size) {
      for (let id = this.sorted.length; id < this.size; id++) this.sorted.push(id);
      this.sorted.sort(byMagnitude);
    }
    return this.sorted.filter(isWanted);
  }

  /** Orders two magnitudes: by their roundings when those are far apart, else exactly. */
  private compare(a: number, b: number): number {
    const gap = this.rounded[a] - this.rounded[b];
    if (Math.abs(gap) > 1e-12 * this.rounded[a]) return gap;
    if (this.rounded[a] === 0) return 0;
    return (this.values[a] as Fraction).abs().compare((this.values[b] as Fraction).abs());
  }
}
