import type { Arithmetic, Whole } from "./arithmetic.js";

/** What the bundles of one search share. */
export interface Stock<T extends Whole> {
  readonly math: Arithmetic<T>;
  readonly chores: boolean;
  /** No bundle of chores may be above it, and no bundle of goods below. */
  readonly target: T;
  readonly zero: T;
  readonly one: T;
  /** By tier, the greatest first. */
  readonly values: readonly T[];
  /** By tier: the copies that are in no bundle. */
  readonly counts: Int32Array;
  steps: number;
}

/** Some copies of a tier in the bundle. */
interface Choice<T> {
  readonly tier: number;
  count: number;
  /** The bundle's load with these copies and all greater ones. */
  load: T;
  /** The sum of the stock's lesser items. */
  readonly lesser: T;
  /** The range in which the bundle's load must end. */
  readonly low: T;
  readonly high: T;
}

/**
 * Goes through the ways to make a bundle round the stock's greatest item, such that the rest can still meet
 * the target on average. The copies in the present bundle are out of the stock.
 *
 * A bundle is passed over if exchanging some of its items for a single one from the stock brings it nearer
 * to the target: whatever finishes the split after the first does so after the second.
 */
export class Completions<T extends Whole> {
  readonly choices: Choice<T>[] = [];
  load: T;
  private started = false;

  /** `total` is the sum of the stock, which has to make `bundles` bundles, this one among them. */
  constructor(
    private readonly stock: Stock<T>,
    readonly total: T,
    private readonly bundles: number,
  ) {
    this.load = stock.zero;
  }

  get exhausted(): boolean {
    return this.started && this.choices.length === 0;
  }

  /** Moves on to the next candidate, and says whether it is worth going on from. */
  next(): boolean {
    const inRange = this.started ? this.retreat() : this.start();
    return inRange && !this.gainsBySwap();
  }

  private start(): boolean {
    const { math, chores, target, zero, values, counts } = this.stock;
    this.started = true;
    const greatest = counts.findIndex((count) => count > 0);
    this.stock.steps += greatest;
    const spare = math.subtract(this.total, math.times(target, this.bundles - 1));
    const low = chores ? spare : target;
    const high = chores ? target : spare;
    return values[greatest] <= high && this.extend(greatest, zero, this.total, low, high);
  }

  /** From tier `from` down, takes all the copies that fit; of goods, no more than are needed. */
  private extend(from: number, start: T, available: T, low: T, high: T): boolean {
    if (low > high) return false;
    const { math, chores, one, values, counts } = this.stock;
    const least = values[values.length - 1];
    let load = start;
    let lesser = available;
    let room = math.subtract(high, load);
    let tier = from;
    for (; tier < values.length && least <= room && math.add(load, lesser) >= low; tier++) {
      let count = counts[tier];
      if (count === 0) continue;
      const value = values[tier];
      lesser = math.subtract(lesser, math.times(value, count));
      if (value > room) continue;
      if (count > 1) {
        count = Math.min(count, math.quotient(room, value));
        if (!chores)
          count = Math.min(count, 1 + math.quotient(math.subtract(low, math.add(load, one)), value));
      }
      counts[tier] -= count;
      load = math.add(load, math.times(value, count));
      room = math.subtract(high, load);
      this.choices.push({ tier, count, load, lesser, low, high });
      if (!chores && load >= low) break;
    }
    this.stock.steps += 2 + tier - from;
    this.load = load;
    return load >= low;
  }

  /** Puts back one copy of the last choice that leaves any hope, and goes on with lesser items. */
  private retreat(): boolean {
    const { math, chores, one, values, counts } = this.stock;
    const { choices } = this;
    while (choices.length > 0) {
      const choice = choices[choices.length - 1];
      const { tier, load: before, lesser, low, high } = choice;
      const load = math.subtract(before, values[tier]);
      if (math.add(load, lesser) < low || (choices.length === 1 && choice.count === 1)) {
        counts[tier] += choice.count;
        choices.pop();
        continue;
      }
      counts[tier]++;
      choice.load = load;
      if (--choice.count === 0) choices.pop();
      // The lesser items must come nearer to the target than that copy did.
      if (chores)
        return this.extend(tier + 1, load, lesser, before < low ? low : math.add(before, one), high);
      return this.extend(tier + 1, load, lesser, low, before < low ? high : math.subtract(before, one));
    }
    return false;
  }

  /** Whether one item can give way to a greater chore, or a lesser good, and the target still be met. */
  private gainsBySwap(): boolean {
    const { math, chores, target, values, counts } = this.stock;
    const gap = (a: T, b: T): T => (a > b ? math.subtract(a, b) : math.subtract(b, a));
    const slack = gap(this.load, target);
    const direction = chores ? -1 : 1;
    return this.choices.some(({ tier, count }, index) => {
      if (index === 0 && count === 1) return false;
      for (let other = tier + direction; other >= 0 && other < values.length; other += direction) {
        this.stock.steps++;
        if (gap(values[other], values[tier]) > slack) break;
        if (counts[other] > 0) return true;
      }
      return false;
    });
  }
}
