import type { Effort } from "../../effort.js";
import type { Accept, Answer, CappedQuestion } from "../../model/question.js";
import type { ReducedModel } from "../reductions/reduced.js";
import { BundleTree } from "./by-bundle.js";
import { ItemTree } from "./by-item.js";

/** A proof shorter than this many steps says little about which tree suits a table. */
const TELLING_STEPS = 10_000;

/**
 * Branch and bound on whichever tree suits the table. Either can be a thousand times smaller than the other, so
 * the second gets a share of the steps, and takes the lead when it does better.
 */
export class Brancher {
  private trees: (typeof BundleTree | typeof ItemTree)[] = [BundleTree, ItemTree];
  /** The length of the last proof that both trees competed for. */
  private raced = TELLING_STEPS / 4;

  constructor(
    private readonly model: ReducedModel,
    private readonly effort: Effort,
  ) {}

  ask(question: CappedQuestion, steps: number, accept: Accept): Answer {
    const { model, effort } = this;
    const [first, second] = this.trees;
    const run = (Tree: typeof first, most: number): Answer =>
      effort.within(most, () => new Tree(model, question, effort, accept).search());
    const before = effort.steps;
    const answer = run(first, steps);
    const spent = effort.steps - before;
    const isRace = answer === "none" && spent > 4 * this.raced;
    if (answer !== "unknown" && !isRace) return answer;

    if (isRace) this.raced = spent;
    const other = run(second, isRace ? spent / 2 : steps / 3);
    if (other === "none") this.trees = [second, first];
    return other === "unknown" ? answer : other;
  }
}
