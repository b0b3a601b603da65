import type { Random } from "@evenhand/core/internal";
import type { EnvyGauge, Trouble } from "./envy.js";
import type { Model } from "./model.js";

/** By agent: her part of all places by her own costs, less what she did beyond the others in the past. */
export function proportionalParts({ n, m, cost, rows, weights }: Model, past: Float64Array): Float64Array {
  return weights.map((weight, i) => {
    let sum = 0;
    for (let k = 0; k < m; k++)
      sum += cost[i * m + k] * (cost[i * m + k] < 0 ? rows[k].max : Math.max(rows[k].min, 0));
    for (let j = 0; j < n; j++) sum -= past[i * n + j];
    return (weight * sum) / n;
  });
}

/** What a held item costs its holder on average, which can be far less than her average item. */
export function heldItemSize(envy: EnvyGauge): number {
  const { sizes } = envy;
  const loads = sizes.reduce((sum, _, i) => sum + Math.abs(envy.load(i)), 0);
  return loads / sizes.reduce((a, b) => a + b) || 1;
}

/** A few agents, one of whom is in each troubled pair, each with the change in her load that would mend her worst. */
export function atFault(troubles: readonly Trouble[], n: number, random: Random): Map<number, number> {
  const shifts = new Map<number, number>();
  for (let left = troubles; left.length > 0; ) {
    // An agent stands here twice: as one who envies, and n further on as one who is envied.
    const scores = new Float64Array(2 * n).map(random);
    for (const { agent, other } of left) for (const at of [agent, n + other]) scores[at]++;
    const worst = scores.indexOf(Math.max(...scores));
    const isHers = ({ agent, other }: Trouble): boolean => agent === worst || n + other === worst;
    const excess = left.reduce(
      (most, trouble) => (isHers(trouble) ? Math.max(most, trouble.excess) : most),
      1e-9,
    );
    shifts.set(worst % n, worst < n ? -excess : excess);
    left = left.filter((trouble) => !isHers(trouble));
  }
  return shifts;
}
