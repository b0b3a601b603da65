import type { Solution } from "highs";
import type { Counts } from "../problem.js";
import { Program, type System, type Term } from "../program/program.js";
import { solveProgram } from "../program/solver.js";
import type { Context } from "./context.js";

/** For each split cell, how many others are opened in the second try and in the third. */
const WIDENINGS = [0, 3, 10];
const STEPS_A_TRY = 3_000_000;

/**
 * Looks for a whole solution near that of a linear program. The caller checks it.
 *
 * - Source: Berthold's RENS. What is whole stays, and a small integer program decides the rest. Failing that,
 *   more cells are opened: those that share an item with a split one, and cost least to change.
 * - Guarantee: none.
 * - Cost: up to three small integer programs.
 */
export async function roundNear(
  { model, effort, random }: Context,
  system: System,
  costs: Float64Array,
  { colValue, colDual }: Solution,
): Promise<Counts | undefined> {
  const { m } = model;
  const rounded = Int32Array.from(colValue.subarray(0, system.upper.length), Math.round);
  const columns = [...rounded.keys()].filter((column) => system.upper[column] > 0);
  const split = columns.filter((column) => Math.abs(colValue[column] - rounded[column]) > 1e-6);
  if (split.length === 0) return rounded;

  const [agents, items] = [
    new Set(split.map((cell) => Math.floor(cell / m))),
    new Set(split.map((cell) => cell % m)),
  ];
  const held = columns.filter(
    (cell) => cell >= model.upper.length || (rounded[cell] > 0 && agents.has(Math.floor(cell / m))),
  );
  for (const cell of held) items.add(cell % m);
  const nearest = columns
    .filter((cell) => rounded[cell] === 0 && items.has(cell % m))
    .map((cell) => ({ cell, distance: Math.abs(colDual[cell]) + 1e-7 * random() }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ cell }) => cell);

  for (const widening of WIDENINGS) {
    const open = [
      ...new Set(
        widening === 0 ? split : [...split, ...held, ...nearest.slice(0, widening * (split.length + 10))],
      ),
    ];
    const base = rounded.slice();
    for (const column of open)
      base[column] = Math.max(0, Math.floor(colValue[column] + 1e-6) - Math.sign(widening));
    const program = programOn(open, base, widening === 0 ? 1 : 3, system, costs);
    effort.spend(columns.length + 50 * program.terms);
    const values = await solveProgram(program, effort, STEPS_A_TRY + 10_000 * open.length);
    if (typeof values === "string") continue;
    open.forEach((column, k) => {
      base[column] += Math.round(values[k]);
    });
    return base;
  }
  return undefined;
}

/** The program for what the `open` columns add to `base`, which is at most `reach` each. */
function programOn(
  open: number[],
  base: Counts,
  reach: number,
  system: System,
  costs: Float64Array,
): Program {
  const program = new Program();
  const placeOf = new Int32Array(base.length).fill(-1);
  for (const column of open)
    placeOf[column] = program.addColumn(
      Math.min(reach, system.upper[column] - base[column]),
      true,
      costs[column],
    );
  for (const { columns, factors, min, max } of system.rows) {
    const terms: Term[] = [];
    let sum = 0;
    columns.forEach((column, k) => {
      sum += factors[k] * base[column];
      if (placeOf[column] >= 0) terms.push([placeOf[column], factors[k]]);
    });
    if (terms.length > 0) program.addRow(terms, max - sum, min - sum);
  }
  return program;
}
