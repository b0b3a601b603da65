import { type Pile, totalOf } from "./split.js";

/** Sums are listed where the total, times the number of tiers, is at most this. */
const MOST_BITS = 40_000_000n;

/** The loads that a bundle can have. A share is one of them, so no target in between need be tried. */
export class SubsetSums {
  /** A number in binary, in which bit s is set if some bundle has the load s. It reads the same backwards. */
  private readonly bits: string;

  private constructor(pile: Pile) {
    let sums = 1n;
    for (const { value, count } of pile) {
      // Lots of 1, 2, 4… copies add up to any count.
      for (let left = count, lot = 1; left > 0; left -= lot, lot *= 2)
        sums |= sums << (value * BigInt(Math.min(lot, left)));
    }
    this.bits = sums.toString(2);
  }

  static of(pile: Pile): SubsetSums | undefined {
    return totalOf(pile) * BigInt(pile.length + 20) <= MOST_BITS ? new SubsetSums(pile) : undefined;
  }

  get steps(): number {
    return this.bits.length >> 2;
  }

  /** The nearest load from `load` up, or down. `load` is between 0 and the total. */
  nearest(load: bigint, up: boolean): bigint {
    return BigInt(up ? this.bits.indexOf("1", Number(load)) : this.bits.lastIndexOf("1", Number(load)));
  }
}
