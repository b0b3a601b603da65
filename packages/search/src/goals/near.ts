import type { Round } from "../effort.js";
import { limitEnvy, type Pair } from "../engines/program/conditions.js";
import { distanceFrom, exclude, programOf, shortTrade, type Trade } from "../engines/program/distance.js";
import type { Program } from "../engines/program/program.js";
import { solveProgram } from "../engines/program/solver.js";
import { branch } from "../model/ask.js";
import { branchForBetter, climb, findBetter } from "../model/dominance.js";
import { EnvyGauge } from "../model/envy.js";
import type { Sum, UpperRow } from "../model/exact.js";
import { commonUnits, loadsOf } from "../model/model.js";
import type { Answer } from "../model/question.js";
import { type Counts, keeps, type System, sumOf } from "../model/system.js";
import { boundAt, boundOf } from "../proofs/bound.js";
import type { Search } from "../search.js";

/** The steps for the allocations that are cheapest at one set of rates, and how far one agent's rate is raised. */
const AT_RATES = { steps: 40_000_000, raised: 64n };
/** What is spent after step 1. */
const FURTHER_STEPS = { ef1: 60_000_000, ef: 20_000_000 };

/**
 * The search for a fair, Pareto optimal allocation that withdraws the fewest copies from an earlier one.
 *
 * 1. Among the allocations that are cheapest at rates which prove the earlier one, or the best so far, solve for the
 *    fewest withdrawals that leave no envy beyond the standard. Raise each agent's rate in turn, until none leads to fewer.
 * 2. Solve the same among all allocations.
 * 3. If a trade improves that, no answer is to hold all that the trade takes. Add this, take step 1 from the
 *    improvement, and go to 2.
 *
 * - Source: integer programming with cuts added as they are found, in turns with branch and bound.
 * - Input: any model, and a legal allocation. Only the pairs that it has excused may be excused.
 * - Guarantee: `best` is fair and Pareto optimal, exactly. Once branch and bound has finished, none withdraws fewer.
 * - Cost: exponential at worst.
 * - Ties: the first that is found.
 */
export class Approach {
  best: Counts | undefined;
  private readonly system: System;
  private readonly withdrawn: Sum;
  /** What step 1 has solved: the cells that were open, and the rows that were held. */
  private readonly tried = new Set<string>();
  private readonly gauge: EnvyGauge;
  private readonly excused: Set<string>;

  /**
   * @param most the withdrawals that an answer may have. It falls as answers are found.
   * @param trades those that are known to improve any allocation that can make them.
   */
  constructor(
    private readonly search: Search,
    private readonly standard: "ef" | "ef1",
    private readonly near: Counts,
    private readonly start: Counts,
    private most = Number.MAX_SAFE_INTEGER,
    readonly trades: Trade[] = [],
  ) {
    const { model } = search;
    [this.system, this.withdrawn] = distanceFrom(model, near);
    this.gauge = new EnvyGauge(model, standard);
    const troubles = standard === "ef" ? [] : [...this.gauge.show(start).troubles()];
    this.excused = new Set(troubles.map(({ agent, other }) => `${agent} ${other}`));
  }

  /** Returns whether no nearer allocation exists. */
  async pursue(): Promise<boolean> {
    const { search } = this;
    if (this.isWanted(this.start)) this.take(this.start);
    let hasDescended = false;
    for (const round of search.rounds()) {
      if (this.most < 0 || (round.method === "branch" && this.byBranching(round))) return true;
      if (round.method === "branch") continue;
      if (!hasDescended) {
        if (keeps(search.model, this.near)) await this.descend(this.near);
        await this.descend(this.best ?? this.start);
        search.effort.endAt(search.effort.steps + FURTHER_STEPS[this.standard]);
      }
      hasDescended = true;
      if (await this.byProgram(round)) break;
    }
    return this.most < 0;
  }

  withdrawals(counts: Counts): number {
    return this.near.reduce((total, count, cell) => total + Math.max(0, count - counts[cell]), 0);
  }

  private take(counts: Counts): void {
    this.best = counts.slice(0, this.near.length);
    this.most = this.withdrawals(counts) - 1;
  }

  private isWanted(counts: Counts): boolean {
    const { search, gauge, excused, standard } = this;
    const { n, m } = search.model;
    if (this.withdrawals(counts) > this.most) return false;
    search.effort.spend(100 + n * (n + m));
    for (const { agent, other, isExcused } of gauge.show(counts).troubles())
      if (!isExcused || !excused.has(`${agent} ${other}`)) return false;
    return standard === "ef1" || search.holdsPlainly(counts.slice(0, n * m), standard);
  }

  private get fewer(): UpperRow {
    return { ...this.withdrawn, max: BigInt(this.most) };
  }

  private byBranching({ steps }: Round): boolean {
    const { search, system } = this;
    const envy = this.excused.size === 0 ? this.standard : undefined;
    for (let isDoubtful = false; this.most >= 0; ) {
      const answer = branch(search, { system, envy, limits: [this.fewer] }, steps, (all) => {
        if (!this.isWanted(all)) return false;
        const counts = all.slice(0, this.near.length);
        if (search.isOptimal(counts) === false) return false;
        const better = branchForBetter(search, counts, steps / 10);
        isDoubtful ||= better === "unknown";
        return better === "none";
      });
      if (typeof answer === "string") return answer === "none" && !isDoubtful;
      this.take(answer);
    }
    return true;
  }

  /** Step 1. */
  private async descend(origin: Counts): Promise<void> {
    const { search, system, tried } = this;
    const { model, effort } = search;
    const units = commonUnits(model.layout);
    let from = origin;
    for (let [turn, idle] = [0, 0]; idle < model.n && this.most >= 0 && effort.spend(); turn++, idle++) {
      const bases = units.map((unit, i) => (i === turn % model.n ? AT_RATES.raised * unit : unit));
      const bound = await boundAt(search, from, bases, loadsOf(model, from));
      if (!bound) return;
      const pressed = [...model.rows.keys()].filter((r) => bound.duals[r] !== 0n);
      if (tried.size === tried.add(`${bound.open} ${pressed}`).size) continue;
      const base = Int32Array.from(system.upper, (_, column) => from[column] ?? 0);
      const program = programOf(system, this.withdrawn, bound.open, base);
      for (const row of pressed.map((r) => model.rows[r]))
        program.add({ ...row, min: sumOf(row, from), max: sumOf(row, from) });
      const counts = await this.solve(program, AT_RATES.steps);
      if (typeof counts === "string" || !this.isWanted(counts) || !(await boundOf(search, counts))?.proves)
        continue;
      this.take(counts);
      [from, idle] = [counts, -1];
    }
  }

  /** Steps 2 and 3. Returns whether they have no more to try. */
  private async byProgram(round: Round): Promise<boolean> {
    const { search, system } = this;
    const { model, effort } = search;
    for (const end = effort.steps + round.steps; this.most >= 0 && effort.steps < end; ) {
      const program = programOf(system, this.withdrawn, model.cells);
      for (const trade of this.trades) exclude(program, model, trade);
      const counts = await this.solve(program, round.steps);
      if (typeof counts === "string") return counts === "none";
      const better = await findBetter(search, counts, round);
      if (typeof better !== "string") {
        this.trades.push(await shortTrade(model, effort, counts, better, round.steps));
        await this.descend((await climb(search, better, [round])).counts);
      } else if (better === "none" && this.isWanted(counts)) this.take(counts);
      else return better === "none";
    }
    return false;
  }

  /** Asks a program for fewer withdrawals, and no envy beyond the standard. */
  private async solve(program: Program, steps: number): Promise<Answer> {
    const { search, gauge } = this;
    const { model, effort } = search;
    program.addLimit(this.fewer);
    gauge.show(this.start);
    const pairs = model.order.flatMap((i) => model.order.flatMap((j): Pair[] => (i === j ? [] : [[i, j]])));
    // Someone with nothing to drop envies nobody, and an excused pair is left to the exact test.
    const bound = pairs.filter(
      ([i, j]) => gauge.excess(i, j) > -Infinity || gauge.past[i * model.n + j] <= 0,
    );
    limitEnvy(program, model, this.standard, bound, ([i, j]) => [
      [],
      (this.excused.has(`${i} ${j}`) ? gauge.excess(i, j) : 0) - gauge.past[i * model.n + j],
    ]);
    const counts = await solveProgram(program, effort, steps);
    if (typeof counts === "string") return counts;
    const cells = counts.slice(0, this.near.length);
    return keeps(model, cells) ? cells : "unknown";
  }
}
