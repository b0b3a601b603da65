import type { Solution } from "highs";
import { LinearProgram } from "../program/linear.js";
import { Program, type Term } from "../program/program.js";
import type { Context } from "./context.js";
import type { EnvyGauge, Trouble } from "./envy.js";
import { bidsAt, type Model } from "./model.js";
import { atFault, heldItemSize, proportionalParts } from "./targets.js";

/** The factors by which a rate may move in the turns that hold everyone, and in the others. */
const WIDE_REACHES = [1.05, 1.3, 2, 4];
const REACH = 2;
/** No rate gets further than this from the equal one. */
const FARTHEST = 300;

/**
 * Finds rates at which a cheapest division of split items gives some agents their target loads.
 *
 * - Source: the boxstep method of Marsten, Hogan and Blankenship. Missing a target has a price, which keeps that
 *   row's dual, and so the agent's rate, within a box about the last one. One who is not held keeps her rate.
 * - Input: a model with a legal allocation.
 * - Guarantee: none; it only steers. The solution is a cheapest one at the new rates, and those rates make as many
 *   cells tie as the targets need.
 * - Cost: one linear program a turn, solved from the last basis.
 * - Ties: the first turn has equal rates.
 */
export class Balance {
  private readonly targets: Float64Array;
  /** By agent: the factor by which her rate may move, and for how many turns in a row she has been pressed. */
  private readonly reaches: Float64Array;
  private readonly pressed: Int32Array;
  /** By agent: how far the last solution was over her target. */
  private missed: Float64Array = new Float64Array();
  private wideTurns = 0;
  private isWide = false;

  private constructor(
    private readonly context: Context,
    private readonly linear: LinearProgram,
  ) {
    const { n } = context.model;
    this.targets = new Float64Array(n);
    this.reaches = new Float64Array(n).fill(1);
    this.pressed = new Int32Array(n);
  }

  /** Lends `work` a balance, or `undefined` when there is no solver. */
  static use<T>(context: Context, work: (balance: Balance | undefined) => Promise<T>): Promise<T> {
    return LinearProgram.use(formulate(context.model), context.effort, (linear) =>
      work(linear && new Balance(context, linear)),
    );
  }

  /** Whether someone has long been pressed in vain. */
  get isStuck(): boolean {
    return this.pressed.some((turns) => turns > 3);
  }

  /** Solves for the present targets, and sets the context's rates. */
  async solve(): Promise<Solution | undefined> {
    const { context, linear, targets, reaches } = this;
    const { n, upper, rows, equalRates } = context.model;
    // Only the ratios of rates matter, so they are kept from drifting together.
    const drift = context.rates.map((rate, i) => rate / equalRates[i]).sort()[n >> 1];
    const rates = context.rates.map((rate, i) =>
      Math.min(Math.max(rate / drift, equalRates[i] / FARTHEST), equalRates[i] * FARTHEST),
    );
    const over = rates.map(
      (rate, i) => Math.min(rate * reaches[i], equalRates[i] * FARTHEST) - equalRates[i],
    );
    const under = rates.map(
      (rate, i) => equalRates[i] - Math.max(rate / reaches[i], equalRates[i] / FARTHEST),
    );
    const relief = this.isWide ? Number.POSITIVE_INFINITY : 0;
    linear.model.changeColsCost(range(upper.length, 2 * n), [...over, ...under]);
    linear.model.changeColBounds(upper.length + 2 * n, -relief, relief);
    linear.model.changeRowsBounds(range(rows.length, n), targets, targets);
    const solution = await linear.solve();
    if (typeof solution === "string") return undefined;
    const missed = solution.colValue.subarray(upper.length);
    this.missed = targets.map((_, i) => missed[i] - missed[n + i]);
    if (context.rates !== equalRates || reaches.some((reach) => reach > 1))
      context.rates = equalRates.map((rate, i) =>
        Math.max(rate - solution.rowDual[rows.length + i], rate / FARTHEST),
      );
    return solution;
  }

  /**
   * Sets the targets for the next turn. While many are at fault, everyone is held to her proportional part, less a
   * relief that all share. Later, those who have been at fault are held to their loads, and those who are now, to
   * a little less if they envy and a little more if they are envied.
   */
  press(envy: EnvyGauge, troubles: readonly Trouble[]): void {
    const { targets, reaches, pressed } = this;
    const { model, random } = this.context;
    const shifts = atFault(troubles, model.n, random);
    if (this.isWide) reaches.fill(1);
    this.isWide = shifts.size > Math.max(model.n / 6, 2) && this.wideTurns < WIDE_REACHES.length;
    if (this.isWide) {
      targets.set(proportionalParts(model, envy.past));
      reaches.fill(WIDE_REACHES[this.wideTurns++]);
      return;
    }
    // Where pressing did not help, those who took up the change must pass it on. Now and then all are let go.
    const isResisted = [...shifts.keys()].some((i) => pressed[i] > 0);
    if (random() < 0.1 || reaches.every((reach) => reach > 1)) reaches.fill(1);
    const item = heldItemSize(envy);
    for (let i = 0; i < model.n; i++) {
      const shift = shifts.get(i);
      pressed[i] = shift === undefined ? 0 : (pressed[i] % 6) + 1;
      if (shift !== undefined || (isResisted && Math.abs(this.missed[i]) > 1e-6)) reaches[i] = REACH;
      targets[i] = envy.load(i);
      if (shift === undefined) continue;
      const size = Math.max(Math.abs(shift) * model.weights[i] * Math.min(item, 1), 0.2 * item);
      targets[i] += Math.sign(shift) * size * 2 ** (pressed[i] - 1) * (0.2 + random() / 2);
    }
  }
}

/** The model's columns; then by agent what she is over her target, and what she is under it; then the relief. */
function formulate(model: Model): Program {
  const { n, cost, loads, weights } = model;
  const program = Program.of(model, bidsAt(model, model.equalRates), false);
  const first = model.upper.length;
  for (let k = 0; k < 2 * n + 1; k++) program.addColumn(Number.POSITIVE_INFINITY, false);
  loads.forEach(({ columns }, i) => {
    const load = columns.map((cell): Term => [cell, cost[cell]]);
    const missed: Term[] = [
      [first + i, -1],
      [first + n + i, 1],
      [first + 2 * n, weights[i]],
    ];
    program.addRow([...load, ...missed], 0, 0);
  });
  return program;
}

function range(from: number, length: number): { kind: "range"; from: number; to: number } {
  return { kind: "range", from, to: from + length - 1 };
}
