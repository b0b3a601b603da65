import { assignmentsFrom, countsOf, overOneDenominator, sum, written } from "../model.js";
import { countOf, isLevel, total } from "./bounds.js";
import { problemOf } from "./problem.js";

/** Calls `visit(held)` for each way to give every item from `least[c]` to `most[c]` places and break no maximum. */
function eachFilling({ costs, quantities, bounds }, least, most, visit) {
  const held = costs.map((row) => row.map(() => 0));
  const room = bounds.map(({ max }) => max);
  const counting = costs.map((row) => row.map(() => []));
  bounds.forEach(({ cells }, b) => {
    for (const [i, c, amount] of cells) counting[i][c].push([b, amount]);
  });
  const change = (i, c, by) => {
    held[i][c] += by;
    for (const [b, amount] of counting[i][c]) room[b] -= by * amount;
  };
  const deal = (c, i, filled) => {
    if (c === quantities.length) return visit(held);
    if (i === costs.length) return filled >= least[c] && deal(c + 1, 0, 0);
    deal(c, i + 1, filled);
    while (costs[i][c] !== null && held[i][c] < Math.min(quantities[c], most[c] - filled)) {
      change(i, c, 1);
      if (counting[i][c].some(([b]) => room[b] < 0)) break;
      deal(c, i + 1, filled + held[i][c]);
    }
    change(i, c, -held[i][c]);
  };
  deal(0, 0, 0);
}

export const placesOf = (held, c) => total(held.map((bundle) => bundle[c]));
export const costsOf = ({ costs }, held) => held.map((bundle, i) => sum(costs[i], bundle));

/** Those of some bounds, links and patterns that an allocation breaks. */
export function brokenBy({ bounds, links, patterns }, held) {
  return [
    ...links.filter((link) => !isLevel(link, held)),
    ...bounds.filter((bound) => countOf(bound, held) < bound.min || countOf(bound, held) > bound.max),
    ...patterns.filter(({ keeps }) => !keeps(held)),
  ];
}

export const keepsBounds = (problem, held) => brokenBy(problem, held).length === 0;

/** Whether an allocation keeps the links and patterns that hold even where places stay open. */
export function keepsFirm({ links, patterns }, held) {
  return (
    links.every((link) => isLevel(link, held)) &&
    patterns.every(({ keeps, isFirm }) => !isFirm || keeps(held))
  );
}

const known = new WeakMap();

/** Every legal allocation as `{ held, totals }`. */
export function everyLegal(problem) {
  if (!known.has(problem)) {
    const all = [];
    eachFilling(problem, problem.least, problem.most, (held) => {
      if (!keepsBounds(problem, held)) return;
      all.push({ held: held.map((bundle) => [...bundle]), totals: costsOf(problem, held) });
    });
    known.set(problem, all);
  }
  return known.get(problem);
}

/** Every legal allocation of a plain table, each as a list of assignments. */
export function legalAllocations(table) {
  const problem = problemOf(table);
  return everyLegal(problem).map(({ held }) => assignmentsFrom(problem, held));
}

/** Each agent's signed cost for her bundle, as exact strings: what she wants counts below 0. */
export function signedCosts(table, assignments) {
  const problem = problemOf(table);
  return costsOf(problem, countsOf(problem, assignments)).map((cost) => written(cost, problem.denominator));
}

function weighing(problem, rates) {
  const { cells, denominator } = overOneDenominator(
    problem.agents.map((name) => rates?.find(({ agent }) => agent === name).rate ?? 1),
  );
  return {
    weigh: (totals) => totals.reduce((all, cost, i) => all + cost * cells[i], 0n),
    write: (cost) => written(cost, denominator * problem.denominator),
  };
}

/** The sum of rate × signed cost as an exact string. `rates` is `[{ agent, rate }]`, and all 1 if left out. */
export function totalCost(table, assignments, rates) {
  const problem = problemOf(table);
  const { weigh, write } = weighing(problem, rates);
  return write(weigh(costsOf(problem, countsOf(problem, assignments))));
}

/** The least `totalCost` of a legal allocation, or undefined if there is none. */
export function leastCost(table, rates) {
  const problem = problemOf(table);
  const { weigh, write } = weighing(problem, rates);
  const all = everyLegal(problem).map(({ totals }) => weigh(totals));
  return all.length === 0 ? undefined : write(all.reduce((a, b) => (a < b ? a : b)));
}

const filledOf = ({ least }, held) => total(least.map((places, c) => Math.min(places, placesOf(held, c))));

/** How many of the places that must be filled are. */
export function placesFilled(table, assignments) {
  const problem = problemOf(table);
  return filledOf(problem, countsOf(problem, assignments));
}

/** How many of the places that must be filled can be, breaking no maximum. */
export function mostPlaces(table) {
  const problem = problemOf(table);
  let best = 0;
  const { least, most, links, patterns } = problem;
  // A place that need not be filled can make room for one that must, by completing a run or a group.
  eachFilling(
    problem,
    least.map(() => 0),
    links.length + patterns.length > 0 ? most : least,
    (held) => {
      const filled = filledOf(problem, held);
      if (filled > best && keepsFirm(problem, held)) best = filled;
    },
  );
  return best;
}

/** The fewest places of `table.kept` to withdraw so that a legal allocation exists, or undefined if none does. */
export function fewestWithdrawals({ kept = [], ...free }) {
  const problem = problemOf(free);
  const pins = countsOf(problem, kept);
  const lost = everyLegal(problem).map(({ held }) =>
    total(pins.flatMap((bundle, i) => bundle.map((count, c) => Math.max(0, count - held[i][c])))),
  );
  return lost.length === 0 ? undefined : lost.reduce((a, b) => Math.min(a, b));
}
