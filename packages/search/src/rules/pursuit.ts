import type { Round } from "../effort.js";
import type { Limit } from "../program/exact.js";
import { ask } from "./ask.js";
import { envyLimits, undominated } from "./conditions.js";
import type { Context } from "./context.js";
import { Enumeration } from "./enumeration.js";
import { type Grade, isAbove, type Standings } from "./standings.js";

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
export class Pursuit {
  isRuledOut = false;
  private limits: Limit[] | undefined;
  private enumeration: Enumeration | undefined;
  private hasDoubts = false;

  constructor(
    private readonly context: Context,
    private readonly standings: Standings,
    readonly grade: Grade,
  ) {}

  get isOpen(): boolean {
    return !this.isRuledOut && isAbove(this.grade, this.standings.best?.grade);
  }

  async pursue(round: Round): Promise<void> {
    const { context, grade } = this;
    const isLinear = grade !== "excused" && context.model.n <= MOST_AGENTS;
    this.limits ??= isLinear ? envyLimits(context.model, grade !== "ef") : [];
    if (round.method === "branch") await this.enumerate(this.limits, round);
    else if (isLinear && grade !== "efx") await this.askSolver(this.limits, round);
  }

  private async enumerate(limits: Limit[], round: Round): Promise<void> {
    const { context, standings } = this;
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
      if (!standings.mayImprove(answer)) continue;
      const { doubts } = standings;
      await standings.offer(answer, round);
      this.hasDoubts ||= standings.doubts > doubts;
    }
  }

  private async askSolver(limits: Limit[], round: Round): Promise<void> {
    const { context, standings } = this;
    const { model, effort } = context;
    const end = effort.steps + round.steps;
    const dominators: bigint[][] = [];
    while (this.isOpen && effort.steps < end) {
      const question = undominated(model, limits, dominators);
      const answer = await ask(context, question, { ...round, steps: end - effort.steps });
      this.isRuledOut = answer === "none";
      if (typeof answer === "string") return;
      const known = standings.dominators.length;
      await standings.offer(answer.slice(0, model.upper.length), round);
      if (standings.dominators.length === known) return;
      dominators.push(standings.dominators[known]);
    }
  }
}
