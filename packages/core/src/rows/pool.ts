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
  /** A common denominator of the values, if a small one is known. */
  denominator?: number;
  /** The first item with a value of each sign, or −1. */
  firstPositive: number;
  firstNegative: number;
  /** By item, in a row that has both signs. */
  signs?: Int8Array;
}

/** Denominators up to this are noted. */
const SMALL_DENOMINATOR = 1e9;

/** Numbers the values of a table, so that a reader parses each distinct cell once and stores small ids. */
export class ValuePool {
  /** By id. Cannot has the magnitude `null`. */
  private readonly magnitudes: (Fraction | null)[] = [];
  private readonly rounded: number[] = [];
  private readonly signs: number[] = [];
  private readonly denominators: number[] = [];
  /** The ids so far by rising magnitude, once rows use much of the pool. */
  private readonly sorted: number[] = [];
  /** By id, while a row is packed: 1 + its code. Otherwise 0. */
  private slots = new Uint32Array(0);
  private hasNegative = false;

  get size(): number {
    return this.magnitudes.length;
  }

  /** Returns the next id, counting from 0. `null` is cannot. Equal values may have several ids. */
  add(value: Fraction | null): number {
    const sign = value && value.n > 0n ? Number(value.s) : 0;
    this.hasNegative ||= sign < 0;
    this.signs.push(sign);
    this.rounded.push(value ? Number(value.n) / Number(value.d) : 0);
    this.denominators.push(value ? Number(value.d) : 1);
    return this.magnitudes.push(value && sign < 0 ? value.abs() : value) - 1;
  }

  /** Codes one agent's row, given an id for each item. */
  pack(ids: ArrayLike<number>): PackedRow {
    if (this.slots.length < this.size) this.slots = new Uint32Array(2 * this.size);
    const { slots } = this;
    const used = this.mark(ids);
    const distinct = this.number(this.inOrder(used));
    const codes = allocateCodes(ids.length, LEAST + distinct.values.length);
    for (let item = 0; item < ids.length; item++) codes[item] = slots[ids[item]] - 1;
    for (let k = 0; k < used.length; k++) slots[used[k]] = 0;

    const firstPositive = distinct.values.length > 0 ? this.firstWith(1, ids) : -1;
    const firstNegative = this.hasNegative ? this.firstWith(-1, ids) : -1;
    const row = { codes, ...distinct, firstPositive, firstNegative };
    if (firstPositive < 0 || firstNegative < 0) return row;
    return { ...row, signs: Int8Array.from(ids, (id) => this.signs[id]) };
  }

  /** Lists the ids that a row uses, and gives each the slot of a 0 or a cannot. */
  private mark(ids: ArrayLike<number>): Uint32Array {
    const { slots, magnitudes } = this;
    const used = new Uint32Array(Math.min(ids.length, this.size));
    let count = 0;
    for (let item = 0; item < ids.length; item++) {
      const id = ids[item];
      if (slots[id] !== 0) continue;
      slots[id] = 1 + (magnitudes[id] === null ? CANNOT : ZERO);
      used[count++] = id;
    }
    return used.subarray(0, count);
  }

  /** The ids of the row being packed, without zeros, by rising magnitude. */
  private inOrder(used: Uint32Array): Uint32Array {
    const { slots, sorted, rounded } = this;
    const byMagnitude = (a: number, b: number): number => this.compare(a, b);
    // Rows that use much of the pool share one sorting of it.
    if (used.length * 32 < this.size) return used.filter((id) => rounded[id] > 0).sort(byMagnitude);
    if (sorted.length < this.size) {
      for (let id = sorted.length; id < this.size; id++) sorted.push(id);
      sorted.sort(byMagnitude);
    }
    const wanted = new Uint32Array(used.length);
    let count = 0;
    for (let k = 0; k < sorted.length; k++)
      if (slots[sorted[k]] !== 0 && rounded[sorted[k]] > 0) wanted[count++] = sorted[k];
    return wanted.subarray(0, count);
  }

  /** Gives these ids their codes, one for each magnitude. */
  private number(inOrder: Uint32Array): Pick<PackedRow, "values" | "rounded" | "whole" | "denominator"> {
    const values = new Array<Fraction>(inOrder.length);
    const rounded = new Array<number>(inOrder.length);
    let count = 0;
    let denominator = 1;
    for (let k = 0; k < inOrder.length; k++) {
      const id = inOrder[k];
      if (k === 0 || this.compare(inOrder[k - 1], id) < 0) {
        values[count] = this.magnitudes[id] as Fraction;
        rounded[count++] = this.rounded[id];
        const own = this.denominators[id];
        if (own > 1 && denominator <= SMALL_DENOMINATOR) denominator *= own / smallGcd(own, denominator);
      }
      this.slots[id] = LEAST + count;
    }
    values.length = count;
    rounded.length = count;
    const whole = denominator === 1 && !(rounded[count - 1] > Number.MAX_SAFE_INTEGER);
    return {
      values,
      rounded,
      whole,
      denominator: denominator <= SMALL_DENOMINATOR ? denominator : undefined,
    };
  }

  private firstWith(sign: number, ids: ArrayLike<number>): number {
    for (let item = 0; item < ids.length; item++) if (this.signs[ids[item]] === sign) return item;
    return -1;
  }

  /** Orders two magnitudes: by their roundings when those are far apart, else exactly. */
  private compare(a: number, b: number): number {
    const gap = this.rounded[a] - this.rounded[b];
    if (Math.abs(gap) > 1e-12 * this.rounded[a]) return gap;
    if (this.rounded[a] === 0) return 0;
    return (this.magnitudes[a] as Fraction).compare(this.magnitudes[b] as Fraction);
  }
}

export function smallGcd(a: number, b: number): number {
  return a === 0 ? b : smallGcd(b % a, a);
}
