import { type Fraction, fraction, gcd } from "@evenhand/core/internal";
import type { Effort } from "../effort.js";
import { greatest, ratio, sizeOf } from "../whole.js";
import { type ExactRow, roundedRow, type Sum } from "./exact.js";
import { LinearProgram } from "./linear.js";
import { Program } from "./program.js";

/** `least / scale` bounds a cost from below, as the duals `duals[row] / scale` prove. */
export interface LowerBound {
  readonly least: bigint;
  readonly duals: readonly bigint[];
  readonly scale: bigint;
}

/**
 * The best lower bound on a cost that the linear program gives, in exact arithmetic.
 *
 * - Source: linear programming duality. The solver names a basis, and its duals are worked out again in fractions.
 * - Input: rows and a cost in whole numbers of any size.
 * - Guarantee: the bound holds whatever the solver did. If it misjudged a close call, the bound is only weaker.
 * - Cost: one linear program, and the elimination of a sparse system.
 * - Ties: the solver's choice of basis.
 */
export async function lowerBound(
  upper: ArrayLike<number>,
  rows: readonly ExactRow[],
  cost: Sum,
  effort: Effort,
): Promise<LowerBound | undefined> {
  const costs = new Array<bigint>(upper.length).fill(0n);
  cost.columns.forEach((column, k) => {
    costs[column] = cost.factors[k];
  });
  const largest = greatest(cost.factors.map(sizeOf)) || 1n;
  const rounded = costs.map((each) => 1000 * ratio(each, largest));
  const program = Program.of({ upper, rows: rows.map(roundedRow) }, rounded, false);
  const basis = await LinearProgram.use(program, effort, async (linear) =>
    linear && typeof (await linear.solve()) !== "string" ? linear.basis() : undefined,
  );
  if (!basis) return undefined;

  // A row in the basis has the dual 0, and the duals of a column in the basis add up to its cost.
  const equations = new Map<number, Equation>();
  basis.columns.forEach((isBasic, column) => {
    if (isBasic) equations.set(column, { terms: new Map(), sum: fraction(costs[column]) });
  });
  rows.forEach(({ columns, factors }, r) => {
    if (basis.rows[r]) return;
    columns.forEach((column, k) => {
      if (factors[k] !== 0n) equations.get(column)?.terms.set(r, fraction(factors[k]));
    });
  });
  const solution = eliminate([...equations.values()], effort);
  if (!solution) return undefined;

  const scale = [...solution.values()].reduce((all, { d }) => (all / gcd(all, d)) * d, 1n);
  const duals = rows.map(({ min, max }, r) => {
    const { s, n, d } = solution.get(r) ?? fraction(0n);
    return (s > 0n ? min : max) === undefined ? 0n : s * n * (scale / d);
  });
  const scaled = costs.map((each) => each * scale);
  return { least: boundBy(duals, upper, rows, scaled), duals, scale };
}

/** Weak duality: each row counts at the side that its dual presses on, and each column where it costs least. */
export function boundBy(
  duals: readonly bigint[],
  upper: ArrayLike<number>,
  rows: readonly ExactRow[],
  costs: readonly bigint[],
): bigint {
  const reduced = costs.slice();
  let least = 0n;
  rows.forEach(({ columns, factors, min = 0n, max = 0n }, r) => {
    if (duals[r] === 0n) return;
    least += duals[r] * (duals[r] > 0n ? min : max);
    columns.forEach((column, k) => {
      reduced[column] -= duals[r] * factors[k];
    });
  });
  return reduced.reduce((sum, each, column) => (each < 0n ? sum + each * BigInt(upper[column]) : sum), least);
}

interface Equation {
  /** By unknown, its factor. */
  terms: Map<number, Fraction>;
  sum: Fraction;
}

/** Gaussian elimination, shortest equation first. An unknown that is left open is absent. */
function eliminate(equations: Equation[], effort: Effort): Map<number, Fraction> | undefined {
  const pivots: [unknown: number, equation: Equation][] = [];
  for (let open = equations; open.length > 0; ) {
    const pivot = open.reduce((a, b) => (b.terms.size < a.terms.size ? b : a));
    open = open.filter((equation) => equation !== pivot);
    const [first] = pivot.terms;
    if (!first) continue;
    const [unknown, factor] = first;
    pivots.push([unknown, pivot]);
    const others = open.filter(({ terms }) => terms.has(unknown));
    if (!effort.spend(open.length + 100 * others.length * pivot.terms.size)) return undefined;
    for (const other of others) {
      const times = (other.terms.get(unknown) as Fraction).div(factor);
      other.sum = other.sum.sub(times.mul(pivot.sum));
      for (const [each, eachFactor] of pivot.terms) {
        const left = (other.terms.get(each) ?? fraction(0n)).sub(times.mul(eachFactor));
        if (left.n === 0n) other.terms.delete(each);
        else other.terms.set(each, left);
      }
    }
  }

  const solution = new Map<number, Fraction>();
  for (const [unknown, { terms, sum }] of pivots.reverse()) {
    let rest = sum;
    for (const [each, factor] of terms) rest = rest.sub(factor.mul(solution.get(each) ?? fraction(0n)));
    solution.set(unknown, rest.div(terms.get(unknown) as Fraction));
  }
  return solution;
}
