import type { Round } from "../effort.js";
import type { UpperRow } from "../program/exact.js";
import { ask } from "./ask.js";
import { envyLimits, undominated } from "./conditions.js";
import type { Context } from "./context.js";
import { Enumeration } from "./enumeration.js";
import { type Grade, type Incumbents, isAbove } from "./incumbents.js";

/** Past this many agents, the limits on envy are too many to write out. */
const MOST_AGENTS = 30;

/**
 * The exhaustive search for a Pareto optimal allocation of one grade or better.
 *
 * - Source: list the legal allocations within the linear limits on envy, and offer each. The solver instead gives
 *   the cheapest of them that no improvement so far dominates.
 * - Input: a small model. The work can be taken up again in a later round.
 * - Guarantee: once `isRuledOut`, no such allocation exists.
 * - Cost: exponential at worst.
 * - Ties: the first that is found stays.
 */
export class CompleteSearch {
  isRuledOut = false;
  private limits: UpperRow[] | undefined;
  private enumeration: Enumeration | undefined;
  private hasDoubts = false;

  constructor(
    private readonly context: Context,
    private readonly incumbents: Incumbents,
    readonly grade: Grade,
  ) {}

  get isOpen(): boolean {
    return !this.isRuledOut && isAbove(this.grade, this.incumbents.best?.grade);
  }

  async pursue(round: Round): Promise<void> {
    const { context, grade } = this;
    const isLinear = grade !== "excused" && context.model.n <= MOST_AGENTS;
    this.limits ??= isLinear ? envyLimits(context.model, grade !== "ef") : [];
    if (round.method === "branch") await this.enumerate(this.limits, round);
    else if (isLinear && grade !== "efx") await this.askSolver(this.limits, round);
  }

  private async enumerate(limits: UpperRow[], round: Round): Promise<void> {
    const { context, incumbents } = this;
    const { model, effort } = context;
    const end = effort.steps + round.steps;
    this.enumeration ??= new Enumeration(model, undominated(model, limits, []), effort);
    const { enumeration } = this;
    while (this.isOpen) {
      const answer = effort.within(end - effort.steps, () => enumeration.next());
      if (answer === "unknown") return;
      if (answer === "none") {
        // An allocation that could not be tested is listed again in a round with more steps.
        this.isRuledOut = !this.hasDoubts;
        [this.enumeration, this.hasDoubts] = [undefined, false];
        return;
      }
      await effort.breathe();
      if (!incumbents.mayImprove(answer)) continue;
      const { doubts } = incumbents;
      await incumbents.offer(answer, round);
      this.hasDoubts ||= incumbents.doubts > doubts;
    }
  }

  private async askSolver(limits: UpperRow[], round: Round): Promise<void> {
    const { context, incumbents } = this;
    const { model, effort } = context;
    const end = effort.steps + round.steps;
    const dominators: bigint[][] = [];
    while (this.isOpen && effort.steps < end) {
      const question = undominated(model, limits, dominators);
      const answer = await ask(context, question, { ...round, steps: end - effort.steps });
      this.isRuledOut = answer === "none";
      if (typeof answer === "string") return;
      const known = incumbents.dominators.length;
      await incumbents.offer(answer.slice(0, model.upper.length), round);
      if (incumbents.dominators.length === known) return;
      dominators.push(incumbents.dominators[known]);
    }
  }
}
