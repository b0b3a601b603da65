import type { Economy } from "./economy.js";

/**
 * Who spends least, and who is a violator: her P₁ exceeds the least P by more than the part `slack` of it.
 *
 * As the markups of the least spenders fall, their spending falls too for chores, and rises for goods. So
 * questions name the total `fall` since the standings were taken.
 */
export class Standings<T> {
  readonly leastSpenders: number[] = [];
  readonly others: number[] = [];
  readonly hasViolator: boolean;
  /** Whether a fall raises the least spending. */
  readonly isRising: boolean;
  private readonly least: T;
  private readonly bar: T;
  /** The greatest P₁. */
  private readonly most: T;

  constructor(
    private readonly economy: Economy<T>,
    agents: readonly number[],
    slack: number,
    /** Least spenders past so many count among the others. */
    mostSources: number,
  ) {
    const { math } = economy;
    let least = math.infinity;
    let most = math.zero;
    for (const agent of agents) {
      const spending = economy.spending(agent);
      const lessOne = economy.spendingLessOne(agent);
      if (math.less(spending, least)) least = spending;
      if (math.less(most, lessOne)) most = lessOne;
    }
    for (const agent of agents) {
      const isLeast = this.leastSpenders.length < mostSources && !math.less(least, economy.spending(agent));
      (isLeast ? this.leastSpenders : this.others).push(agent);
    }
    this.least = least;
    this.most = most;
    this.bar = math.times(least, math.from(1 + slack));
    this.hasViolator = math.less(this.bar, most);
    this.isRising = !economy.chores && math.less(math.zero, least);
    economy.work.add((100 + 8 * economy.layout.n) * math.effort(most));
  }

  violates(agent: number, fall: T): boolean {
    return this.economy.math.less(this.after(this.bar, fall), this.economy.spendingLessOne(agent));
  }

  /** By how much an agent's P₁ exceeds the least P, rounded. */
  excess(agent: number, fall: T): number {
    const { math } = this.economy;
    return math.toNumber(this.economy.spendingLessOne(agent)) - math.toNumber(this.after(this.least, fall));
  }

  /** The fall at which the rising least spending meets an agent's. */
  fallToMeet(agent: number): T {
    return this.economy.math.over(this.economy.spending(agent), this.least);
  }

  /** The fall that leaves no violator. */
  fallToEnd(): T {
    const { math } = this.economy;
    return this.isRising ? math.over(this.most, this.bar) : math.infinity;
  }

  private after(amount: T, fall: T): T {
    const { math, chores } = this.economy;
    return chores ? math.over(amount, fall) : math.times(amount, fall);
  }
}
