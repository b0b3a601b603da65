import type { Round } from "../effort.js";
import { type Counts, loadsOf } from "../problem.js";
import { askProgram } from "../program/ask.js";
import { type Answer, isWithin, type Query } from "../query.js";
import type { Search } from "../search.js";
import { Brancher } from "../trees/branch.js";
import { floorOf, lesser } from "../whole.js";
import { branchForBetter, climb } from "./dominance.js";
import { Ladder } from "./ladder.js";

/** An improvement may break fairness, so branch and bound follows it for only one in this many. */
const CLIMB_EVERY = 8;

export interface Aim extends Query {
  /** By agent, what her load is measured against; 0 leaves her out of the measure. */
  scales: readonly bigint[];
  /** The exact test of all that the caps do not say. Without one, every improvement keeps the aim. */
  isFair?: (counts: Counts) => boolean;
  /** Loads within these need not get lighter. */
  enough?: readonly bigint[];
}

/**
 * The search for a Pareto optimal allocation that meets an aim, with the lightest heaviest load.
 *
 * 1. Find a fair allocation within the caps. If there is none, the goal is settled.
 * 2. If it is dominated, take its improvement if that is still fair, and otherwise go on without it.
 * 3. Otherwise it is the best so far. Lower the caps to what would be strictly lighter, and go to 1.
 *
 * - Input: any problem. The work can be taken up again in a later round.
 * - Guarantee: `best` meets the aim and is Pareto optimal. Once `settled`, none is lighter, or none exists.
 * - Cost: exponential at worst.
 * - Ties: the first allocation offered or found stays.
 */
export class Goal {
  best: Counts | undefined;
  settled = false;
  private caps: readonly bigint[];
  private readonly ladder: Ladder;
  private readonly brancher: Brancher;
  /** Loads that dominate an answer of the solver's. */
  private readonly dominators: bigint[][] = [];

  constructor(
    private readonly search: Search,
    readonly aim: Aim,
  ) {
    this.caps = aim.caps;
    this.ladder = new Ladder(search.problem, search.effort, aim.scales);
    this.brancher = new Brancher(search.problem, search.effort);
  }

  async pursue(round: Round): Promise<void> {
    if (this.settled || !this.search.effort.spend()) return;
    const isNoneLeft = await (round.method === "program" ? this.byProgram(round) : this.byBranching(round));
    this.settled ||= isNoneLeft;
  }

  /** Steps 1 and 2 by branch and bound, which tests each allocation that it comes to. */
  private byBranching({ steps: allowed }: Round): Promise<boolean> {
    const { search } = this;
    const within = (caps: readonly bigint[], steps: number): Answer => {
      let [isDoubtful, dominated] = [false, 0];
      const answer = this.brancher.ask({ caps, envy: this.aim.envy }, steps, (counts, loads) => {
        if (search.optimal.get(loads.join()) === false) return false;
        let top = counts;
        let better = branchForBetter(search, top, steps);
        isDoubtful ||= better === "unknown";
        const follows = typeof better !== "string" && dominated++ % CLIMB_EVERY === 0;
        while (follows && typeof better !== "string")
          [top, better] = [better, branchForBetter(search, better, steps)];
        return better === "none" && this.offer(top);
      });
      return answer === "none" && isDoubtful ? "unknown" : answer;
    };
    return this.ladder.climb(() => (this.settled ? undefined : this.caps), allowed, within);
  }

  /** Steps 1 and 2 by the solver. Where an improvement breaks fairness, all that it dominates is excluded. */
  private async byProgram(round: Round): Promise<boolean> {
    const { search, dominators } = this;
    const { problem, effort } = search;
    const end = effort.steps + round.steps;
    while (!this.settled && effort.steps < end) {
      const query = {
        caps: this.caps,
        envy: this.aim.envy,
        dominators,
        parts: this.best && this.ladder.parts,
      };
      const answer = await askProgram(problem, query, effort, (end - effort.steps) / (this.best ? 2 : 1));
      if (typeof answer === "string") return answer === "none";
      const { counts, isOptimal } = await climb(search, answer, round);
      if (isOptimal && this.offer(counts)) continue;
      if (counts === answer) break;
      dominators.push(loadsOf(problem, counts));
    }
    return false;
  }

  /** Step 3: takes a Pareto optimal allocation as `best`, if it meets the aim and is lighter. */
  offer(counts: Counts): boolean {
    const { problem } = this.search;
    const { scales, isFair, enough } = this.aim;
    const loads = loadsOf(problem, counts);
    if (this.settled || !isWithin(loads, this.caps) || isFair?.(counts) === false) return false;
    this.best = counts.slice();
    const lighter = enough && isWithin(loads, enough) ? undefined : capsBelow(loads, scales, this.caps);
    this.caps = lighter ?? this.caps;
    this.settled = !lighter || (problem.chores && lighter.some((cap) => cap < 0n));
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
