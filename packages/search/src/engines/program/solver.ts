import type { Highs, Model } from "highs";
import type { Effort } from "../../effort.js";
import type { Answer } from "../../model/question.js";
import { byColumn } from "../../model/system.js";
import type { Program } from "./program.js";

/**
 * Solves an integer program in at most `steps`, to within a part `gap` of the least cost. The answer is rounded, and
 * neither checked nor proved best.
 *
 * @param fromBase hands the solver the program's base as its first solution. Such a program is small, and presolving
 * it takes longer than it saves.
 */
export async function solveProgram(
  program: Program,
  effort: Effort,
  steps: number,
  gap = 0,
  fromBase = false,
): Promise<Answer> {
  const { open, base, terms } = program;
  if (open.length === 0) return base;
  // The solver does not report its first work, which grows with the terms and the ranges of the whole columns.
  const range = program.upper.reduce(
    (sum, upper, k) => sum + (program.isWhole[k] ? Math.min(upper, program.reach) : 0),
    0,
  );
  const pace = fromBase ? 1 / 2 : 1;
  const setUp = pace * (300_000 + 200 * terms + 2_000 * range);
  if (2 * setUp > Math.min(steps, effort.left)) return "unknown";
  const highs = await effort.solver();
  if (!highs || !effort.spend(setUp)) return "unknown";
  const solve = (model: Model): Values => {
    model.options.set({
      ...COUNTED_WORK_ONLY,
      mip_rel_gap: gap,
      ...(fromBase && { presolve: "off" }),
    });
    pass(program, highs, model);
    if (fromBase)
      model.setSolution({ indices: [...open.keys()], values: open.map((column) => base[column]) });
    return effort.within(steps - setUp, () => branch(highs, model, pace * (1500 + 1.5 * terms), effort));
  };
  const values = unlessRefused(highs, () => highs.withModel(solve)) ?? "unknown";
  if (typeof values === "string") return values;
  const counts = base.slice();
  open.forEach((column, place) => {
    counts[column] = Math.round(values[place]);
  });
  return counts;
}

type Values = Float64Array | "none" | "unknown";

/** These heuristics solve programs of their own, whose work no callback would see. */
const COUNTED_WORK_ONLY = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
  mip_allow_restart: false,
};

function branch(highs: Highs, model: Model, stepsAPass: number, effort: Effort): Values {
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
      if (!effort.spend(passes * stepsAPass)) event.interrupt();
    },
  });
  const status = model.getModelStatus();
  if (status === modelStatus.optimal) return model.getSolution().colValue;
  return best ?? (status === modelStatus.infeasible ? "none" : "unknown");
}

/** Writes a program into a model of the solver's. */
export function pass(program: Program, highs: Highs, model: Model, isLinear = false): void {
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
    ...(!isLinear && { integrality: isWhole.map((whole) => (whole ? integer : continuous)) }),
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
