import { type Handover, HoldingsBuilder, type Layout, mayTakeAnother, ZERO } from "@evenhand/core/internal";
import type { Trace } from "../trace.js";
import { partsOf } from "../turns.js";
import type { Work } from "../work.js";
import type { Arithmetic, Vector } from "./arithmetic.js";
import { Ratios } from "./ratios.js";

export interface Bundle<T> {
  items: number[];
  counts: number[];
  /** The items that are not 0 to her, since no others ever move; and for each, 1 over her ask. */
  movable: number[];
  inverseAsks: T[];
  /** Her value for all of it, and the same without its greatest item; each over her weight. */
  value: T;
  valueLessOne: T;
}

/**
 * An equilibrium of any market: nobody who could take over an item offers less for it than a holder.
 *
 * An offer is `markup × ask`. For chores the ask is the cost, the markup is the rate, and the offer is the
 * price. For goods all three are inverted, so one search serves both: markups only ever fall.
 */
export class Economy<T> {
  readonly chores: boolean;
  readonly crews: boolean;
  readonly held: HoldingsBuilder;
  readonly markups: Vector<T>;
  readonly weights: T[];
  readonly parts: Float64Array;
  readonly ratios: Ratios<T>;
  /** Counts the changes to bundles. */
  changes = 0;

  private readonly bundles: (Bundle<T> | undefined)[];

  constructor(
    readonly layout: Layout,
    readonly math: Arithmetic<T>,
    /** By agent and code. */
    readonly asks: readonly Vector<T>[],
    markups: readonly number[],
    readonly work: Work,
    readonly trace?: Trace,
  ) {
    const { n } = layout;
    this.chores = layout.kind === "chores";
    this.crews = layout.features.has("crews");
    this.held = new HoldingsBuilder(n);
    this.markups = math.vector(n, math.zero);
    for (let agent = 0; agent < n; agent++) this.markups[agent] = math.from(markups[agent]);
    this.weights = math.weightsOf(layout.weights);
    this.parts = partsOf(layout);
    this.ratios = new Ratios(this);
    this.bundles = new Array(n).fill(undefined);
  }

  /** Turns a markup into a rate, or an offer into a price, and back. */
  mirror(amount: T): T {
    return this.chores ? amount : this.math.over(this.math.one, amount);
  }

  value(agent: number, item: number): T {
    return this.valueOfCode(agent, this.layout.rows[agent].codes[item]);
  }

  ask(agent: number, item: number): T {
    return this.asks[agent][this.layout.rows[agent].codes[item]];
  }

  count(agent: number, item: number): number {
    return this.held.bundles[agent].get(item) ?? 0;
  }

  /** How many more places of the item the agent may hold. */
  room(agent: number, item: number): number {
    return this.layout.quantities[item] - this.count(agent, item);
  }

  mayTakeAnother(agent: number, item: number): boolean {
    return !this.crews || mayTakeAnother(this.layout, agent, item, this.count(agent, item));
  }

  give(agent: number, item: number, count: number): void {
    const held = this.held.add(agent, item, count);
    this.bundles[agent] = undefined;
    this.changes++;
    this.ratios.update(agent, item, held - count, held);
  }

  move({ from, to, item }: Handover, count: number): void {
    this.give(from, item, -count);
    this.give(to, item, count);
    this.trace?.move("transfer", { from, to, item }, count);
  }

  /** P: the price of an agent's bundle, over her weight. */
  spending(agent: number): T {
    return this.math.times(this.mirror(this.markups[agent]), this.bundle(agent).value);
  }

  /** P₁: the same without its dearest item. */
  spendingLessOne(agent: number): T {
    return this.math.times(this.mirror(this.markups[agent]), this.bundle(agent).valueLessOne);
  }

  /** By item: the highest `rate × value` among its holders for chores, the lowest for goods. */
  prices(): Vector<T> {
    const { math, chores } = this;
    const prices = math.vector(this.layout.m, chores ? math.zero : math.infinity);
    for (let agent = 0; agent < this.layout.n; agent++) {
      const rate = this.mirror(this.markups[agent]);
      for (const item of this.bundle(agent).items) {
        const price = math.times(rate, this.value(agent, item));
        if (chores ? math.less(prices[item], price) : math.less(price, prices[item])) prices[item] = price;
      }
    }
    return prices;
  }

  bundle(agent: number): Bundle<T> {
    this.bundles[agent] ??= this.describe(agent);
    return this.bundles[agent];
  }

  private valueOfCode(agent: number, code: number): T {
    return code > ZERO ? this.mirror(this.asks[agent][code]) : this.math.zero;
  }

  private describe(agent: number): Bundle<T> {
    const { math } = this;
    const { codes } = this.layout.rows[agent];
    const held = this.held.bundles[agent];
    const movable: number[] = [];
    let greatest = ZERO;
    let rest = math.zero;
    // The greatest item is kept out of the sum: taking it off afterwards would round the others away.
    for (const [item, count] of held) {
      const code = codes[item];
      if (code <= ZERO) continue;
      movable.push(item);
      rest = math.add(rest, this.valueOfCode(agent, Math.min(code, greatest)));
      if (count > 1) rest = math.add(rest, math.times(this.valueOfCode(agent, code), math.from(count - 1)));
      greatest = Math.max(code, greatest);
    }
    this.work.add(100 + 20 * held.size * math.effort(rest));
    return {
      items: [...held.keys()],
      counts: [...held.values()],
      movable,
      inverseAsks: movable.map((item) => math.over(math.one, this.ask(agent, item))),
      value: math.over(math.add(rest, this.valueOfCode(agent, greatest)), this.weights[agent]),
      valueLessOne: math.over(rest, this.weights[agent]),
    };
  }
}
