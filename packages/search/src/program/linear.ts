import type { Highs, Model, Solution } from "highs";
import type { Effort } from "../effort.js";
import type { Program } from "./program.js";
import { pass, unlessRefused } from "./solver.js";

/** The solver stops after about this many steps, so that the effort is asked and a signal heard. */
const STEPS_A_RUN = 4_000_000;

/** A linear program that stays in the solver, so that after a small change it is soon solved again. */
export class LinearProgram {
  private constructor(
    private readonly highs: Highs,
    readonly model: Model,
    private readonly effort: Effort,
    /** Its rows and columns, and its terms. */
    private readonly lines: number,
    private readonly terms: number,
  ) {}

  /** Lends `work` the program, or `undefined` when there is no solver, or it refuses the program. */
  static async use<T>(
    program: Program,
    effort: Effort,
    work: (linear: LinearProgram | undefined) => Promise<T>,
  ): Promise<T> {
    const highs = await effort.solver();
    const { terms, rows, upper } = program;
    if (!highs || !effort.spend(20_000 + 5 * terms)) return work(undefined);
    return highs.withModel(async (model) => {
      const linear = unlessRefused(highs, () => {
        pass(program, highs, model);
        model.options.set({ solver: "simplex", presolve: "off" });
        return new LinearProgram(highs, model, effort, rows.length + upper.length, terms);
      });
      return work(linear);
    });
  }

  /** A solution in floating point, which only steers. */
  async solve(): Promise<Solution | "infeasible" | "unknown"> {
    const { highs, model, effort, lines, terms } = this;
    const { optimal, infeasible, iterationLimit } = highs.constants.modelStatus;
    const stepsAnIteration = 200 + lines / 10;
    model.options.set({ simplex_iteration_limit: Math.ceil(STEPS_A_RUN / stepsAnIteration) });
    while (effort.spend(10_000 + 5 * (lines + terms))) {
      const status = unlessRefused(highs, () => model.run().modelStatus);
      if (status === undefined) break;
      effort.spend(stepsAnIteration * Math.max(0, Number(model.info.get("simplex_iteration_count"))));
      if (status === optimal) return model.getSolution();
      if (status === infeasible) return "infeasible";
      if (status !== iterationLimit) break;
      await effort.breathe();
    }
    return "unknown";
  }

  /** Which columns and rows are in the basis of the last solution. */
  basis(): { columns: boolean[]; rows: boolean[] } {
    const { colStatus, rowStatus } = this.model.getBasis();
    const isBasic = (status: number): boolean => status === this.highs.constants.basisStatus.basic;
    return { columns: Array.from(colStatus, isBasic), rows: Array.from(rowStatus, isBasic) };
  }
}
