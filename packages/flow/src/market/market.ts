import { type Budget, type Holdings, Tally } from "@evenhand/core/internal";
import { roughlyCheapest } from "../network/cheapest.js";
import type { Network } from "../network/network.js";
import type { Cycle } from "../proof/prove.js";
import { BreakEven } from "./break-even.js";
import type { Goal, Side } from "./goal.js";
import { TightCycles } from "./tight-cycles.js";

/** An allocation that is cheapest, up to rounding, when the first rates are multiplied by these factors. */
export interface Found {
  holdings: Holdings;
  factors: Float64Array;
  penalty: number;
  isAcceptable: boolean;
}

export class Market<Aim extends Goal> {
  readonly tally: Tally;
  readonly goal: Aim;
  private best: Found;
  private readonly firstRates: Float64Array;
  private readonly ties: TightCycles;
  private readonly breakEven: BreakEven;
  /** By cell: what the tally has for it. */
  private readonly tallied: number[] = [];

  constructor(
    private readonly network: Network,
    aimAt: (tally: Tally) => Aim,
    private readonly budget: Budget,
  ) {
    this.tally = new Tally(network.layout);
    this.recount();
    this.goal = aimAt(this.tally);
    this.firstRates = network.rates.slice();
    this.best = this.found();
    this.ties = new TightCycles(network);
    this.breakEven = new BreakEven(network);
  }

  run(): Found {
    const { network, goal, budget } = this;
    const { n, m } = network.layout;
    network.measure();
    let [idle, lowest, pricedAt, restarts] = [0, goal.penalty, budget.steps, 0];
    if (!network.isComplete) this.surge();
    while (this.best.penalty > 0 && budget.spend(100)) {
      if (goal.penalty > 0) this.step();
      idle = goal.penalty < lowest - 1e-6 ? 0 : idle + 1;
      lowest = Math.min(lowest, goal.penalty);
      const isStuck = idle > 30 + 10 * n;
      const isDue = goal.penalty === 0 || isStuck || budget.steps - pricedAt > 4 * n * m;
      if (!network.isComplete && isDue) {
        this.settle();
        pricedAt = budget.steps;
      }
      if (network.isComplete || isDue) this.remember();
      const spread =
        Math.max(...network.rates.map((r, i) => r / this.firstRates[i])) /
        Math.min(...network.rates.map((r, i) => r / this.firstRates[i]));
      if (isStuck || spread > 1e7) {
        if (this.best.isAcceptable && ++restarts > 1) break;
        this.restart();
        [idle, lowest] = [0, goal.penalty];
      }
    }
    return this.best;
  }

  private surge(): void {
    const { network, goal, budget } = this;
    const everyone = [...network.rates.keys()];
    for (let idle = 0; idle < 2 && budget.spend(100); ) {
      const needy = everyone.filter((agent) => goal.needs(agent, 1));
      if (needy.length < 30) return;
      const before = goal.penalty;
      for (const agent of needy) network.setRate(agent, network.rates[agent] + this.firstRates[agent] / 16);
      network.measure();
      this.settle();
      this.remember();
      idle = goal.penalty < before ? 0 : idle + 1;
    }
  }

  private step(): void {
    const { network, goal } = this;
    const { agent, envies } = goal.complaint(network.random);
    if (this.tradeFreely(agent, 1) || (envies !== undefined && this.tradeFreely(envies, -1))) return;
    const side = envies !== undefined && network.random() < 0.4 ? -1 : 1;
    const group = new Set([side > 0 ? agent : (envies as number)]);
    while (group.size < network.layout.n && !this.budget.stoppedBy) {
      const cycle = this.breakEven.move(group, side);
      if (!cycle) return;
      const before = goal.penalty;
      const changes = this.trade(cycle);
      const wronged = [...changes]
        .filter(([other, change]) => !group.has(other) && side * change > 0 && goal.needs(other, side))
        .map(([other]) => other);
      if (goal.penalty < before || wronged.length === 0 || network.random() < 0.3) return;
      this.trade(cycle.map((half) => half ^ 1));
      for (const other of wronged) group.add(other);
    }
  }

  private tradeFreely(agent: number, side: Side): boolean {
    const { goal, ties } = this;
    const openings = ties.openings(agent, side);
    for (let tries = 0; tries < 3 && openings.length > 0; tries++) {
      const cycle = ties.through(openings, side);
      if (!cycle) continue;
      const before = goal.penalty;
      this.trade(cycle);
      if (goal.penalty < before - 1e-9) return true;
      this.trade(cycle.map((half) => half ^ 1));
    }
    return false;
  }

  /** Sends one unit round a cycle, and returns what that adds to each agent's rated cost. */
  private trade(cycle: Cycle): Map<number, number> {
    const { network } = this;
    const changes = new Map<number, number>();
    for (const half of cycle) {
      network.graph.push(half, 1);
      if (half < network.firstCell) continue;
      this.count(half & ~1);
      const agent = network.agentAt(half);
      changes.set(agent, (changes.get(agent) ?? 0) + network.graph.cost[half]);
    }
    this.goal.update([...changes.keys()]);
    return changes;
  }

  private restart(): void {
    const { network, firstRates } = this;
    const width = 2 ** (-12 * network.random());
    firstRates.forEach((rate, agent) => {
      network.setRate(agent, rate * (1 + width * network.random()));
    });
    network.measure();
    network.graph.potential.fill(0);
    this.settle();
  }

  private settle(): void {
    roughlyCheapest(this.network);
    this.goal.update(this.recount());
  }

  private remember(): void {
    const { goal, best } = this;
    const isBetter = (): boolean =>
      goal.isAcceptable === best.isAcceptable ? goal.penalty < best.penalty - 1e-9 : goal.isAcceptable;
    if (!isBetter()) return;
    if (goal.isAcceptable && this.network.items.branches.length > 0)
      goal.update([...this.network.rates.keys()]);
    if (isBetter()) this.best = this.found();
  }

  private found(): Found {
    const { penalty, isAcceptable } = this.goal;
    const factors = this.network.rates.map((rate, agent) => rate / this.firstRates[agent]);
    return { holdings: this.tally.finish(), factors, penalty, isAcceptable };
  }

  /** Brings the tally up to the flow, and returns whose bundles changed. */
  private recount(): number[] {
    const { network } = this;
    const changed = new Set<number>();
    for (let cell = network.firstCell; cell < network.graph.halves; cell += 2) {
      if (this.count(cell)) changed.add(network.agentAt(cell));
    }
    return [...changed];
  }

  private count(cell: number): boolean {
    const { network, tallied } = this;
    const at = (cell - network.firstCell) >> 1;
    const flow = network.graph.flow(cell);
    const gain = flow - (tallied[at] ?? 0);
    tallied[at] = flow;
    if (gain !== 0) this.tally.add(network.agentAt(cell), network.itemAt(cell), gain);
    return gain !== 0;
  }
}
