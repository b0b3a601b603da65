import { rational, written } from "../model.js";
import { legalAllocations } from "./legal.js";
import { potOf, worthsOf } from "./payments.js";
import { problemOf } from "./problem.js";

// A row `[a0, a1, …, b]` says that a0·y + a1·p1 + … ≤ b, for one unknown y and the payments p.

const size = (a) => (a < 0n ? -a : a);
const divisor = (a, b) => (b === 0n ? a : divisor(b, a % b));
const compare = ([a, b], [c, d]) => Math.sign(Number(a * d - c * b));

/** Of rows with the same left side, only the tightest. */
function tightest(rows) {
  const best = new Map();
  for (const row of rows) {
    const common = row.slice(0, -1).reduce((a, b) => divisor(a, size(b)), 0n) || 1n;
    const key = row
      .slice(0, -1)
      .map((a) => a / common)
      .join();
    const bound = [row.at(-1), common];
    if (!best.has(key) || compare(bound, best.get(key).bound) < 0) best.set(key, { row, bound });
  }
  return [...best.values()].map(({ row }) => row);
}

/** The least y that the rows allow, by Fourier and Motzkin's elimination; undefined if they allow none. */
function leastY(all) {
  let rows = all;
  for (let k = 1; k < all[0].length - 1; k++) {
    const [up, down] = [1n, -1n].map((sign) => rows.filter((row) => row[k] * sign > 0n));
    const sums = up.flatMap((a) => down.map((b) => a.map((_, c) => b[c] * a[k] - a[c] * b[k])));
    rows = tightest([...rows.filter((row) => row[k] === 0n), ...sums]);
  }
  if (rows.some((row) => row[0] === 0n && row.at(-1) < 0n)) return undefined;
  return rows
    .filter(([a]) => a < 0n)
    .map((row) => [-row.at(-1), -row[0]])
    .sort(compare)
    .at(-1);
}

/** Builders of the rows for one allocation. Each takes how much of y is on its left side. */
function conditionsOn(table, assignments) {
  const problem = problemOf(table);
  const { agents, weights, denominator: d } = problem;
  const worths = worthsOf(problem, assignments);
  const row = (y, terms, bound) => [y, ...agents.map((_, i) => terms[i] ?? 0n), bound];
  const [pot, perPot] = potOf(table);
  const budgets = (table.rules ?? [])
    .filter(({ of }) => of === "payment")
    .flatMap((rule) => (rule.agents ?? agents).map((name) => [agents.indexOf(name), ...rational(rule.max)]));
  return {
    worth: [worths.reduce((all, own, i) => all + own[i], 0n), d],
    own: worths.map((own, i) => [own[i], d]),
    balance: [1n, -1n].map((sign) =>
      row(
        0n,
        agents.map(() => sign * perPot),
        sign * pot,
      ),
    ),
    budgets: (y) => budgets.map(([i, top, bottom]) => row(y * bottom, { [i]: -bottom }, top)),
    noEnvy: (y, [top, bottom] = [0n, 1n]) =>
      worths.flatMap((hers, i) =>
        hers.flatMap((his, j) => {
          if (his === null || i === j) return [];
          const [wi, wj] = [weights[i], weights[j]];
          const terms = { [i]: -d * wj * bottom, [j]: d * wi * bottom };
          return [
            row(y * d * wi * wj * bottom, terms, (hers[i] * wj - his * wi) * bottom + top * d * wi * wj),
          ];
        }),
      ),
    atLeast: (y, floors) =>
      worths.map((hers, i) => {
        const [top, bottom] = floors?.[i] ?? [0n, 1n];
        return row(y * d * weights[i], { [i]: -d * bottom }, hers[i] * bottom - top * d);
      }),
    fromZero: row(-1n, {}, 0n),
  };
}

/**
 * The best that any allocation and payments within the budgets can do, as exact strings: the least greatest `envy`, then
 * the greatest `worth`, then the `worst` off. Envy and the worst off are for one of the problem's whole weights.
 * `more` is the least that all budgets must grow for there to be no envy. With `only`, just that allocation is tried.
 */
export function bestSettlement(table, only) {
  const all = (only ? [only] : legalAllocations(table)).map((each) => conditionsOn(table, each));
  const least = (list, measure) => {
    const values = list.map(measure);
    const [value] = values.filter(Boolean).sort(compare);
    return [value, list.filter((_, k) => values[k] && compare(values[k], value) === 0)];
  };
  const [envy, fairest] = least(all, (c) =>
    leastY([c.fromZero, ...c.balance, ...c.budgets(0n), ...c.noEnvy(-1n)]),
  );
  const [cost, richest] = least(fairest, ({ worth: [top, bottom] }) => [-top, bottom]);
  const [lack] = least(richest, (c) =>
    leastY([...c.balance, ...c.budgets(0n), ...c.noEnvy(0n, envy), ...c.atLeast(-1n)]),
  );
  const [more] = least(all, (c) => leastY([c.fromZero, ...c.balance, ...c.budgets(-1n), ...c.noEnvy(0n)]));
  const text = (value, sign = 1n) => value && written(sign * value[0], value[1]);
  return { envy: text(envy), worth: text(cost, -1n), worst: text(lack, -1n), more: text(more) };
}

/** The greatest envy, the worth and the worst off of a division with payments, as {@link bestSettlement} gives them. */
export function measureSettlement(table, assignments, payments) {
  const c = conditionsOn(table, assignments);
  const fixed = payments
    .map(rational)
    .flatMap(([top, bottom], i) =>
      [1n, -1n].map((sign) => [0n, ...payments.map((_, k) => (k === i ? sign * bottom : 0n)), sign * top]),
    );
  const envy = leastY([c.fromZero, ...fixed, ...c.balance, ...c.budgets(0n), ...c.noEnvy(-1n)]);
  const lack = leastY([...fixed, ...c.atLeast(-1n)]);
  return { envy: envy && written(...envy), worth: written(...c.worth), worst: written(-lack[0], lack[1]) };
}

/** Whether another allocation, with payments within the budgets, is better for someone and worse for nobody. */
export function hasAffordableImprovement(table, assignments, payments) {
  const before = conditionsOn(table, assignments);
  const floors = payments.map(rational).map(([top, bottom], i) => {
    const [worth, d] = before.own[i];
    return [worth * bottom + top * d, d * bottom];
  });
  return legalAllocations(table).some((each) => {
    const c = conditionsOn(table, each);
    return (
      compare(c.worth, before.worth) > 0 &&
      leastY([c.fromZero, ...c.balance, ...c.budgets(0n), ...c.atLeast(0n, floors)])
    );
  });
}
