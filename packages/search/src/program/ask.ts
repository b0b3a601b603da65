import type { Effort } from "../effort.js";
import { type Counts, loadsOf, type Problem, roundedUp } from "../problem.js";
import { type Answer, isWithin, type Query } from "../query.js";
import { Program, solveProgram, type Term } from "./solver.js";

/**
 * The solver's "infeasible" is believed only while no agent's total in whole levels, times the greatest whole
 * weight, is above this. Its tolerances, 1e-6 and finer, are then under a tenth of a level.
 */
export const TRUSTED_TOTAL = 100_000;

export interface ProgramQuery extends Query {
  /** Someone must be below her cap. */
  gain?: boolean;
  /** Loads that the answer must not be dominated by. */
  rivals?: readonly (readonly bigint[])[];
  /** Aim at the least greatest load over `parts × size`. Without them, at the least sum of loads over size. */
  parts?: readonly number[];
}

/**
 * Answers a query as an integer program, with a whole variable for each agent and item.
 *
 * - Source: the definitions, written as linear constraints and solved by HiGHS.
 * - Input: any problem. Larger numbers than the trusted ones are scaled down, and then never give "none".
 * - Guarantee: an answer is rounded, and then exactly complete, permitted and within the caps. The caller
 *   checks envy and dominance. That a solution is optimal is never relied on.
 * - Cost: exponential at worst; "unknown" after `steps`.
 * - Ties: the solver's choice, on the problem's seeded order.
 */
export async function program(
  problem: Problem,
  query: ProgramQuery,
  effort: Effort,
  steps: number,
): Promise<Answer> {
  const { n, m, agents, places } = problem;
  const values = await solveProgram(formulate(problem, query), effort, steps);
  if (values === "infeasible") return isTrusted(problem, query) ? "none" : "unknown";
  if (values === "unknown") return values;
  const counts: Counts = Int32Array.from(values.subarray(0, n * m), Math.round);
  const isSound =
    counts.every((count, at) => count >= 0 && count <= agents[Math.floor(at / m)].most[at % m]) &&
    places.every((all, c) => agents.reduce((sum, _, i) => sum + counts[i * m + c], 0) === all) &&
    isWithin(loadsOf(problem, counts), query.caps);
  return isSound ? counts : "unknown";
}

function isTrusted({ agents, layout }: Problem, { envy }: Query): boolean {
  const weights = envy ? layout.weights : [1n];
  return agents.every(({ total }) => weights.every((weight) => total * weight <= TRUSTED_TOTAL));
}

function formulate(problem: Problem, query: ProgramQuery): Program {
  const { m, agents, places, chores } = problem;
  const { caps, parts } = query;
  const built = new Program();
  const scales = agents.map(({ size, margin }) =>
    margin === 0 && size <= TRUSTED_TOTAL ? 1 : TRUSTED_TOTAL / size,
  );
  const scaled = (i: number, whole: bigint): number => roundedUp(agents[i], whole) * scales[i];
  const seen = (viewer: number, holder: number): Term[] =>
    Array.from(agents[viewer].cost, (cost, c) => [holder * m + c, cost * scales[viewer]]);
  const allLoads = agents.flatMap((_, i) => seen(i, i));
  const sumOf = (loads: readonly bigint[]): number =>
    loads.reduce((sum, load, i) => sum + scaled(i, load), 0);

  for (const { most, cost, size } of agents) {
    for (let c = 0; c < m; c++) built.addColumn(most[c], true, ((parts ? 10 : 1000) * cost[c]) / size);
  }
  places.forEach((all, c) => {
    built.addRow(
      agents.map((_, i) => [i * m + c, 1]),
      all,
      all,
    );
  });
  for (const i of agents.keys()) built.addRow(seen(i, i), scaled(i, caps[i]));
  if (query.gain) built.addRow(allLoads, sumOf(caps) - 1);
  if (query.envy) forbidEnvy(problem, built, query.envy === "ef1", seen);

  // Loads escape a rival when one of them is less, or their sum is no greater.
  for (const rival of query.rivals ?? []) {
    const escapes = agents.map((_, i) => ({
      terms: seen(i, i),
      to: scaled(i, rival[i]) - 1,
      from: scaled(i, caps[i]),
    }));
    escapes.push({ terms: allLoads, to: sumOf(rival), from: sumOf(caps) });
    const switches = escapes.map(({ terms, to, from }): Term => {
      const column = built.addColumn(1, true);
      built.addRow([...terms, [column, Math.max(from - to, 0)]], from);
      return [column, -1];
    });
    built.addRow(switches, -1);
  }

  if (parts) {
    // For goods this column is the least worth, which is to be great.
    const sign = chores ? 1 : -1;
    const heaviest = built.addColumn(Number.POSITIVE_INFINITY, false, sign);
    agents.forEach(({ size }, i) => {
      if (parts[i] > 0)
        built.addRow([...seen(i, i), [heaviest, (-sign * parts[i] * size * scales[i]) / 1e4]], 0);
    });
  }
  return built;
}

function forbidEnvy(
  { agents, chores, layout }: Problem,
  built: Program,
  dropsOne: boolean,
  seen: (viewer: number, holder: number) => Term[],
): void {
  const isSmall = layout.weights.every((weight) => weight <= TRUSTED_TOTAL);
  const weights = agents.map(({ index, weight }) => (isSmall ? Number(layout.weights[index]) : weight));
  const times = (terms: readonly Term[], factor: number): Term[] =>
    terms.map(([column, value]) => [column, value * factor]);

  // A bundle less one item. The parts dropped need not be whole: it is best to drop all of the largest.
  const lessOne = (bundle: readonly Term[]): Term[] => {
    const dropped = bundle.map(([held, cost]): Term => {
      const column = built.addColumn(1, false);
      built.addRow(
        [
          [column, 1],
          [held, -1],
        ],
        0,
      );
      return [column, -cost];
    });
    built.addRow(
      dropped.map(([column]) => [column, 1]),
      1,
    );
    return [...bundle, ...dropped];
  };

  for (const i of agents.keys()) {
    const own = dropsOne && chores ? lessOne(seen(i, i)) : seen(i, i);
    for (const j of agents.keys()) {
      if (j === i) continue;
      const other = dropsOne && !chores ? lessOne(seen(i, j)) : seen(i, j);
      built.addRow([...times(own, weights[j]), ...times(other, -weights[i])], 0);
    }
  }
}
