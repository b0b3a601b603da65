import type { Work } from "../work.js";
import type { SoftMarket } from "./soft-market.js";

const MOST_STEPS = 6;
const MOST_HALVINGS = 6;
/** An agent who shares little moves by no more than about so many temperatures in one step. */
const STRIDE = 3;

/**
 * Moves all markups at once towards those at which each agent spends her part, by a damped Newton's method.
 * Returns the unevenness that is left: the root mean square of `log(spending / due)`.
 */
export function evenOut(
  market: SoftMarket,
  logMarkups: Float64Array,
  parts: Float64Array,
  temperatures: Float64Array,
  tolerance: number,
  work: Work,
): number {
  const { spending, diagonal } = market;
  const gapsAt = (at: Float64Array, reprices: boolean): Float64Array => {
    market.split(at, reprices);
    work.addAndAsk(market.operationsPerSplit);
    const total = spending.reduce((sum, amount) => sum + amount);
    const present = parts.reduce((sum, part, agent) => sum + (spending[agent] > 0 ? part : 0), 0);
    return spending.map((amount, agent) =>
      amount > 0 ? Math.log((amount * present) / (total * parts[agent])) : 0,
    );
  };
  const sizeOf = (gaps: Float64Array): number => Math.sqrt(dot(gaps, gaps) / gaps.length);

  let unevenness = Infinity;
  for (let step = 0; step < MOST_STEPS && unevenness > tolerance && work.goesOn(); step++) {
    const gaps = gapsAt(logMarkups, true);
    const before = sizeOf(gaps);
    if (before < tolerance / 10) return before;
    const mean = dot(gaps, spending) / spending.reduce((sum, amount) => sum + amount);
    const surplus = gaps.map((gap, agent) => spending[agent] * (gap - mean));
    const damping = surplus.map((amount, agent) =>
      Math.max(
        Math.abs(amount) / (STRIDE * temperatures[agent]) - diagonal[agent],
        spending[agent] / 2,
        1e-300,
      ),
    );
    const change = solve(market, damping, surplus, work);

    let trial = logMarkups;
    unevenness = Infinity;
    for (let halvings = 0; !(unevenness < before); halvings++) {
      if (halvings > MOST_HALVINGS) return sizeOf(gapsAt(logMarkups, false));
      trial = logMarkups.map((value, agent) => value + change[agent] / 2 ** halvings);
      unevenness = sizeOf(gapsAt(trial, false));
    }
    logMarkups.set(trial);
  }
  return unevenness;
}

/** Solves `(Laplacian + damping) × change = surplus` roughly, by conjugate gradients scaled by the diagonal. */
function solve(market: SoftMarket, damping: Float64Array, surplus: Float64Array, work: Work): Float64Array {
  const n = surplus.length;
  const [change, direction, loss] = [0, 1, 2].map(() => new Float64Array(n));
  const inverse = damping.map((extra, agent) => 1 / (extra + market.diagonal[agent]));
  const rest = surplus.slice();
  let [first, previous] = [0, Infinity];
  for (let round = 0; round < 2 * n && work.goesOn(); round++) {
    let size = 0;
    for (let i = 0; i < n; i++) size += rest[i] * inverse[i] * rest[i];
    first ||= size;
    if (!(size > 1e-4 * first)) break;
    for (let i = 0; i < n; i++) {
      direction[i] = rest[i] * inverse[i] + (size / previous) * direction[i];
      loss[i] = damping[i] * direction[i];
    }
    market.addLoss(direction, loss);
    const length = size / dot(direction, loss);
    for (let i = 0; i < n; i++) {
      change[i] += length * direction[i];
      rest[i] -= length * loss[i];
    }
    previous = size;
    work.add(market.lists.agents.length + 3 * n);
  }
  return change;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
