import { type Fraction, fraction, lcm, sum } from "@evenhand/core/internal";
import type { Effort } from "../effort.js";
import { BASIC, type Basis, relax } from "../engines/program/linear.js";
import { type ExactRow, exactRow, exactSum, largestIn, roundedRow, type Sum } from "../model/exact.js";
import { columnsOf } from "../model/model.js";
import { limitsOf, type Question } from "../model/question.js";
import type { Counts } from "../model/system.js";
import { greatest, ratio, sizeOf } from "../model/whole.js";
import type { Search } from "../search.js";
import type { LowerBound } from "./evidence.js";

/**
 * The lower bound on a cost that the linear program gives, in exact arithmetic.
 *
 * - Source: linear programming duality. Any duals give a bound, so the solver's are rounded to decimals. Where the
 *   bound is to be met exactly, they are worked out again in fractions from the solver's basis.
 * - Input: rows, limits and a cost in whole numbers of any size, and a solution.
 * - Guarantee: the bound holds whatever the solver did. If it misjudged a close call, the bound is only weaker.
 * - Cost: one linear program, and perhaps the elimination of a sparse system.
 * - Ties: the solver's choice of basis.
 *
 * @param isExact by default, only if the solution seems to meet the bound.
 */
export async function lowerBound(
  search: Search,
  { system = search.model, ...question }: Question,
  cost: Sum,
  counts: Counts,
  isExact = false,
): Promise<LowerBound | undefined> {
  const limits = limitsOf(search.model, question);
  const rowAt = (r: number): ExactRow => limits[r - system.rows.length] ?? exactRow(system.rows[r]);
  const costs = new Array<bigint>(system.upper.length).fill(0n);
  for (const [k, column] of cost.columns.entries()) costs[column] = cost.factors[k];
  const largest = largestIn(cost);
  const rounded = Float64Array.from(costs, (each) => 1000 * ratio(each, largest));
  const rows = [...system.rows, ...limits.map(roundedRow)];
  const relaxed = await relax(search, system, rounded, counts, rows.slice(system.rows.length));
  if (!relaxed) return undefined;

  const { values, basis } = relaxed;
  const isMet = sum(rounded.map((each, column) => each * (counts[column] - values[column]))) < 1e-6;
  const exact = isExact || isMet ? exactDuals(basis, rowAt, costs, search.effort) : undefined;
  const scale = exact
    ? lcm([...exact.values()].map(({ d }) => d))
    : 10n ** BigInt(4 + String(greatest(limits.map(largestIn))).length);
  const duals = rows.map(({ min, max }, r) => {
    if (exact ? !exact.has(r) : relaxed.duals[r] === 0) return 0n;
    const divisor = 10n ** 15n * (r < system.rows.length ? 1n : largestIn(rowAt(r)));
    const { s, n, d } =
      exact?.get(r) ?? fraction(BigInt(Math.round(relaxed.duals[r] * 1e12)) * largest, divisor);
    return Number.isFinite(s > 0n ? min : max) ? s * ((2n * n * scale + d) / (2n * d)) : 0n;
  });
  search.effort.spend(20 * costs.length);
  const reduced = costs.map((each) => each * scale);
  const gap = exactSum(cost, counts) * scale - boundBy(duals, system.upper, rowAt, reduced);
  const open = columnsOf(search.model, costs.length).filter((column) => sizeOf(reduced[column]) <= gap);
  return { gap, duals, scale, open, values, reduced: relaxed.reduced.map((each) => each / 500) };
}

/** Weak duality: each row counts at the side that its dual presses on, and each column where it costs least. The costs are left reduced. */
export function boundBy(
  duals: readonly bigint[],
  upper: ArrayLike<number>,
  rowAt: (row: number) => ExactRow,
  reduced: bigint[],
): bigint {
  let least = 0n;
  duals.forEach((dual, r) => {
    if (dual === 0n) return;
    const { columns, factors, min = 0n, max = 0n } = rowAt(r);
    least += dual * (dual > 0n ? min : max);
    columns.forEach((column, k) => {
      reduced[column] -= dual * factors[k];
    });
  });
  return reduced.reduce((all, each, column) => (each < 0n ? all + each * BigInt(upper[column]) : all), least);
}

/** A row in the basis has the dual 0, and the duals of a column in the basis add up to its cost. */
function exactDuals(
  basis: Basis,
  rowAt: (row: number) => ExactRow,
  costs: readonly bigint[],
  effort: Effort,
): Map<number, Fraction> | undefined {
  const equations = new Map<number, Equation>();
  for (const [column, status] of basis.columns)
    if (status === BASIC) equations.set(column, { terms: new Map(), sum: fraction(costs[column]) });
  for (const [r, status] of basis.rows) {
    if (status === BASIC) continue;
    const { columns, factors } = rowAt(r);
    columns.forEach((column, k) => {
      if (factors[k] !== 0n) equations.get(column)?.terms.set(r, fraction(factors[k]));
    });
  }
  return eliminate([...equations.values()], effort);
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
