import { type Random, sum } from "@evenhand/core/internal";
import type { Pair } from "../engines/program/conditions.js";
import { type Basis, type Prices, relax } from "../engines/program/linear.js";
import type { EnvyGauge } from "../model/envy.js";
import { bidsAt } from "../model/model.js";
import type { Row } from "../model/system.js";
import type { Search } from "../search.js";

/** The factors by which a rate may move in the turns that hold everyone, and in the others. */
const WIDE_REACHES = [1.05, 1.3, 2, 4];
const REACH = 2;

/**
 * Finds rates at which a cheapest division of split items gives some agents their target loads.
 *
 * - Source: the boxstep method of Marsten, Hogan and Blankenship. Missing a target has a price, which keeps that
 *   row's dual, and so the agent's rate, within a box about the last one. One who is not held keeps her rate.
 *   While many are at fault, everyone is held to her proportional part, less a relief that all share. Later, those
 *   who have been at fault are held to their loads, and those who are now, to a little less if they envy and a little
 *   more if they are envied.
 * - Input: a legal allocation, in a gauge.
 * - Guarantee: none; it only steers. The new rates make as many cells tie as the targets need.
 * - Cost: one linear program a turn.
 * - Ties: seeded.
 */
export class Balance {
  /** By agent: the factor by which her rate may move, and for how many turns in a row she has been pressed. */
  private readonly reaches: Float64Array;
  private readonly pressed: Int32Array;
  /** By agent: how far the last solution was over her target. */
  private missed: Float64Array = new Float64Array();
  private basis: Basis | undefined;
  private wideTurns = 0;
  private isWide = false;

  constructor(private readonly search: Search) {
    this.reaches = new Float64Array(search.model.n).fill(1);
    this.pressed = new Int32Array(search.model.n);
  }

  async turn(gauge: EnvyGauge): Promise<Prices | undefined> {
    const { search, reaches } = this;
    const { n, cost, loads, weights, upper, rows, equalRates } = search.model;
    const targets = this.targets(gauge);
    // Only the ratios of rates matter, so they are kept from drifting, together or apart.
    const drift = search.rates.map((rate, i) => rate / equalRates[i]).sort()[n >> 1];
    const rates = search.rates.map((rate, i) =>
      Math.min(Math.max(rate / drift, equalRates[i] / 300), equalRates[i] * 300),
    );

    // The helpers are by agent what she is over her target and under it, and then the relief either way.
    const prices = [...rates].flatMap((rate, i) => [rate * (reaches[i] - 1), rate * (1 - 1 / reaches[i])]);
    const more = loads.map(({ columns }, i): Row => {
      const relief = this.isWide ? weights[i] : 0;
      const leeway = reaches[i] > 1 ? 0 : Number.POSITIVE_INFINITY;
      return {
        columns: [...columns, ...[2 * i, 2 * i + 1, 2 * n, 2 * n + 1].map((helper) => upper.length + helper)],
        factors: [...columns.map((cell) => cost[cell]), -1, 1, relief, -relief],
        min: targets[i] - leeway,
        max: targets[i] + leeway,
      };
    });
    const costs = new Float64Array(upper.length + 2 * n + 2);
    costs.set(bidsAt(search.model, rates));
    costs.set(prices, upper.length);
    const system = { upper: costs.map((_, column) => upper[column] ?? Number.POSITIVE_INFINITY), rows };
    const split = await relax(search, system, costs, gauge.counts, more, this.basis);
    if (!split) return undefined;
    this.basis = split.basis;
    for (const i of rates.keys()) rates[i] -= split.duals[rows.length + i];
    this.missed = targets.map(
      (target, i) => sum(loads[i].columns.map((cell) => cost[cell] * split.values[cell])) - target,
    );
    return { rates, reduced: split.reduced, values: split.values.subarray(0, upper.length) };
  }

  private targets(gauge: EnvyGauge): Float64Array {
    const { reaches, pressed } = this;
    const { model, random } = this.search;
    const { n, m, cost, rows, weights } = model;
    const shifts = atFault(gauge, n, random);
    if (this.isWide) reaches.fill(1);
    this.isWide = shifts.size > Math.max(n / 6, 2) && this.wideTurns < WIDE_REACHES.length;
    if (this.isWide) {
      reaches.fill(WIDE_REACHES[this.wideTurns++]);
      const all = (i: number): number =>
        sum(
          model.items.map(
            (k) => cost[i * m + k] * (cost[i * m + k] < 0 ? rows[k].max : Math.max(rows[k].min, 0)),
          ),
        );
      return weights.map(
        (weight, i) => (weight * (all(i) - sum(gauge.past.subarray(i * n, (i + 1) * n)))) / n,
      );
    }
    // Where pressing did not help, those who took up the change must pass it on. Now and then all are let go.
    const isResisted = [...shifts.keys()].some((i) => pressed[i] > 0);
    if (random() < 0.1 || reaches.every((reach) => reach > 1)) reaches.fill(1);
    const item = sum(gauge.loads.map(Math.abs)) / sum(gauge.sizes) || 1;
    return gauge.loads.map((load, i) => {
      const shift = shifts.get(i) ?? 0;
      pressed[i] = shift === 0 ? 0 : (pressed[i] % 6) + 1;
      if (shift !== 0 || (isResisted && Math.abs(this.missed[i]) > 1e-6)) reaches[i] = REACH;
      const size = Math.max(Math.abs(shift) * weights[i] * Math.min(item, 1), 0.2 * item);
      return load + Math.sign(shift) * size * 2 ** (pressed[i] - 1) * (0.2 + random() / 2);
    });
  }
}

/** A few agents, one of whom is in each envious pair, each with the change in her load that would mend her worst. */
function atFault(gauge: EnvyGauge, n: number, random: Random): Map<number, number> {
  const shifts = new Map<number, number>();
  for (let left = gauge.envious(); left.length > 0; ) {
    // An agent stands here twice: as one who envies, and n further on as one who is envied.
    const scores = new Float64Array(2 * n).map(random);
    for (const [i, j] of left) for (const at of [i, n + j]) scores[at]++;
    const worst = scores.indexOf(Math.max(...scores));
    const isHers = ([i, j]: Pair): boolean => i === worst || n + j === worst;
    const excess = Math.max(...left.filter(isHers).map((pair) => gauge.excess(...pair)));
    shifts.set(worst % n, worst < n ? -excess : excess);
    left = left.filter((pair) => !isHers(pair));
  }
  return shifts;
}
