import type { BasisStatus, Highs, Solution, Model as SolverModel } from "highs";
import type { Effort } from "../../effort.js";
import { columnsOf } from "../../model/model.js";
import { byColumn, type Counts, keeps, type Row, type System } from "../../model/system.js";
import type { Search } from "../../search.js";
import { Program } from "./program.js";
import { pass, solveProgram, unlessRefused } from "./solver.js";

/** The solver stops after about this many steps, so that the effort is asked and a signal heard. */
const STEPS_A_RUN = 4_000_000;
/** How many cells of each agent and each item come in at a time. */
const FEW = 6;

/** The optimum of a linear program in floating point. By column, but `duals` by row. */
export interface Relaxed {
  readonly values: Float64Array;
  readonly reduced: Float64Array;
  readonly duals: Float64Array;
  readonly basis: Basis;
}

/** The solver's status for each column and row that it had, by their numbers in the system. */
export type Basis = Record<"columns" | "rows", Map<number, BasisStatus>>;
export const BASIC = 1;
export const [DUAL, PRIMAL] = [1, 4];

/** By agent, rates on `model.cost`, with a split allocation that is cheapest at them. */
export interface Prices extends Pick<Relaxed, "values" | "reduced"> {
  readonly rates: Float64Array;
}

/**
 * Solves a system with split items.
 *
 * - Source: sifting. The solver gets only some cells, and those that its duals show to be cheaper join them.
 * - Input: a system that begins with the model's cells, perhaps some more rows, and any solution of all.
 * - Guarantee: none. If the effort runs out, the last duals are returned.
 * - Cost: a few linear programs with some tens of cells for each agent and item.
 *
 * @param basis that of a program much like this one, to start from.
 */
export async function relax(
  search: Search,
  system: System,
  costs: Float64Array,
  start: Counts,
  more: readonly Row[] = [],
  basis?: Basis,
): Promise<Relaxed | undefined> {
  const { model, effort } = search;
  const highs = await effort.solver();
  const isHeld = (column: number): boolean => start[column] > 0 || basis?.columns.get(column) === BASIC;
  const all = columnsOf(model, system.upper.length);
  const open = new Set(
    all.filter((column) => search.isTractable || column >= model.cost.length || isHeld(column)),
  );
  const rows = [...system.rows, ...more];
  const zero = new Int32Array(system.upper.length);
  let relaxed: Relaxed | undefined;
  let entering = search.isTractable ? [] : lowestCells(search, search.reduced, model.cells);
  do {
    for (const cell of entering) open.add(cell);
    effort.spend(3 * byColumn(system).row.length);
    const program = new Program(system, costs, [...open], zero);
    for (const [k, row] of more.entries()) if (program.add(row)) program.origins.push(system.rows.length + k);
    const found = await highs?.withModel((solver) =>
      solveLinear(program, highs, solver, effort, relaxed?.basis ?? basis, !!relaxed),
    );
    if (!found) break;
    const [values, duals] = [costs.length, rows.length].map((length) => new Float64Array(length));
    const reduced = costs.slice();
    relaxed = { values, reduced, duals, basis: found.basis };
    for (const [place, column] of program.open.entries()) values[column] = found.colValue[place];
    for (const [place, r] of program.origins.entries()) {
      const { columns, factors } = rows[r];
      duals[r] = found.rowDual[place];
      for (let k = 0; duals[r] !== 0 && k < columns.length; k++) reduced[columns[k]] -= duals[r] * factors[k];
    }
    entering = lowestCells(
      search,
      reduced,
      model.cells.filter((cell) => reduced[cell] < -1e-7 && !open.has(cell)),
    );
  } while (entering.length > 0);
  return relaxed;
}

/** For each agent and each item, a few of the cells that score lowest. Ties fall at random. */
function lowestCells(
  { model, random, effort }: Search,
  scores: Float64Array,
  cells: readonly number[],
): number[] {
  const { n, m } = model;
  const keys = scores.map((score) => score + 1e-9 * random());
  const cut =
    Float64Array.from(cells, (cell) => keys[cell]).sort()[8 * FEW * (n + m)] ?? Number.POSITIVE_INFINITY;
  const taken = new Int32Array(n + m);
  effort.spend(4 * n * m + 10 * cells.length);
  return cells
    .filter((cell) => keys[cell] < cut)
    .sort((a, b) => keys[a] - keys[b])
    .filter((cell) => Math.min(taken[Math.floor(cell / m)]++, taken[n + (cell % m)]++) < FEW);
}

async function solveLinear(
  program: Program,
  highs: Highs,
  solver: SolverModel,
  effort: Effort,
  last: Basis | undefined,
  isFeasible: boolean,
): Promise<(Solution & { basis: Basis }) | undefined> {
  const { open, origins, terms } = program;
  const { iterationLimit, optimal } = highs.constants.modelStatus;
  const stepsAnIteration = 200 + (open.length + origins.length) / 7 + terms / 50;
  let status: number | undefined = unlessRefused(highs, () => {
    pass(program, highs, solver, true);
    solver.options.set({ solver: "simplex", simplex_strategy: isFeasible ? PRIMAL : DUAL, presolve: "off" });
    solver.options.set({ simplex_iteration_limit: Math.ceil(STEPS_A_RUN / stepsAnIteration) });
    if (last)
      solver.setBasis({
        colStatus: open.map((column) => last.columns.get(column) ?? 0),
        rowStatus: origins.map((r) => last.rows.get(r) ?? BASIC),
      });
    return iterationLimit;
  });
  while (status === iterationLimit && effort.spend(30_000 + 10 * (open.length + terms))) {
    status = unlessRefused(highs, () => solver.run().modelStatus);
    if (status !== undefined)
      effort.spend(stepsAnIteration * Math.max(0, Number(solver.info.get("simplex_iteration_count"))));
    await effort.breathe();
  }
  if (status !== optimal) return undefined;
  const { colStatus, rowStatus } = solver.getBasis();
  const byNumber = (numbers: readonly number[], list: ArrayLike<number>): Map<number, BasisStatus> =>
    new Map(numbers.map((number, place) => [number, list[place] as BasisStatus]));
  return {
    ...solver.getSolution(),
    basis: { columns: byNumber(open, colStatus), rows: byNumber(origins, rowStatus) },
  };
}

/**
 * A whole solution near a split one, if there is one.
 *
 * - Source: Berthold's RENS. What is whole stays, and a small integer program rounds the rest, with the helpers free.
 */
export async function rounded(
  { model, effort }: Search,
  system: System,
  costs: Float64Array,
  values: Float64Array,
): Promise<Counts | undefined> {
  const base = Int32Array.from(values, Math.round);
  const columns = columnsOf(model, base.length);
  const split = columns.filter((column) => Math.abs(values[column] - base[column]) > 1e-6);
  if (split.length === 0) return keeps(system, base) ? base : undefined;
  const cells = split.filter((column) => column < model.cost.length);
  const program = new Program(system, costs, [...cells, ...columns.slice(model.cells.length)], base);
  for (const cell of cells) program.addRow([[cell, 1]], Math.ceil(values[cell]), Math.floor(values[cell]));
  const counts = await solveProgram(program, effort, 3_000_000 + 10_000 * split.length);
  return typeof counts !== "string" && keeps(system, counts) ? counts : undefined;
}
