import { inProportion, type Rates } from "../network/rates.js";

/** A double this close to a fraction with so small a denominator is taken to mean it. */
const CLOSE = 1e-12;
const LARGEST_DENOMINATOR = 4096;
/** Other factors are rounded down to this many bits. */
const BITS = 20;

/**
 * Exact rates near these rates times these factors. Trades break even at simple fractions, and ties between agents
 * hold only there, so a factor that is such a fraction is kept exactly. The agents with other factors are `loose`.
 */
export function ratesNear(rates: Rates, factors: Float64Array): { rates: Rates; loose: Set<number> } {
  const middle = factors.toSorted()[factors.length >> 1];
  const loose = new Set<number>();
  const fractions = Array.from(factors, (factor, agent) => {
    const ratio = factor / middle;
    const simple = simpleFraction(ratio);
    if (simple) return simple.map(BigInt);
    loose.add(agent);
    const denominator = 2 ** Math.max(BITS - Math.floor(Math.log2(ratio)), 0);
    return [BigInt(Math.floor(ratio * denominator)), BigInt(denominator)];
  });
  const products = fractions.map(([above, below], agent) => ({ n: rates[agent] * above, d: below }));
  return { rates: inProportion(products), loose };
}

/** The first convergent of a continued fraction that is close, as numerator and denominator. */
function simpleFraction(value: number): number[] | undefined {
  let [previous, present] = [
    [1, 0],
    [Math.floor(value), 1],
  ];
  for (let rest = value % 1; present[1] <= LARGEST_DENOMINATOR; rest = (1 / rest) % 1) {
    if (Math.abs(present[0] / present[1] - value) <= CLOSE * value) return present;
    const whole = Math.floor(1 / rest);
    [previous, present] = [present, [0, 1].map((k) => whole * present[k] + previous[k])];
  }
  return undefined;
}
