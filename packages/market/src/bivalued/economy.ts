import { type Fraction, type Handover, HoldingsBuilder, type Layout, LEAST } from "@evenhand/core/internal";

/** A whole number that orders amounts of spending exactly; a BigInt only when it has to be. */
type Key = number | bigint;

/**
 * An equilibrium of a bivalued market. With rows scaled to 1 and p, every price is 1, p or p², so only its
 * exponent is kept. Pain per buck on MPB chores is 1 for the members of groups and 1/p for everyone outside.
 */
export class Economy {
  readonly held: HoldingsBuilder;
  /** By chore. It starts at 2, and is lowered to 1 for the chores that someone finds easy. */
  readonly exponent: Uint8Array;
  /** By agent: 1 until she joins a group. */
  readonly outside: Uint8Array;
  /** By agent: P, the price of her bundle, and P₁, the same without its dearest chore; each over her weight. */
  readonly spending: Key[];
  readonly spendingLessOne: Key[];

  /** By agent and exponent: the copies held. */
  private readonly tally: Int32Array;
  /** By exponent: the price, in a unit so fine that dividing by a weight and rounding down keeps all order. */
  private readonly prices: bigint[];
  /** By agent: her chores in the order in which they came. Those that left are not struck out. */
  private readonly arrivals: number[][];
  /** At [i][j]: no chore of j's that arrived before this position is both still there and MPB for i. */
  private readonly cursors: (Int32Array | undefined)[];

  constructor(
    readonly layout: Layout,
    p: Fraction,
  ) {
    const { n, m, weights } = layout;
    const fineness = weights.reduce((a, b) => (a > b ? a : b)) ** 2n;
    this.prices = [p.d * p.d, p.n * p.d, p.n * p.n].map((price) => price * fineness);
    this.held = new HoldingsBuilder(n);
    this.exponent = new Uint8Array(m).fill(2);
    this.outside = new Uint8Array(n).fill(1);
    this.spending = new Array(n).fill(0);
    this.spendingLessOne = new Array(n).fill(0);
    this.tally = new Int32Array(3 * n);
    this.arrivals = Array.from({ length: n }, () => []);
    this.cursors = new Array(n).fill(undefined);
  }

  give(agent: number, chore: number, count: number): void {
    if (this.held.add(agent, chore, count) === count) this.arrivals[agent].push(chore);
    this.tally[3 * agent + this.exponent[chore]] += count;
    this.total(agent);
  }

  move({ from, to, item }: Handover): void {
    this.give(from, item, -1);
    this.give(to, item, 1);
  }

  /** A chore of `holder` that is MPB for `agent`, or −1. Between two cuts, no chore is ruled out twice. */
  mpbChore(agent: number, holder: number): number {
    this.cursors[agent] ??= new Int32Array(this.layout.n);
    const cursors = this.cursors[agent];
    const arrivals = this.arrivals[holder];
    if (cursors[holder] === arrivals.length) return -1;
    const { codes } = this.layout.rows[agent];
    const { exponent } = this;
    // The chore is MPB when its price is her cost, times p if she is outside.
    const offset = this.outside[agent] - LEAST;
    for (let at = cursors[holder]; at < arrivals.length; at++) {
      const chore = arrivals[at];
      if (codes[chore] + offset === exponent[chore] && this.held.bundles[holder].has(chore)) {
        cursors[holder] = at;
        return chore;
      }
    }
    cursors[holder] = arrivals.length;
    return -1;
  }

  /** Divides the prices of a new group's chores by p. Only its members gain MPB chores by that. */
  cutPrices(group: readonly number[]): void {
    for (const member of group) {
      const { codes } = this.layout.rows[member];
      for (const chore of this.held.bundles[member].keys()) this.exponent[chore] = codes[chore] - LEAST;
      this.tally.copyWithin(3 * member, 3 * member + 1, 3 * member + 3);
      this.tally[3 * member + 2] = 0;
      this.outside[member] = 0;
      this.cursors[member] = undefined;
      this.total(member);
    }
  }

  private total(agent: number): void {
    let sum = 0n;
    let dearest = 0n;
    for (let exponent = 0; exponent < 3; exponent++) {
      const copies = this.tally[3 * agent + exponent];
      if (copies === 0) continue;
      dearest = this.prices[exponent];
      sum += dearest * BigInt(copies);
    }
    const weight = this.layout.weights[agent];
    this.spending[agent] = toKey(sum / weight);
    this.spendingLessOne[agent] = toKey((sum - dearest) / weight);
  }
}

function toKey(whole: bigint): Key {
  return whole < 0x20000000000000n ? Number(whole) : whole;
}
