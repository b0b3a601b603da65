import type { Round } from "../effort.js";
import { type Counts, loadsOf, ratio } from "../problem.js";
import { askProgram } from "../program/ask.js";
import { type Answer, isWithin, type Query } from "../query.js";
import type { Search } from "../search.js";
import { Brancher } from "../trees/branch.js";
import { isHopeless } from "../trees/tree.js";
import { branchForBetter, climb } from "./dominance.js";

export interface Aim extends Query {
  /** By agent, what her load is measured against; 0 leaves her out of the measure. */
  scales: readonly bigint[];
  /** The exact test of all that the caps do not say. Without one, every improvement keeps the aim. */
  isFair?: (counts: Counts) => boolean;
  /** Loads within these need not get lighter. */
  enough?: readonly bigint[];
}

interface Rung {
  floor: number;
  rise: number;
}

/**
 * The search for a Pareto optimal allocation that meets an aim, with the lightest heaviest load.
 *
 * - Source: branch and bound is fastest under tight caps, so a target for the heaviest load rises from a lower
 *   bound until an allocation turns up. From then on the question is for one that is strictly lighter.
 * - Input: any problem. The work can be taken up again in a later round.
 * - Guarantee: `best` meets the aim and is Pareto optimal. Once `settled`, none is lighter, or none exists.
 *   Targets only steer: a goal is settled by a "none" under the exact caps.
 * - Cost: exponential at worst.
 * - Ties: the first allocation offered or found stays.
 */
export class Goal {
  best: Counts | undefined;
  settled = false;
  /** The aim's caps, lowered to what would be lighter than `best`. */
  private caps: readonly bigint[];
  /** By agent, her scale over her total; the greatest is 1. A target t caps her at t × part × total. */
  private readonly parts: number[];
  /** A target that is out of reach, and how much higher to try next. */
  private ladder: Rung | undefined;
  private readonly brancher: Brancher;
  private readonly dominators: bigint[][] = [];

  constructor(
    private readonly search: Search,
    readonly aim: Aim,
  ) {
    this.caps = aim.caps;
    this.brancher = new Brancher(search.problem, search.effort);
    const { agents, layout } = search.problem;
    const allWeight = layout.weights.reduce((a, b) => a + b);
    const parts = agents.map(({ total }, i) => ratio(aim.scales[i], allWeight * (total || 1n)));
    this.parts = parts.map((part) => part / (Math.max(...parts) || 1));
  }

  /** Takes a Pareto optimal allocation as `best`, if it meets the aim and is lighter. */
  offer(counts: Counts): boolean {
    const { scales, isFair, enough } = this.aim;
    const loads = loadsOf(this.search.problem, counts);
    if (this.settled || !isWithin(loads, this.caps) || isFair?.(counts) === false) return false;
    this.best = counts.slice();
    const measured = [...scales.keys()].filter((i) => scales[i] > 0n);
    this.settled = measured.length === 0 || (enough !== undefined && isWithin(loads, enough));
    if (this.settled) return true;
    const worst = measured.reduce((i, j) => (loads[j] * scales[i] > loads[i] * scales[j] ? j : i));
    this.caps = this.caps.map((cap, i) =>
      scales[i] > 0n ? lesser(cap, floorOf(loads[worst] * scales[i] - 1n, scales[worst])) : cap,
    );
    this.settled = this.caps.some((cap) => this.search.problem.chores && cap < 0n);
    return true;
  }

  async pursue(round: Round): Promise<void> {
    if (this.settled || !this.search.effort.spend()) return;
    if (round.method === "program") await this.askSolver(round);
    else this.raiseTarget(round.steps);
  }

  private raiseTarget(steps: number): void {
    const { problem, effort } = this.search;
    this.ladder ??= this.firstRung();
    let { floor: target, rise } = this.ladder;
    let isGuessing = false;
    let spent = 0;
    for (let rung = 0, asked = ""; !this.settled && effort.spend(50 * problem.n); rung++) {
      target += rise;
      const caps = rung < 60 ? this.capsAt(target) : this.caps;
      const isLast = isWithin(this.caps, caps);
      const before = effort.steps;
      const answer =
        caps.join() === asked
          ? undefined
          : this.branchWithin(caps, isGuessing && !isLast ? steps / 3 : steps);
      asked = caps.join();
      // The target rises slowly only while each rung costs much more than the one before.
      const isSteep = effort.steps - before > Math.max(1.7 * spent, steps / 20);
      if (answer) spent = effort.steps - before;
      rise *= isSteep ? 1.3 : 2.5;
      if (answer === "none") {
        this.settled = isLast;
        this.ladder = { floor: target, rise };
      } else if (answer === "unknown") {
        if (isLast) return;
        // Under looser caps no proof is easier, but allocations are more plentiful.
        isGuessing = true;
        rise = Math.max(2 * rise, Math.abs(target) / 200);
      }
    }
  }

  private branchWithin(caps: readonly bigint[], steps: number): Answer {
    const { search } = this;
    const query = { caps, envy: this.aim.envy };
    let isDoubtful = false;
    const answer = this.brancher.ask(query, steps, (counts, loads) => {
      if (search.optimal.get(loads.join()) === false) return false;
      const better = branchForBetter(search, counts, steps);
      isDoubtful ||= better === "unknown";
      return better === "none" && this.offer(counts);
    });
    return answer === "none" && isDoubtful ? "unknown" : answer;
  }

  /** An improvement can break fairness. Then all that it dominates is excluded, and the solver is asked again. */
  private async askSolver(round: Round): Promise<void> {
    const { problem, effort } = this.search;
    const end = effort.steps + round.steps;
    while (!this.settled && effort.steps < end) {
      const query = {
        caps: this.caps,
        envy: this.aim.envy,
        dominators: this.dominators,
        parts: this.best && this.parts,
      };
      const answer = await askProgram(problem, query, effort, (end - effort.steps) / (this.best ? 2 : 1));
      this.settled = answer === "none";
      if (typeof answer === "string") return;
      const { counts, isOptimal } = await climb(this.search, answer, round);
      if (isOptimal && this.offer(counts)) continue;
      if (counts === answer) return;
      this.dominators.push(loadsOf(problem, counts));
    }
  }

  private firstRung(): Rung {
    const { problem, effort } = this.search;
    let low = problem.chores ? 0 : -1;
    for (let width = 0.5; width > 1e-5; width /= 2) {
      const caps = this.capsAt(low + width);
      if (isWithin(this.caps, caps)) continue;
      if (isHopeless(problem, caps, effort)) low += width;
    }
    return { floor: low, rise: Math.max(Math.abs(low), 1e-3) * 1e-4 };
  }

  private capsAt(target: number): bigint[] {
    return this.search.problem.agents.map(({ total }, i) => {
      if (this.aim.scales[i] === 0n) return this.caps[i];
      return lesser(this.caps[i], (total * BigInt(Math.round(target * this.parts[i] * 2 ** 50))) >> 50n);
    });
  }
}

function lesser(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

function floorOf(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}
