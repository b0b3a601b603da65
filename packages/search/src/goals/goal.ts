import type { Round } from "../effort.js";
import { isReduced } from "../engines/reductions/reduced.js";
import { Brancher } from "../engines/trees/branch.js";
import { ask, branch } from "../model/ask.js";
import { branchForBetter, climb } from "../model/dominance.js";
import { loadsOf } from "../model/model.js";
import { type Accept, type Answer, isWithin, type Question } from "../model/question.js";
import type { Counts } from "../model/system.js";
import { floorOf, lesser } from "../model/whole.js";
import type { Search } from "../search.js";
import { Ladder } from "./ladder.js";

/** An improvement may break fairness, so branch and bound follows it for only one in this many. */
const CLIMB_EVERY = 8;

export interface Aim extends Pick<Question, "caps" | "envy"> {
  /** With caps: by agent, what her load is measured against; 0 leaves her out of the measure. */
  scales?: readonly bigint[];
  /** Without: what is to be least, if anything. */
  measure?: (counts: Counts) => number;
  /** The exact test of all that the caps do not say. Without one, every improvement keeps the aim. */
  isFair?: (counts: Counts) => boolean;
  /** Loads within these need not get lighter. */
  enough?: readonly bigint[];
}

/**
 * The search for a Pareto optimal allocation that meets an aim, with the lightest heaviest load or the least measure.
 *
 * 1. Find a fair allocation within the caps. If there is none, the goal is settled.
 * 2. If it is dominated, take its improvement if that is still fair, and otherwise go on without it.
 * 3. Otherwise it is the best so far. Lower the caps to what would be strictly lighter, and go to 1.
 *
 * - Input: any model. The work can be taken up again in a later round.
 * - Guarantee: `best` meets the aim and is Pareto optimal. Once `settled`, none is lighter, or none exists.
 * - Cost: exponential at worst.
 * - Ties: the first allocation offered or found stays.
 */
export class Goal {
  best: Counts | undefined;
  settled = false;
  private caps: Aim["caps"];
  private least = Number.POSITIVE_INFINITY;
  private readonly ladder?: Ladder;
  private readonly trees?: Brancher;
  private doubtful: Counts | undefined;
  /** Loads that dominate an answer of the solver's. */
  private readonly dominators: bigint[][] = [];

  constructor(
    private readonly search: Search,
    readonly aim: Aim,
  ) {
    this.caps = aim.caps;
    if (!aim.scales || !isReduced(search.model)) return;
    this.ladder = new Ladder(search.model, search.effort, aim.scales);
    this.trees = new Brancher(search.model, search.effort);
  }

  /** Returns an allocation that meets the aim, if it came by one whose test of Pareto optimality did not finish. */
  async pursue(round: Round): Promise<Counts | undefined> {
    this.doubtful = undefined;
    if (this.settled || !this.search.effort.spend()) return undefined;
    const isNoneLeft = await (round.method === "program" ? this.byProgram(round) : this.byBranching(round));
    this.settled ||= isNoneLeft;
    return this.doubtful;
  }

  /** Steps 1 and 2 by branch and bound, which tests each allocation that it comes to. */
  private async byBranching({ steps: allowed }: Round): Promise<boolean> {
    const { search } = this;
    const within = (caps: Aim["caps"], steps: number): Answer => {
      let [isDoubtful, dominated] = [false, 0];
      const accept: Accept = (counts, loads) => {
        if (search.optimal.get(loads.join()) === false) return false;
        // The trees prune by envy, and the enumeration hardly does.
        if (!this.ladder && !this.wants(counts)) return false;
        let top = counts;
        let better = branchForBetter(search, top, steps);
        isDoubtful ||= better === "unknown";
        if (better === "unknown") this.doubtful = counts.slice();
        const follows = typeof better !== "string" && dominated++ % CLIMB_EVERY === 0;
        while (follows && typeof better !== "string")
          [top, better] = [better, branchForBetter(search, better, steps)];
        return better === "none" && this.offer(top) && (this.settled || this.ladder !== undefined);
      };
      const answer = branch(search, { caps, envy: this.aim.envy }, steps, accept, this.trees);
      return answer === "none" && isDoubtful ? "unknown" : answer;
    };
    if (!this.ladder) return within(this.caps, allowed) === "none";
    return this.ladder.climb(() => (this.settled ? undefined : this.caps), allowed, within);
  }

  /** Steps 1 and 2 by the solver. Where an improvement breaks fairness, all that it dominates is excluded. */
  private async byProgram(round: Round): Promise<boolean> {
    const { search, dominators } = this;
    const { model, effort } = search;
    const end = effort.steps + round.steps;
    while (!this.settled && effort.steps < end) {
      const { caps, best, aim, ladder } = this;
      const question = { caps, envy: aim.envy, dominators, parts: best && ladder?.parts };
      const answer = await ask(search, question, { ...round, steps: (end - effort.steps) / (best ? 2 : 1) });
      if (typeof answer === "string") return answer === "none";
      const { counts, isOptimal } = await climb(search, answer, [round]);
      if (isOptimal && this.offer(counts)) continue;
      if (!isOptimal && this.wants(counts)) this.doubtful = counts;
      if (counts === answer) break;
      dominators.push(loadsOf(model, counts));
    }
    return false;
  }

  /** Whether an allocation meets the aim, and would be better than `best`. */
  wants(counts: Counts): boolean {
    const { isFair, measure } = this.aim;
    if (this.settled || !isWithin(loadsOf(this.search.model, counts), this.caps)) return false;
    return isFair?.(counts) !== false && (!measure || measure(counts) < this.least);
  }

  /** Step 3: takes a Pareto optimal allocation as `best`, if it is wanted. */
  offer(counts: Counts): boolean {
    const { model } = this.search;
    const { scales, measure, enough } = this.aim;
    if (!this.wants(counts)) return false;
    const loads = loadsOf(model, counts);
    this.best = counts.slice();
    this.least = measure?.(counts) ?? 0;
    const isEnough = enough && isWithin(loads, enough);
    const lighter = scales && this.caps && !isEnough ? capsBelow(loads, scales, this.caps) : undefined;
    this.caps = lighter ?? this.caps;
    this.settled = lighter ? model.layout.kind === "chores" && lighter.some((cap) => cap < 0n) : !this.least;
    return true;
  }
}

/** The caps within which every load over its scale is less than the heaviest of these. Absent if none is measured. */
function capsBelow(
  loads: bigint[],
  scales: readonly bigint[],
  caps: readonly bigint[],
): bigint[] | undefined {
  const measured = [...scales.keys()].filter((i) => scales[i] > 0n);
  if (measured.length === 0) return undefined;
  const worst = measured.reduce((i, j) => (loads[j] * scales[i] > loads[i] * scales[j] ? j : i));
  return caps.map((cap, i) =>
    scales[i] > 0n ? lesser(cap, floorOf(loads[worst] * scales[i] - 1n, scales[worst])) : cap,
  );
}
