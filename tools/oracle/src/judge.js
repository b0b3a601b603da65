import { assignmentsFrom, countsOf, model, rational, someAllocation, sum, written } from "./model.js";

const greatest = (numbers) => numbers.reduce((a, b) => (a > b ? a : b), 0n);
const least = (numbers) => numbers.reduce((a, b) => (a < b ? a : b), numbers[0] ?? 0n);

/** Every complete, permitted allocation of a plain table, each as a list of assignments. */
export function allocations(table) {
  const problem = model(table);
  const all = [];
  someAllocation(problem, (held) => {
    all.push(assignmentsFrom(problem, held));
  });
  return all;
}

/** Each agent's bundle by her own ratings, as exact strings. */
export function values(table, assignments) {
  const problem = model(table);
  return countsOf(problem, assignments).map((bundle, i) =>
    written(sum(problem.v[i], bundle), problem.denominators[i]),
  );
}

/** Each agent's maximin share as an exact string, from all splits. */
export function maximinShares(table) {
  const problem = model(table);
  return wholeShares(table, problem).map((share, i) => written(share, problem.denominators[i]));
}

const knownShares = new WeakMap();

function wholeShares(table, problem) {
  if (!knownShares.has(table)) {
    const shareOf = (row) => {
      let share = null;
      someAllocation({ ...problem, v: problem.v.map(() => row) }, (_, totals) => {
        const worst = problem.chores ? greatest(totals) : least(totals);
        if (share === null || (problem.chores ? worst < share : worst > share)) share = worst;
      });
      return share;
    };
    knownShares.set(table, problem.v.map(shareOf));
  }
  return knownShares.get(table);
}

/** Whether nobody envies anybody, once `drop` has chosen one of the positive values that may be dropped. */
function envyFree({ chores, v, weights, quantities }, held, drop, strong = false) {
  const agents = [...v.keys()];
  return agents.every((i) =>
    agents.every((j) => {
      const valuesIn = (bundle) => v[i].filter((value, c) => bundle[c] > 0 && value);
      if (!chores) {
        const other = sum(v[i], held[j]) - drop(valuesIn(held[j]));
        return sum(v[i], held[i]) * weights[j] >= other * weights[i];
      }
      if (!strong && held[j].some((count, c) => count > 0 && v[i][c] === null)) return true;
      const highest = greatest(v[i].filter((value, c) => value && quantities[c] > 0));
      const own = held[i].map((count, c) => (strong || v[j][c] !== null ? count : 0));
      const other = sum(
        v[i].map((value) => value ?? highest),
        held[j],
      );
      return (sum(v[i], own) - drop(valuesIn(own))) * weights[j] <= other * weights[i];
    }),
  );
}

/**
 * The truth about an allocation of a plain table. A property that is not defined is undefined. `mms` and `po`
 * try every allocation, and are worked out only when read. `strongEf` and `strongEf1` count all of an agent's
 * own chores, and another's chore that she cannot do at her highest cost.
 */
export function judge(table, assignments) {
  const problem = model(table);
  const { chores, v, weights, quantities, crews } = problem;
  const held = countsOf(problem, assignments);
  const own = held.map((bundle, i) => sum(v[i], bundle));
  const noWorse = (a, b) => (chores ? a <= b : a >= b);
  const plain = quantities.every(
    (quantity, c) => quantity === 0 || (crews[c] === 1 && v.every((row) => row[c] !== null)),
  );
  const allWeight = weights.reduce((a, b) => a + b);
  return {
    complete: quantities.every(
      (quantity, c) =>
        held.reduce((places, bundle) => places + bundle[c], 0) === quantity * crews[c] &&
        held.every((bundle, i) => bundle[c] <= (v[i][c] === null ? 0 : quantity)),
    ),
    ef: envyFree(problem, held, () => 0n),
    efx: envyFree(problem, held, least),
    ef1: envyFree(problem, held, greatest),
    strongEf: envyFree(problem, held, () => 0n, true),
    strongEf1: envyFree(problem, held, greatest, true),
    proportional:
      plain && !table.lexicographic
        ? own.every((value, i) => noWorse(value * allWeight, sum(v[i], quantities) * weights[i]))
        : undefined,
    get mms() {
      if (!plain || weights.some((weight) => weight !== weights[0])) return undefined;
      return wholeShares(table, problem).every((share, i) => noWorse(own[i], share));
    },
    get po() {
      return !someAllocation(
        problem,
        (_, totals) =>
          totals.every((total, i) => noWorse(total, own[i])) && totals.some((total, i) => total !== own[i]),
      );
    },
  };
}

/** Whether `[{ agent, rate }]` certifies the allocation, straight from the definition. */
export function ratesProve(table, assignments, rates) {
  const problem = model(table);
  const { chores, agents, v, denominators, quantities } = problem;
  const held = countsOf(problem, assignments);
  const rate = agents.map((name) => rational(rates.find(({ agent }) => agent === name).rate));
  const scaled = (i, j, c) => rate[i][0] * v[i][c] * rate[j][1] * denominators[j];
  const outbid = (i, j, c) =>
    chores ? scaled(j, i, c) < scaled(i, j, c) : scaled(j, i, c) > scaled(i, j, c);
  return held.every(
    (bundle, i) =>
      rate[i][0] > 0n &&
      bundle.every(
        (count, c) =>
          count === 0 ||
          v.every((row, j) => row[c] === null || held[j][c] === quantities[c] || !outbid(i, j, c)),
      ),
  );
}
