import type { Problem } from "../problem.js";
import type { ScaledCosts } from "./constraints.js";
import type { Program } from "./program.js";

/** Aims at the least sum of loads, each over its agent's total. `weight` is that sum's part in the cost. */
export function lightenAll(program: Program, { m, agents }: Problem, weight: number): void {
  agents.forEach(({ cost, size }, i) => {
    for (let c = 0; c < m; c++) program.costs[i * m + c] = (weight * cost[c]) / size;
  });
}

/** Aims at the least greatest load over `parts × size`. For goods, at the greatest least worth. */
export function lightenHeaviest(
  program: Program,
  problem: Problem,
  costs: ScaledCosts,
  parts: readonly number[],
): void {
  const sign = problem.chores ? 1 : -1;
  const heaviest = program.addColumn(Number.POSITIVE_INFINITY, false, sign);
  problem.agents.forEach(({ size }, i) => {
    const factor = (-sign * parts[i] * size * costs.scales[i]) / 1e4;
    if (parts[i] > 0) program.addRow([...costs.seen(i, i), [heaviest, factor]], 0);
  });
  lightenAll(program, problem, 10);
}
