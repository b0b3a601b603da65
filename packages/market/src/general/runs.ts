import { exactRates, type Fraction, type Holdings, type Layout, type Random } from "@evenhand/core/internal";
import type { Trace } from "../trace.js";
import type { Work } from "../work.js";
import { type Arithmetic, EXACT, ROUNDED, roundedAsks, type Vector } from "./arithmetic.js";
import { balance } from "./balance.js";
import { balanceCrews } from "./crews.js";
import { Economy } from "./economy.js";
import { Ef1Test } from "./ef1.js";
import { operationsAtFirst, operationsPerRun } from "./limits.js";
import { start } from "./start.js";

/** Where one run of the search ended. */
export interface Attempt {
  holdings: Holdings;
  markups: number[];
  /** Whether the search came to its own end. */
  finished: boolean;
  isEf1: boolean;
}

/** Runs the search on one table, from any markups. */
export class Runs {
  readonly asks: Float64Array[];
  private readonly chores: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly random: Random,
    private readonly work: Work,
    private readonly trace?: Trace,
  ) {
    this.chores = layout.kind === "chores";
    this.asks = layout.rows.map((row) => roundedAsks(row, this.chores));
  }

  /** A run in rounded numbers. A trial is short, and does not search at all from a start that is far off. */
  from(markups: number[], isTrial = false): Attempt {
    this.work.allow((isTrial ? operationsAtFirst : operationsPerRun)(this.layout));
    const economy = this.dealt(ROUNDED, this.asks, markups);
    return this.search(economy, isTrial && isLopsided(economy));
  }

  /** Derives exact rates. Where rounding has misled the search, it first goes on in exact arithmetic. */
  certified(attempt: Attempt): Attempt & { rates: Fraction[] } {
    const { layout, chores } = this;
    const followsEnvy = layout.features.has("crews") && layout.features.has("weights");
    const rates = attempt.finished && !attempt.isEf1 && !followsEnvy ? undefined : this.ratesOf(attempt);
    if (rates) return { ...attempt, rates };

    const usable = attempt.markups.every((markup) => markup > 1e-150 && markup < 1e150);
    const markups = usable ? attempt.markups : attempt.markups.map(() => 1);
    const asks = layout.rows.map((row) => EXACT.asksOf(row, chores));
    this.work.allow(operationsPerRun(layout) * EXACT.effort(EXACT.one));
    const again = this.search(this.dealt(EXACT, asks, markups, attempt.holdings));
    // Every state of an exact run is an equilibrium, so it has rates.
    return { ...again, rates: this.ratesOf(again) as Fraction[] };
  }

  private dealt<T>(
    math: Arithmetic<T>,
    asks: Vector<T>[],
    markups: number[],
    earlier?: Holdings,
  ): Economy<T> {
    const economy = new Economy(this.layout, math, asks, markups, this.work, this.trace);
    start(economy, this.random, earlier);
    this.trace?.start(economy.held, Array.from(economy.prices(), math.toText));
    return economy;
  }

  private search<T>(economy: Economy<T>, isSkipped = false): Attempt {
    const envy = new Ef1Test(economy);
    const finished = !isSkipped && (economy.crews ? balanceCrews : balance)(economy, envy, this.random);
    const markups = Array.from(economy.markups, economy.math.toNumber);
    return { holdings: economy.held.finish(), markups, finished, isEf1: envy.isEf1() };
  }

  private ratesOf({ holdings, markups }: Attempt): Fraction[] | undefined {
    const guess = markups.map((markup) => (this.chores ? markup : 1 / markup));
    const outcome = exactRates(this.layout, holdings, guess);
    return outcome.type === "rates" ? outcome.rates : undefined;
  }
}

/** Whether a third of the agents hold far fewer places than their part. */
function isLopsided<T>(economy: Economy<T>): boolean {
  const { layout } = economy;
  const places = layout.leastPlaces.reduce((sum, count) => sum + count, 0);
  const short = economy.parts.filter(
    (part, agent) =>
      economy.bundle(agent).counts.reduce((sum, count) => sum + count, 1) < (part * places) / 3,
  );
  return short.length > layout.n / 3;
}
