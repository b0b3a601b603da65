import type { Solution } from "highs";
import { LinearProgram } from "../program/linear.js";
import { Program, type Term } from "../program/program.js";
import type { Context } from "./context.js";
import type { Envy, Trouble } from "./envy.js";
import { bidsAt, type Model } from "./model.js";

/** The factors by which a rate may move in the first turns, and in each later one. */
const REACHES = [1, 1.03, 1.1, 1.3, 2];
/** No rate gets further than this from the equal one. */
const FARTHEST = 300;

/**
 * Finds rates at which a cheapest division of split items gives everyone about her target.
 *
 * - Source: the boxstep method of Marsten, Hogan and Blankenship. Each load is held to its target, less a relief
 *   that all share. Missing the target has a price, which keeps that row's dual, and so the rate, within a box
 *   about the last one.
 * - Input: a model with a legal allocation.
 * - Guarantee: none; it only steers. The solution is a cheapest one at the new rates, and those rates make as many
 *   cells tie as the targets need.
 * - Cost: one linear program a turn, solved from the last basis.
 * - Ties: the first turn has equal rates, and the targets start at proportional parts.
 */
export class Balance {
  private turn = 0;

  private constructor(
    private readonly context: Context,
    private readonly linear: LinearProgram,
    private readonly targets: Float64Array,
  ) {}

  /** Lends `work` a balance, or `undefined` when there is no solver. */
  static use<T>(
    context: Context,
    envy: Envy,
    work: (balance: Balance | undefined) => Promise<T>,
  ): Promise<T> {
    const { model, effort } = context;
    const targets = proportionalParts(model, envy.past);
    return LinearProgram.use(formulate(model, targets), effort, (linear) =>
      work(linear && new Balance(context, linear, targets)),
    );
  }

  /** Solves for the present targets, and sets the context's rates. */
  async solve(): Promise<Solution | undefined> {
    const { context, linear, targets } = this;
    const { n, upper, rows, equalRates, weights } = context.model;
    const reach = REACHES[Math.min(this.turn++, REACHES.length - 1)];
    const { rates } = context;
    const over = rates.map((rate, i) => Math.min(rate * reach, equalRates[i] * FARTHEST) - equalRates[i]);
    const under = rates.map((rate, i) => equalRates[i] - Math.max(rate / reach, equalRates[i] / FARTHEST));
    const [prices, loads] = [range(upper.length, 2 * n), range(rows.length, n)];
    linear.model.changeColsCost(prices, [...over, ...under]);
    linear.model.changeRowsBounds(loads, targets, targets);
    const solution = await linear.solve();
    if (typeof solution === "string") return undefined;

    if (reach === 1) return solution;
    context.rates = equalRates.map((rate, i) =>
      Math.max(rate - solution.rowDual[rows.length + i], rate / FARTHEST),
    );
    // A target that stays out of reach would drive its rate to the edge, so it gives way.
    const missed = solution.colValue.subarray(upper.length);
    if (this.turn > REACHES.length + 3)
      for (const i of weights.keys()) targets[i] += (missed[i] - missed[n + i]) / 2;
    return solution;
  }

  /** Lowers the targets of those who envy, and raises those of the envied. */
  press(troubles: readonly Trouble[]): void {
    if (this.turn < REACHES.length) return;
    const { model, random } = this.context;
    const [down, up] = [new Float64Array(model.n), new Float64Array(model.n)];
    for (const { agent, other, excess } of troubles) {
      down[agent] = Math.max(down[agent], 0.1 + excess);
      up[other] = Math.max(up[other], 0.1 + excess);
    }
    for (const i of down.keys())
      this.targets[i] += model.weights[i] * (random() * up[i] - random() * down[i]) * 0.7;
  }
}

/** The model's columns; then by agent what she is over her target, and what she is under it; then the relief. */
function formulate(model: Model, targets: Float64Array): Program {
  const { n, cost, loads, weights } = model;
  const program = Program.of(model, bidsAt(model, model.equalRates), false);
  const first = model.upper.length;
  for (let k = 0; k < 2 * n + 2; k++) program.addColumn(Number.POSITIVE_INFINITY, false);
  loads.forEach(({ columns }, i) => {
    const load = columns.map((cell): Term => [cell, cost[cell]]);
    const missed: Term[] = [
      [first + i, -1],
      [first + n + i, 1],
      [first + 2 * n, weights[i]],
      [first + 2 * n + 1, -weights[i]],
    ];
    program.addRow([...load, ...missed], targets[i], targets[i]);
  });
  return program;
}

/** By agent: her part of all places by her own costs, less what she did beyond the others in the past. */
function proportionalParts({ n, m, cost, rows, weights }: Model, past: Float64Array): Float64Array {
  return weights.map((weight, i) => {
    let sum = 0;
    for (let k = 0; k < m; k++)
      sum += cost[i * m + k] * (cost[i * m + k] < 0 ? rows[k].max : Math.max(rows[k].min, 0));
    for (let j = 0; j < n; j++) sum -= past[i * n + j];
    return (weight * sum) / n;
  });
}

function range(from: number, length: number): { kind: "range"; from: number; to: number } {
  return { kind: "range", from, to: from + length - 1 };
}
