import { type Handover, HoldingsBuilder, type Layout, ZERO } from "@evenhand/core/internal";
import type { Arithmetic } from "./arithmetic.js";

/** What an agent holds that is not 0 to her. Only these items ever move. */
export interface Bundle<T> {
  items: number[];
  /** By position: 1 over her own ask. */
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
  readonly weights: T[];
  /** By agent and code. An ask is infinite for what she cannot take, and for a 0, which never moves. */
  readonly values: T[][];
  readonly asks: T[][];

  private readonly bundles: (Bundle<T> | undefined)[];
  /** `ratios[i][j]` is current while `stamps[i][j]` equals `versions[j]`, which changes with j's set of items. */
  private readonly ratios: (T[] | undefined)[];
  private readonly stamps: Int32Array[] = [];
  private readonly versions: Int32Array;

  constructor(
    readonly layout: Layout,
    readonly math: Arithmetic<T>,
    readonly levels: T[],
  ) {
    const { n, rows } = layout;
    this.chores = layout.kind === "chores";
    this.held = new HoldingsBuilder(n);
    this.weights = math.weightsOf(layout.weights);
    this.values = rows.map(math.valuesOf);
    this.asks = this.values.map((values) =>
      values.map((value, code) => (code > ZERO ? this.mirror(value) : math.infinity)),
    );
    this.bundles = new Array(n).fill(undefined);
    this.ratios = new Array(n).fill(undefined);
    this.versions = new Int32Array(n).fill(1);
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
    if (held === 0 || held === count) this.versions[agent]++;
    // With crews, what she can take over depends on what she holds.
    if (this.layout.hasCrews) this.stamps[agent]?.fill(0);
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

  /**
   * By holder: the least ratio of `agent`'s ask to the holder's, over the holder's items that `agent` could
   * take over. Levels play no part in it, so an entry lasts until that holder's items change.
   */
  ratiosOf(agent: number): readonly T[] {
    const { math, versions } = this;
    const { n, hasCrews, rows } = this.layout;
    this.ratios[agent] ??= new Array<T>(n).fill(math.infinity);
    this.stamps[agent] ??= new Int32Array(n);
    const ratios = this.ratios[agent];
    const stamps = this.stamps[agent];
    const { codes } = rows[agent];
    const asks = this.asks[agent];
    for (let holder = 0; holder < n; holder++) {
      if (stamps[holder] === versions[holder] || holder === agent) continue;
      const { items, inverseAsks } = this.bundle(holder);
      let least = math.infinity;
      for (let at = 0; at < items.length; at++) {
        const ratio = math.times(asks[codes[items[at]]], inverseAsks[at]);
        if (math.less(ratio, least) && !(hasCrews && this.room(agent, items[at]) === 0)) least = ratio;
      }
      ratios[holder] = least;
      stamps[holder] = versions[holder];
    }
    return ratios;
  }

  /** The holder's items that attain that ratio. */
  closestItems(agent: number, holder: number): number[] {
    const { math } = this;
    const least = this.ratiosOf(agent)[holder];
    const { items, inverseAsks } = this.bundle(holder);
    return items.filter(
      (item, at) =>
        !math.less(least, math.times(this.ask(agent, item), inverseAsks[at])) && this.room(agent, item) > 0,
    );
  }

  bundle(agent: number): Bundle<T> {
    this.bundles[agent] ??= this.describe(agent);
    return this.bundles[agent];
  }

  private describe(agent: number): Bundle<T> {
    const { math } = this;
    const { codes } = this.layout.rows[agent];
    const values = this.values[agent];
    const items: number[] = [];
    let greatest = ZERO;
    let rest = math.zero;
    // The greatest item is kept out of the sum: taking it off afterwards would round the others away.
    for (const [item, count] of this.held.bundles[agent]) {
      const code = codes[item];
      if (code <= ZERO) continue;
      items.push(item);
      rest = math.add(rest, values[Math.min(code, greatest)]);
      if (count > 1) rest = math.add(rest, math.times(values[code], math.from(count - 1)));
      greatest = Math.max(code, greatest);
    }
    return {
      items,
      inverseAsks: items.map((item) => math.over(math.one, this.ask(agent, item))),
      value: math.over(math.add(rest, values[greatest]), this.weights[agent]),
      valueLessOne: math.over(rest, this.weights[agent]),
    };
  }
}
