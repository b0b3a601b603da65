import type { Cycle } from "../graph/cycles.js";
import { BreakEven } from "./break-even.js";
import { calmCrowd } from "./crowd.js";
import type { Exchange } from "./exchange.js";
import { HAIR, type Side } from "./goal.js";
import { TightCycles } from "./tight-cycles.js";

/** How many free trades are tried for each of the two agents in a complaint. */
const FREE_TRIES = 3;
/** The chance that a trade stands although it wrongs someone. Without it the market loops. */
const DARING = 0.1;
/** With an acceptable position, the market looks for a better one for at least this many steps. */
const LEAST_EFFORT = 1e6;
/** And for at most this part of the budget. */
const MOST_EFFORT = 1 / 8;
/** However large the budget: there may be nothing to find. */
const MOST_ATTEMPTS = 100;

/**
 * The market under rules. The flow is always cheapest for the rates, so it is always Pareto optimal. Rates move, and
 * ties are broken, until the goal is met.
 *
 * - Source: the price rises of Barman, Krishnamurthy and Vaish, with cycles of a flow in place of single transfers.
 * - Input: a flow that is cheapest for its rates, and a goal.
 * - Guarantee: none that the goal is met. The flow is left at the best position that was seen.
 * - Cost: at most the budget. With an acceptable position, it ends once it has been stuck twice.
 * - Ties: by the seed.
 */
export class Market {
  private readonly ties: TightCycles;
  private readonly breakEven: BreakEven;
  /** The steps that had been spent when a position was first acceptable. */
  private acceptedAt: number | undefined;

  constructor(private readonly exchange: Exchange) {
    this.ties = new TightCycles(exchange.network);
    this.breakEven = new BreakEven(exchange.network);
  }

  run(): void {
    const { exchange } = this;
    const { budget } = exchange;
    exchange.network.measure();
    calmCrowd(exchange);
    for (let attempt = 0; attempt < MOST_ATTEMPTS && exchange.best.penalty > 0 && this.mayGoOn(); attempt++) {
      if (attempt > 0) this.restart(attempt % 2 === 1);
      this.persist();
      if (exchange.best.isAcceptable && attempt > 0 && budget.steps > LEAST_EFFORT) break;
    }
    exchange.returnToBest();
  }

  /** Pays for looking at one complaint. */
  private mayGoOn(): boolean {
    const { exchange } = this;
    const { budget } = exchange;
    if (!budget.spend(1_000 + 20 * exchange.firstRates.length)) return false;
    if (!exchange.best.isAcceptable) return true;
    this.acceptedAt ??= budget.steps;
    return budget.steps - this.acceptedAt < Math.max(LEAST_EFFORT, MOST_EFFORT * budget.maxSteps);
  }

  /** Answers one complaint after another, until the goal is met or nothing has been gained for long. */
  private persist(): void {
    const { exchange } = this;
    const { goal, network } = exchange;
    const { n } = network.layout;
    let lowest = goal.penalty;
    for (let idle = 0; idle < 30 + 10 * n && goal.penalty > 0 && !exchange.isTooWide(); idle++) {
      if (!this.mayGoOn()) return;
      const { agent, envies } = goal.complaint(network.random);
      if (!this.tradeFreely(agent, 1) && (envies === undefined || !this.tradeFreely(envies, -1))) {
        if (envies === undefined || network.random() < 0.5) this.moveGroup(agent, 1);
        else this.moveGroup(envies, -1);
      }
      exchange.remember();
      if (goal.penalty < lowest - HAIR) [lowest, idle] = [goal.penalty, 0];
    }
  }

  /** Tries trades that relieve or burden an agent at the present rates, and keeps the first that helps. */
  private tradeFreely(agent: number, side: Side): boolean {
    const openings = this.ties.openings(agent, side);
    for (let tries = 0; tries < FREE_TRIES && openings.length > 0; tries++) {
      const cycle = this.ties.through(openings, side);
      if (cycle && this.tradeWhileItHelps(cycle)) return true;
    }
    return false;
  }

  /** Sends 1, 2, 4… copies round a cycle, for as long as each lot lowers the penalty. Returns whether any did. */
  private tradeWhileItHelps(cycle: Cycle): boolean {
    const { exchange } = this;
    const { goal, network } = exchange;
    let amount = 1;
    for (; goal.penalty > 0 && cycle.every((half) => network.graph.room[half] >= amount); amount *= 2) {
      const before = goal.penalty;
      exchange.trade(cycle, amount);
      if (goal.penalty < before - HAIR) continue;
      exchange.takeBack(cycle, amount);
      break;
    }
    return amount > 1;
  }

  /**
   * Moves an agent's rate until a trade breaks even, and makes it. If that only passes her trouble on to others, it
   * is taken back, and their rates move together with hers.
   */
  private moveGroup(agent: number, side: Side): void {
    const { exchange } = this;
    const { goal, network } = exchange;
    const group = new Set([agent]);
    while (group.size < network.layout.n && !exchange.budget.stoppedBy) {
      const cycle = this.breakEven.move(group, side);
      if (!cycle) return;
      const before = goal.penalty;
      const wronged = [...exchange.trade(cycle)].filter(
        ([other, change]) => !group.has(other) && side * change > 0 && goal.need(other, side) > 0,
      );
      if (goal.penalty < before - HAIR || wronged.length === 0 || network.random() < DARING) return;
      exchange.takeBack(cycle);
      for (const [other] of wronged) group.add(other);
    }
  }

  /** Starts again from random rates, near or far from the first ones, or from those that even out the rows' scales. */
  private restart(isScaleFree: boolean): void {
    const { exchange } = this;
    const { random } = exchange.network;
    const width = 2 ** (2 - 12 * random());
    const rates = isScaleFree ? exchange.scaleFreeRates() : exchange.firstRates;
    exchange.startAt(rates.map((rate) => rate * (1 + width * random())));
    exchange.remember();
  }
}
