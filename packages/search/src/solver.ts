import type { Highs } from "highs";
import type { Effort } from "./effort.js";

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

/** Solves within some steps. The values are the best solution found, which is neither exact nor proved best. */
export type Solver = (program: Program, steps: number) => Float64Array | "infeasible" | "unknown";

let loading: Promise<Highs> | undefined;

/** Loads HiGHS on first use. */
export async function loadSolver(effort: Effort): Promise<Solver> {
  const { locateWasm } = effort.settings;
  loading ??= import("highs").then(({ default: load }) =>
    load(locateWasm && { locateFile: () => locateWasm() }),
  );
  const highs = await loading.catch((cause: unknown) => {
    loading = undefined;
    throw new Error("The solver's file highs.wasm could not be loaded. Give its address as locateWasm.", {
      cause,
    });
  });
  return (program, steps) => effort.within(steps, () => run(highs, program, effort));
}

function run(highs: Highs, { columns, rows }: Program, effort: Effort): ReturnType<Solver> {
  const terms = rows.flatMap((row) => row.terms);
  if (!effort.spend(200_000 + 200 * terms.length)) return "unknown";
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
        const steps = (iterations - counted + 2) * (1000 + terms.length);
        counted = iterations;
        if (!effort.spend(steps)) event.interrupt();
      },
    });
    const status = model.getModelStatus();
    if (status === modelStatus.optimal) return model.getSolution().colValue;
    return best ?? (status === modelStatus.infeasible ? "infeasible" : "unknown");
  } finally {
    model.dispose();
  }
}
