import type { Problem } from "../problem.js";
import { roundedUp } from "../problem.js";
import type { Program, Term } from "./program.js";
import { TRUSTED_TOTAL } from "./solver.js";

/** A problem's costs as the solver reads them: an agent's total is at most the trusted one. */
export class ScaledCosts {
  readonly scales: readonly number[];

  constructor(private readonly problem: Problem) {
    this.scales = problem.agents.map(({ size, margin }) =>
      margin === 0 && size <= TRUSTED_TOTAL ? 1 : TRUSTED_TOTAL / size,
    );
  }

  /** What the bundle of `holder` costs `viewer`. */
  seen(viewer: number, holder: number): Term[] {
    const { m, agents } = this.problem;
    return Array.from(agents[viewer].cost, (cost, c) => [holder * m + c, cost * this.scales[viewer]]);
  }

  load(agent: number, whole: bigint): number {
    return roundedUp(this.problem.agents[agent], whole) * this.scales[agent];
  }

  /** Everyone's cost for her own bundle, together. */
  allLoads(): Term[] {
    return this.scales.flatMap((_, i) => this.seen(i, i));
  }

  sumOf(loads: readonly bigint[]): number {
    return loads.reduce((sum, load, i) => sum + this.load(i, load), 0);
  }
}

export function fillEveryPlace(program: Program, { m, agents, places }: Problem): void {
  places.forEach((all, c) => {
    const holders = agents.map((_, i): Term => [i * m + c, 1]);
    program.addRow(holders, all, all);
  });
}

/** With `gain`, someone must be below her cap. */
export function capLoads(program: Program, costs: ScaledCosts, caps: readonly bigint[], gain = false): void {
  for (const i of caps.keys()) program.addRow(costs.seen(i, i), costs.load(i, caps[i]));
  if (gain) program.addRow(costs.allLoads(), costs.sumOf(caps) - 1);
}

/** Loads are not dominated by `dominator` when one of them is less, or their sum is no greater. */
export function escapeFrom(
  program: Program,
  costs: ScaledCosts,
  caps: readonly bigint[],
  dominator: readonly bigint[],
): void {
  const ways = dominator.map((load, i) => ({
    terms: costs.seen(i, i),
    to: costs.load(i, load) - 1,
    from: costs.load(i, caps[i]),
  }));
  ways.push({ terms: costs.allLoads(), to: costs.sumOf(dominator), from: costs.sumOf(caps) });
  const switches = ways.map(({ terms, to, from }): Term => {
    const column = program.addColumn(1, true);
    program.addRow([...terms, [column, Math.max(from - to, 0)]], from);
    return [column, -1];
  });
  program.addRow(switches, -1);
}

export function forbidEnvy(program: Program, problem: Problem, costs: ScaledCosts, dropsOne: boolean): void {
  const { agents, chores, layout } = problem;
  const isSmall = layout.weights.every((weight) => weight <= TRUSTED_TOTAL);
  const weights = agents.map(({ index, weight }) => (isSmall ? Number(layout.weights[index]) : weight));
  const times = (terms: readonly Term[], factor: number): Term[] =>
    terms.map(([column, value]) => [column, value * factor]);

  for (const i of agents.keys()) {
    const own = dropsOne && chores ? lessOne(program, costs.seen(i, i)) : costs.seen(i, i);
    for (const j of agents.keys()) {
      if (j === i) continue;
      const other = dropsOne && !chores ? lessOne(program, costs.seen(i, j)) : costs.seen(i, j);
      program.addRow([...times(own, weights[j]), ...times(other, -weights[i])], 0);
    }
  }
}

/** A bundle less one item. The parts dropped need not be whole: it is best to drop all of the largest. */
function lessOne(program: Program, bundle: readonly Term[]): Term[] {
  const dropped = bundle.map(([held, cost]): Term => {
    const column = program.addColumn(1, false);
    const beyondHeld: Term[] = [
      [column, 1],
      [held, -1],
    ];
    program.addRow(beyondHeld, 0);
    return [column, -cost];
  });
  const parts = dropped.map(([column]): Term => [column, 1]);
  program.addRow(parts, 1);
  return [...bundle, ...dropped];
}
