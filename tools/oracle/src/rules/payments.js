import { countsOf, overOneDenominator, rational, sum, written } from "../model.js";
import { countOf, isLevel } from "./bounds.js";
import { greatest } from "./envy.js";
import { problemOf } from "./problem.js";

/** `worths[i][j]` is what j's bundle is worth to i, or null if i could not hold it in place of her own. */
export function worthsOf(problem, assignments) {
  const held = countsOf(problem, assignments);
  return problem.costs.map((row, i) =>
    held.map((bundle, j) => {
      const instead = held.map((other, k) => (k === i ? bundle : other));
      const hers = problem.bounds.filter(({ ofItem, cells }) => !ofItem && cells.every(([k]) => k === i));
      const fits = ({ agent, item, cells }) =>
        agent === undefined
          ? bundle[item] === 0 || cells.length <= problem.most[item] || cells.every(([k]) => k !== i)
          : agent !== i || isLevel({ cells }, instead);
      const could =
        problem.links.every(fits) &&
        bundle.every((count, c) => count === 0 || row[c] !== null) &&
        hers.every((bound) => countOf(bound, instead) >= bound.min && countOf(bound, instead) <= bound.max);
      return could || i === j ? -sum(row, bundle) : null;
    }),
  );
}

/** The cash less the rent, as a quotient. */
export function potOf({ cash = 0, rent = 0 }) {
  const [[a, b], [c, d]] = [rational(cash), rational(rent)];
  return [a * d - c * b, b * d];
}

/** Whether `payments` (what each agent receives, in order) add up to the pot, and whether they leave no envy. */
export function judgePayments(table, assignments, payments) {
  const problem = problemOf(table);
  const { weights } = problem;
  const { cells, denominator } = overOneDenominator(payments);
  const [pot, perPot] = potOf(table);
  const utility = (worth, j) => worth * denominator + cells[j] * problem.denominator;
  return {
    balanced: cells.reduce((a, b) => a + b) * perPot === pot * denominator,
    ef: worthsOf(problem, assignments).every((row, i) =>
      row.every(
        (worth, j) => worth === null || utility(worth, j) * weights[i] <= utility(row[i], i) * weights[j],
      ),
    ),
  };
}

/** The envy-free payments that are best for the worst off, with equal weights and no budgets, as exact strings; undefined if there are none. */
export function fairPayments(table, assignments) {
  const problem = problemOf(table);
  const worths = worthsOf(problem, assignments);
  const heaviest = (i, seen) =>
    greatest(
      worths[i].flatMap((worth, j) =>
        worth === null || seen.includes(j) ? [] : [worth - worths[j][j] + heaviest(j, [...seen, j])],
      ),
    );
  const above = worths.map((row, i) => heaviest(i, [i]) - row[i]);
  const [pot, perPot] = potOf(table);
  const n = BigInt(worths.length);
  const left = pot * problem.denominator - above.reduce((a, b) => a + b) * perPot;
  const payments = above.map((part) => written(part * n * perPot + left, n * perPot * problem.denominator));
  return judgePayments(table, assignments, payments).ef ? payments : undefined;
}
