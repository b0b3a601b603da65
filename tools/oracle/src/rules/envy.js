import { sum } from "../model.js";
import { countOf, isLevel, total } from "./bounds.js";

export const greatest = (numbers) => numbers.reduce((a, b) => (a > b ? a : b), 0n);
export const smallest = (numbers) => numbers.reduce((a, b) => (a < b ? a : b), numbers[0] ?? 0n);
export const nothing = () => 0n;

/**
 * How agent i sees j: her cost for each item, with what is forbidden to her at her highest, and the cost of
 * what each did before. A duty in `done` costs her average over the places that she may take.
 */
function viewOf({ costs, quantities, least, done, history }, i, j) {
  const highest = greatest(costs[i].filter((cost) => cost !== null));
  const places = least.map((count, c) => (costs[i][c] === null ? 0 : count || quantities[c]));
  const scale = BigInt(total(places) || 1) * done.denominator;
  const row = costs[i].map((cost) => (cost ?? highest) * scale);
  const shared = history.filter(({ there }) => there[i] && there[j]);
  const past = (k) =>
    shared.reduce((all, { held }) => all + sum(row, held[k]), done.cells[k] * sum(costs[i], places));
  return { row, mine: past(i), theirs: past(j) };
}

/** The two sides of i's comparison, and what `drop` takes from each. */
function sides({ row, mine, theirs }, own, other, drop) {
  const burdens = row.filter((cost, c) => own[c] > 0 && cost > 0n);
  const prizes = row.filter((cost, c) => other[c] > 0 && cost < 0n).map((cost) => -cost);
  return {
    a: sum(row, own) + mine,
    b: sum(row, other) + theirs,
    burdens,
    prizes,
    da: drop(burdens),
    db: drop(prizes),
  };
}

function isPlain(problem, i, j, own, other, drop) {
  const { a, b, da, db, burdens, prizes } = sides(viewOf(problem, i, j), own, other, drop);
  if (burdens.length + prizes.length === 0) return true;
  const [wi, wj] = [problem.weights[i], problem.weights[j]];
  const ways = [
    ...(burdens.length > 0 ? [(a - da) * wj <= b * wi] : []),
    ...(prizes.length > 0 ? [a * wj <= (b + db) * wi] : []),
  ];
  return drop === smallest ? ways.every(Boolean) : ways.some(Boolean);
}

/** Whether i has no envy of j once `drop` has chosen an item: `nothing` for EF, `smallest` for EFX, `greatest` for EF1. */
export const plainly = (problem, held, i, j, drop) => isPlain(problem, i, j, held[i], held[j], drop);

function mayPass({ costs, quantities, bounds, links, patterns }, held, from, to, c) {
  if (costs[to][c] === null || held[to][c] >= quantities[c]) return false;
  const after = held.map((bundle) => [...bundle]);
  after[from][c]--;
  after[to][c]++;
  if (!links.every((link) => isLevel(link, after))) return false;
  if (patterns.some(({ keeps }) => keeps(held) && !keeps(after))) return false;
  return bounds.every((bound) => {
    const [was, is] = [countOf(bound, held), countOf(bound, after)];
    return is === was || (is > was ? is <= bound.max : is >= bound.min);
  });
}

function excusedByLimits(problem, held, i, j) {
  const view = viewOf(problem, i, j);
  const stuck = view.row.every(
    (cost, c) =>
      !(cost > 0n && held[i][c] > 0 && mayPass(problem, held, i, j, c)) &&
      !(cost < 0n && held[j][c] > 0 && mayPass(problem, held, j, i, c)),
  );
  const { a, b, da, db } = sides({ ...view, mine: 0n, theirs: 0n }, held[i], held[j], greatest);

  return stuck && (a - da) * BigInt(total(held[j])) <= (b + db) * BigInt(total(held[i]));
}

function excusedByLeavingOut(problem, held, i, j) {
  const { costs, bounds } = problem;
  const unpinned = (k, c) => {
    const pins = bounds.filter(({ pin, cells }) => pin && cells[0][0] === k && cells[0][1] === c);
    return Math.max(0, held[k][c] - Math.max(0, ...pins.map(({ min }) => min)));
  };
  const own = held[i].map((count, c) =>
    costs[i][c] > 0n ? (costs[j][c] === null ? 0 : unpinned(i, c)) : count,
  );
  const other = held[j].map((count, c) => (costs[i][c] < 0n ? unpinned(j, c) : count));
  return isPlain(problem, i, j, own, other, greatest);
}

/** "plain", "excused" or "envious". In a chore table with no terms, what i cannot do costs her infinitely much. */
export function envyOf(problem, held, i, j, chores) {
  if (plainly(problem, held, i, j, greatest)) return "plain";
  const otherwise = problem.hasTerms
    ? excusedByLimits(problem, held, i, j)
    : chores && held[j].some((count, c) => count > 0 && problem.costs[i][c] === null);
  return otherwise || excusedByLeavingOut(problem, held, i, j) ? "excused" : "envious";
}
