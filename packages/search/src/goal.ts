import { branch, isHopeless } from "./branch.js";
import { branchForBetter, climb } from "./dominance.js";
import type { Round } from "./effort.js";
import { type Counts, loadsOf, ratio } from "./problem.js";
import { program } from "./program.js";
import { type Answer, isWithin, type Query } from "./query.js";
import type { Search } from "./search.js";
import { loadSolver } from "./solver.js";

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
  /** A target that is out of reach. */
  private floor: number | undefined;
  private readonly rivals: bigint[][] = [];

  constructor(
    private readonly search: Search,
    readonly aim: Aim,
  ) {
    this.caps = aim.caps;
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
    if (this.settled) return;
    if (round.method === "branch") this.raiseTarget(round.steps);
    else await this.askSolver(round);
  }

  private raiseTarget(steps: number): void {
    const { problem, effort } = this.search;
    this.floor ??= this.lowerBound();
    let target = this.floor;
    let rise = Math.max(Math.abs(target), 1e-3) * 1e-4;
    let asked = "";
    for (let rung = 0; !this.settled && effort.spend(50 * problem.n); rung++) {
      target += rise;
      rise *= 1.6;
      const caps = rung < 60 ? this.capsAt(target) : this.caps;
      if (caps.join() === asked) continue;
      asked = caps.join();
      const isLast = isWithin(this.caps, caps);
      const answer = this.branchWithin(caps, steps);
      if (answer === "none") {
        this.settled = isLast;
        this.floor = target;
      } else if (answer === "unknown") {
        if (isLast) return;
        // Under looser caps no proof is easier, but allocations are more plentiful.
        rise *= 3;
      }
    }
  }

  private branchWithin(caps: readonly bigint[], steps: number): Answer {
    const { search } = this;
    const { problem, effort } = search;
    let isDoubtful = false;
    const answer = effort.within(steps, () =>
      branch(problem, { caps, envy: this.aim.envy }, effort, (counts, loads) => {
        if (search.optimal.get(loads.join()) === false) return false;
        const better = branchForBetter(search, counts, steps / 2);
        isDoubtful ||= better === "unknown";
        return better === "none" && this.offer(counts);
      }),
    );
    return answer === "none" && isDoubtful ? "unknown" : answer;
  }

  /** An improvement can break fairness. Then all that it dominates is excluded, and the solver is asked again. */
  private async askSolver(round: Round): Promise<void> {
    const { problem, effort } = this.search;
    const solver = await loadSolver(effort);
    const end = effort.steps + round.steps;
    while (!this.settled && effort.steps < end) {
      const query = {
        caps: this.caps,
        envy: this.aim.envy,
        rivals: this.rivals,
        parts: this.best && this.parts,
      };
      const answer = program(problem, query, solver, (end - effort.steps) / (this.best ? 2 : 1));
      this.settled = answer === "none";
      if (typeof answer === "string") return;
      const { counts, optimal } = await climb(this.search, answer, round);
      if (optimal && this.offer(counts)) continue;
      if (counts === answer) return;
      this.rivals.push(loadsOf(problem, counts));
    }
  }

  private lowerBound(): number {
    const { problem, effort } = this.search;
    let low = problem.chores ? 0 : -1;
    for (let width = 0.5; width > 1e-5; width /= 2) {
      const caps = this.capsAt(low + width);
      if (isWithin(this.caps, caps)) continue;
      if (isHopeless(problem, caps, effort)) low += width;
    }
    return low;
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
