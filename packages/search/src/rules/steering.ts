import type { Solution } from "highs";
import type { Round } from "../effort.js";
import type { Counts } from "../problem.js";
import { keeps } from "../program/program.js";
import type { Balance } from "./balance.js";
import type { Context } from "./context.js";
import type { Envy, Trouble } from "./envy.js";
import { bidsAt } from "./model.js";
import { roundNear } from "./rounding.js";
import type { Standings } from "./standings.js";
import { TIE, walk } from "./walk.js";

/** Without hours, this many turns keep to cheapest allocations, which have a certificate. */
const STRICT_TURNS = { small: 6, large: 30 };

/**
 * Looks for a fair, Pareto optimal allocation by moving the rates.
 *
 * - Source: a market. A cheapest allocation at any rates is Pareto optimal, so each turn sets rates that balance
 *   the loads, rounds the split items, and walks among equally cheap allocations to less envy. Those who still envy
 *   get a lower target. Where no whole allocation is cheapest, as with hours, the walk may leave the cheapest,
 *   and its end is improved until it is Pareto optimal.
 * - Input: any model with a legal allocation.
 * - Guarantee: none. The standings judge all that it offers.
 * - Cost: for each turn a linear program, a small integer program and a walk.
 * - Ties: seeded.
 */
export class Steering {
  private turns = 0;

  constructor(
    private readonly context: Context,
    private readonly standings: Standings,
    private readonly balance: Balance | undefined,
    private last: Counts,
  ) {}

  async turn(envy: Envy, round: Round): Promise<void> {
    const { context, standings, balance } = this;
    const { model, effort } = context;
    await effort.breathe();
    const split = await balance?.solve();
    const bids = bidsAt(model, context.rates);
    const rounded = split && (await roundNear(context, model, bids, split));
    if (rounded && keeps(model, rounded)) this.last = rounded;

    let troubles: Trouble[] = [];
    const isCheapest = split !== undefined && costsNoMore(bids, this.last, split);
    if (isCheapest) {
      const walked = await walk(context, envy, this.last, (cell) => Math.abs(split.colDual[cell]) < TIE);
      ({ counts: this.last, troubles } = walked);
      await standings.offer(walked.counts, round);
    }
    const strictTurns =
      !split || model.layout.features.has("hours") ? 0 : STRICT_TURNS[context.isSmall ? "small" : "large"];
    if (this.turns++ >= strictTurns && (!isCheapest || troubles.length > 0)) {
      this.last = await standings.offer((await walk(context, envy, this.last)).counts, round);
    }
    if (!isCheapest) troubles = [...envy.show(this.last).troubles()];
    const unexcused = troubles.filter(({ isExcused }) => !isExcused);
    balance?.press(unexcused.length > 0 && !standings.best ? unexcused : troubles);
  }
}

function costsNoMore(bids: Float64Array, counts: Counts, { colValue }: Solution): boolean {
  return bids.reduce((sum, bid, cell) => sum + bid * (counts[cell] - colValue[cell]), 0) <= 10 * TIE;
}
