import { type Budget, Tally } from "@evenhand/core/internal";
import type { Cycle } from "../graph/cycles.js";
import { roughlyCheapest } from "../network/cheapest.js";
import type { Network } from "../network/network.js";
import { meanCost } from "./fairness.js";
import { type Goal, HAIR } from "./goal.js";

/** All that a market changes, and how its goal judged that. */
interface Position {
  room: Float64Array;
  potential: Float64Array;
  rates: Float64Array;
  penalty: number;
  isAcceptable: boolean;
}

/** Rated rows further apart than this leave doubles too few digits. */
const WIDEST = 1e7;

/** Changes a network's flow, keeps a goal informed, and remembers the best position. */
export class Exchange<Aim extends Goal = Goal> {
  readonly goal: Aim;
  readonly firstRates: Float64Array;
  best: Position;
  private readonly tally: Tally;

  constructor(
    readonly network: Network,
    readonly budget: Budget,
    aimAt: (tally: Tally) => Aim,
  ) {
    this.tally = new Tally(network.layout);
    this.recount();
    this.goal = aimAt(this.tally);
    this.firstRates = network.rates.slice();
    this.best = this.position();
  }

  /** Sends copies round a cycle, and returns what each adds to each agent's rated cost. */
  trade(cycle: Cycle, amount = 1): Map<number, number> {
    const changes = this.send(cycle, amount);
    this.goal.update([...changes.keys()]);
    return changes;
  }

  /** Undoes the last trade. */
  takeBack(cycle: Cycle, amount = 1): void {
    this.goal.undo([
      ...this.send(
        cycle.map((half) => half ^ 1),
        amount,
      ).keys(),
    ]);
  }

  /** Makes the flow cheapest for new rates, or goes back to the best position if the budget runs out first. */
  settleAt(rates: Float64Array): void {
    this.setRates(rates);
    if (roughlyCheapest(this.network, 0, () => this.budget.stoppedBy !== undefined)) this.review();
    else this.returnToBest();
  }

  /** {@link settleAt}, for rates that are nothing like the present ones. */
  startAt(rates: Float64Array): void {
    this.network.graph.potential.fill(0);
    this.settleAt(rates);
  }

  /** Tells the goal of changes that were made to the flow directly. */
  review(): void {
    this.goal.update(this.recount());
  }

  /** By what each rate has been multiplied. */
  factors(): Float64Array {
    return this.network.rates.map((rate, agent) => rate / this.firstRates[agent]);
  }

  /** The rates at which everyone's mean cost is the same. */
  scaleFreeRates(): Float64Array {
    return this.firstRates.map(
      (_, agent) => 1 / (meanCost(this.network.layout, agent, this.network.rough[agent].costs) || 1),
    );
  }

  isTooWide(): boolean {
    const tops = this.network.rates.map((rate, agent) => rate * this.network.rough[agent].top);
    const [least, most] = [Math.min(...tops), Math.max(...tops)];
    // Rates can also drift together, towards overflow.
    return !(most <= WIDEST * least && most < 1e100 && least > 1e-100);
  }

  /** Notes this position if it is the best so far, and returns whether it is. */
  remember(): boolean {
    const { goal, best, network } = this;
    const isBetter = (): boolean =>
      goal.isAcceptable === best.isAcceptable ? goal.penalty < best.penalty - HAIR : goal.isAcceptable;
    if (!isBetter()) return false;
    // Under limits on teams, a trade can end the excuse of two who had no part in it.
    if (goal.isAcceptable && goal.penalty > 0 && network.items.branches.length > 0) {
      goal.update([...network.rows.keys()]);
      if (!isBetter()) return false;
    }
    this.best = this.position();
    return true;
  }

  returnToBest(): void {
    const { room, potential, rates } = this.best;
    const { graph } = this.network;
    // Cells that have got their arcs since were empty.
    for (let cell = room.length; cell < graph.halves; cell += 2) graph.push(cell + 1, graph.room[cell + 1]);
    graph.room.set(room);
    graph.surplus.fill(0);
    graph.potential.set(potential);
    this.setRates(rates);
    this.review();
  }

  private position(): Position {
    const { graph, rates } = this.network;
    const { penalty, isAcceptable } = this.goal;
    graph.spend(graph.halves >> 3);
    const room = graph.room.slice(0, graph.halves);
    return { room, potential: graph.potential.slice(), rates: rates.slice(), penalty, isAcceptable };
  }

  private setRates(rates: Float64Array): void {
    rates.forEach((rate, agent) => {
      if (rate !== this.network.rates[agent]) this.network.setRate(agent, rate);
    });
    this.network.measure();
  }

  private send(cycle: Cycle, amount: number): Map<number, number> {
    const { network } = this;
    for (const half of cycle) {
      network.graph.push(half, amount);
      if (half < network.firstCell) continue;
      this.tally.add(network.agentAt(half), network.itemAt(half), half & 1 ? -amount : amount);
    }
    return network.changesAlong(cycle);
  }

  /** Brings the tally up to the flow, and returns whose bundles changed. */
  private recount(): number[] {
    const { network, tally } = this;
    const changed = new Set<number>();
    for (let cell = network.firstCell; cell < network.graph.halves; cell += 2) {
      const agent = network.agentAt(cell);
      const gain = network.graph.flow(cell) - tally.held(agent, network.itemAt(cell));
      if (gain === 0) continue;
      tally.add(agent, network.itemAt(cell), gain);
      changed.add(agent);
    }
    return [...changed];
  }
}
