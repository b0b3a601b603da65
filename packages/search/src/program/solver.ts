import type { Highs } from "highs";
import type { Effort } from "../effort.js";

export type Term = readonly [column: number, coefficient: number];

/** An integer program that minimises. Every column is at least 0. */
export class Program {
  readonly columns: { cost: number; upper: number; whole: boolean }[] = [];
  readonly rows: { terms: Term[]; lower: number; upper: number }[] = [];

  /** Returns the new column's index. */
  addColumn(upper: number, whole: boolean, cost = 0): number {
    return this.columns.push({ cost, upper, whole }) - 1;
  }

  addRow(terms: readonly Term[], upper: number, lower = Number.NEGATIVE_INFINITY): void {
    this.rows.push({ terms: terms.filter(([, coefficient]) => coefficient !== 0), lower, upper });
  }
}

/** The best solution found, which is neither exact nor proved best. */
export type Solution = Float64Array | "infeasible" | "unknown";

/** Solves a program in at most `steps`. HiGHS is loaded on first use. */
export async function solveProgram(program: Program, effort: Effort, steps: number): Promise<Solution> {
  // The solver does not report its first work, which grows with the terms and the ranges of the whole columns.
  const terms = program.rows.reduce((sum, row) => sum + row.terms.length, 0);
  const range = program.columns.reduce((sum, { whole, upper }) => sum + (whole ? upper : 0), 0);
  const setUp = 300_000 + 200 * terms + 2_000 * range;
  if (2 * setUp > Math.min(steps, effort.left) || !effort.spend(setUp)) return "unknown";
  const highs = await load(effort.settings.locateWasm);
  return effort.within(steps - setUp, () => run(highs, program, effort));
}

let loading: Promise<Highs> | undefined;

function load(locateWasm: (() => string) | undefined): Promise<Highs> {
  loading ??= import("highs")
    .then(({ default: start }) => start(locateWasm && { locateFile: () => locateWasm() }))
    .catch((cause: unknown) => {
      loading = undefined;
      throw new Error("The solver's file highs.wasm could not be loaded. Give its address as locateWasm.", {
        cause,
      });
    });
  return loading;
}

function run(highs: Highs, { columns, rows }: Program, effort: Effort): Solution {
  const terms = rows.flatMap((row) => row.terms);
  const starts = [0];
  for (const row of rows) starts.push(starts[starts.length - 1] + row.terms.length);
  const shape = { numCols: columns.length, numRows: rows.length };
  const { callbackType, modelStatus, variableType } = highs.constants;

  const model = highs.createModel();
  try {
    model.options.set({
      output_flag: false,
      mip_rel_gap: 0.002,
      // These heuristics solve programs of their own, whose work the callback below would not see.
      mip_heuristic_run_rins: false,
      mip_heuristic_run_rens: false,
      mip_heuristic_run_root_reduced_cost: false,
      mip_heuristic_run_feasibility_jump: false,
      mip_pscost_minreliable: 0,
      mip_allow_restart: false,
    });
    model.passModel({
      ...shape,
      colCost: columns.map(({ cost }) => cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map(({ upper }) => upper),
      integrality: columns.map(({ whole }) => (whole ? variableType.integer : variableType.continuous)),
      rowLower: rows.map(({ lower }) => lower),
      rowUpper: rows.map(({ upper }) => upper),
      matrix: {
        ...shape,
        format: "csr",
        starts,
        indices: terms.map(([column]) => column),
        values: terms.map(([, coefficient]) => coefficient),
      },
    });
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
        const steps = passes * (1500 + 1.5 * terms.length);
        counted = iterations;
        if (!effort.spend(steps)) event.interrupt();
      },
    });
    const status = model.getModelStatus();
    if (status === modelStatus.optimal) return model.getSolution().colValue;
    return best ?? (status === modelStatus.infeasible ? "infeasible" : "unknown");
  } catch (error) {
    // A program that the solver cannot handle, such as one with too wide a range of numbers, proves nothing.
    if (error instanceof highs.errors.HighsError) return "unknown";
    throw error;
  } finally {
    model.dispose();
  }
}
