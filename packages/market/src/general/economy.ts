import { type Handover, HoldingsBuilder, type Layout, ZERO } from "@evenhand/core/internal";
import { type Arithmetic, tabulate, type Vector } from "./arithmetic.js";
import type { Contents } from "./envy.js";
import { Ratios } from "./ratios.js";

export interface Bundle<T> extends Contents {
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
 * An offer is `level × ask`. For chores the ask is the cost, the level is the rate, and the offer is the
 * price. For goods all three are inverted, so one search serves both: levels only ever fall.
 */
export class Economy<T> {
  readonly chores: boolean;
  readonly held: HoldingsBuilder;
  readonly levels: Vector<T>;
  readonly weights: T[];
  /** By agent and code. An ask is infinite for what she cannot take, and for a 0, which never moves. */
  readonly values: Vector<T>[];
  readonly asks: Vector<T>[];
  readonly ratios: Ratios<T> = new Ratios(this);

  private readonly bundles: (Bundle<T> | undefined)[];

  constructor(
    readonly layout: Layout,
    readonly math: Arithmetic<T>,
    levels: readonly number[],
  ) {
    const { n, rows } = layout;
    this.chores = layout.kind === "chores";
    this.held = new HoldingsBuilder(n);
    this.levels = tabulate(math, n, (agent) => math.from(levels[agent]));
    this.weights = math.weightsOf(layout.weights);
    this.values = rows.map(math.valuesOf);
    this.asks = this.values.map((values) =>
      tabulate(math, values.length, (code) => (code > ZERO ? this.mirror(values[code]) : math.infinity)),
    );
    this.bundles = new Array(n).fill(undefined);
  }

  /** Turns a level into a rate, or an offer into a price, and back. */
  mirror(amount: T): T {
    return this.chores ? amount : this.math.over(this.math.one, amount);
  }

  value(agent: number, item: number): T {
    return this.values[agent][this.layout.rows[agent].codes[item]];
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

  give(agent: number, item: number, count: number): void {
    const held = this.held.add(agent, item, count);
    this.bundles[agent] = undefined;
    this.ratios.update(agent, item, held - count, held);
  }

  move({ from, to, item }: Handover, count: number): void {
    this.give(from, item, -count);
    this.give(to, item, count);
  }

  /** P: the price of an agent's bundle, over her weight. */
  spending(agent: number): T {
    return this.math.times(this.mirror(this.levels[agent]), this.bundle(agent).value);
  }

  /** P₁: the same without its dearest item. */
  spendingLessOne(agent: number): T {
    return this.math.times(this.mirror(this.levels[agent]), this.bundle(agent).valueLessOne);
  }

  /** By item: the highest `rate × value` among its holders for chores, the lowest for goods. */
  prices(): T[] {
    const { math, chores } = this;
    const prices = new Array<T>(this.layout.m).fill(chores ? math.zero : math.infinity);
    this.held.bundles.forEach((bundle, agent) => {
      const rate = this.mirror(this.levels[agent]);
      for (const item of bundle.keys()) {
        const price = math.times(rate, this.value(agent, item));
        if (chores ? math.less(prices[item], price) : math.less(price, prices[item])) prices[item] = price;
      }
    });
    return prices;
  }

  bundle(agent: number): Bundle<T> {
    this.bundles[agent] ??= this.describe(agent);
    return this.bundles[agent];
  }

  private describe(agent: number): Bundle<T> {
    const { math } = this;
    const { codes } = this.layout.rows[agent];
    const values = this.values[agent];
    const held = this.held.bundles[agent];
    const movable: number[] = [];
    let greatest = ZERO;
    let rest = math.zero;
    // The greatest item is kept out of the sum: taking it off afterwards would round the others away.
    for (const [item, count] of held) {
      const code = codes[item];
      if (code <= ZERO) continue;
      movable.push(item);
      rest = math.add(rest, values[Math.min(code, greatest)]);
      if (count > 1) rest = math.add(rest, math.times(values[code], math.from(count - 1)));
      greatest = Math.max(code, greatest);
    }
    return {
      items: [...held.keys()],
      counts: [...held.values()],
      movable,
      inverseAsks: movable.map((item) => math.over(math.one, this.ask(agent, item))),
      value: math.over(math.add(rest, values[greatest]), this.weights[agent]),
      valueLessOne: math.over(rest, this.weights[agent]),
    };
  }
}
