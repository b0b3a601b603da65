import type { Highs, Model } from "highs";
import type { Effort } from "../effort.js";
import { byColumn, type Program } from "./program.js";

/**
 * The solver's "infeasible" is believed only while no agent's part of a row, in whole numbers, totals more than
 * this. Its tolerances, 1e-6 and finer, are then under a tenth of a unit.
 */
export const TRUSTED_TOTAL = 100_000;

/** The best solution found, which is neither exact nor proved best. */
export type Solution = Float64Array | "infeasible" | "unknown";

/** Solves an integer program in at most `steps`, to within a part `gap` of the least cost. */
export async function solveProgram(
  program: Program,
  effort: Effort,
  steps: number,
  gap = 0.002,
): Promise<Solution> {
  // The solver does not report its first work, which grows with the terms and the ranges of the whole columns.
  const { terms } = program;
  const range = program.upper.reduce((sum, upper, k) => sum + (program.isWhole[k] ? upper : 0), 0);
  const setUp = 300_000 + 200 * terms + 2_000 * range;
  if (2 * setUp > Math.min(steps, effort.left)) return "unknown";
  const highs = await effort.solver();
  if (!highs || !effort.spend(setUp)) return "unknown";
  const solve = (model: Model): Solution => {
    model.options.set({ ...COUNTED_WORK_ONLY, mip_rel_gap: gap });
    pass(program, highs, model);
    return effort.within(steps - setUp, () => branch(highs, model, terms, effort));
  };
  return unlessRefused(highs, () => highs.withModel(solve)) ?? "unknown";
}

/** These heuristics solve programs of their own, whose work no callback would see. */
const COUNTED_WORK_ONLY = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
  mip_allow_restart: false,
};

function branch(highs: Highs, model: Model, terms: number, effort: Effort): Solution {
  const { callbackType, modelStatus } = highs.constants;
  let best: Float64Array | undefined;
  let counted = 0;
  model.run({
    [callbackType.mipImprovingSolution]({ data }) {
      best = data.mip_solution;
    },
    [callbackType.mipInterrupt](event) {
      const iterations = Math.max(counted, Number(event.data.mip_total_lp_iterations ?? 0));
      // Before the first node, each call ends a round of cuts.
      const passes = iterations - counted + (event.data.mip_node_count ? 4 : 40);
      counted = iterations;
      if (!effort.spend(passes * (1500 + 1.5 * terms))) event.interrupt();
    },
  });
  const status = model.getModelStatus();
  if (status === modelStatus.optimal) return model.getSolution().colValue;
  return best ?? (status === modelStatus.infeasible ? "infeasible" : "unknown");
}

/** Writes a program into a model of the solver's. */
export function pass(program: Program, highs: Highs, model: Model): void {
  const { upper, costs, isWhole, rows } = program;
  const { integer, continuous } = highs.constants.variableType;
  const shape = { numCols: upper.length, numRows: rows.length };
  const { start, row, factor } = byColumn(program);
  model.options.set({ output_flag: false });
  model.passModel({
    ...shape,
    colCost: costs,
    colLower: new Float64Array(upper.length),
    colUpper: upper,
    ...(isWhole.includes(true) && { integrality: isWhole.map((whole) => (whole ? integer : continuous)) }),
    rowLower: rows.map(({ min }) => min),
    rowUpper: rows.map(({ max }) => max),
    matrix: { ...shape, format: "csc", starts: start, indices: row, values: factor },
  });
}

/** A program that the solver cannot handle, such as one with too wide a range of numbers, proves nothing. */
export function unlessRefused<T>(highs: Highs, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof highs.errors.HighsError) return undefined;
    throw error;
  }
}
