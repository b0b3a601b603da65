import { exactRates, seededRandom } from "@evenhand/core/internal";
import { type Counts, countsOf } from "../problem.js";
import { Context } from "../rules/context.js";
import { EnvyGauge } from "../rules/envy.js";
import { bidsAt, countsIn, holdingsIn, modelOf } from "../rules/model.js";
import { TIE, walk } from "../rules/walk.js";
import type { Search } from "../search.js";
import { ratio } from "../whole.js";
import { climb } from "./dominance.js";
import type { Goal } from "./goal.js";

/** The steps for each test of Pareto optimality. */
const PROOF_STEPS = 100_000;

/**
 * Local search for an envy-free, Pareto optimal allocation. Where ratings tie, such allocations are many, but the
 * trees can be slow to come by one.
 *
 * - Source: walk to less envy and follow improvements. Every other walk keeps to the allocations that are cheapest
 *   at the rates of the last one, if it has rates, since those are Pareto optimal as they are.
 * - Guarantee: none. The goal judges what it is offered.
 */
export class Wanderer {
  private readonly context: Context;
  private readonly envy: EnvyGauge;
  private last: Counts;
  private walks = 0;

  constructor(private readonly search: Search) {
    const { table, problem, effort, start } = search;
    const random = seededRandom(effort.settings.seed);
    this.context = new Context(table, modelOf(problem.layout, random), effort, random);
    this.envy = new EnvyGauge(this.context.model, "ef");
    this.last = countsIn(this.context.model, search.holdings(start));
  }

  async pursue(goal: Goal, steps: number): Promise<void> {
    const { search, context, envy } = this;
    const { model, effort } = context;
    for (const end = effort.steps + steps; !goal.best && effort.steps < end && effort.spend(); ) {
      const isTied = this.walks++ % 2 === 0 ? this.takeRates() : undefined;
      const walked = await walk(context, envy, this.last, isTied);
      const from = countsOf(search.problem, holdingsIn(model, walked));
      const { counts, isOptimal } = await climb(search, from, { method: "branch", steps: PROOF_STEPS });
      if (!isOptimal) continue;
      goal.offer(counts);
      this.last = countsIn(model, search.holdings(counts));
    }
  }

  /** Steers by the rates of the last allocation, and returns a test of the cells that bid no more than a holder. */
  private takeRates(): ((cell: number) => boolean) | undefined {
    const { context, last } = this;
    const { layout, m, sizes } = context.model;
    const found = exactRates(layout, holdingsIn(context.model, last));
    if (found.type !== "rates") return undefined;
    const rates = found.rates.map((rate, i) =>
      rate.mul(layout.rows[i].unit).mul(sizes[i].total).div(sizes[i].copies),
    );
    const highest = rates.reduce((a, b) => (b.gt(a) ? b : a));
    context.rates = Float64Array.from(rates, (rate) => ratio(rate.n * highest.d, rate.d * highest.n));
    const bids = bidsAt(context.model, context.rates);
    const prices = new Float64Array(m).fill(Number.NEGATIVE_INFINITY);
    last.forEach((count, cell) => {
      if (count > 0) prices[cell % m] = Math.max(prices[cell % m], bids[cell]);
    });
    return (cell) => bids[cell] <= prices[cell % m] + TIE;
  }
}
