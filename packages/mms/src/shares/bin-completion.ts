import { type Arithmetic, BIGINTS, NUMBERS, type Whole } from "./arithmetic.js";
import { Completions, type Stock } from "./completions.js";
import { adding, emptyGroup, type Group, heaviestFirst, type Pile, type Split, totalOf } from "./split.js";
import { STEPS_PER_TIER, type Work } from "./work.js";

const STEPS_PER_PAUSE = 2048;
const STEPS_PER_BUNDLE = 20;
/** The most dead ends that one search keeps in memory. */
const DEAD_ENDS = 1 << 18;

/**
 * Finds a split into n ≥ 2 bundles that all meet a positive target, or shows that there is none.
 *
 * - Source: bin completion, the branch and bound that fills one bundle at a time; mirrored for goods.
 * - Input: any pile that is not empty.
 * - Guarantee: exact, in BigInts where the pile's total is past 2^53.
 * - Cost: exponential at worst. Nothing recurses, so no pile is too large for the stack.
 * - Ties: the first split found; greater items are tried first.
 */
export function binCompletion(
  pile: Pile,
  n: number,
  chores: boolean,
  target: bigint,
): Work<Split | undefined> {
  const total = totalOf(pile);
  const work = <T extends Whole>(math: Arithmetic<T>, weight: number): Work<Split | undefined> => {
    const stock: Stock<T> = {
      math,
      chores,
      target: math.from(target),
      zero: math.from(0n),
      one: math.from(1n),
      values: pile.map(({ value }) => math.from(value)),
      counts: new Int32Array(pile.map(({ count }) => count)),
      steps: 0,
    };
    return new Packing(pile, n, stock, math.from(total)).run(weight);
  };
  if (total > Number.MAX_SAFE_INTEGER) return work(BIGINTS, 6 + total.toString(16).length / 50);
  return work(NUMBERS, total < 2 ** 31 ? 1 : 2);
}

class Packing<T extends Whole> {
  /** The bundles so far. The last one is being varied. */
  private readonly bundles: Completions<T>[];
  /** Stocks that are known not to make the bundles that were left, by `key`. */
  private readonly deadEnds = new Set<number>();
  private readonly hasKeys: boolean;

  constructor(
    private readonly pile: Pile,
    private readonly n: number,
    private readonly stock: Stock<T>,
    total: T,
  ) {
    this.bundles = [new Completions(stock, total, n)];
    this.hasKeys =
      n > 3 && pile.reduce((keys, { count }) => keys * (count + 1), n) <= Number.MAX_SAFE_INTEGER;
  }

  /** `weight` is what a step costs in this arithmetic. */
  *run(weight: number): Work<Split | undefined> {
    yield STEPS_PER_TIER + 10 * this.pile.length;
    for (;;) {
      this.stock.steps = 0;
      const found = this.advance();
      yield Math.ceil(this.stock.steps * weight);
      if (found) return this.split();
      if (this.bundles.length === 0) return undefined;
    }
  }

  /** Searches until the next pause, and says whether the bundles so far and the stock are a split. */
  private advance(): boolean {
    const { n, stock, bundles, deadEnds } = this;
    while (bundles.length > 0 && stock.steps < STEPS_PER_PAUSE) {
      const bundle = bundles[bundles.length - 1];
      if (bundle.next()) {
        const rest = stock.math.subtract(bundle.total, bundle.load);
        if (bundles.length === n - 1 || rest === stock.zero) return true;
        stock.steps += STEPS_PER_BUNDLE;
        if (this.hasKeys && deadEnds.has(this.key())) continue;
        bundles.push(new Completions(stock, rest, n - bundles.length));
      } else if (bundle.exhausted) {
        bundles.pop();
        if (deadEnds.size === DEAD_ENDS) deadEnds.clear();
        if (this.hasKeys) deadEnds.add(this.key());
      }
    }
    return false;
  }

  /** The number of bundles so far and the stock's counts, as the digits of one number. */
  private key(): number {
    const { pile, stock } = this;
    stock.steps += pile.length >> 1;
    let key = this.bundles.length;
    for (let tier = 0; tier < pile.length; tier++) key = key * (pile[tier].count + 1) + stock.counts[tier];
    return key;
  }

  private split(): Split {
    const { pile, stock } = this;
    const split: Group[] = this.bundles.map(({ choices }) =>
      choices.reduce((group, { tier, count }) => adding(group, pile[tier], count), emptyGroup(1)),
    );
    split.push(pile.reduce((group, tier, index) => adding(group, tier, stock.counts[index]), emptyGroup(1)));
    if (split.length < this.n) split.push(emptyGroup(this.n - split.length));
    return split.sort(heaviestFirst);
  }
}
