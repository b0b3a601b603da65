import type { Solution } from "highs";
import type { Round } from "../effort.js";
import type { Counts } from "../problem.js";
import { keeps } from "../program/program.js";
import { ask } from "./ask.js";
import type { Balance } from "./balance.js";
import type { Context } from "./context.js";
import type { EnvyGauge } from "./envy.js";
import { type Incumbents, isAbove } from "./incumbents.js";
import { bidsAt } from "./model.js";
import { roundNear } from "./rounding.js";
import { TIE, walk } from "./walk.js";

/** Cheapest allocations are the easiest to prove Pareto optimal, so they get this many steps before any other. */
const STRICT_STEPS = 20_000_000;

/**
 * Looks for a fair, Pareto optimal allocation by moving the rates.
 *
 * - Source: a market. A cheapest allocation at any rates is Pareto optimal, so each turn sets rates that balance
 *   the loads, rounds the split items, and walks among equally cheap allocations to less envy. Those who still envy
 *   get a lower target. Where no whole allocation is cheapest, as with hours, the walk may leave the cheapest,
 *   and its end is improved until it is Pareto optimal.
 * - Input: any model with a legal allocation.
 * - Guarantee: none. The incumbents judge all that it offers.
 * - Cost: for each turn a linear program, a small integer program and a walk.
 * - Ties: seeded.
 */
export class Steering {
  /** The steps spent on allocations that are not cheapest. */
  private looseSteps = 0;

  constructor(
    private readonly context: Context,
    private readonly incumbents: Incumbents,
    private readonly balance: Balance | undefined,
    private last: Counts,
  ) {}

  async turn(envy: EnvyGauge, round: Round): Promise<void> {
    const { context, incumbents, balance } = this;
    const { model, effort } = context;
    await effort.breathe();
    const split = await balance?.solve();
    const isTied = split && (await this.moveToCheapest(split, round));
    if (isTied) {
      this.last = await walk(context, envy, this.last, isTied);
      // A search for a proof is dear, so one that is only excused waits: a plain one may come in the next turns.
      const isPlain = isAbove(incumbents.judge(this.last).grade, "excused");
      await incumbents.offer(this.last, isPlain ? round : { method: "branch", steps: 0 });
    }

    const all = [...envy.show(this.last).troubles()];
    const unexcused = all.filter(({ isExcused }) => !isExcused);
    balance?.press(envy, unexcused.length > 0 && !incumbents.best ? unexcused : all);

    const isHopeless = !split || (!isTied && model.layout.features.has("hours"));
    const strictSteps = effort.steps - this.looseSteps;
    const mayLoosen = strictSteps > STRICT_STEPS + 3000 * model.upper.length + this.looseSteps;
    if (!isHopeless && !mayLoosen) return;
    const improved = await incumbents.offer(await walk(context, envy, this.last), round);
    if (!isTied) this.last = improved;
    this.looseSteps = effort.steps - strictSteps;
  }

  /**
   * Makes `last` a whole allocation near the split one. If it is a cheapest one, returns a test of the cells that
   * others as cheap may use.
   */
  private async moveToCheapest(
    split: Solution,
    round: Round,
  ): Promise<((cell: number) => boolean) | undefined> {
    const { context } = this;
    const { model } = context;
    const bids = bidsAt(model, context.rates);
    if (!costsNoMore(bids, this.last, split) || this.balance?.isStuck) {
      const rounded = await roundNear(context, model, bids, split);
      if (rounded && keeps(model, rounded)) this.last = rounded;
    }
    if (costsNoMore(bids, this.last, split)) return (cell) => Math.abs(split.colDual[cell]) < TIE;
    if (!context.isSmall) return undefined;
    const cheapest = await ask(context, { system: model, limits: [], costs: bids }, round);
    if (typeof cheapest === "string") return undefined;
    this.last = cheapest;
    return () => true;
  }
}

function costsNoMore(bids: Float64Array, counts: Counts, { colValue }: Solution): boolean {
  return bids.reduce((sum, bid, cell) => sum + bid * (counts[cell] - colValue[cell]), 0) <= 10 * TIE;
}
