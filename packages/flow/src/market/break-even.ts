import { CycleFinder } from "../graph/cycles.js";
import type { Network } from "../network/network.js";
import type { Cycle } from "../proof/prove.js";
import type { Side } from "./goal.js";

/** The factors that are tried in turn. Small ones disturb few potentials. */
const FACTORS = [1 + 1 / 16, 2, 32, 4096];

/** Moves the rates of a group of agents until a trade breaks even. */
export class BreakEven {
  private readonly finder: CycleFinder;
  private readonly potentials: Float64Array[];

  constructor(private readonly network: Network) {
    this.finder = new CycleFinder(network.graph);
    this.potentials = [network.graph.potential.slice(), network.graph.potential.slice()];
  }

  /**
   * Raises (+1) or lowers (−1) the group's rates by the least factor at which a cycle that relieves or burdens it
   * costs nothing, and returns that cycle. The flow stays cheapest. If there is none, nothing changes.
   *
   * Source: Dinkelbach's method. Go too far, find a cycle that pays, go back to where it breaks even, and repeat.
   */
  move(group: ReadonlySet<number>, side: Side): Cycle | undefined {
    const { network } = this;
    const { potential } = network.graph;
    const [original, sound] = this.potentials;
    const rates = new Map([...group].map((agent) => [agent, network.rates[agent]]));
    const probe = (factor: number): Cycle | undefined => {
      potential.set(sound);
      return this.finder.find(this.scale(rates, factor), network.slack);
    };
    original.set(potential);
    let reached = 1;
    for (const far of FACTORS) {
      sound.set(potential);
      let factor = far ** side;
      let cycle = probe(factor);
      while (cycle) {
        const even = factor * this.evenFactor(cycle, group);
        const next = side * (even - reached) > 0 ? even : reached;
        // Only rounding can keep the factor from going back.
        const isBack = side * (factor - next) > 0;
        factor = isBack ? next : reached;
        const another = probe(factor);
        if (another && !isBack) potential.set(sound);
        if (!another || !isBack) return cycle;
        cycle = another;
      }
      reached = factor;
    }
    potential.set(original);
    this.scale(rates, 1);
    return undefined;
  }

  /** Sets the rates to a multiple of these, and returns the tails of the halves that are then at fault. */
  private scale(rates: ReadonlyMap<number, number>, factor: number): number[] {
    const { network } = this;
    const { graph, random } = network;
    for (const [agent, rate] of rates) network.setRate(agent, rate * factor);
    network.measure();
    const suspects: number[] = [];
    for (const agent of rates.keys()) {
      for (const cell of network.cellsOf[agent]) {
        const reduced = graph.reduced(cell);
        const half = reduced < 0 ? cell : cell + 1;
        if (Math.abs(reduced) <= network.slack || graph.room[half] === 0) continue;
        const place = Math.floor(random() * (suspects.length + 1));
        suspects.push(suspects[place]);
        suspects[place] = graph.head[half ^ 1];
      }
    }
    return suspects;
  }

  /** By what the group's present rates must be multiplied for the cycle to cost nothing. */
  private evenFactor(cycle: Cycle, group: ReadonlySet<number>): number {
    const { network } = this;
    let [inside, outside] = [0, 0];
    for (const half of cycle) {
      if (half < network.firstCell) continue;
      if (group.has(network.agentAt(half))) inside += network.graph.cost[half];
      else outside += network.graph.cost[half];
    }
    return -outside / inside;
  }
}
