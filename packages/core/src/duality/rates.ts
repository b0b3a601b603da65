import type { Holdings } from "../allocations/holdings.js";
import type { Rate } from "../model/evidence.js";
import { RELEASED, requireCovered } from "../model/features.js";
import type { Layout } from "../model/layout.js";
import { type Row, wholeValue } from "../rows/row.js";
import { UnsupportedError } from "../support/errors.js";
import type { Fraction } from "../support/exact.js";
import { fraction } from "../support/exact.js";
import { bestHandovers, type Handover } from "./handovers.js";

export type RatesOutcome =
  /** By agent, in the table's own units. */
  | { type: "rates"; rates: Fraction[] }
  /** A Pareto improvement by itself. */
  | { type: "zero-move"; move: Handover }
  /** Passing suitable parts of these items round the cycle would be an improvement; whole items may not be. */
  | { type: "cycle"; cycle: Handover[] };

/** A path in the graph on agents, with the product of its edges. */
interface Path {
  agent: number;
  previous?: Path;
  /** The rounded logarithm of the product, and a bound on the error in it. */
  log: number;
  error: number;
  /** The product, once a close comparison has needed it. */
  exact?: Quotient;
}

/** A numerator and a denominator, each also rounded. */
interface Quotient {
  n: bigint;
  d: bigint;
  roundedN: number;
  roundedD: number;
}

/**
 * Derives the rates that prove a complete, permitted allocation fractionally Pareto optimal, or shows why
 * there are none.
 *
 * - Source: linear programming duality, solved as shortest paths by Bellman and Ford.
 * - Input: any table of numbers, with forbidden pairs, quantities and crews.
 * - Guarantee: exact. Logarithms settle a comparison only when they differ by more than their error bound.
 * - Cost: one pass over the table, then O(n³) at worst.
 * - Ties: of all rates that would do, those nearest to 1 from one side (above for chores, below for goods).
 */
export function exactRates(layout: Layout, holdings: Holdings): RatesOutcome {
  if (layout.lexicographic) {
    throw new UnsupportedError(
      "not-defined",
      "Rates need numbers, and a lexicographic table has only orders.",
    );
  }
  requireCovered(RELEASED, layout, "Deriving rates by shortest paths");
  const { n, rows } = layout;
  const chores = layout.kind === "chores";
  const best = bestHandovers(layout, holdings);
  if (!(best instanceof Int32Array)) return { type: "zero-move", move: best };

  // The edge from i to j carries v_j / v_i on their best handover; for goods, v_i / v_j.
  const logs = new Float64Array(n * n);
  for (let to = 0; to < n; to++) {
    for (let from = 0; from < n; from++) {
      const item = best[from * n + to];
      if (item >= 0) logs[from * n + to] = rounded(rows[to], item) / rounded(rows[from], item);
    }
  }
  for (let edge = 0; edge < n * n; edge++) logs[edge] = (chores ? 1 : -1) * Math.log(logs[edge]);
  const extend = (path: Path, to: number): Quotient => {
    const item = best[path.agent * n + to];
    const [above, below] = chores ? [rows[to], rows[path.agent]] : [rows[path.agent], rows[to]];
    const soFar = product(path);
    return quotient(
      soFar.n * (wholeValue(above, above.codes[item]) * above.unit.n * below.unit.d),
      soFar.d * (wholeValue(below, below.codes[item]) * below.unit.n * above.unit.d),
    );
  };
  const product = (path: Path): Quotient => {
    if (path.exact) return path.exact;
    const pending: Path[] = [];
    for (let step = path; !step.exact; step = step.previous as Path) pending.push(step);
    for (const step of pending.reverse()) step.exact = extend(step.previous as Path, step.agent);
    return pending[pending.length - 1].exact as Quotient;
  };

  // Most close comparisons are ties between small numbers, which floating point multiplies exactly.
  const units = rows.map(({ unit }) => quotient(unit.n, unit.d));
  const shortens = (path: Path, known: Path): boolean => {
    const item = best[path.agent * n + known.agent];
    const above = chores ? known.agent : path.agent;
    const below = chores ? path.agent : known.agent;
    const [soFar, old] = [product(path), product(known)];
    const left =
      soFar.roundedN *
      old.roundedD *
      safeValue(rows[above], item) *
      units[above].roundedN *
      units[below].roundedD;
    const right =
      soFar.roundedD *
      old.roundedN *
      safeValue(rows[below], item) *
      units[below].roundedN *
      units[above].roundedD;
    if (left + right <= Number.MAX_SAFE_INTEGER) return left < right;
    const extended = extend(path, known.agent);
    return extended.n * old.d < old.n * extended.d;
  };

  // Start every d at 1, and relax d_j = min(d_j, d_i × edge) until nothing changes.
  const shortest: Path[] = rows.map((_, agent) => ({ agent, log: 0, error: 0, exact: quotient(1n, 1n) }));
  const waiting = new Set(shortest.keys());
  const passedBy = new Array<Path | undefined>(n).fill(undefined);
  for (const from of waiting) {
    waiting.delete(from);
    const path = shortest[from];
    for (let step: Path | undefined = path; step; step = step.previous) passedBy[step.agent] = path;
    for (let to = 0; to < n; to++) {
      if (best[from * n + to] < 0) continue;
      const known = shortest[to];
      const log = path.log + logs[from * n + to];
      const error = path.error + 1e-14 * (1 + Math.abs(path.log) + Math.abs(log));
      if (log - known.log > error + known.error) continue;
      if (known.log - log <= error + known.error && !shortens(path, known)) continue;
      shortest[to] = { agent: to, previous: path, log, error };
      waiting.add(to);
      // A path that returns to an agent has shortened itself, so the edges between multiply to less than 1.
      if (passedBy[to] === path) return { type: "cycle", cycle: lastCycle(shortest[to], best, n) };
    }
  }
  return {
    type: "rates",
    rates: shortest.map(product).map((d) => (chores ? fraction(d.d, d.n) : fraction(d.n, d.d))),
  };
}

/** Rates in the caller's names. */
export function namedRates(layout: Layout, rates: readonly Fraction[]): Rate[] {
  return layout.agents.map((agent, index) => ({ agent, rate: rates[index].toFraction() }));
}

function rounded(row: Row, item: number): number {
  return row.levels[row.codes[item]] * row.scale;
}

/** The whole value of an item, or NaN when a number cannot hold it. */
function safeValue(row: Row, item: number): number {
  return row.safe ? row.levels[row.codes[item]] : Number.NaN;
}

function quotient(n: bigint, d: bigint): Quotient {
  return { n, d, roundedN: Number(n), roundedD: Number(d) };
}

/** The handovers of a path since it last passed the agent at its end. */
function lastCycle(path: Path, best: Int32Array, n: number): Handover[] {
  const cycle: Handover[] = [];
  for (let step = path; step.previous; step = step.previous) {
    const from = step.previous.agent;
    cycle.push({ from, to: step.agent, item: best[from * n + step.agent] });
    if (from === path.agent) break;
  }
  return cycle.reverse();
}
